package sketchbook.stage;

import java.awt.geom.AffineTransform;
import java.util.function.IntConsumer;
import sketchbook.canvas.CanvasOptions;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;
import sketchbook.picture.RasterOnly;

/**
 * A stage's frame as shapes, with an image under the later ones for whatever has no vector form.
 */
public final class Tracing {
  private Tracing() {}

  /**
   * Only at the frame is it known which such thing came last, so the sketch may be run again, to
   * keep its pixels at that moment.
   *
   * @param detail the image's pixels to one of the page's
   */
  public static Drawing all(Stage stage, double detail, IntConsumer afterFrame) {
    Drawing first = stage.showing().trace();
    boolean canBeSharp =
        stage.showing().sketchSize().enlargedBy() == null
            && !first.shapes().stream().allMatch(DrawnShape::isImage);
    double scale = !stage.showing().sketchSize().canvas() || canBeSharp ? detail : 1;
    RasterOnly.Place place = first.rasterOnly().place();
    if (place == RasterOnly.Place.NOWHERE || place != RasterOnly.Place.BETWEEN && scale == 1) {
      return filled(stage, first);
    }
    CanvasOptions options =
        new CanvasOptions(
            stage.options().transparent(), true, false, note -> {}, first.rasterOnly().count());

    try (Stage again = stage.openAgain(scale, options)) {
      while (again.frame() < stage.frame()) {
        again.advanceTo(again.frame() + 1);
        afterFrame.accept(again.frame());
      }
      Drawing all = filled(again, again.showing().trace());
      return scale == 1 ? all : all.placed(AffineTransform.getScaleInstance(1 / scale, 1 / scale));
    }
  }

  private static Drawing filled(Stage stage, Drawing drawing) {
    SketchRun run = stage.showing().run();
    Placement placement = run.placement();
    if (drawing.rasterOnly().place() == RasterOnly.Place.NOWHERE) {
      return placement.onOutput(drawing);
    }
    Picture canvas = new Picture(placement.canvas().pixels());
    run.renderer().paint(canvas, run.moving(0)).run();
    return placement.onOutput(
        drawing.over(canvas, stage.options().transparent(), placement.canvas().scale() > 1));
  }
}
