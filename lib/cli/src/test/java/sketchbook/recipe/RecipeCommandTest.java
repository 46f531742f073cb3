package sketchbook.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.format.Recipes;
import sketchbook.testing.TestFolder;

/** The cases of RecipeTest that need whole commands. */
class RecipeCommandTest {
  private Shell shell;
  private Path dots;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    dots = shell.sketch("Dots", TestFolder.DOTS);
  }

  @Test
  void aRecipeHasEveryValueAndNoAbsolutePath() throws IOException {
    Path notes = shell.write("in/notes.txt", "one");
    Path export = shell.render("out/a.png", "dots --set", List.of("notes=" + notes));
    assertThat(Recipes.read(export).params())
        .containsOnlyKeys("count", "dotSize", "filled", "form", "title", "notes", "tip", "palette");
    assertThat(shell.run("info", export).out())
        .contains("../in/notes.txt")
        .doesNotContain("\"" + shell.home().getRoot());
  }

  @Test
  void aChangeOfSourceOrInputIsTold() throws IOException {
    Path notes = shell.write("notes.txt", "one");
    Path export = shell.render("a.png", "dots --set", List.of("notes=" + notes));
    Files.writeString(dots, Files.readString(dots).replace("\n", "\r\n"));
    assertThat(shell.run("info", export).err()).doesNotContain("changed");

    Files.writeString(notes, "two");
    Files.writeString(dots, Files.readString(dots) + "// edited");
    for (String command : List.of("info", "render")) {
      assertThat(shell.run(command, export).err())
          .contains("source of dots has changed", "notes.txt has changed");
    }
  }
}
