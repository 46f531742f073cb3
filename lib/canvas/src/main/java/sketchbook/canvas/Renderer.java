package sketchbook.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import processing.core.PApplet;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.core.PMatrix;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;

/** A sketch's canvas, as the stage sees it. It is for the sketch's thread. */
public interface Renderer {

  /** Runs work that may draw. All of the sketch's code comes through here. */
  default void perform(Runnable work) {
    work.run();
  }

  /**
   * Notes the matrix and the lights that draw() has left. Processing runs event handlers at that
   * point, so the result runs them later with the same ones, and itself changes no pixel.
   */
  default Consumer<Runnable> keepForHandlers() {
    PGraphics canvas = graphics();
    PMatrix matrix = canvas.getMatrix();
    return handlers -> {
      canvas.beginDraw();
      canvas.setMatrix(matrix);
      handlers.run();
      canvas.endDraw();
    };
  }

  /** What becomes the sketch's {@code g}. */
  PGraphics graphics();

  /** Takes a page, at the start and whenever the sketch resizes itself. The picture is lost. */
  void layOut(Page page);

  /** An off-screen canvas for createGraphics(), unless Processing's own will do. */
  Optional<PGraphics> buffer(String renderer);

  /**
   * What the sketch gets for an image that it has loaded or made, so that it can be masked sharply.
   */
  PImage adopt(PImage image);

  /** Names the layer of what is drawn next. */
  void layer(String name);

  /** While this is on, whatever is drawn is dropped. Exports use it to leave widgets out. */
  void discardDrawing(boolean blind);

  /**
   * Puts the canvas into a picture of the page's size, and some drawing over it that the canvas
   * does not keep. Returns the work that is left, which any thread may do while the sketch goes on.
   *
   * @param moving null for none
   */
  Runnable paint(Picture target, Runnable moving);

  /**
   * The canvas with the moving part over it. No copy is made, which matters for a poster. It spoils
   * the canvas, and may be smaller than the page.
   */
  Picture lastPicture(Runnable moving);

  /** The canvas as shapes, with some drawing over it that is not kept. */
  Drawing trace(Runnable moving);

  /** Frees native resources, such as an OpenGL context. */
  default void close() {}

  /** What a renderer needs of the run that it draws for. */
  interface Client {
    PApplet sketch();

    CanvasOptions options();

    /** Whether a library draws on the renderer's Graphics2D directly, which we cannot intercept. */
    boolean usesGraphics2D();

    /**
     * Returns if the sketch is being drawn at its own size. Otherwise it throws, and the stage
     * starts the sketch again at that size.
     *
     * @param enlargedBy null, or a call that rules out large copies, as it is named to the user
     */
    void needSketchSize(String enlargedBy);

    /** Whether the sketch must see pixels of its own size, whatever the page's. */
    boolean isAtSketchSize();

    /**
     * Throws, and the stage starts the sketch again with its P2D and P3D buffers at the size it
     * asked for.
     */
    void needSketchSizeBuffers(String enlargedBy);

    boolean hasSketchSizeBuffers();

    /** Whether what is drawn at its own size is enlarged, and has no large copy. */
    boolean isEnlarged();

    /** Whether the shapes are for a plot. */
    boolean isPlot();

    /** Whether that plot has its text as {@link PenText}. */
    boolean hasPenText();

    /**
     * Whether the moving part paints the whole canvas, so that what lies under it is never seen
     * again.
     */
    boolean repaints();

    /** Writes a picture that the sketch saves, if its files are wanted now. */
    void save(Supplier<Picture> picture, boolean isCanvas, boolean alpha, String file);
  }
}
