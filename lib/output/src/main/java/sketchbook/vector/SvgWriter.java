package sketchbook.vector;

import static sketchbook.vector.SvgText.escaped;
import static sketchbook.vector.SvgText.number;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sketchbook.picture.Blend;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Shading;
import sketchbook.support.Numbers;

/** Writes an Inkscape layer for each part of a layer, holding plain paths with no transforms. */
final class SvgWriter {
  static final String NAMESPACE = "urn:sketchbook:recipe";
  private static final List<String> CAPS = List.of("butt", "round", "square");
  private static final List<String> JOINS = List.of("miter", "round", "bevel");

  private final Writer out;
  private final SvgDefinitions definitions;

  private SvgWriter(Writer out) {
    this.out = out;
    definitions = new SvgDefinitions(out);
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
    svg.attribute(
        "xmlns:xlink",
        drawing.shapes().stream().anyMatch(DrawnShape::isImage)
            ? "http://www.w3.org/1999/xlink"
            : null);
    svg.attribute("width", number(page.width()) + unit);
    svg.attribute("height", number(page.height()) + unit);
    svg.attribute("viewBox", "0 0 " + width + " " + height);
    // The canvas is whole units, so it may overhang the page by less than one.
    svg.attribute("preserveAspectRatio", "xMinYMin slice");
    out.write(">\n");
    if (!recipe.isEmpty()) {
      out.write(
          "<metadata><recipe xmlns=\"%s\">%s</recipe></metadata>\n"
              .formatted(NAMESPACE, escaped(recipe).replace("&quot;", "\"")));
    }
    if (drawing.background() != null) {
      out.write("<rect width=\"" + width + "\" height=\"" + height + "\"");
      svg.paint("fill", drawing.background());
      out.write("/>\n");
    }

    int count = 0;
    for (Map.Entry<String, List<DrawnShape>> layer : drawing.layerParts()) {
      svg.layer(++count, layer.getKey(), layer.getValue(), page.clip());
    }
    out.write("</svg>\n");
    out.flush();
  }

  private void layer(int number, String name, List<DrawnShape> shapes, Shape margin)
      throws IOException {
    // A clipped group cannot blend with what is under it, so then each shape is clipped instead.
    boolean blends = shapes.stream().anyMatch(drawn -> drawn.effects().blend() != Blend.NORMAL);
    String clip = blends ? null : clip(margin, null);
    out.write(
        "<g id=\"layer" + number + "\" inkscape:groupmode=\"layer\" stroke-miterlimit=\"10\"");
    attribute("inkscape:label", escaped(name));
    attribute("clip-path", clip);
    out.write(">\n");
    for (DrawnShape drawn : shapes) {
      for (VectorPath path : VectorPath.of(drawn)) {
        String own = clip(path.clip(), blends ? margin : null);
        if (path.shading() instanceof Shading.Image image) {
          image(path, image, own);
        } else {
          element(path, own);
        }
      }
    }
    out.write("</g>\n");
  }

  private void image(VectorPath path, Shading.Image image, String clip) throws IOException {
    String link = definitions.image(image.bitmap());
    String tint = image.isTinted() ? definitions.tint(image.tint()) : null;
    String crop = path.crops(image) ? definitions.clip(path.shape()) : null;
    out.write("<g");
    attribute("clip-path", clip);
    blend(path);
    out.write(
        SvgText.opacity("opacity", image.tint())
            + ">"
            + (crop == null ? "" : "<g clip-path=\"" + crop + "\">")
            + "<use");
    attribute("xlink:href", link);
    attribute("transform", SvgText.matrix(path.shadingToPage()));
    attribute("filter", tint);
    // Some viewers know only optimizeSpeed, the older name for pixelated.
    attribute("image-rendering", image.smooth() ? null : "optimizeSpeed");
    attribute("style", image.smooth() ? null : "image-rendering:pixelated");
    out.write(crop == null ? "/></g>\n" : "/></g></g>\n");
  }

  private void blend(VectorPath path) throws IOException {
    attribute(
        "style", path.blend() == Blend.NORMAL ? null : "mix-blend-mode:" + path.blend().inCss());
  }

  private void element(VectorPath path, String clip) throws IOException {
    String gradient =
        path.shading() instanceof Shading.Gradient shading
            ? definitions.gradient(shading.paint(), path.shadingToPage())
            : null;
    out.write("<path d=\"");
    VectorPath.walk(
        path.shape(),
        (type, points) -> {
          out.write("MLQCZ".charAt(type));
          out.write(SvgText.numbers(points));
        });
    out.write('"');
    if (gradient == null) {
      paint("fill", path.fill());
    } else {
      attribute("fill", gradient);
    }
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
    blend(path);
    out.write("/>\n");
  }

  /** The reference to what two clips have in common. Either may be null. */
  private String clip(Shape one, Shape other) throws IOException {
    return one == null && other == null ? null : definitions.clip(DrawnShape.bothClips(one, other));
  }

  private void paint(String name, Color colour) throws IOException {
    out.write(SvgText.colour(name, name + "-opacity", colour));
  }

  private void attribute(String name, String value) throws IOException {
    out.write(SvgText.attribute(name, value));
  }
}
