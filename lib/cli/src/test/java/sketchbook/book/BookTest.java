package sketchbook.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.export.Pictures;
import sketchbook.history.Bookmarks;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;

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
    Shell.Result result = shell.run("sheet", home.resolve("all"), "-o", home.resolve("sheet.png"));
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

  @Test
  void aThumbnailIsCachedUntilItsSketchChanges() throws IOException {
    Shell shell = new Shell(home);
    SketchSource sketch = SketchSource.ofFile(shell.write("a/a.pde", "background(10);"));
    try (Thumbnails thumbnails = new Thumbnails(false)) {
      assertThat(thumbnails.cached(sketch)).isEmpty();
      thumbnails.of(sketch);
      assertThat(thumbnails.cached(sketch).orElseThrow().picture().getRGB(0, 0) & 255)
          .isEqualTo(10);
      shell.write("a/a.pde", "background(200);");
      assertThat(thumbnails.cached(sketch)).isEmpty();
      assertThat(thumbnails.of(sketch).picture().getRGB(0, 0) & 255).isEqualTo(200);
    }
  }

  @Test
  void aTileSaysWhatItShowsAndFollowsTheStudio() throws IOException {
    SketchSource sketch =
        SketchSource.ofFile(
            new Shell(home)
                .write(
                    "a/a.pde",
                    "void draw() { background(frameCount); if (frameCount == 30) noLoop(); }"));
    try (Thumbnails tiles = new Thumbnails(true)) {
      tiles.of(sketch);
      assertThat(tiles.shown(sketch).orElseThrow().settings().text(Settings.FRAME)).hasValue("30");
      Files.createDirectories(Bookmarks.file(sketch).getParent());
      Files.writeString(Bookmarks.file(sketch), "{\"seed\": 8, \"frames\": {\"still\": 7}}");
      assertThat(tiles.of(sketch).picture().getRGB(0, 0) & 255).isEqualTo(7);
      assertThat(tiles.shown(sketch).orElseThrow().settings().get(Settings.SEED)).hasValue(8L);
    }
  }
}
