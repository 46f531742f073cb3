package sketchbook.vector;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import sketchbook.parameter.Colours;

/** Values as SVG spells them. */
final class SvgText {
  private SvgText() {}

  /** Nothing for a null value. */
  static String attribute(String name, String value) {
    return value == null ? "" : " " + name + "=\"" + value + "\"";
  }

  /** A colour, or none for null, as one attribute, and its alpha as another. */
  static String colour(String name, String opacity, Color colour) {
    return colour == null
        ? attribute(name, "none")
        : attribute(name, Colours.text(colour.getRGB() | 0xFF000000)) + opacity(opacity, colour);
  }

  static String opacity(String name, Color colour) {
    return attribute(name, colour.getAlpha() < 255 ? number(colour.getAlpha() / 255.0) : null);
  }

  /** Null for the identity. */
  static String matrix(AffineTransform transform) {
    double[] parts = new double[6];
    transform.getMatrix(parts);
    return transform.isIdentity()
        ? null
        : DoubleStream.of(parts)
            .mapToObj(SvgText::exact)
            .collect(Collectors.joining(" ", "matrix(", ")"));
  }

  static String numbers(double... values) {
    StringJoiner all = new StringJoiner(" ");
    for (double value : values) {
      all.add(number(value));
    }
    return all.toString();
  }

  /** Three decimals, for lengths on the page. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
  }

  /** Seven significant digits, for factors, whose error would be multiplied. */
  static String exact(double value) {
    return new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }

  /** Text as XML. What XML cannot hold at all becomes the replacement character. */
  static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\t', '\n', '\r' -> xml.append("&#").append(c).append(';');
                default ->
                    xml.appendCodePoint(
                        c < ' ' || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF
                            ? 0xFFFD
                            : c);
              }
            });
    return xml.toString();
  }
}
