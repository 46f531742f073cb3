package sketchbook.compile;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.parameter.Parameter;
import sketchbook.runtime.InjectedCalls;
import sketchbook.source.text.Token;
import sketchbook.source.text.Tokens;
import sketchbook.support.Names;

/**
 * Makes parameters of top-level variables that are initialised with a literal. Each literal becomes
 * a call that returns the user's value, so that variables computed from it change too.
 */
final class VariableParameters {
  private static final Set<String> MODIFIERS =
      Set.of("public", "protected", "private", "static", "volatile", "transient");
  private static final Set<String> TYPES = Set.of("int", "float", "boolean", "color", "String");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("[,;]?[ \\t]*//+[ \\t]*(.*)");
  private static final int OPAQUE = 0xFF000000;

  private final List<Parameter> found = new ArrayList<>();

  List<Parameter> found() {
    return List.copyOf(found);
  }

  /** Rewrites a tab's variables. Line numbers do not change. */
  String inTab(String file, String text) {
    Tokens tokens = new Tokens(file, text);
    return rewritten(text, tokens, tokens.topLevel());
  }

  /**
   * Makes parameters of the fields of one class in a Java file, and returns the file's new text.
   */
  String inClass(String className, String text) {
    try {
      Tokens tokens = new Tokens(className, text);
      return tokens.topLevel().stream()
          .filter(part -> tokens.get(tokens.typeIn(part)).is(className))
          .findFirst()
          .map(type -> rewritten(text, tokens, tokens.inside(tokens.partner(type.to() - 1))))
          .orElse(text);
    } catch (BadInputException forJavacToReport) {
      return text;
    }
  }

  private String rewritten(String text, Tokens tokens, List<Tokens.Span> parts) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Tokens.Span part : parts) {
      int at = part.from();
      while (MODIFIERS.contains(tokens.get(at).text())) {
        at++;
      }
      String type = tokens.get(at).text();
      for (int name = at + 1; TYPES.contains(type) && name < part.to(); ) {
        int end = name;
        while (end < part.to() && !tokens.get(end).is(",") && !tokens.get(end).is(";")) {
          end = tokens.after(end);
        }
        if (tokens.get(name + 1).is("=") && declare(type, tokens, name, end, text)) {
          result.append(text, copied, tokens.get(name + 2).start());
          copied = tokens.get(end - 1).end();
          String hook = (type.equals("color") ? "int" : Names.key(type)) + "Value";
          result
              .append(
                  InjectedCalls.class.getName()
                      + "."
                      + hook
                      + "(\""
                      + tokens.get(name).text()
                      + "\", ")
              .append(text, tokens.get(name + 2).start(), copied)
              .append(')');
        }
        name = end + 1;
      }
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** Adds the variable whose name is at an index, if its value is a literal. */
  private boolean declare(String type, Tokens tokens, int name, int end, String text) {
    List<Token> value = IntStream.range(name + 2, end).mapToObj(tokens::get).toList();
    String literal = value.stream().map(Token::text).collect(Collectors.joining());
    boolean colour =
        type.equals("color")
            || type.equals("int") && literal.matches("#.*|color\\(.*|0[xX]\\p{XDigit}{8}");
    Optional<Object> initial = colour ? colour(literal) : initial(type, literal, value.size());
    initial.ifPresent(
        first -> {
          Matcher comment =
              TRAILING_COMMENT.matcher(text).region(tokens.get(end - 1).end(), text.length());
          String help = comment.lookingAt() ? comment.group(1).strip() : "";
          found.add(Parameter.ofVariable(tokens.get(name).text(), first, colour, help));
        });
    return initial.isPresent();
  }

  private static Optional<Object> initial(String type, String literal, int tokens) {
    try {
      return Optional.ofNullable(
          switch (type) {
            case "int" -> whole(literal);
            case "float" ->
                literal.matches("[-+]?[\\d.].*") ? Float.valueOf(literal.replace("_", "")) : null;
            case "boolean" -> literal.matches("true|false") ? Boolean.valueOf(literal) : null;
            default -> tokens == 1 && literal.startsWith("\"") ? string(literal) : null;
          });
    } catch (IllegalArgumentException noLiteral) {
      return Optional.empty();
    }
  }

  private static Integer whole(String literal) {
    String digits = literal.replace("_", "");
    return digits.matches("0[bB][01]+")
        ? Integer.parseUnsignedInt(digits.substring(2), 2)
        : Long.decode(digits).intValue();
  }

  private static String string(String literal) {
    String inner =
        literal.startsWith("\"\"\"")
            ? literal.substring(literal.indexOf('\n') + 1, literal.length() - 3).stripIndent()
            : literal.substring(1, literal.length() - 1);
    return Pattern.compile("\\\\u+(\\p{XDigit}{4})|\\\\.")
        .matcher(inner)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group()
                        : Character.toString(HexFormat.fromHexDigits(escape.group(1)))))
        .translateEscapes();
  }

  /** Processing takes a small number for a grey, and so does color() with one or two numbers. */
  private static Optional<Object> colour(String literal) {
    if (literal.matches("#(\\p{XDigit}{2})?\\p{XDigit}{6}")) {
      int digits = HexFormat.fromHexDigits(literal.substring(1));
      return Optional.of(literal.length() == 7 ? OPAQUE | digits : digits);
    } else if (literal.matches("color\\(\\d{1,3}(,\\d{1,3}){0,3}\\)")) {
      int[] parts =
          Stream.of(literal.split("\\D+"))
              .skip(1)
              .mapToInt(part -> Math.min(255, Integer.parseInt(part)))
              .toArray();
      int alpha = parts.length % 2 == 0 ? parts[parts.length - 1] : 255;
      return Optional.of(
          alpha << 24
              | (parts.length < 3
                  ? parts[0] * 0x010101
                  : parts[0] << 16 | parts[1] << 8 | parts[2]));
    }
    return initial("int", literal, 1)
        .map(Integer.class::cast)
        .map(number -> number >= 0 && number <= 255 ? OPAQUE | number * 0x010101 : number);
  }
}
