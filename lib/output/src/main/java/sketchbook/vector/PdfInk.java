package sketchbook.vector;

import java.awt.Color;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import sketchbook.picture.Blend;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Shading;

/**
 * Decides whether a page's greys may be black ink. That keeps thin lines sharp on a press. But the
 * page's colours are then mixed as inks, and its black is not the black of RGB.
 */
final class PdfInk {
  private PdfInk() {}

  static boolean suits(Drawing drawing) {
    return drawing.shapes().stream().map(DrawnShape::effects).noneMatch(PdfInk::needsRgb)
        && !mixesColours(drawing);
  }

  private static boolean needsRgb(DrawnShape.Effects effects) {
    return effects.blend() != Blend.NORMAL
        || mayBeDark(effects.fill())
        || mayBeDark(effects.stroke());
  }

  /** Whether it is an image, or a gradient with a grey that a plain one beside it should match. */
  private static boolean mayBeDark(Shading shading) {
    return shading instanceof Shading.Gradient gradient
        ? Stream.of(gradient.paint().getColors()).anyMatch(PdfInk::isInk)
        : shading != null;
  }

  /** Line work with grey lines does not count, even if its strokes are translucent. */
  private static boolean mixesColours(Drawing drawing) {
    List<Color> fills =
        drawing.shapes().stream().map(DrawnShape::fill).filter(Objects::nonNull).toList();
    List<Color> strokes =
        drawing.shapes().stream().map(DrawnShape::stroke).filter(Objects::nonNull).toList();
    boolean hasColour =
        Stream.of(Stream.ofNullable(drawing.background()), fills.stream(), strokes.stream())
            .anyMatch(colours -> !colours.allMatch(PdfInk::isGrey));
    return hasColour
        && (isTranslucent(fills)
            || isTranslucent(strokes) && strokes.stream().noneMatch(PdfInk::isInk));
  }

  private static boolean isTranslucent(List<Color> colours) {
    return colours.stream().anyMatch(colour -> colour.getAlpha() % 255 != 0);
  }

  private static boolean isInk(Color colour) {
    return isGrey(colour) && colour.getRed() < 255;
  }

  static boolean isGrey(Color colour) {
    return colour.getRed() == colour.getGreen() && colour.getGreen() == colour.getBlue();
  }
}
