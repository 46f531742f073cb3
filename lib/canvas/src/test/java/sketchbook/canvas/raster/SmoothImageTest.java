package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import processing.core.PConstants;
import processing.core.PImage;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;
import sketchbook.testing.Pictures;

/** Images at a scale, beside Java2D's drawing of them. */
class SmoothImageTest {
  private static final int[] MODES = {
    PConstants.BLEND, PConstants.BLEND, PConstants.ADD, PConstants.MULTIPLY, PConstants.SCREEN
  };

  @Test
  void anyImageAnywhereIsWithinTwoLevelsOfJava2DsOnAverage() {
    Random chance = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      boolean isOpaque = chance.nextBoolean();
      boolean isCubic = chance.nextInt(4) > 0;
      int mode = MODES[chance.nextInt(MODES.length)];
      int under = mode == PConstants.BLEND && chance.nextBoolean() ? 0x80405060 : 0xFF405060;
      PImage image = new PImage(1 + chance.nextInt(40), 1 + chance.nextInt(40), PConstants.ARGB);
      Arrays.setAll(image.pixels, i -> chance.nextInt() | (isOpaque ? 0xFF000000 : 0));
      Rectangle part =
          new Rectangle(
              image.width / 4, image.height / 3, (image.width + 1) / 2, (image.height + 1) / 2);
      AffineTransform place =
          AffineTransform.getTranslateInstance(chance.nextDouble(60), chance.nextDouble(60));
      place.rotate(chance.nextBoolean() ? 0 : chance.nextDouble(7));
      place.scale(
          chance.nextDouble(0.3, 6) * (trial % 5 == 0 ? -1 : 1),
          chance.nextDouble(0.3, 6) * (trial % 7 == 0 ? -1 : 1));

      PGraphicsJava2D stock = new PGraphicsJava2D();
      stock.setParent(new PApplet());
      stock.setSize(80, 80);
      stock.smooth = isCubic ? 3 : 2;
      stock.beginDraw();
      stock.background(under);
      stock.blendMode(mode);
      stock.g2.setTransform(place);
      stock.image(
          image,
          part.x,
          part.y,
          part.width,
          part.height,
          part.x,
          part.y,
          part.x + part.width,
          part.y + part.height);
      stock.endDraw();
      Picture ours = new Picture(new Size(80, 80));
      ours.fill(under);
      new SmoothImage(
              SmoothImage.premultiplied(image.pixels), image.width, part, place, isCubic, isOpaque)
          .paint(ours, mode, under >>> 24 == 255);

      int[] differences =
          IntStream.range(0, 6400)
              .filter(i -> ours.pixels()[i] != under || stock.pixels[i] != under)
              .map(i -> Pictures.difference(ours.pixels()[i], stock.pixels[i]))
              .toArray();
      assertThat(IntStream.of(differences).average().orElse(0)).as("trial %d", trial).isLessThan(2);
      assertThat(IntStream.of(differences).filter(each -> each > 8).count())
          .as("trial %d", trial)
          .isLessThan(3);
    }
  }
}
