package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.cli.Sketchbook;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/** Sharp copies in a Java that has no room for them. */
class SmallHeapTest {
  private static final String IN_BUFFER =
      "PGraphics a = createGraphics(60, 60%s); a.beginDraw(); a.noStroke(); a.fill(0); a.circle(30,"
          + " 30, 41); a.endDraw();";
  @TempDir Path home;

  @Test
  void buffersThatWouldNotFitInMemoryAreDrawnSmallerWithANote() throws Exception {
    Trial trial =
        Trial.of(
            home,
            "ArrayList<PGraphics> all = new ArrayList<>(); void setup() { size(60, 60); }\n"
                + "void draw() { "
                + IN_BUFFER.formatted("")
                + "all.add(a); image(a, 0, 0); }");
    Result result =
        Programs.finish(
            Shell.of(trial)
                .java(
                    "-Xmx200m",
                    Sketchbook.class.getName(),
                    "render",
                    trial.folder(),
                    "--frame 30 --size 2000x2000 -o a.png")
                .start());
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).contains("smaller scale");
  }
}
