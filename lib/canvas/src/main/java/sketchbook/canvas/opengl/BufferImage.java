package sketchbook.canvas.opengl;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import processing.core.PImage;
import processing.core.PVector;
import processing.opengl.PGraphicsOpenGL;
import sketchbook.canvas.BufferShapes;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.canvas.RecordedBuffer;

/**
 * A call of image() on a P2D or P3D canvas. If the image is a buffer, a vector file can hold that
 * buffer's shapes in its place.
 *
 * @param part what is drawn of the image, in its units. A side may be negative.
 * @param box where that is drawn. The same holds.
 */
record BufferImage(
    PGraphicsOpenGL on, PImage image, Rectangle part, Rectangle2D box, boolean inShader) {
  /** Perspective that moves a corner by less than this many units is not seen. */
  private static final double FLAT = 0.1;

  /** Records the buffer's shapes, and says whether they stand for its image. */
  boolean record(boolean plotted) {
    Optional<DrawingRecorder> recorded = recorded();
    if (recorded.isEmpty() || part.width == 0 || part.height == 0) {
      return false;
    }
    on.flush();
    DrawingRecorder buffer = recorded.get();
    SceneRecorder recorder = OffscreenGl.of(on).recorder;
    List<ScreenPoint> corners = List.of(corner(0, 0), corner(1, 0), corner(0, 1), corner(1, 1));
    DoubleSummaryStatistics depths =
        corners.stream().mapToDouble(ScreenPoint::depth).summaryStatistics();
    boolean depthTested = recorder.isDepthTested();
    boolean hasEffect =
        inShader
            || on.lights
            || !OffscreenGl.of(on).normalBlendMode
            || image instanceof RecordedBuffer flat && flat.isDrawnOnDirectly()
            || depthTested && recorder.scene.hasNearerThan(depths.getMax());
    if (hasEffect && !plotted
        || !isParallelogram(corners)
        || depths.getMin() < -1
        || depths.getMax() > 1
        || !recorder
            .scene
            .closed()
            .takes(buffer, on.tint ? on.tintColor : null, hasEffect, plotted)) {
      return false;
    }
    add(buffer, place(corners), recorder, plotted);
    if (depthTested) {
      recorder.scene.noteBufferAt(depths.getMin());
    }
    return true;
  }

  private Optional<DrawingRecorder> recorded() {
    if (image instanceof RecordedBuffer buffer) {
      return buffer.recorded();
    }
    // While a buffer is being drawn on, its texture shows an earlier picture than its shapes.
    return image instanceof PGraphicsOpenGL buffer
            && !OffscreenGl.of(buffer).drawing
            && !buffer.isModified()
        ? Optional.of(OffscreenGl.of(buffer).recorder.scene.closed())
        : Optional.empty();
  }

  private ScreenPoint corner(int across, int down) {
    PVector corner =
        new PVector(
            (float) (box.getX() + across * box.getWidth()),
            (float) (box.getY() + down * box.getHeight()));
    return new Projection(on).project(on.modelview.mult(corner, null));
  }

  private static boolean isParallelogram(List<ScreenPoint> corners) {
    return corners
            .get(0)
            .toward(corners.get(3), 0.5)
            .flat()
            .distanceTo(corners.get(1).toward(corners.get(2), 0.5).flat())
        < FLAT / 2;
  }

  /** A Java2D buffer's shapes are in its pixels, and those of the others in units. */
  private int density() {
    return image instanceof RecordedBuffer ? image.pixelDensity : 1;
  }

  /** From the coordinates of the buffer's shapes to the canvas's units. */
  private AffineTransform place(List<ScreenPoint> corners) {
    ScreenPoint origin = corners.get(0);
    AffineTransform place =
        new AffineTransform(
            corners.get(1).x() - origin.x(),
            corners.get(1).y() - origin.y(),
            corners.get(2).x() - origin.x(),
            corners.get(2).y() - origin.y(),
            origin.x(),
            origin.y());
    place.scale(1.0 / part.width / density(), 1.0 / part.height / density());
    place.translate(-part.x * density(), -part.y * density());
    return place;
  }

  private void add(
      DrawingRecorder buffer, AffineTransform place, SceneRecorder recorder, boolean plotted) {
    Rectangle shown = new Rectangle(part.x * density(), part.y * density(), 0, 0);
    shown.add((part.x + part.width) * density(), (part.y + part.height) * density());
    shown = shown.intersection(new Rectangle(image.width * density(), image.height * density()));
    if (shown.isEmpty()) {
      return;
    }
    Shape clip = new Projection(on).clip();
    DrawingRecorder canvas = recorder.scene.closed();
    BufferShapes shapes =
        buffer.placed(place, shown, clip, on.tint ? on.tintColor : null, recorder.layer);
    if (buffer.background() != null) {
      Rectangle whole = canvas.background() == null ? null : new Rectangle(on.width, on.height);
      canvas.addBackground(shapes.filledWith(buffer.background()), whole, canvas::add);
    }
    canvas.add(shapes, plotted);
  }
}
