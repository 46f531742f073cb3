package sketchbook.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import sketchbook.cli.Shell;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;

/** Runs a mixture in Processing's own window, in another process. */
final class StockProcessing {
  /**
   * It gives the sketch the time of each frame and the events that follow it, and saves the last.
   */
  private static final String HARNESS =
      """
      import processing.core.*;
      import processing.event.*;
      public class Stock extends Mixed {
        int tick;
        boolean down;
        PImage seen;
        public int millis() { return Math.max(0, tick - 1) * 50; }
        void mouse(int action, int x, int y) {
          down |= action == MouseEvent.PRESS;
          int kind = action == MouseEvent.MOVE && down ? MouseEvent.DRAG : action;
          postEvent(new MouseEvent(null, 0, kind, 0, x, y, down ? LEFT : 0, 0));
        }
        void post(int frame) { EVENTS }
        public void draw() {
          super.draw();
          if (tick == LAST || !looping) seen = get();
        }
        public void handleDraw() {
          if (g.isGL()) ((processing.opengl.PGraphicsOpenGL) g).pgl.enableFBOLayer();
          if (g.isGL() && tick == 0) {
            g.beginDraw();
            processing.opengl.PGraphicsOpenGL.anisoSamplingSupported &= !processing.opengl.PGraphicsOpenGL.OPENGL_RENDERER.contains("llvmpipe");
          }
          if (tick > 0) post(looping ? tick + 1 : tick);
          super.handleDraw();
          if (tick++ == LAST) { seen.format = RGB; seen.save(args[0]); Runtime.getRuntime().halt(0); }
        }
        // The pointer of the display is not the test's.
        public void postEvent(Event event) { if (event.getNative() == null) super.postEvent(event); }
      }
      """;

  private StockProcessing() {}

  /** The pixels of the last frame. */
  static int[] pixels(Shell shell, Mixture mixture) throws Exception {
    String events =
        mixture.events().stream().map(StockProcessing::posting).collect(Collectors.joining());
    Path classes =
        shell.compile(
            shell.write("stock/Mixed.java", mixture.code()),
            shell.write(
                "stock/Stock.java",
                HARNESS.replace("EVENTS", events).replace("LAST", "" + Mixture.FRAMES)));
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + classes;
    Path picture = shell.file("stock.png");
    Result result =
        Programs.finish(
            shell
                .java(List.of("-cp", classPath), "processing.core.PApplet Stock", picture)
                .start());
    assertThat(picture).as(result.err()).exists();
    return Pictures.pixels(picture);
  }

  private static String posting(Form.Event event) {
    return "if (frame == "
        + event.frame()
        + ") "
        + (event.action().startsWith("key")
            ? "postEvent(new KeyEvent(null, 0, KeyEvent.PRESS, 0, 'a', 65));"
            : "mouse(MouseEvent.%s, %s, %s);"
                .formatted(event.action().toUpperCase(Locale.ROOT), event.x(), event.y()));
  }
}
