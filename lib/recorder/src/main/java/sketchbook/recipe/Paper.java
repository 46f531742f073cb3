package sketchbook.recipe;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** A sheet of paper, in millimetres. */
public record Paper(double width, double height) {
  public static final double MM_PER_INCH = 25.4;

  private static final Pattern LENGTH = Pattern.compile("(.*?)\\s*(mm|cm|in|pt)?");
  private static final List<String> NAMES =
      List.of("A0", "A1", "A2", "A3", "A4", "A5", "A6", "letter", "legal", "tabloid");

  /** Reads A4, A3-landscape, letter, 210x297mm or 8x10in. */
  public static Paper parse(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    Matcher turned = Pattern.compile("(.+?)[-_ ]?(landscape|portrait)").matcher(lower);
    if (turned.matches()) {
      Paper paper = parse(turned.group(1));
      boolean right = paper.width > paper.height == turned.group(2).equals("landscape");
      return right ? paper : new Paper(paper.height, paper.width);
    }
    Matcher sides = Pattern.compile("([^x×]+)[x×]([^x×]+?)\\s*(mm|cm|in|pt)").matcher(lower);
    if (sides.matches()) {
      String unit = sides.group(3);
      String width = sides.group(1).strip();
      return new Paper(
          millimetres("The paper's width", width.matches(".*[a-z]") ? width : width + unit, 1),
          millimetres("The paper's height", sides.group(2) + unit, 1));
    }
    if (lower.matches("[-\\d.].*")) {
      throw new BadInputException(
          "A paper size needs its unit, as in 210x297mm or 8x10in, not "
              + Names.quoted(text)
              + ".");
    }
    return switch (Names.choose("paper", text, NAMES, name -> name)) {
      case "A0" -> new Paper(841, 1189);
      case "A1" -> new Paper(594, 841);
      case "A2" -> new Paper(420, 594);
      case "A3" -> new Paper(297, 420);
      case "A4" -> new Paper(210, 297);
      case "A5" -> new Paper(148, 210);
      case "A6" -> new Paper(105, 148);
      case "letter" -> parse("8.5x11in");
      case "legal" -> parse("8.5x14in");
      default -> parse("11x17in");
    };
  }

  /** Reads a length such as 15mm, 2cm or 0.5in. With no unit it is in millimetres. */
  static double millimetres(String what, String text, double least) {
    Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
    boolean matches = length.matches();
    double unit =
        switch (matches ? Objects.toString(length.group(2), "mm") : "mm") {
          case "cm" -> 10;
          case "in" -> MM_PER_INCH;
          case "pt" -> MM_PER_INCH / 72;
          default -> 1;
        };
    double number =
        Numbers.decimal(
            what,
            matches ? length.group(1) : text,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY);
    // Rounded, so that 8.5in is stored as 215.9mm and reads back the same.
    double mm = Math.rint(number * unit * 1e4) / 1e4;
    if (mm < least || mm > 5000) {
      throw new BadInputException(
          what + " must be " + Numbers.range(least, 5000) + " mm, not " + Names.quoted(text) + ".");
    }
    return mm;
  }

  /** Its name, such as A3-landscape, or else its sides. */
  public String name() {
    return NAMES.stream()
        .flatMap(name -> Stream.of(name, name + "-landscape"))
        .filter(name -> parse(name).equals(this))
        .findFirst()
        .orElse(toString());
  }

  @Override
  public String toString() {
    return Numbers.text(width) + "x" + Numbers.text(height) + "mm";
  }
}
