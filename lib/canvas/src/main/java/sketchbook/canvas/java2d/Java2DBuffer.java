package sketchbook.canvas.java2d;

import java.awt.Graphics2D;
import java.util.Optional;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.canvas.RecordedBuffer;
import sketchbook.canvas.Renderer;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;

/**
 * What createGraphics() makes on the stage. It has a {@link SharpCopy} if the output is larger than
 * the sketch.
 */
final class Java2DBuffer extends Java2DGraphics implements RecordedBuffer {
  private final Renderer.Client client;

  /** Outside beginDraw() and endDraw(), Processing's Graphics2D paints nothing. */
  private boolean hasEnded;

  Java2DBuffer(Renderer.Client client, SharpCopies copies) {
    this.client = client;
    target.copies = copies;
    notes = client.options().notes();
    vectors.plotted = client.isPlot();
    vectors.hasPenText = client.hasPenText();
    target.exposed = client.usesGraphics2D();
  }

  @Override
  public void setSize(int wide, int high) {
    super.setSize(wide, high);
    page = Page.scaled(new Size(Math.max(1, wide), Math.max(1, high)), pixelDensity);
  }

  @Override
  public Graphics2D checkImage() {
    page = Page.scaled(page.units(), pixelDensity);
    if (target.queue == null || !target.queue.picture().size().equals(page.pixels())) {
      setPage(page);
      target.queue = new PaintQueue(null, page, smooth != 0, false);
      image = target.queue.picture().image();
      target.sharp =
          target.exposed
              ? null
              : target.copies.make(
                  page.pixels(), target.copies.scale() / pixelDensity, smooth != 0);
      vectors.recorder = client.options().traced() ? new DrawingRecorder(Long.MAX_VALUE) : null;
      if (target.exposed && target.copies.scale() > pixelDensity) {
        target.copies.note(
            "A library of the sketch's draws with Graphics2D itself, so createGraphics() buffers"
                + " are enlarged.");
      }
    }
    return super.checkImage();
  }

  @Override
  public Optional<DrawingRecorder> recorded() {
    return Optional.ofNullable(vectors.recorder);
  }

  @Override
  public boolean isDrawnOnDirectly() {
    return target.exposed;
  }

  @Override
  public void beginDraw() {
    hasEnded = false;
    super.beginDraw();
  }

  @Override
  public void endDraw() {
    super.endDraw();
    hasEnded = true;
  }

  @Override
  boolean isDiscarded() {
    return super.isDiscarded() || hasEnded;
  }

  /** A background with alpha is written straight into the pixels, so it works at any time. */
  @Override
  public void backgroundImpl() {
    boolean ended = hasEnded;
    hasEnded &= !backgroundAlpha;
    super.backgroundImpl();
    hasEnded = ended;
  }

  @Override
  boolean needPixels() {
    if (target.queue == null) {
      checkImage();
    }
    return true;
  }

  @Override
  public boolean save(String file) {
    client.save(
        () -> {
          getRaster();
          return target.queue.snapshot().picture();
        },
        false,
        format != RGB,
        file);
    return true;
  }
}
