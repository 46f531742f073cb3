package sketchbook.source.text;

import javax.lang.model.SourceVersion;

/**
 * A word, a literal or one sign of Java or Processing source.
 *
 * @param start its offset in the file
 * @param spaced whether a space or a comment comes before it
 */
public record Token(Kind kind, String text, SourceLine place, int start, boolean spaced) {
  /** A keyword is a word. An operator of two signs is two tokens, with no space between. */
  public enum Kind {
    WORD,
    NUMBER,
    COLOUR,
    STRING,
    CHARACTER,
    SIGN
  }

  public boolean is(String other) {
    return text.equals(other);
  }

  /** Whether this is a word that is no keyword. */
  public boolean isName() {
    return kind == Kind.WORD && !SourceVersion.isKeyword(text);
  }

  public int end() {
    return start + text.length();
  }

  public Token withText(String java) {
    return new Token(kind, java, place, start, spaced);
  }

  /** A token of generated Java, attributed to this token's line. */
  public Token inserted(String java) {
    return new Token(Kind.SIGN, java + " ", place, start, true);
  }
}
