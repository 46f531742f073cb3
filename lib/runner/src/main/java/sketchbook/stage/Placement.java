package sketchbook.stage;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import sketchbook.canvas.CanvasOptions;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.PageLayout;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Size;

/**
 * The page that a sketch is drawn on, and the page that is delivered. They are one where the canvas
 * is extended. Otherwise the canvas keeps its shape, and is fitted onto the output.
 *
 * @param asked the size that the sketch asked for
 */
record Placement(Size asked, Page canvas, Page output, Fit fit) {
  /** The placement for a sketch, given which pixels it has been found to work on. */
  static Placement of(
      Size asked,
      Page output,
      PageLayout layout,
      SketchRun run,
      SketchSize sketchSize,
      CanvasOptions options) {
    Consumer<String> notes = options.preview() ? note -> {} : options.notes();
    Fit usual = run.state.isSizedByImage(asked.width(), asked.height()) ? Fit.CONTAIN : Fit.EXTEND;
    Fit fit = layout.fit() != null ? layout.fit() : usual;
    if (layout.fit() == null && fit == Fit.CONTAIN && !output.units().equals(asked)) {
      notes.accept(
          "The sketch takes its size from an image, so the whole picture is centred. --fit cover"
              + " fills the page, and --fit extend gives the sketch a larger canvas.");
    }
    if (sketchSize.canvas()) {
      Placement placement =
          new Placement(asked, Page.scaled(asked, run.sketch().pixelDensity), output, fit);
      if (sketchSize.enlargedBy() != null && !options.traced()) {
        placement.noteOnEnlarging(sketchSize.enlargedBy()).ifPresent(notes);
      }
      return sketchSize.enlargedBy() == null && placement.shownScale() > placement.canvas.scale()
          ? placement.asLargeAsShown()
          : placement;
    } else if (sketchSize.enlargedBy() != null) {
      notes.accept(
          "The sketch works on the pixels of a P2D or P3D buffer, with "
              + sketchSize.enlargedBy()
              + ", so those buffers are enlarged.");
    }
    Size units =
        fit == Fit.EXTEND
            ? output.units()
            : layout.shape() != null ? Page.extended(asked, layout.shape()) : asked;
    Placement unscaled = new Placement(asked, Page.scaled(units, 1), output, fit);
    Placement placement =
        units.equals(output.units())
            ? new Placement(asked, output, output, fit)
            : unscaled.asLargeAsShown();
    // OpenGL drops parts of lines that are thinner than a pixel, so draw larger and reduce.
    return placement.canvas.scale() < 1 && run.sketch().g.isGL() ? unscaled : placement;
  }

  private double shownScale() {
    Rectangle box = on(output.pixels());
    return Math.max(
        (double) box.width / canvas.units().width(), (double) box.height / canvas.units().height());
  }

  private Placement asLargeAsShown() {
    Rectangle box = on(output.pixels());
    return new Placement(
        asked, new Page(canvas.units(), box.width, box.height, shownScale(), 0), output, fit);
  }

  boolean isAtSketchSize(int density) {
    return canvas.equals(Page.scaled(asked, density));
  }

  /** Whether the sketch has a larger width or height than it asked for. */
  boolean isExtended() {
    return !canvas.units().equals(asked);
  }

  /** Whether the canvas's pixels are already those of an output of this size. */
  boolean fills(Size size) {
    return canvas.equals(output) && canvas.pixels().equals(size);
  }

  private Rectangle2D room(Size size) {
    return canvas != output && size.equals(output.pixels())
        ? output.inside()
        : new Rectangle(size.width(), size.height());
  }

  /**
   * Where the canvas's pixels go on an output: in the middle, so that they just fit or cover it.
   */
  Rectangle on(Size size) {
    double across = room(size).getWidth() / canvas.width();
    double down = room(size).getHeight() / canvas.height();
    double scale = fit == Fit.COVER ? Math.max(across, down) : Math.min(across, down);
    int width = (int) Math.max(1, Math.round(canvas.width() * scale));
    int height = (int) Math.max(1, Math.round(canvas.height() * scale));
    return new Rectangle((size.width() - width) / 2, (size.height() - height) / 2, width, height);
  }

  /**
   * Moves a drawing from the canvas's pixels to the output's. Nothing reaches the space beside it.
   */
  Drawing onOutput(Drawing drawing) {
    Size size = output.pixels();
    if (fills(size)) {
      return drawing;
    }
    Rectangle box = on(size);
    // At the page's own edges shapes go on, into a bleed.
    Rectangle clip = new Rectangle(box);
    clip.grow(
        box.width < size.width() ? 0 : size.width(),
        box.height < size.height() ? 0 : size.height());
    return drawing
        .placed(
            new AffineTransform(
                box.width / canvas.width(), 0, 0, box.height / canvas.height(), box.x, box.y))
        .within(clip);
  }

  /** From the output's pixels to the sketch's units. */
  AffineTransform toUnits() {
    Rectangle box = on(output.pixels());
    Size units = canvas.units();
    AffineTransform transform =
        AffineTransform.getScaleInstance(
            (double) units.width() / box.width, (double) units.height() / box.height);
    transform.translate(-box.x, -box.y);
    return transform;
  }

  private Optional<String> noteOnEnlarging(String call) {
    return Optional.of(canvas.pixels())
        .filter(drawn -> on(output.pixels()).width > drawn.width())
        .map(
            drawn ->
                "This sketch works on single pixels, with "
                    + call
                    + ", so it is drawn at its own size, "
                    + drawn
                    + ", and enlarged. For more detail, change its size().");
  }

  /** Puts a picture of the canvas in its place on an output, with a colour around it. */
  void place(Picture drawn, Picture target, int around) {
    target.fill(around);
    Resampling.draw(drawn, target, on(target.size()), room(target.size()).getBounds());
  }
}
