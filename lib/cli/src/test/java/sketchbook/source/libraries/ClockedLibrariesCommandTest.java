package sketchbook.source.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** The cases of ClockedLibrariesTest that need whole commands. */
class ClockedLibrariesCommandTest {
  private Shell shell;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    shell = new Shell(home);
  }

  private Trial sketch(String code) throws IOException {
    return Trial.of(shell.home(), code);
  }

  @Test
  void aLibrarySavesBesideTheSketchAsTheSketchDoesAndKeepsItsOwnFiles() throws IOException {
    ClockedLibrariesTest.library(
        new Workshop(shell.home()),
        "",
        "Files.writeString(Path.of(path), \"saved\");"
            + " try (Scanner in = new Scanner(new File(path))) { return in.next(); }");
    Trial trial =
        sketch(
            "println(Ink.go(sketchPath(\"log.txt\")), Ink.go(sketchPath(\"../cache.txt\")),"
                + " Ink.go(sketchPath(\"code/unpacked\")));");
    Result sheet = shell.run("sheet", trial.folder(), "--seeds 1..2 -o", shell.file("sheet.png"));
    sheet.written();
    assertThat(sheet.err()).contains("saved saved saved");
    assertThat(trial.own("log.txt")).doesNotExist();
    assertThat(shell.file("cache.txt")).exists();
    assertThat(trial.own("code/unpacked")).exists();

    trial.render("a.png");
    assertThat(trial.own("log.txt")).hasContent("saved");
  }
}
