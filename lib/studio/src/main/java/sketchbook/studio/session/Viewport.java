package sketchbook.studio.session;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.JComponent;
import sketchbook.recipe.Size;

/** How large the picture is in the preview, and which part of it shows. */
public final class Viewport {
  static final int BORDER = 16;

  /** The whole canvas is drawn at the zoom, so this bounds both it and the memory. */
  private static final double MAX_PIXELS = Math.min(36e6, Runtime.getRuntime().maxMemory() / 32.0);

  private final JComponent window;
  private volatile double zoom = 1;

  /** The point of the picture that is in the middle, as shares of its sides. */
  private volatile Point2D centre = new Point2D.Double(0.5, 0.5);

  Viewport(JComponent window) {
    this.window = window;
  }

  /** 1 where the whole picture just fits. */
  public double zoom() {
    return zoom;
  }

  public double density() {
    return window.getGraphicsConfiguration() == null
        ? 1
        : window.getGraphicsConfiguration().getDefaultTransform().getScaleX();
  }

  /** The real pixels into which the picture is fitted, once the window has a size. */
  Optional<Size> room() {
    double scale = density() * zoom;
    return Math.min(window.getWidth(), window.getHeight()) <= 2 * BORDER
        ? Optional.empty()
        : Optional.of(
            new Size(
                (int) ((window.getWidth() - 2 * BORDER) * scale),
                (int) ((window.getHeight() - 2 * BORDER) * scale)));
  }

  private double fit(Size image) {
    return Math.min(
        (window.getWidth() - 2.0 * BORDER) / image.width(),
        (window.getHeight() - 2.0 * BORDER) / image.height());
  }

  /** Where an image lies: on whole pixels of the screen, and one for one if it was drawn to fit. */
  Rectangle2D place(Size image) {
    double density = density();
    double wanted = fit(image) * zoom;
    double scale = Math.abs(wanted * density - 1) < 0.01 ? 1 / density : wanted;
    double width = image.width() * scale;
    double height = image.height() * scale;
    return new Rectangle2D.Double(
        Math.round(start(window.getWidth(), width, centre.getX()) * density) / density,
        Math.round(start(window.getHeight(), height, centre.getY()) * density) / density,
        width,
        height);
  }

  /** A side that fits is centred, and a longer one never leaves a gap. */
  private static double start(double room, double length, double middle) {
    double spare = room - 2 * BORDER - length;
    return spare >= 0
        ? (room - length) / 2
        : Math.max(BORDER + spare, Math.min(BORDER, room / 2 - middle * length));
  }

  /** Zooms by a factor, while one point of the window keeps its part of the picture. */
  void zoomBy(double factor, Point2D still, Size image) {
    Rectangle2D before = place(image);
    double most = Math.sqrt(MAX_PIXELS / image.width() / image.height()) / fit(image) / density();
    double next = Math.min(most, zoom * factor);
    zoom = next < 1.01 ? 1 : next;
    Rectangle2D after = place(image);
    centre =
        new Point2D.Double(
            (still.getX() - before.getX()) / before.getWidth()
                + (window.getWidth() / 2.0 - still.getX()) / after.getWidth(),
            (still.getY() - before.getY()) / before.getHeight()
                + (window.getHeight() / 2.0 - still.getY()) / after.getHeight());
  }

  void panBy(double across, double down, Size image) {
    Rectangle2D place = place(image);
    centre =
        new Point2D.Double(
            (window.getWidth() / 2.0 - place.getX() - across) / place.getWidth(),
            (window.getHeight() / 2.0 - place.getY() - down) / place.getHeight());
  }

  void showAll() {
    zoom = 1;
  }
}
