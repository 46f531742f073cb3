package sketchbook.canvas.java2d;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.canvas.Renderer;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * The stage's Java2D renderer. It is drawn at the output's scale, or if the sketch works on its
 * pixels, at its own size with a {@link SharpCopy}. ControlP5 tells renderers apart by "Java2D" in
 * the name of their class.
 */
public class Java2DCanvas extends PixelGraphics implements Renderer {
  /** Null unless this is the canvas of a sketch on the stage. */
  private Client client;

  /**
   * The page that the stage wants, which is larger than {@link #page} if the sketch works on
   * pixels.
   */
  private Page delivered;

  /** Drawing has no effect until {@link #drawFor} or {@link #recordOnly} is called. */
  public Java2DCanvas() {}

  /** Becomes a sketch's canvas. */
  public final Renderer drawFor(Client owner) {
    client = owner;
    setParent(owner.sketch());
    setPrimary(true);
    transparent = owner.options().transparent();
    notes = owner.options().notes();
    copies = new SharpCopies(owner.options());
    plotted = owner.isPlot();
    exposed = owner.usesGraphics2D();
    if (owner.options().traced()) {
      recorder = new DrawingRecorder(owner.options().flattenFrom());
    }
    return this;
  }

  /** Starts a new, empty recording of shapes. */
  protected final void startRecordingShapes() {
    recorder = new DrawingRecorder(Long.MAX_VALUE);
  }

  /** The shapes so far, in the sketch's units. */
  protected final Drawing shapes() {
    return recorder.drawing().placed(page.inverse());
  }

  /** Sets the size of a canvas that only records shapes, and so allocates no pixels. */
  protected final void recordOnly(Size units) {
    pixelDensity = 1;
    setPage(Page.scaled(units, 1));
    image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
  }

  @Override
  public final PGraphics graphics() {
    return this;
  }

  @Override
  public final void layOut(Page next) {
    delivered = next;
    copies.layOut(next, Integer.MAX_VALUE);
    setPage(client.isOwnSize() ? Page.scaled(next.units(), pixelDensity) : next);
    queue = new PaintQueue(null, page, smooth != 0, isScaled());
    points = isScaled() ? new TiledPoints(page, smooth != 0, () -> queue) : null;
    sharp = null;
    if (!page.equals(next) && !exposed) {
      double factor = next.scale() / pixelDensity;
      sharp =
          copies.affordable(page.pixels(), factor, 4) < factor
              ? copies.make(page.pixels(), factor, smooth != 0)
              : copies.make(
                  page.pixels(),
                  new Page(page.pixels(), next.width(), next.height(), factor, 0),
                  smooth != 0);
    } else if (!page.equals(next)) {
      copies.note(
          "A library draws on the canvas with Graphics2D, and the sketch reads its pixels. So it is"
              + " drawn at its own size, "
              + page.pixels()
              + ", and enlarged.");
    }
    image = queue.picture().image();
    pixels = null;
    restartExpected();
    if (g2 != null) {
      reapplySettings = true;
      beginDraw();
    }
  }

  @Override
  public final Optional<PGraphics> buffer(String renderer) {
    return renderer.equals(JAVA2D)
        ? Optional.of(new Java2DBuffer(client, copies))
        : Optional.empty();
  }

  @Override
  public final PImage adopt(PImage loaded) {
    return copies.adopt(loaded);
  }

  @Override
  public final void layer(String name) {
    layer = name;
  }

  @Override
  public final void discardDrawing(boolean now) {
    discarding = now;
  }

  /** The picture that is shown, which may be smaller than the one that the stage wants. */
  private Picture flushed() {
    settle();
    if (exposed) {
      queue.flushForDirectAccess();
    }
    shown().flush();
    return shown().picture();
  }

  private PaintQueue shown() {
    return sharp != null ? sharp.queue : queue;
  }

  @Override
  public final Runnable paint(Picture target, Runnable moving) {
    settle();
    if (exposed) {
      queue.flushForDirectAccess();
    }
    boolean fits = target.size().equals(sharp != null ? sharp.size() : page.pixels());
    PaintQueue overlay = drawInto(shown().on(fits ? target : null), moving);
    overlay.detach();
    return () -> {
      overlay.flush();
      if (overlay.picture() != target) {
        Resampling.draw(overlay.picture(), target, target.bounds());
      }
    };
  }

  @Override
  public final Picture lastPicture(Runnable moving) {
    Picture picture = flushed();
    if (moving == null) {
      return picture;
    }
    PaintQueue overlay = drawInto(shown().on(picture), moving);
    overlay.flush();
    return overlay.picture();
  }

  /**
   * Runs drawing code, which may be null, against an overlay of what is shown. It leaves the
   * canvas's own queues untouched, and returns the one that has the result.
   */
  private PaintQueue drawInto(PaintQueue overlay, Runnable drawing) {
    if (drawing == null) {
      return overlay;
    }
    PaintQueue savedExpected = expected;
    expected = expected == null ? null : expected.on(null);
    PaintQueue saved = queue;
    SharpCopy savedSharp = sharp;
    String savedLayer = layer;
    queue = sharp == null ? overlay : queue.on(null);
    sharp = sharp == null ? null : sharp.overlay(overlay);
    image = queue.picture().image();
    if (exposed) {
      queue.flushForDirectAccess();
    }
    beginDraw();
    drawing.run();
    endDraw();
    PaintQueue result = shown();
    layer = savedLayer;
    queue = saved;
    sharp = savedSharp;
    image = saved.picture().image();
    expected = savedExpected;
    startExpected();
    return result;
  }

  @Override
  public final Drawing trace(Runnable moving) {
    DrawingRecorder saved = recorder;
    recorder = saved.copy();
    if (moving == null) {
      detectDirectDrawing();
    } else {
      drawInto(
          shown().on(null),
          () -> {
            moving.run();
            detectDirectDrawing();
          });
    }
    Drawing traced = recorder.drawing();
    recorder = saved;
    double factor = delivered.scale() / page.scale();
    return factor == 1 ? traced : traced.placed(AffineTransform.getScaleInstance(factor, factor));
  }

  private void detectDirectDrawing() {
    if (expected != null) {
      expected.flush();
      if (!Arrays.equals(expected.picture().pixels(), flushed().pixels())) {
        recorder.noteRasterOnlyAnywhere("what it draws on Graphics2D itself");
      }
    }
  }

  @Override
  public boolean save(String file) {
    if (client != null) {
      client.save(() -> Resampling.resized(flushed(), delivered.pixels()), true, transparent, file);
    }
    return client != null;
  }

  @Override
  public void background(PImage picture) {
    if (client != null
        && (picture.pixelWidth != pixelWidth || picture.pixelHeight != pixelHeight)) {
      // The image must match the canvas, and may do so at the sketch's own size.
      client.needOwnSize(null);
    }
    super.background(picture);
  }

  @Override
  protected void backgroundImpl(PImage picture) {
    backgroundImpl();
    if (transparent || discarding) {
      return;
    } else if (queue != null && !isScaled()) {
      super.backgroundImpl(picture);
      return;
    }
    pushMatrix();
    pushStyle();
    resetMatrix();
    noTint();
    blendMode(BLEND);
    imageImpl(picture, 0, 0, width, height, 0, 0, picture.width, picture.height);
    popStyle();
    popMatrix();
  }

  @Override
  final boolean needPixels() {
    if (client != null && isScaled()) {
      client.needOwnSize(null);
    }
    return client != null;
  }
}
