package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import processing.core.PConstants;
import processing.core.PImage;

class BlurTest {
  @Test
  void itsPixelsAreProcessingsAtAnySizeAndRadius() {
    Random chance = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int most = trial % 20 == 0 ? 700 : 60;
      PImage stock =
          new PImage(
              1 + chance.nextInt(most),
              2 + chance.nextInt(most),
              chance.nextBoolean() ? PConstants.RGB : PConstants.ARGB);
      boolean isWhite = trial % 7 == 0;
      Arrays.setAll(stock.pixels, i -> isWhite ? -1 : chance.nextInt());
      PImage ours = new PImage(stock.width, stock.height, stock.format);
      ours.pixels = stock.pixels.clone();
      float amount = chance.nextFloat() * most / 11;

      stock.filter(PConstants.BLUR, amount);
      assertThat(Blur.apply(ours, amount)).isTrue();
      assertThat(Arrays.mismatch(ours.pixels, stock.pixels)).as("trial %d", trial).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @CsvSource({"40, 1, 2, 3", "40, 30, 4, 3", "480, 480, 2, 67", "480, 480, 1, 67"})
  void whatIsLeftToProcessingHasItsPixelsToo(int width, int height, int format, float amount) {
    PImage stock = new PImage(width, height, format);
    stock.pixels = new Random(1).ints(width * height).toArray();
    PImage ours = new PImage(width, height, format);
    ours.pixels = stock.pixels.clone();

    stock.filter(PConstants.BLUR, amount);
    Blur.filter(ours, amount);
    assertThat(ours.pixels).isEqualTo(stock.pixels);
  }
}
