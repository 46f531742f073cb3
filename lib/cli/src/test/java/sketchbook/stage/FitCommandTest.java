package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;

/** The cases of FitTest that need whole commands. */
class FitCommandTest {
  private static final String DOTS =
      """
      background(250, 240, 200);
      noStroke();
      for (int i = 0; i < 40; i++) { fill(random(200), 60, 90); circle(random(width), random(height), 24); }
      """;
  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void makeShell() {
    shell = new Shell(home);
  }

  private Path export(String options) throws IOException {
    return shell.render("export.png", Trial.of(home, DOTS).folder(), "--seed 1", options);
  }

  @Test
  void aSheetOfAnExportShowsAndKeepsItsComposition() throws IOException {
    Path wide = export("--size 233x100");
    Path sheet = shell.run("sheet", wide, "--seeds 1..2 -o", shell.file("sheet.png")).written();
    assertThat(Pictures.pixels(shell.render("first.png", sheet, "--size 233x100")))
        .isEqualTo(Pictures.pixels(wide));
  }
}
