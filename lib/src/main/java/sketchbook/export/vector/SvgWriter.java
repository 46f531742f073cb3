package sketchbook.export.vector;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sketchbook.stage.Drawing;
import sketchbook.stage.DrawnShape;
import sketchbook.stage.Page;
import sketchbook.text.Colours;
import sketchbook.text.Numbers;

/** Writes an Inkscape layer for each name, holding plain paths with no transforms. */
final class SvgWriter {
  static final String NAMESPACE = "urn:sketchbook:recipe";
  private static final List<String> CAPS = List.of("butt", "round", "square");
  private static final List<String> JOINS = List.of("miter", "round", "bevel");

  private final Writer out;
  private final Map<Shape, String> clipIds = new IdentityHashMap<>();

  private SvgWriter(Writer out) {
    this.out = out;
  }

  /** Writes a drawing that is in millimetres on a paper, and else in the sketch's units. */
  static void write(Drawing drawing, Page page, boolean onPaper, String recipe, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    String unit = onPaper ? "mm" : "";
    String width = number(onPaper ? page.width() : page.units().width());
    String height = number(onPaper ? page.height() : page.units().height());
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write(
        "<svg xmlns=\"http://www.w3.org/2000/svg\""
            + " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"");
    SvgWriter svg = new SvgWriter(out);
    svg.attribute("width", number(page.width()) + unit);
    svg.attribute("height", number(page.height()) + unit);
    svg.attribute("viewBox", "0 0 " + width + " " + height);
    // The canvas is whole units, so it may overhang the page by less than one.
    svg.attribute("preserveAspectRatio", "xMinYMin slice");
    out.write(">\n");
    if (!recipe.isEmpty()) {
      out.write(
          "<metadata><recipe xmlns=\""
              + NAMESPACE
              + "\">"
              + escaped(recipe).replace("&quot;", "\"")
              + "</recipe></metadata>\n");
    }
    if (drawing.background() != null) {
      out.write("<rect width=\"" + width + "\" height=\"" + height + "\"");
      svg.paint("fill", drawing.background());
      out.write("/>\n");
    }
    String margin = page.margin() > 0 ? svg.clip(page.inside()) : null;
    int count = 0;
    for (Map.Entry<String, List<DrawnShape>> layer : drawing.layers().entrySet()) {
      svg.layer(++count, layer.getKey(), layer.getValue(), margin);
    }
    out.write("</svg>\n");
    out.flush();
  }

  private void layer(int number, String name, List<DrawnShape> shapes, String clip)
      throws IOException {
    out.write(
        "<g id=\"layer" + number + "\" inkscape:groupmode=\"layer\" stroke-miterlimit=\"10\"");
    attribute("inkscape:label", escaped(name));
    attribute("clip-path", clip);
    out.write(">\n");
    for (DrawnShape drawn : shapes) {
      for (VectorPath path : VectorPath.of(drawn)) {
        element(path);
      }
    }
    out.write("</g>\n");
  }

  private void element(VectorPath path) throws IOException {
    String clip = path.clip() == null ? null : clip(path.clip());
    out.write("<path d=\"");
    VectorPath.walk(
        path.shape(),
        (type, points) -> {
          out.write("MLQCZ".charAt(type));
          numbers(points);
        });
    out.write('"');
    paint("fill", path.fill());
    attribute("fill-rule", path.fill() != null && path.isEvenOdd() ? "evenodd" : null);
    if (path.stroke() != null) {
      BasicStroke pen = path.pen();
      paint("stroke", path.stroke());
      attribute("stroke-width", number(pen.getLineWidth()));
      attribute("stroke-linecap", CAPS.get(pen.getEndCap()));
      attribute("stroke-linejoin", JOINS.get(pen.getLineJoin()));
      float[] dashes = pen.getDashArray();
      if (dashes != null) {
        attribute(
            "stroke-dasharray",
            IntStream.range(0, dashes.length)
                .mapToObj(i -> Numbers.text(dashes[i]))
                .collect(Collectors.joining(" ")));
        attribute("stroke-dashoffset", number(pen.getDashPhase()));
      }
    }
    attribute("clip-path", clip);
    out.write("/>\n");
  }

  /** Defines a clip, the first time it is met, and returns the reference to it. */
  private String clip(Shape shape) throws IOException {
    if (!clipIds.containsKey(shape)) {
      clipIds.put(shape, "clip" + (clipIds.size() + 1));
      out.write("<defs><clipPath id=\"" + clipIds.get(shape) + "\"><polygon points=\"");
      VectorPath.walk(
          shape,
          (type, points) -> {
            numbers(points);
            out.write(' ');
          });
      out.write("\"/></clipPath></defs>\n");
    }
    return "url(#" + clipIds.get(shape) + ")";
  }

  private void paint(String name, Color colour) throws IOException {
    attribute(name, colour == null ? "none" : Colours.text(colour.getRGB() | 0xFF000000));
    if (colour != null && colour.getAlpha() < 255) {
      attribute(name + "-opacity", number(colour.getAlpha() / 255.0));
    }
  }

  private void attribute(String name, String value) throws IOException {
    if (value != null) {
      out.write(" " + name + "=\"" + value + "\"");
    }
  }

  private void numbers(double[] numbers) throws IOException {
    for (int i = 0; i < numbers.length; i++) {
      out.write((i == 0 ? "" : " ") + number(numbers[i]));
    }
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
  }

  /** Text as XML. What XML cannot hold at all becomes the replacement character. */
  private static String escaped(String text) {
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
