package sketchbook.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;

class SequenceTest {
  private Shell shell;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    shell.sketch("Dots", Shell.DOTS);
  }

  private void assertSamePictures(String folder, String other) throws IOException {
    assertThat(shell.list(folder)).isNotEmpty().isEqualTo(shell.list(other));
    for (String name : shell.list(folder)) {
      assertThat(Pictures.pixels(shell.file(folder).resolve(name)))
          .as(name)
          .isEqualTo(Pictures.pixels(shell.file(other).resolve(name)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"60", "25", "144"})
  void piecesFitTogetherIntoTheWholeRun(String fps) throws IOException {
    shell.render("whole/f-####.png", "dots --seed 1 --fps", fps);
    for (String range : List.of("18..30", "1..7", "8..17")) {
      shell.render("pieces/f-####.png", "dots --seed 1 --frames", range, "--fps", fps);
    }
    assertSamePictures("pieces", "whole");
  }

  @Test
  void fpsTakesTheFrameThatIsDueAndAFrameReopensAsItself() throws IOException {
    shell.render("half/##.png", "dots --seed 1 --fps 30");
    assertThat(shell.list("half")).hasSize(15);
    int[] eleventh = Pictures.pixels(shell.render("a.png", "dots --seed 1 --frame 11"));
    assertThat(Pictures.pixels(shell.file("half/06.png"))).isEqualTo(eleventh);
    assertThat(Pictures.pixels(shell.render("b.png", shell.file("half/06.png"))))
        .isEqualTo(eleventh);
  }

  @Test
  void resumeDrawsJustWhatIsMissingOrTorn() throws IOException {
    shell.render("whole/##.png", "dots --seed 8");
    shell.render("part/##.png", "dots --seed 8 --frames 1..12");
    Files.delete(shell.file("part/05.png"));
    Files.write(
        shell.file("part/12.png"),
        Arrays.copyOf(Files.readAllBytes(shell.file("part/12.png")), 700));
    assertThat(shell.file("part/01.png").toFile().setLastModified(0)).isTrue();

    shell.run("render dots --seed 8 -o", shell.file("part/##.png")).assertFails(2, "--resume");
    shell
        .run("render dots --set count=4 --resume -o", shell.file("part/##.png"))
        .assertFails(2, "another recipe", "count");
    shell.render("part/##.png", "dots --resume");
    assertSamePictures("part", "whole");
    assertThat(shell.file("part/01.png").toFile().lastModified()).isZero();
  }
}
