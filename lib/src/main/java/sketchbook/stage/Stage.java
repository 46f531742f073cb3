package sketchbook.stage;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import processing.core.PSurface;
import processing.core.PSurfaceNone;
import processing.event.Event;
import sketchbook.Backstage;
import sketchbook.BadInputException;
import sketchbook.Sketch;
import sketchbook.recipe.Size;
import sketchbook.stage.java2d.Java2DCanvas;

/** One run of a sketch. It only goes forward: to go back, start another. It is for one thread. */
public final class Stage {
  /**
   * How a stage draws.
   *
   * @param traced whether shapes are kept for {@link #trace}
   * @param notes hears of what the user should know, perhaps many times over
   */
  public record Options(boolean transparent, boolean traced, Consumer<String> notes) {
    public static final Options PLAIN = new Options(false, false, note -> {});
  }

  private final String name;
  private final Backstage backstage;
  private final Sketch sketch;
  private final Java2DCanvas canvas;
  private int frame;

  /** Runs settings() and setup(). {@code paging} lays out the size that the sketch asks for. */
  public Stage(Variation variation, Function<Size, Page> paging, Options options) {
    name = variation.source().name();
    backstage = variation.open();
    sketch = backstage.sketch();
    perform(backstage::runSettings);
    Page page = paging.apply(new Size(sketch.width, sketch.height));
    sketch.setSize(page.units().width(), page.units().height());
    canvas = new Java2DCanvas(page, sketch, options, variation.program().reachesJava2d());
    PSurface surface =
        new PSurfaceNone(canvas) {
          @Override
          public void setSize(int width, int height) {
            if (width != canvas.width || height != canvas.height) {
              throw new BadInputException(
                  "A sketch on the stage cannot resize itself. Give its size in settings(), with"
                      + " size("
                      + width
                      + ", "
                      + height
                      + ").");
            }
          }

          @Override
          public void setFrameRate(float rate) {
            Stage.this.sketch.frameRate(rate);
          }
        };
    surface.initOffscreen(sketch);
    backstage.attach(canvas, surface, canvas::layer);
    perform(sketch::handleDraw);
  }

  public Page page() {
    return canvas.page;
  }

  /** The frame that is on the canvas, or 0 when only setup() has run. */
  public int frame() {
    return frame;
  }

  /** The sketch's frames a second. */
  public float rate() {
    return backstage.rate();
  }

  /** The last frame, as far as is known: a sketch with no duration() may yet stop sooner. */
  public int length() {
    return !backstage.hasDuration() && stopped()
        ? Math.max(1, Math.min(backstage.length(), sketch.frameCount - 1))
        : backstage.length();
  }

  /** Whether the sketch has said how long it is. */
  public boolean hasDuration() {
    return backstage.hasDuration();
  }

  /** The frame that a still shows unless the user names one. */
  public int stillFrame() {
    return backstage.stillFrame();
  }

  /** Whether the sketch has ended itself, with noLoop() or exit(). */
  public boolean stopped() {
    return frame > 0 && (sketch.finished || !sketch.isLooping());
  }

  public boolean loops() {
    return backstage.loops();
  }

  public boolean wantsNewSeed() {
    return backstage.wantsNewSeed();
  }

  /** Draws up to a frame. After the sketch has stopped, its last picture holds. */
  public void advanceTo(int target) {
    while (frame < target) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      frame++;
      if (!sketch.finished) {
        perform(sketch::handleDraw);
      }
    }
  }

  /** Hands the sketch a mouse or key event, in its own coordinates, at once. */
  public void post(Event event) {
    perform(
        () -> {
          canvas.beginDraw();
          backstage.deliver(event);
          canvas.endDraw();
          if (!sketch.isLooping()) {
            // This draws only if the event asked for redraw().
            sketch.handleDraw();
          }
        });
  }

  /** Puts the current frame into a picture of the page's size. */
  public void paint(Picture target) {
    startPainting(target).run();
  }

  /**
   * As {@link #paint}, but it returns the rasterising that is left, which any thread may run while
   * the stage goes on.
   */
  public Runnable startPainting(Picture target) {
    target.copy(canvas.developed());
    return moving(target);
  }

  /** The current frame with no copy made, which matters for a poster. It ends the stage's use. */
  public Picture lastPicture() {
    Picture picture = canvas.developed();
    moving(picture).run();
    return picture;
  }

  private Runnable moving(Picture target) {
    return backstage.hasMovingPart()
        ? canvas.drawOn(target, () -> perform(backstage::drawMoving))::develop
        : () -> {};
  }

  /** The current frame as shapes. */
  public Drawing trace() {
    return canvas.traceWith(() -> perform(backstage::drawMoving));
  }

  private void perform(Runnable sketchCode) {
    try {
      sketchCode.run();
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      throw SketchException.of(
          e, name, frame == 0 ? "before its first frame" : "at frame " + frame);
    }
  }
}
