package sketchbook.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.testing.Trial;

/** A movie looks as it does in a player. */
class MovieColoursTest {
  private static final Color GREEN = new Color(0x20C040);

  @TempDir Path home;

  /** The first and the last pixel of a green clip, shown over red. */
  private int[] shown(String name, String size, String options) throws IOException {
    new Ffmpeg(
            Ffmpeg.arguments(
                "-f lavfi -i color=0x20C040:d=0.2:s=" + size + ",format=rgba",
                options,
                Files.createDirectories(home.resolve("trial/data")).resolve(name)))
        .finish(false);
    int[] pixels =
        Trial.of(
                home,
                """
                import processing.video.*;
                Movie clip;
                void setup() { size(32, 32); clip = new Movie(this, "%s"); clip.loop(); }
                void draw() { background(#FF0000); clip.read(); image(clip, 0, 0, 32, 32); }
                """
                    .formatted(name))
            .pixels("--frame 5");
    return new int[] {pixels[0], pixels[pixels.length - 1]};
  }

  private static void assertIs(Color expected, int pixel) {
    assertThat(new Color(pixel).getRGBColorComponents(null))
        .containsExactly(expected.getRGBColorComponents(null), within(3.5f / 255));
  }

  @ParameterizedTest
  @CsvSource({
    "a.webm, libvpx-vp9 -pix_fmt yuva420p",
    "a.webm, libvpx -auto-alt-ref 0 -pix_fmt yuva420p",
    "a.mov, prores_ks -profile:v 4444 -pix_fmt yuva444p10le",
    "a.mov, qtrle"
  })
  void aMovieKeepsItsAlpha(String name, String codec) throws IOException {
    int[] corners = shown(name, "64x64", "-vf geq=r=32:g=192:b=64:a='255*gt(X,31)' -c:v " + codec);

    assertIs(Color.RED, corners[0]);
    assertIs(GREEN, corners[1]);
  }

  @ParameterizedTest
  @CsvSource({
    "1280x720, bt709, unknown",
    "720x1280, bt709, unknown",
    "1280x536, bt709, unknown",
    "720x576, bt601, unknown",
    "1280x720, bt601, smpte170m",
    "640x360, bt709, bt709"
  })
  void theMatrixIsTheTagsOrElseThatOfTheSize(String size, String matrix, String tag)
      throws IOException {
    String filters = "scale=out_color_matrix=%s,format=yuv420p,setparams=colorspace=%s";

    assertIs(GREEN, shown("a.mp4", size, "-vf " + filters.formatted(matrix, tag))[0]);
  }
}
