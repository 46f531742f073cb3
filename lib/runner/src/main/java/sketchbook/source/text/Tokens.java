package sketchbook.source.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import sketchbook.BadInputException;

/** The tokens of one file, with each bracket's partner. */
public final class Tokens {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final Set<String> TYPE_WORDS =
      Set.of("void", "boolean", "byte", "char", "short", "int", "long", "float", "double");
  private static final Set<String> STATEMENT_WORDS =
      Set.of("for", "if", "while", "do", "switch", "try", "return", "new", "this");

  private final List<Token> all;
  private final int[] partners;
  private final Token nothing;

  /** A stretch of tokens, from one index up to another. */
  public record Span(int from, int to) {}

  /** An unmatched bracket is an error here, where its own file and line are known. */
  public Tokens(String file, String text) {
    all = Lexer.tokens(file, text);
    nothing = new Token(Token.Kind.SIGN, "", new SourceLine(file, 1), 0, true);
    partners = new int[all.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < all.size(); i++) {
      Token token = all.get(i);
      partners[i] = i;
      if (OPENERS.contains(token.text())) {
        open.push(i);
      } else if (CLOSERS.contains(token.text())) {
        if (open.isEmpty() || get(open.peek()).is("{") && !token.is("}")) {
          throw token.place().error("This " + token.text() + " closes nothing.");
        }
        partners[i] = open.pop();
        partners[partners[i]] = i;
        Token opener = all.get(partners[i]);
        if (OPENERS.indexOf(opener.text()) != CLOSERS.indexOf(token.text())) {
          throw unclosed(opener);
        }
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(all.get(open.peek()));
    }
  }

  private static BadInputException unclosed(Token opener) {
    return opener.place().error("This " + opener.text() + " is never closed.");
  }

  public int size() {
    return all.size();
  }

  /** Beyond either end there is a token with no text. */
  public Token get(int index) {
    return index >= 0 && index < all.size() ? all.get(index) : nothing;
  }

  /** The index of a bracket's other half. Any other token is its own partner. */
  public int partner(int index) {
    return index >= 0 && index < all.size() ? partners[index] : index;
  }

  /** The index after a token, or after the whole group that it opens. */
  public int after(int index) {
    return Math.max(index, partner(index)) + 1;
  }

  /** The declarations and statements at the top of the file. */
  public List<Span> topLevel() {
    return spans(0, size());
  }

  /** The declarations and statements between a brace and its partner. */
  public List<Span> inside(int brace) {
    return spans(brace + 1, partner(brace));
  }

  /** A span ends at a semicolon, or with a block that is no variable's value. */
  private List<Span> spans(int from, int to) {
    List<Span> spans = new ArrayList<>();
    boolean assigns = false;
    for (int i = from, start = from; i < to; i = after(i)) {
      assigns |= get(i).is("=");
      if (get(i).is(";") || get(i).is("{") && !assigns || after(i) >= to) {
        spans.add(new Span(start, after(i)));
        start = after(i);
        assigns = false;
      }
    }
    return spans;
  }

  /** Whether the token at an index is the name in a method's declaration. */
  public boolean namesMethod(int index) {
    Token before = get(index - 1);
    if (!get(index).isName() || !get(index + 1).is("(") || get(index - 2).is("@")) {
      return false;
    }
    Token next = get(after(index + 1));
    boolean typed =
        TYPE_WORDS.contains(before.text())
            || before.isName() && !before.is("record") && !before.is("yield")
            || before.is("]");
    return next.is("{") || next.is("throws") ? typed || before.is(">") : next.is(";") && typed;
  }

  /** The index of the name of the method that a span declares, or -1. */
  public int methodIn(Span span) {
    for (int i = span.from; i < span.to && !get(i).is("="); i = after(i)) {
      if (namesMethod(i)) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the name of the class, interface, enum or record that a span declares, or -1. */
  public int typeIn(Span span) {
    for (int i = span.from; i < span.to && !get(i).is("="); i = after(i)) {
      if (List.of("class", "interface", "enum", "record").contains(get(i).text())
          && get(i + 1).isName()) {
        return get(span.to - 1).is("}") ? i + 1 : -1;
      }
    }
    return -1;
  }

  /** Whether a span is a statement, and not a declaration. */
  public boolean isStatement(Span span) {
    int end = span.from;
    while (get(end).isName() && get(end + 1).is(".")) {
      end += 2;
    }
    return STATEMENT_WORDS.contains(get(span.from).text())
        || get(end).isName()
            && (get(end + 1).is("=") || get(end + 1).is("(") && get(span.to - 1).is(";"));
  }

  /** Whether a method of this name is declared at the top of the file. */
  public boolean declaresMethod(String name) {
    return topLevel().stream().anyMatch(span -> get(methodIn(span)).is(name));
  }

  /** Whether there are statements at the top of the file, as in a sketch with no setup(). */
  public boolean hasStatements() {
    return topLevel().stream().anyMatch(this::isStatement);
  }
}
