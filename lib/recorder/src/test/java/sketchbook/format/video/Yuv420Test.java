package sketchbook.format.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** The conversion of pictures for the encoder. */
class Yuv420Test {
  @Property(seed = "1", tries = 100)
  void convertingOnlyTheChangesGivesWhatConvertingAllDoes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(min = 1, max = 7) int height) {
    Random random = new Random(seed);
    Picture picture = new Picture(new Size(width, height));
    int[] pixels = picture.pixels();
    Arrays.setAll(pixels, at -> random.nextInt());
    Yuv420 running = new Yuv420(new Size(width, height));
    for (int frame = 0; frame < 6; frame++) {
      random.ints(3, 0, pixels.length).forEach(at -> pixels[at] = random.nextInt());
      picture.touch();
      assertThat(running.convert(picture)).isEqualTo(new Yuv420(picture.size()).convert(picture));
    }
  }
}
