package sketchbook.compile.pde;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.source.text.Token;
import sketchbook.source.text.Tokens;

/** A declaration or a statement in a tab. */
record Fragment(Tokens tokens, PdeSyntax syntax, Tokens.Span span) {
  Token token(int offset) {
    return tokens.get(span.from() + offset);
  }

  int length() {
    return span.to() - span.from();
  }

  List<Token> java() {
    return syntax.java(span.from(), span.to());
  }

  boolean isMethod() {
    return tokens.methodIn(span) >= 0;
  }

  /** Whether this declares a method of a name, with no parameters and a body. */
  boolean isMethod(String name) {
    int at = tokens.methodIn(span);
    return tokens.get(at).is(name)
        && tokens.get(at + 2).is(")")
        && tokens.get(span.to() - 1).is("}");
  }

  String typeName() {
    return tokens.get(tokens.typeIn(span)).text();
  }

  int brace() {
    return tokens.partner(span.to() - 1);
  }

  List<Fragment> body() {
    return tokens.inside(brace()).stream()
        .map(inner -> new Fragment(tokens, syntax, inner))
        .toList();
  }

  /** This method as Java, with its body replaced. */
  List<Token> withBody(List<Token> body) {
    List<Token> java = syntax.java(span.from(), brace() + 1);
    java.addAll(body);
    java.add(tokens.get(span.to() - 1));
    return java;
  }

  /** The tokens from one offset up to another. */
  Fragment slice(int from, int to) {
    return new Fragment(tokens, syntax, new Tokens.Span(span.from() + from, span.from() + to));
  }

  /** The names in it, of variables, methods and classes alike. */
  Stream<String> names() {
    return IntStream.range(0, length())
        .mapToObj(this::token)
        .filter(Token::isName)
        .map(Token::text);
  }
}
