package sketchbook.stage;

import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.BadInputException;
import sketchbook.canvas.Renderer;
import sketchbook.canvas.java2d.Java2DCanvas;
import sketchbook.canvas.java2d.SharpCopies;
import sketchbook.canvas.opengl.OpenGlRenderer;

/** Chooses the renderer for what a sketch names in size(). */
final class Renderers {
  private Renderers() {}

  static Renderer open(Renderer.Client client) {
    PApplet sketch = client.sketch();
    return switch (sketch.sketchRenderer()) {
      // JavaFX draws the same shapes as Java2D, in a window of its own kind.
      case PConstants.JAVA2D, PConstants.FX2D -> new Java2DCanvas().drawFor(client);
      case PConstants.PDF, PConstants.SVG -> vector(sketch).drawFor(client);
      case PConstants.P2D, PConstants.P3D ->
          OpenGlRenderer.open(client, new SharpCopies(client.options()));
      default ->
          throw new BadInputException(
              "The stage has no renderer " + sketch.sketchRenderer() + ". Take it out of size().");
    };
  }

  /** PDF and SVG are in a package that the stage may not import, so they are found by name. */
  private static Java2DCanvas vector(PApplet sketch) {
    try {
      Java2DCanvas canvas =
          Class.forName(sketch.sketchRenderer())
              .asSubclass(Java2DCanvas.class)
              .getConstructor()
              .newInstance();
      canvas.setPath(sketch.sketchOutputPath());
      return canvas;
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new BadInputException(
          "Another "
              + sketch.sketchRenderer()
              + " is on the class path. Remove it: Sketchbook has its own.");
    }
  }
}
