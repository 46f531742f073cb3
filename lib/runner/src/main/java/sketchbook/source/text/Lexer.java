package sketchbook.source.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits source into tokens. It reports only unclosed comments and quotes. */
final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile(
          "0[xX][\\p{XDigit}_.]*+(?:[pP][-+]?\\d++)?\\w*+"
              + "|(?:\\d[\\d_]*+\\.?|\\.(?=\\d))[\\d_]*+(?:[eE][-+]?\\d++)?\\w*+");

  private final String file;
  private final String text;
  private final Matcher number;
  private int at;
  private SourceLine place;

  private Lexer(String file, String text) {
    this.file = file;
    this.text = text;
    number = NUMBER.matcher(text);
    place = new SourceLine(file, 1);
  }

  static List<Token> tokens(String file, String text) {
    Lexer lexer = new Lexer(file, text);
    List<Token> tokens = new ArrayList<>();
    for (int end = -1; lexer.skipSpace(); end = lexer.at) {
      int start = lexer.at;
      SourceLine place = lexer.place;
      Token.Kind kind = lexer.scan();
      tokens.add(new Token(kind, text.substring(start, lexer.at), place, start, start != end));
    }
    return tokens;
  }

  /** Skips spaces and comments, and says whether anything follows. */
  private boolean skipSpace() {
    while (at < text.length()) {
      char c = text.charAt(at);
      // Code that was copied from a web page may have non-breaking spaces.
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
        moveTo(at + 1);
      } else if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw place.error("This comment is never closed. End it with */.");
        }
        moveTo(end + 2);
      } else {
        return true;
      }
    }
    return false;
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      if (text.charAt(at) == '\n') {
        place = new SourceLine(file, place.line() + 1);
      }
    }
  }

  private Token.Kind scan() {
    int c = text.codePointAt(at);
    if (c == '"') {
      quoted(text.startsWith("\"\"\"", at) ? "\"\"\"" : "\"");
      return Token.Kind.STRING;
    } else if (c == '\'') {
      quoted("'");
      return Token.Kind.CHARACTER;
    } else if ((c == '.' || Character.isDigit(c)) && number.region(at, text.length()).lookingAt()) {
      at = number.end();
      return Token.Kind.NUMBER;
    }
    at += Character.charCount(c);
    if (c != '#' && !Character.isJavaIdentifierStart(c)) {
      return Token.Kind.SIGN;
    }
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return c == '#' ? Token.Kind.COLOUR : Token.Kind.WORD;
  }

  private void quoted(String quote) {
    int end = at + quote.length();
    while (!text.startsWith(quote, end)) {
      if (end >= text.length() || text.charAt(end) == '\n' && quote.length() == 1) {
        throw place.error("This text is never closed. End it with " + quote + ".");
      }
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    moveTo(end + quote.length());
  }
}
