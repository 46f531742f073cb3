package sketchbook.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Bézier curves end to end, built as with Processing's {@code bezierVertex}. It is immutable. */
public final class Contour {
  private final Vec end;
  private final List<Bezier> curves;

  Contour(Vec end, List<Bezier> curves) {
    this.end = end;
    this.curves = curves;
  }

  public static Contour from(double x, double y) {
    return new Contour(new Vec(x, y), List.of());
  }

  /** With one more curve: its two control points, and its end. */
  public Contour curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    List<Bezier> longer = new ArrayList<>(curves);
    longer.add(new Bezier(end, new Vec(x1, y1), new Vec(x2, y2), new Vec(x, y)));
    return new Contour(new Vec(x, y), longer);
  }

  /** Continued back along its mirror image in the x axis, on which it should start and end. */
  public Contour mirrored() {
    List<Bezier> both = new ArrayList<>(curves);
    for (int i = curves.size() - 1; i >= 0; i--) {
      both.add(curves.get(i).reversed().map(point -> new Vec(point.x(), -point.y())));
    }
    return new Contour(both.isEmpty() ? end : both.get(both.size() - 1).to(), both);
  }

  /** Its curves on some {@link Axes}, or moved by any function, ready for {@code outline()}. */
  public Bezier[] on(UnaryOperator<Vec> place) {
    return curves.stream().map(curve -> curve.map(place)).toArray(Bezier[]::new);
  }
}
