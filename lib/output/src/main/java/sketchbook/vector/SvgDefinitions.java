package sketchbook.vector;

import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.RadialGradientPaint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import sketchbook.format.png.PngEncoder;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** Writes each clip, gradient, image and tint once, and returns a reference to it. */
final class SvgDefinitions {
  /** In Base64, this many bytes fit within libxml2's limit of 10 MB for an attribute. */
  private static final int MAX_BYTES = 7_000_000;

  private final Writer out;
  private final Map<String, String> ids = new HashMap<>();
  private final Map<Bitmap, String> images = new HashMap<>();

  SvgDefinitions(Writer out) {
    this.out = out;
  }

  /** The shape has straight sides and one outline. */
  String clip(Shape shape) throws IOException {
    StringBuilder points = new StringBuilder();
    VectorPath.walk(shape, (type, corner) -> points.append(SvgText.numbers(corner)).append(' '));
    return define("clipPath", "><polygon points=\"" + points + "\"/>");
  }

  String gradient(MultipleGradientPaint paint, AffineTransform toPage) throws IOException {
    StringBuilder rest = new StringBuilder(" gradientUnits=\"userSpaceOnUse\"");
    if (paint instanceof LinearGradientPaint linear) {
      rest.append(point("x1", "y1", linear.getStartPoint()))
          .append(point("x2", "y2", linear.getEndPoint()));
    } else if (paint instanceof RadialGradientPaint radial) {
      rest.append(point("cx", "cy", radial.getCenterPoint()))
          .append(point("fx", "fy", radial.getFocusPoint()))
          .append(SvgText.attribute("r", SvgText.exact(radial.getRadius())));
    }
    rest.append(SvgText.attribute("gradientTransform", SvgText.matrix(toPage)))
        .append(
            SvgText.attribute(
                "spreadMethod",
                switch (paint.getCycleMethod()) {
                  case NO_CYCLE -> null;
                  case REFLECT -> "reflect";
                  case REPEAT -> "repeat";
                }))
        .append('>');
    float[] offsets = paint.getFractions();
    Color[] colours = paint.getColors();
    for (int i = 0; i < offsets.length; i++) {
      rest.append("<stop")
          .append(SvgText.attribute("offset", SvgText.exact(offsets[i])))
          .append(SvgText.colour("stop-color", "stop-opacity", colours[i]))
          .append("/>");
    }
    return define(
        paint instanceof LinearGradientPaint ? "linearGradient" : "radialGradient",
        rest.toString());
  }

  private static String point(String x, String y, Point2D point) {
    return SvgText.attribute(x, SvgText.exact(point.getX()))
        + SvgText.attribute(y, SvgText.exact(point.getY()));
  }

  /** A filter that multiplies by a colour. */
  String tint(Color colour) throws IOException {
    String values =
        "%s 0 0 0 0 0 %s 0 0 0 0 0 %s 0 0 0 0 0 1 0"
            .formatted(
                SvgText.number(colour.getRed() / 255.0),
                SvgText.number(colour.getGreen() / 255.0),
                SvgText.number(colour.getBlue() / 255.0));
    return define(
        "filter",
        " color-interpolation-filters=\"sRGB\"><feColorMatrix values=\"" + values + "\"/>");
  }

  /** The link to an image that has one unit to a pixel. */
  String image(Bitmap bitmap) throws IOException {
    if (!images.containsKey(bitmap)) {
      images.put(bitmap, "image" + (images.size() + 1));
      Size size = bitmap.picture().size();
      byte[] whole = png(bitmap, 0, size.height());
      String id = " id=\"" + images.get(bitmap) + "\"";
      out.write("<defs>");
      if (whole.length <= MAX_BYTES) {
        write(id, size, whole);
      } else {
        out.write("<g" + id + ">");
        int step = Math.max(1, MAX_BYTES / 5 / size.width());
        for (int top = 0; top < size.height(); top += step) {
          // Bands that overlap show no seam, but translucent ones would show the overlap.
          int rows = Math.min(size.height() - top, bitmap.isOpaque() ? step + step / 16 : step);
          write(" y=\"" + top + "\"", new Size(size.width(), rows), png(bitmap, top, rows));
        }
        out.write("</g>");
      }
      out.write("</defs>\n");
    }
    return "#" + images.get(bitmap);
  }

  private static byte[] png(Bitmap bitmap, int top, int rows) throws IOException {
    int width = bitmap.picture().size().width();
    Picture band = Picture.of(bitmap.picture().pixels(), width, new Rectangle(0, top, width, rows));
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    new PngEncoder(band.size(), !bitmap.isOpaque(), 0).write(band, "", png);
    return png.toByteArray();
  }

  private void write(String attributes, Size size, byte[] png) throws IOException {
    out.write(
        "<image%s width=\"%s\" height=\"%s\" xlink:href=\"data:image/png;base64,"
            .formatted(attributes, size.width(), size.height()));
    out.write(Base64.getEncoder().encodeToString(png));
    // libxml2's input buffer has the same limit, and only a long run of text makes it flush.
    out.write("\"/>" + " ".repeat(png.length > 50_000 ? 5000 : 0));
  }

  /** {@code rest} runs from after the element's id to before its closing tag. */
  private String define(String tag, String rest) throws IOException {
    String key = tag + rest;
    if (!ids.containsKey(key)) {
      ids.put(key, tag + (ids.size() + 1));
      out.write(
          "<defs><" + tag + " id=\"" + ids.get(key) + "\"" + rest + "</" + tag + "></defs>\n");
    }
    return "url(#" + ids.get(key) + ")";
  }
}
