package sketchbook.vector;

import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShading;
import org.apache.pdfbox.util.Matrix;
import sketchbook.geometry.Vec;

/** A gradient as a PDF shading. Shadings have no repeats or alpha, so this adds both. */
final class PdfGradient {
  private static final int MAX_REPEATS = 2000;

  private final MultipleGradientPaint paint;
  private final Vec start;
  private final Vec end;

  /** The range of repeats that covers the area. The gradient itself runs from 0 to 1. */
  private int first;

  private int last = 1;

  /** {@code box} is what must be filled, in the gradient's coordinates. */
  private PdfGradient(MultipleGradientPaint paint, Rectangle2D box) {
    this.paint = paint;
    if (paint instanceof RadialGradientPaint radial) {
      start = vec(radial.getFocusPoint());
      end = vec(radial.getCenterPoint());
    } else {
      start = vec(((LinearGradientPaint) paint).getStartPoint());
      end = vec(((LinearGradientPaint) paint).getEndPoint());
    }
    for (int corner = 0; corner < 4 && paint.getCycleMethod() != CycleMethod.NO_CYCLE; corner++) {
      double run =
          runAt(
              new Vec(
                  box.getX() + corner % 2 * box.getWidth(),
                  box.getY() + corner / 2 * box.getHeight()));
      first = (int) Math.max(-MAX_REPEATS, Math.min(first, Math.floor(run)));
      last = (int) Math.min(MAX_REPEATS, Math.max(last, Math.ceil(run)));
    }
  }

  /** Fills the clip, which lies within an area of the page. */
  static void fill(
      PDDocument document,
      PDPageContentStream out,
      MultipleGradientPaint paint,
      AffineTransform toPage,
      Shape area)
      throws IOException {
    Rectangle2D box;
    try {
      box = toPage.createInverse().createTransformedShape(area).getBounds2D();
    } catch (NoninvertibleTransformException flat) {
      return;
    }
    PdfGradient gradient = new PdfGradient(paint, box);
    out.transform(new Matrix(toPage));
    if (paint.getTransparency() != Paint.OPAQUE) {
      out.setGraphicsStateParameters(
          PdfGroups.mask(
              document,
              box,
              mask ->
                  mask.shadingFill(
                      gradient.shading(colour -> new Color(colour.getAlpha() * 0x010101)))));
    }
    out.shadingFill(gradient.shading(colour -> colour));
  }

  /** How many repeats from the start a point lies. An upper bound for a radial gradient. */
  private double runAt(Vec point) {
    Vec along = end.minus(start);
    return paint instanceof RadialGradientPaint radial
        ? point.distanceTo(start) / (radial.getRadius() - along.length())
        : point.minus(start).dot(along) / along.dot(along);
  }

  private static Vec vec(Point2D point) {
    return new Vec(point.getX(), point.getY());
  }

  private PDShading shading(UnaryOperator<Color> shown) throws IOException {
    Vec from = start.toward(end, first);
    Vec to = start.toward(end, last);
    COSDictionary shading = new COSDictionary();
    shading.setInt(COSName.SHADING_TYPE, paint instanceof RadialGradientPaint ? 3 : 2);
    shading.setItem(COSName.COLORSPACE, COSName.DEVICERGB);
    shading.setItem(
        COSName.COORDS,
        paint instanceof RadialGradientPaint radial
            ? numbers(
                DoubleStream.of(from.x(), from.y(), 0, to.x(), to.y(), last * radial.getRadius()))
            : numbers(DoubleStream.of(from.x(), from.y(), to.x(), to.y())));
    shading.setItem(COSName.EXTEND, new COSArray(List.of(COSBoolean.TRUE, COSBoolean.TRUE)));
    int runs = last - first;
    boolean reflects = paint.getCycleMethod() == CycleMethod.REFLECT;
    shading.setItem(
        COSName.FUNCTION,
        stitched(
            Collections.nCopies(runs, run(shown)),
            i -> (double) i / runs,
            i -> reflects && (first + i) % 2 != 0));
    return PDShading.create(shading);
  }

  private COSDictionary run(UnaryOperator<Color> shown) {
    Color[] colours = paint.getColors();
    float[] offsets = paint.getFractions();
    List<COSDictionary> ramps = new ArrayList<>();
    // Before the first colour and after the last, the colour is constant.
    for (int i = 0; i <= colours.length; i++) {
      COSDictionary ramp = function(2);
      ramp.setItem(COSName.C0, channels(shown.apply(colours[Math.max(0, i - 1)])));
      ramp.setItem(COSName.C1, channels(shown.apply(colours[Math.min(colours.length - 1, i)])));
      ramp.setInt(COSName.N, 1);
      ramps.add(ramp);
    }
    int from = offsets[0] == 0 ? 1 : 0;
    int to = offsets[offsets.length - 1] == 1 ? offsets.length : offsets.length + 1;
    return stitched(ramps.subList(from, to), i -> offsets[from + i - 1], i -> false);
  }

  private static COSDictionary stitched(
      List<COSDictionary> parts, IntToDoubleFunction start, IntPredicate backwards) {
    COSDictionary whole = function(3);
    whole.setItem(COSName.FUNCTIONS, new COSArray(parts));
    whole.setItem(COSName.BOUNDS, numbers(IntStream.range(1, parts.size()).mapToDouble(start)));
    whole.setItem(
        COSName.ENCODE,
        numbers(
            IntStream.range(0, 2 * parts.size())
                .mapToDouble(i -> backwards.test(i / 2) ? 1 - i % 2 : i % 2)));
    return whole;
  }

  private static COSDictionary function(int type) {
    COSDictionary function = new COSDictionary();
    function.setInt(COSName.FUNCTION_TYPE, type);
    function.setItem(COSName.DOMAIN, numbers(DoubleStream.of(0, 1)));
    return function;
  }

  private static COSArray channels(Color colour) {
    return numbers(
        IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
            .mapToDouble(channel -> channel / 255.0));
  }

  private static COSArray numbers(DoubleStream values) {
    return new COSArray(values.mapToObj(value -> new COSFloat((float) value)).toList());
  }
}
