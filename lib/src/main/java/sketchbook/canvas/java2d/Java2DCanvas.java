package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Optional;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.canvas.Renderer;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * The stage's Java2D renderer. It hands frames to the stage, and serves get(), set() and pixels[].
 * ControlP5 tells renderers apart by "Java2D" in the name of their class.
 */
public class Java2DCanvas extends QueuedGraphics implements Renderer {
  /** Null unless this is the canvas of a sketch on the stage. */
  private Client client;

  /** Drawing has no effect until {@link #drawFor} or {@link #recordOnly} is called. */
  public Java2DCanvas() {}

  /** Becomes a sketch's canvas. */
  public final Renderer drawFor(Client owner) {
    client = owner;
    setParent(owner.sketch());
    setPrimary(true);
    transparent = owner.options().transparent();
    notes = owner.options().notes();
    warnsOfBuffers = !owner.options().preview();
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
    setPage(next);
    queue = new PaintQueue(new Picture(next.pixels()), next, smooth != 0, isScaled());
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
    return renderer.equals(JAVA2D) ? Optional.of(new Java2DBuffer(client)) : Optional.empty();
  }

  @Override
  public final void layer(String name) {
    layer = name;
  }

  @Override
  public final void discardDrawing(boolean now) {
    discarding = now;
  }

  private Picture flushed() {
    if (exposed) {
      queue.flushForDirectAccess();
    }
    queue.flush();
    return queue.picture();
  }

  @Override
  public final Runnable paint(Picture target, Runnable moving) {
    if (exposed) {
      queue.flushForDirectAccess();
    }
    PaintQueue overlay = queue.on(target);
    if (moving != null) {
      drawInto(overlay, moving);
    }
    overlay.detach();
    return overlay::flush;
  }

  @Override
  public final Picture lastPicture(Runnable moving) {
    Picture picture = flushed();
    if (moving != null) {
      PaintQueue overlay = queue.on(picture);
      drawInto(overlay, moving);
      overlay.flush();
    }
    return picture;
  }

  /** Runs drawing code against an overlay's queue, and leaves the canvas's own untouched. */
  private void drawInto(PaintQueue overlay, Runnable drawing) {
    PaintQueue savedExpected = expected;
    expected = expected == null ? null : expected.on(new Picture(page.pixels()));
    PaintQueue saved = queue;
    String savedLayer = layer;
    queue = overlay;
    image = overlay.picture().image();
    if (exposed) {
      queue.flushForDirectAccess();
    }
    beginDraw();
    drawing.run();
    endDraw();
    layer = savedLayer;
    queue = saved;
    image = saved.picture().image();
    expected = savedExpected;
    startExpected();
  }

  @Override
  public final Drawing trace(Runnable moving) {
    DrawingRecorder saved = recorder;
    recorder = saved.copy();
    if (moving == null) {
      detectDirectDrawing();
    } else {
      drawInto(
          queue.on(new Picture(page.pixels())),
          () -> {
            moving.run();
            detectDirectDrawing();
          });
    }
    Drawing traced = recorder.drawing();
    recorder = saved;
    return traced;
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
      client.save(this::flushed, true, transparent, file);
    }
    return client != null;
  }

  @Override
  public void background(PImage picture) {
    if (client != null
        && (picture.pixelWidth != pixelWidth || picture.pixelHeight != pixelHeight)) {
      // The image must match the canvas, and may do so at the sketch's own size.
      client.needOwnSize();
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

  /** Every read and write of pixels comes through here. */
  @Override
  protected WritableRaster getRaster() {
    if (client == null) {
      // This canvas only records shapes, so pixel operations get a throwaway image.
      return new BufferedImage(pixelWidth, pixelHeight, BufferedImage.TYPE_INT_ARGB).getRaster();
    } else if (isScaled()) {
      client.needOwnSize();
    }
    flushForDirectAccess();
    return super.getRaster();
  }

  @Override
  public void updatePixels(int x, int y, int w, int h) {
    noteRasterOnly("pixels[] and filters");
    super.updatePixels(x, y, w, h);
  }

  // Processing's own get and set share one static array between all threads.

  @Override
  public int get(int x, int y) {
    if (client == null || x < 0 || y < 0 || x >= width || y >= height) {
      return 0;
    }
    getRaster();
    return queue.picture().pixels()[y * pixelWidth + x];
  }

  @Override
  public void set(int x, int y, int colour) {
    noteRasterOnly("set()");
    if (client != null && !discarding && x >= 0 && y >= 0 && x < pixelWidth && y < pixelHeight) {
      getRaster();
      queue.picture().pixels()[y * pixelWidth + x] = colour;
    }
  }

  @Override
  protected void setImpl(PImage picture, int sx, int sy, int sw, int sh, int x, int y) {
    if (!discarding) {
      recordPatch(picture, new Rectangle(sx, sy, sw, sh), x, y);
      super.setImpl(picture, sx, sy, sw, sh, x, y);
      restartExpected();
    }
  }

  @Override
  public void copy(int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    noteRasterOnly("copy()");
    getRaster();
    super.copy(sx, sy, sw, sh, dx, dy, dw, dh);
  }

  @Override
  public void copy(PImage picture, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    noteRasterOnly("copy()");
    if (picture == this) {
      getRaster();
    }
    flushForDirectAccess();
    super.copy(picture, sx, sy, sw, sh, dx, dy, dw, dh);
  }
}
