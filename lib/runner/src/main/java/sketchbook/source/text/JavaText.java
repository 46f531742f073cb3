package sketchbook.source.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Inspects and renames Java source with regular expressions, without compiling it. */
public final class JavaText {
  private static final String LITERAL =
      "\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.){1,6}'";
  private static final String COMMENT = "//[^\\n]*+|/\\*(?s:.*?)\\*/";
  private static final Pattern NOT_CODE = Pattern.compile(COMMENT + "|" + LITERAL);
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^;\\s]+)\\s*;");

  private JavaText() {}

  /** The source with no comments and no quoted text. */
  public static String codeOnly(String source) {
    return NOT_CODE.matcher(source).replaceAll(" ");
  }

  /** The package's name, or nothing for the unnamed one. */
  public static String packageOf(String source) {
    Matcher declaration = PACKAGE.matcher(codeOnly(source));
    return declaration.find() ? declaration.group(1) : "";
  }

  /** Whether the code itself declares a type whose name matches a pattern. */
  public static boolean declaresAny(String code, String names) {
    return Pattern.compile("\\b(class|record|enum|interface)\\s+(" + names + ")\\b")
        .matcher(code)
        .find();
  }

  /** Renames a class. Quoted text stays as it is, since the sketch may draw it. */
  public static String renamed(String source, String from, String to) {
    Pattern token =
        Pattern.compile(
            "("
                + COMMENT
                + ")|"
                + LITERAL
                + "|((?U)(?<![\\w$])"
                + Pattern.quote(from)
                + "(?![\\w$]))");
    return token
        .matcher(source)
        .replaceAll(found -> Matcher.quoteReplacement(found.group(2) != null ? to : found.group()));
  }

  /** Moves source from one package, or from those below it, to another. */
  public static String repackaged(String source, String from, String to) {
    if (packageOf(source).isEmpty()) {
      return "package " + to + ";\n\n" + source;
    }
    return source.replaceAll(
        "(?m)^(\\s*(?:package|import(?: static)?)\\s+)" + Pattern.quote(from) + "(?=[.;\\s])",
        "$1" + Matcher.quoteReplacement(to));
  }
}
