package sketchbook.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.history.Bookmarks;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.testing.Workshop;

/** The pictures on the wall, and their cache. */
class ThumbnailsTest {
  @TempDir Path home;

  @Test
  void aThumbnailIsCachedUntilItsSketchChanges() throws IOException {
    Workshop workshop = new Workshop(home);
    SketchSource sketch = SketchSource.ofFile(workshop.write("a/a.pde", "background(10);"));
    try (Thumbnails thumbnails = new Thumbnails(false)) {
      assertThat(thumbnails.cached(sketch)).isEmpty();
      thumbnails.of(sketch);
      assertThat(thumbnails.cached(sketch).orElseThrow().picture().getRGB(0, 0) & 255)
          .isEqualTo(10);
      workshop.write("a/a.pde", "background(200);");
      assertThat(thumbnails.cached(sketch)).isEmpty();
      assertThat(thumbnails.of(sketch).picture().getRGB(0, 0) & 255).isEqualTo(200);
    }
  }

  @Test
  void aTileSaysWhatItShowsAndFollowsTheStudio() throws IOException {
    SketchSource sketch =
        SketchSource.ofFile(
            new Workshop(home)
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
