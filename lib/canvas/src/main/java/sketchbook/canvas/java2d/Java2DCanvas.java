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
public class Java2DCanvas extends Java2DGraphics implements Renderer {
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
    target.copies = new SharpCopies(owner.options());
    vectors.plotted = owner.isPlot();
    vectors.hasPenText = owner.hasPenText();
    target.exposed = owner.usesGraphics2D();
    if (owner.options().traced()) {
      vectors.recorder = new DrawingRecorder(owner.options().flattenFrom());
    }
    return this;
  }

  /** Starts a new, empty recording of shapes. */
  protected final void startRecordingShapes() {
    vectors.recorder = new DrawingRecorder(Long.MAX_VALUE);
  }

  /** The shapes so far, in the sketch's units. */
  protected final Drawing shapes() {
    return vectors.recorder.drawing().placed(page.inverse());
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
    target.copies.layOut(next, Integer.MAX_VALUE);
    setPage(client.isAtSketchSize() ? Page.scaled(next.units(), pixelDensity) : next);
    target.queue = new PaintQueue(null, page, smooth != 0, isScaled());
    target.points = isScaled() ? new TiledPoints(page, smooth != 0, () -> target.queue) : null;
    target.sharp = null;
    if (!page.equals(next) && !target.exposed) {
      double factor = next.scale() / pixelDensity;
      target.sharp =
          target.copies.affordable(page.pixels(), factor, 4) < factor
              ? target.copies.make(page.pixels(), factor, smooth != 0)
              : target.copies.make(
                  page.pixels(),
                  new Page(page.pixels(), next.width(), next.height(), factor, 0),
                  smooth != 0);
    } else if (!page.equals(next)) {
      target.copies.note(
          "A library draws on the canvas with Graphics2D, and the sketch reads its pixels. So it is"
              + " drawn at its own size, "
              + page.pixels()
              + ", and enlarged.");
    }
    image = target.queue.picture().image();
    pixels = null;
    target.restartExpected();
    if (g2 != null) {
      reapplySettings = true;
      beginDraw();
    }
  }

  @Override
  public final Optional<PGraphics> buffer(String renderer) {
    return renderer.equals(JAVA2D) ? Optional.of(target.copies.buffer(client)) : Optional.empty();
  }

  @Override
  public final PImage adopt(PImage loaded) {
    return target.copies.adopt(loaded);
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
    target.settle();
    if (target.exposed) {
      target.queue.flushForDirectAccess();
    }
    shown().flush();
    return shown().picture();
  }

  private PaintQueue shown() {
    return target.sharp != null ? target.sharp.queue : target.queue;
  }

  @Override
  public final Runnable paint(Picture into, Runnable moving) {
    target.settle();
    if (target.exposed) {
      target.queue.flushForDirectAccess();
    }
    boolean fits = into.size().equals(target.sharp != null ? target.sharp.size() : page.pixels());
    PaintQueue overlay = drawInto(shown().overlayOn(fits ? into : null), moving);
    overlay.detach();
    return () -> {
      overlay.flush();
      if (overlay.picture() != into) {
        Resampling.draw(overlay.picture(), into, into.bounds());
      }
    };
  }

  @Override
  public final Picture lastPicture(Runnable moving) {
    Picture picture = flushed();
    if (moving == null) {
      return picture;
    }
    PaintQueue overlay = drawInto(shown().overlayOn(picture), moving);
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
    PaintQueue savedExpected = target.expected;
    target.expected = target.expected == null ? null : target.expected.overlayOn(null);
    PaintQueue saved = target.queue;
    SharpCopy savedSharp = target.sharp;
    String savedLayer = layer;
    target.queue = target.sharp == null ? overlay : target.queue.overlayOn(null);
    target.sharp = target.sharp == null ? null : target.sharp.overlay(overlay);
    image = target.queue.picture().image();
    if (target.exposed) {
      target.queue.flushForDirectAccess();
    }
    beginDraw();
    drawing.run();
    endDraw();
    PaintQueue result = shown();
    layer = savedLayer;
    target.queue = saved;
    target.sharp = savedSharp;
    image = saved.picture().image();
    target.expected = savedExpected;
    target.startExpected();
    return result;
  }

  @Override
  public final Drawing trace(Runnable moving) {
    DrawingRecorder saved = vectors.recorder;
    vectors.recorder = saved.copy();
    if (moving == null) {
      detectDirectDrawing();
    } else {
      drawInto(
          shown().overlayOn(null),
          () -> {
            moving.run();
            detectDirectDrawing();
          });
    }
    Drawing traced = vectors.recorder.drawing();
    vectors.recorder = saved;
    double factor = delivered.scale() / page.scale();
    return factor == 1 ? traced : traced.placed(AffineTransform.getScaleInstance(factor, factor));
  }

  private void detectDirectDrawing() {
    if (target.expected != null) {
      target.expected.flush();
      if (!Arrays.equals(target.expected.picture().pixels(), flushed().pixels())) {
        vectors.recorder.noteRasterOnlyAnywhere("what it draws on Graphics2D itself");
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
      client.needSketchSize(null);
    }
    super.background(picture);
  }

  @Override
  protected void backgroundImpl(PImage picture) {
    backgroundImpl();
    if (transparent || discarding) {
      return;
    } else if (target.queue != null && !isScaled()) {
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
      client.needSketchSize(null);
    }
    return client != null;
  }
}
