package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** Processing's pixels in a Java that has none of our options. */
class NoVmOptionsTest {
  @TempDir Path home;

  @Test
  void alsoWithNoVmOptions() throws Exception {
    Trial trial = SamePixelsTest.sketch(home, 100, true);
    assertThat(
            Programs.finish(Shell.of(trial).process("render", trial.folder(), "-o a.png").start())
                .status())
        .isZero();
    SamePixelsTest.assertSame(trial, SamePixelsTest.stock(100, true));
  }
}
