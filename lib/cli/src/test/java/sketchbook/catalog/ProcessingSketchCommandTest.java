package sketchbook.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Pictures;

/** The cases of ProcessingSketchTest that need whole commands. */
class ProcessingSketchCommandTest {
  private Shell shell;
  private Path folder;

  @BeforeEach
  void makeASketch(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    folder = shell.write("my work/moths/moths.pde", ProcessingSketchTest.MAIN).getParent();
    shell.write("my work/moths/Moth.pde", ProcessingSketchTest.TAB);
  }

  private int[] picture(Object... choices) throws IOException {
    return Pictures.pixels(shell.render("a.png", List.of(choices), "--seed 1 --frame 2 --force"));
  }

  @Test
  void theFolderOrAnyTabWorksInEveryCommandAndNothingThereChanges() throws IOException {
    assertThat(picture(folder.resolve("Moth.pde"))).isEqualTo(picture(folder)).hasSize(80 * 60);
    assertThat(shell.run("sheet", folder, "--vary count=1,2 --frame 1").written()).exists();
    assertThat(shell.run("info", folder).out()).contains("moths: Moths at a lamp.", "How many");
    Path export = shell.render("b.png", folder, "--frame 3");
    assertThat(shell.render("c.png", export)).hasSameBinaryContentAs(export);
    assertThat(shell.list("my work/moths")).containsExactly("Moth.pde", "moths.pde");
  }

  @Test
  void aForkIsListedAndTakesWhatItsCodeNames() throws IOException {
    shell.write("my work/moths/Tint.pde", "int tint = int(loadStrings(\"notes/a.txt\")[0]);");
    shell.write("my work/moths/notes/a.txt", "4");
    shell.write("my work/moths/old-render.png", "");
    shell.run("fork", folder, "wild-moths").written();
    assertThat(shell.list("sketches/src/wildmoths"))
        .containsExactly("Moth.pde", "Tint.pde", "WildMoths.pde", "notes", "sketch.properties");
    assertThat(shell.run("list").out()).contains("wild-moths", "Moths at a lamp.");
    assertThat(picture("wild-moths")).isEqualTo(picture(folder));
  }
}
