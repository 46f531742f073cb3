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

/** The cases of ClockedLibrariesTest that need whole commands. */
class ClockedLibrariesCommandTest {
  private Shell shell;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    shell = new Shell(home);
  }

  /** Builds a jar whose class ink.Ink has some members, and a method go() with a body. */
  private Path library(String members, String body) throws IOException {
    return shell.jar(
        "trial/code/ink.jar",
        shell.write(
            "ink/Ink.java",
            "package ink; import java.io.*; import java.net.*; import java.nio.file.*; import"
                + " java.util.*; import java.util.concurrent.*; public class Ink { "
                + members
                + " static Object work(String path) throws Exception { "
                + body
                + " } public static Object go(String path) { try { return work(path); } catch"
                + " (Exception e) { throw new Error(e); } } }"));
  }

  private Trial sketch(String code) throws IOException {
    return Trial.of(shell.home(), code);
  }

  @Test
  void aLibrarySavesBesideTheSketchAsTheSketchDoesAndKeepsItsOwnFiles() throws IOException {
    library(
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
