package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/** The cases of SketchOutputTest that need whole commands. */
class SketchOutputCommandTest {
  @TempDir Path home;

  @Test
  void aSheetWritesNoneOfThemAndTheSketchCanStillReadThemBack() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            void setup() { createWriter("log/a.txt").close(); saveStrings("b.txt", new String[] {"ivy"}); }
            void draw() {
              beginRecord(SVG, "c.svg"); endRecord();
              saveFrame(); get().save("d.png"); println(loadStrings("b.txt")[0]);
            }
            """);
    Result result = Shell.of(trial).run("sheet", trial.folder(), "--seeds 1..2 --frame 2");
    result.written();
    assertThat(result.err()).contains("ivy");
    assertThat(Shell.of(trial).list("trial")).containsExactly("trial.pde");
  }
}
