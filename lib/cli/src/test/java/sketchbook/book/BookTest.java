package sketchbook.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Pictures;
import sketchbook.testing.Result;

class BookTest {
  @TempDir Path home;

  @Test
  void aFoldersSketchesAreListedAtAnyDepth() throws IOException {
    Shell shell = new Shell(home);
    shell.write("all/2025/03/rings/rings.pde", "circle(50, 50, 80);");
    shell.write("all/2025/03/rings/more.pde", "");
    shell.write("all/2026/Zoë's/Zoë's.PDE", "");
    shell.write("all/libraries/x/examples/demo/demo.pde", "");
    shell.write("all/.git/old/old.pde", "");
    assertThat(shell.run("list", home.resolve("all")).out().lines().map(String::strip))
        .containsExactly("2025/03/rings", "2026/Zoë's");
    shell.run("list", home.resolve("none")).assertFails(2, "no folder");
  }

  @Test
  void aSheetGoesOnPastSketchesThatFailHangOrExitAndWritesNoneOfTheirFiles() throws IOException {
    Shell shell = new Shell(home);
    shell.write("all/a/a.pde", "void draw() { while (true) {} }");
    shell.write("all/b/b.pde", "nonsense();");
    shell.write("all/c/c.pde", "void draw() { System.exit(3); }");
    shell.write("all/d/d.pde", "void draw() { exit(); }");
    shell.write(
        "all/e/e.pde",
        "background(0, 200, 0); println(1); save(\"own.png\"); saveStrings(\"own.txt\", new"
            + " String[1]);");
    Result result = shell.run("sheet", home.resolve("all"), "-o", home.resolve("sheet.png"));
    assertThat(result.err())
        .contains(
            "a: It hangs", "b: b.pde:1", "c: c called System.exit(3)", "d: It exits at frame 1");
    assertThat(
            IntStream.of(Pictures.pixels(result.written()))
                .filter(pixel -> pixel == 0xFF00C800)
                .count())
        .isEqualTo(320 * 320);
    assertThat(shell.list("all/e")).containsExactly("e.pde");
  }
}
