package sketchbook.studio;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import javax.swing.SwingUtilities;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.SketchSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.Layout;
import sketchbook.stage.Variation;
import sketchbook.studio.session.Bookmark;

/** Opens a studio for a test, and closes it afterwards. */
final class Window {
  private Window() {}

  static Studio open(Path home, SketchSource source, Integer frame) {
    return Studio.open(
        new Catalog(home),
        new Bookmark(Variation.of(CompiledSketch.compile(source), 1), Layout.UNSAID, frame),
        new PrintStream(new ByteArrayOutputStream()));
  }

  static void close(Studio studio) throws Exception {
    if (studio != null) {
      SwingUtilities.invokeAndWait(studio::close);
      studio.closed.join();
    }
  }
}
