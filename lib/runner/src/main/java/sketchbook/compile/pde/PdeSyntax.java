package sketchbook.compile.pde;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import sketchbook.source.text.Token;
import sketchbook.source.text.Tokens;
import sketchbook.support.Names;

/** Turns Processing's syntax into Java: float literals, colours, int() and public methods. */
final class PdeSyntax {
  private static final Set<String> CONVERSIONS = Set.of("int", "float", "boolean", "byte", "char");
  private static final Set<String> VISIBILITIES = Set.of("public", "protected", "private");
  private static final Pattern FRACTION =
      Pattern.compile("[\\d_]*(\\.[\\d_]*([eE][-+]?\\d+)?|[eE][-+]?\\d+)");
  private static final Pattern COLOUR = Pattern.compile("#(\\p{XDigit}{2})?\\p{XDigit}{6}");

  private final Tokens tokens;

  /** Where the declarations start that need "public" before them. */
  private final BitSet unmarkedMethods = new BitSet();

  PdeSyntax(Tokens tokens) {
    this.tokens = tokens;
    int done = -1;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.namesMethod(i)) {
        markIfUnmarked(i, done);
        done = i;
      }
    }
  }

  private void markIfUnmarked(int name, int limit) {
    int start = name;
    while (start - 1 > limit
        && !List.of(";", "{", "}", "(", "=").contains(tokens.get(start - 1).text())) {
      start = tokens.partner(start - 1);
      if (VISIBILITIES.contains(tokens.get(start).text())) {
        return;
      }
    }
    unmarkedMethods.set(start);
  }

  /** Some of the tokens, as Java. */
  List<Token> java(int from, int to) {
    List<Token> java = new ArrayList<>();
    for (int i = from; i < to; i++) {
      if (unmarkedMethods.get(i)) {
        java.add(tokens.get(i).inserted("public"));
      }
      java.add(tokens.get(i).withText(java(i)));
    }
    return java;
  }

  private String java(int index) {
    Token token = tokens.get(index);
    String text = token.text();
    if (token.kind() == Token.Kind.NUMBER) {
      return FRACTION.matcher(text).matches() ? text + "f" : text;
    } else if (token.kind() == Token.Kind.COLOUR) {
      if (!COLOUR.matcher(text).matches()) {
        throw token
            .place()
            .error(
                "A colour has six hex digits, as in #FF8800, and "
                    + Names.quoted(text)
                    + " has not.");
      }
      return (text.length() == 7 ? "0xFF" : "0x") + text.substring(1);
    } else if (CONVERSIONS.contains(text) && tokens.get(index + 1).is("(")) {
      return "PApplet.parse" + Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
    return token.is("color") && isType(index) ? "int" : text;
  }

  /** The word "color" is also a function, and a part of some packages' names. */
  private boolean isType(int index) {
    Token before = tokens.get(index - 1);
    Token next = tokens.get(index + 1);
    return !before.is(".")
        && (next.isName()
            || next.is("[") && (before.is("new") || tokens.get(index + 2).is("]"))
            || next.is(")") && before.is("(")
            || next.is(".") && tokens.get(index + 2).is("."));
  }
}
