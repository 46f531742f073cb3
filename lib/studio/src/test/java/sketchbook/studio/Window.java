package sketchbook.studio;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import javax.swing.SwingUtilities;
import sketchbook.catalog.Catalog;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;

/** Opens a studio for a test, and closes it afterwards. */
final class Window {
  private Window() {}

  static Studio open(Path home, SketchSource source, Integer frame) {
    return Studio.open(
        new Catalog(home),
        Composition.of(CompiledSketch.compile(source), 1).with(Settings.FRAME, frame),
        new PrintStream(new ByteArrayOutputStream()));
  }

  static void close(Studio studio) throws Exception {
    if (studio != null) {
      SwingUtilities.invokeAndWait(studio::close);
      studio.closed.join();
    }
  }
}
