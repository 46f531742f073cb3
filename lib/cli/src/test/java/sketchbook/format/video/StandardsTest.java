package sketchbook.format.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.export.Pictures;
import sketchbook.stage.Trial;

/** What our files say of themselves. */
class StandardsTest {
  @TempDir Path home;

  private Trial flat() throws IOException {
    return Trial.of(home, "void setup() { size(32, 32); }\nvoid draw() { background(#E02040); }");
  }

  private String probe(String name, String entry) throws Exception {
    return Shell.tool(
            "ffprobe -v error -of default=nw=1:nk=1 -show_entries stream=" + entry,
            home.resolve(name))
        .strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.webm"})
  void chromaIsTaggedWhereItWasAveraged(String name) throws Exception {
    flat().render(name, "--frames 1..2");
    assertThat(probe(name, "chroma_location")).isEqualTo("center");
    assertThat(
            Pictures.difference(Pictures.frames(home.resolve(name), 32, 32).get(0)[0], 0xFFE02040))
        .isLessThan(4);
  }

  @Test
  void aPngSaysThatItIsSrgb() throws Exception {
    flat().render("a.png");
    assertThat(Shell.tool("pngcheck -v", home.resolve("a.png"))).contains("sRGB", "No errors");
  }

  @Test
  void aRateMayBeAFraction() throws Exception {
    Trial trial = flat();
    trial.render("a.mp4", "--frames 1..9 --fps 30000/1001");
    trial.render("b.mp4", "--frames 1..9 --fps 29.97");
    assertThat(home.resolve("a.mp4")).hasSameBinaryContentAs(home.resolve("b.mp4"));
    assertThat(trial.shell().run("info", home.resolve("b.mp4")).out()).contains("30000/1001");
    assertThat(probe("a.mp4", "r_frame_rate")).isEqualTo("30000/1001");
    for (String bad : List.of("30/0", "1/2/3", "/", "5000/2")) {
      trial.shell().run("render", trial.folder(), "--fps", bad).assertFails(2, "fps");
    }
  }

  @Test
  void aTransparentGifLeavesNoTrailEvenAfterAFullFrame() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            void setup() { size(32, 32); frameRate(25); noStroke(); fill(#E02040); }
            void draw() {
              background(0);
              if (frameCount == 2) rect(0, 0, 32, 32);
              rect(6 * frameCount, 8, 6, 6);
            }
            """);
    trial.render("a.gif", "--transparent --frames 1..4");
    trial.render("f/##.png", "--transparent --frames 1..4");
    List<int[]> frames = Pictures.frames(home.resolve("a.gif"), 32, 32);
    for (int frame = 1; frame <= 4; frame++) {
      assertThat(
              IntStream.of(frames.get(frame - 1))
                  .map(pixel -> pixel >>> 24 == 0 ? 0 : pixel)
                  .toArray())
          .isEqualTo(Pictures.pixels(home.resolve("f/0" + frame + ".png")));
    }
  }
}
