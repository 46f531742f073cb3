package sketchbook.canvas.java2d;

import java.awt.Graphics2D;
import java.util.Optional;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.canvas.Renderer;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;

/**
 * What createGraphics() makes on the stage. It has a {@link SharpCopy} if the output is larger than
 * the sketch.
 */
public final class Java2DBuffer extends PixelGraphics {
  private final Renderer.Client client;

  /** Outside beginDraw() and endDraw(), Processing's Graphics2D paints nothing. */
  private boolean hasEnded;

  public Java2DBuffer(Renderer.Client client, SharpCopies copies) {
    this.client = client;
    this.copies = copies;
    notes = client.options().notes();
    plotted = client.isPlot();
    exposed = client.usesGraphics2D();
  }

  @Override
  public void setSize(int wide, int high) {
    super.setSize(wide, high);
    page = Page.scaled(new Size(Math.max(1, wide), Math.max(1, high)), pixelDensity);
  }

  @Override
  public Graphics2D checkImage() {
    page = Page.scaled(page.units(), pixelDensity);
    if (queue == null || !queue.picture().size().equals(page.pixels())) {
      setPage(page);
      queue = new PaintQueue(null, page, smooth != 0, false);
      image = queue.picture().image();
      sharp =
          exposed ? null : copies.make(page.pixels(), copies.scale() / pixelDensity, smooth != 0);
      recorder = client.options().traced() ? new DrawingRecorder(Long.MAX_VALUE) : null;
      if (exposed && copies.scale() > pixelDensity) {
        copies.note(
            "A library of the sketch's draws with Graphics2D itself, so createGraphics() buffers"
                + " are enlarged.");
      }
    }
    return super.checkImage();
  }

  /** Its shapes, if they are kept. */
  public Optional<DrawingRecorder> recorded() {
    return Optional.ofNullable(recorder);
  }

  /** Whether its Graphics2D has been handed out, so that some of its shapes may not be known. */
  public boolean isDrawnOnDirectly() {
    return exposed;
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
    if (queue == null) {
      checkImage();
    }
    return true;
  }

  @Override
  public boolean save(String file) {
    client.save(
        () -> {
          getRaster();
          return queue.snapshot().picture();
        },
        false,
        format != RGB,
        file);
    return true;
  }
}
