package sketchbook.picture;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.MultipleGradientPaint.ColorSpaceType;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.Paint;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import java.util.stream.Stream;

/** A gradient or an image that paints a shape or its stroke, in the shape's coordinates. */
public sealed interface Shading {
  /** Its average colour, which is opaque only if all of it is. */
  Color mean();

  /** {@code paint} is linear or radial. */
  record Gradient(MultipleGradientPaint paint) implements Shading {
    /** None for a paint of some other kind. */
    public static Optional<Shading> of(Paint paint) {
      if (paint instanceof GradientPaint two && !two.getPoint1().equals(two.getPoint2())) {
        return of(
            new LinearGradientPaint(
                two.getPoint1(),
                two.getPoint2(),
                new float[] {0, 1},
                new Color[] {two.getColor1(), two.getColor2()},
                two.isCyclic() ? CycleMethod.REFLECT : CycleMethod.NO_CYCLE));
      }
      return paint instanceof MultipleGradientPaint many
              && many.getColorSpace() == ColorSpaceType.SRGB
          ? Optional.of(new Gradient(many))
          : Optional.empty();
    }

    @Override
    public Color mean() {
      return Bitmap.mean(Stream.of(paint.getColors()).mapToInt(Color::getRGB).toArray());
    }
  }

  /**
   * An image, which the shape may crop.
   *
   * @param place from its pixels to the shape's coordinates
   * @param tint multiplies each channel
   * @param smooth whether enlarged pixels blend, or stay squares
   */
  record Image(Bitmap bitmap, AffineTransform place, Color tint, boolean smooth)
      implements Shading {
    @Override
    public Color mean() {
      Color mean = bitmap.mean();
      return new Color(
          tint.getRed() * (mean.getRed() + 1) >> 8,
          tint.getGreen() * (mean.getGreen() + 1) >> 8,
          tint.getBlue() * (mean.getBlue() + 1) >> 8,
          mean.getAlpha() * tint.getAlpha() / 255);
    }

    /** Whether the tint does more than fade it. */
    public boolean isTinted() {
      return (tint.getRGB() & 0xFFFFFF) != 0xFFFFFF;
    }
  }
}
