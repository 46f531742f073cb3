package sketchbook.stage;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import processing.core.PApplet;
import sketchbook.canvas.CanvasOptions;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * The page that a sketch is drawn on, and the page that is delivered. They are one, unless the
 * sketch works on pixels: then it is drawn at its own size, and that is fitted onto the output.
 *
 * @param asked the size that the sketch asked for
 */
record Placement(Size asked, Page canvas, Page output) {
  /** The placement for a sketch, given which pixels it has been found to work on. */
  static Placement of(
      Size asked, Page output, PApplet sketch, SketchSize sketchSize, CanvasOptions options) {
    if (sketchSize.enlargedBy() != null && !sketchSize.canvas() && !options.preview()) {
      options
          .notes()
          .accept(
              "The sketch works on the pixels of a P2D or P3D buffer, with "
                  + sketchSize.enlargedBy()
                  + ", so those buffers are enlarged.");
    }
    if (!sketchSize.canvas()) {
      // OpenGL drops parts of lines that are thinner than a pixel, so draw larger and reduce.
      return output.scale() < 1 && sketch.g.isGL() ? reduced(asked, output) : scaled(asked, output);
    }
    Placement placement = sketchSize(asked, sketch.pixelDensity, output);
    if (sketchSize.enlargedBy() == null) {
      return placement.enlarged();
    } else if (!options.traced() && !options.preview()) {
      placement.noteOnEnlarging(sketchSize.enlargedBy()).ifPresent(options.notes());
    }
    return placement;
  }

  static Placement scaled(Size asked, Page output) {
    return new Placement(asked, output, output);
  }

  static Placement sketchSize(Size asked, int density, Page output) {
    Page canvas = Page.scaled(asked, density);
    return new Placement(asked, canvas, output);
  }

  /**
   * The canvas keeps the shape that the sketch asked for, and is drawn as large as it will be
   * shown.
   */
  Placement enlarged() {
    Rectangle box = on(output.pixels());
    double scale =
        Math.max((double) box.width / asked.width(), (double) box.height / asked.height());
    return scale <= canvas.scale()
        ? this
        : new Placement(asked, new Page(asked, box.width, box.height, scale, 0), output);
  }

  static Placement reduced(Size asked, Page output) {
    return new Placement(asked, Page.scaled(output.units(), 1), output);
  }

  boolean isAtSketchSize(int density) {
    return canvas.equals(Page.scaled(asked, density));
  }

  /** Whether the canvas's pixels are already those of an output of this size. */
  boolean fills(Size size) {
    return canvas.equals(output) && canvas.pixels().equals(size);
  }

  /** Where the canvas's pixels go on an output: in the middle, as large as they fit. */
  Rectangle on(Size size) {
    Rectangle2D room =
        canvas != output && size.equals(output.pixels())
            ? output.inside()
            : new Rectangle(size.width(), size.height());
    double scale = Math.min(room.getWidth() / canvas.width(), room.getHeight() / canvas.height());
    int width = (int) Math.max(1, Math.round(canvas.width() * scale));
    int height = (int) Math.max(1, Math.round(canvas.height() * scale));
    return new Rectangle((size.width() - width) / 2, (size.height() - height) / 2, width, height);
  }

  /** Moves a drawing from the canvas's pixels to the output's. */
  Drawing onOutput(Drawing drawing) {
    Rectangle box = on(output.pixels());
    return fills(output.pixels())
        ? drawing
        : drawing.placed(
            new AffineTransform(
                box.width / canvas.width(), 0, 0, box.height / canvas.height(), box.x, box.y));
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

  Optional<String> noteOnEnlarging(String call) {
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
  void fit(Picture drawn, Picture target, int around) {
    Arrays.fill(target.pixels(), around);
    Resampling.draw(drawn, target, on(target.size()));
    target.touch();
  }
}
