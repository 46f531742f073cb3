package lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Box;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/**
 * An arched window, and ways to divide it.
 *
 * @param radius of the arch's two arcs: half the width for a round one, and more for a pointed one
 */
record Window(Box box, double radius) {
  /** An arc from one heading to another, as seen from its centre. */
  static Polyline arc(Vec centre, double radius, double from, double to) {
    int pieces = (int) Math.ceil(Math.abs(to - from) / 3);
    return new Polyline(
        IntStream.rangeClosed(0, pieces)
            .mapToObj(i -> centre.moved((from + (to - from) * i / pieces) % 360, radius))
            .toList());
  }

  Polyline outline() {
    List<Vec> points = new ArrayList<>(rib(box.left(), 1).points());
    points.addAll(rib(box.right(), -1).reversed().points());
    return new Polyline(points);
  }

  /** Mullions that part at the top, and curve on until they meet the arch. */
  List<Polyline> tracery(int lights) {
    List<Polyline> lines = new ArrayList<>();
    for (int i = 1; i < lights; i++) {
      double x = box.left() + box.width() * i / lights;
      List<Vec> leftward = rib(x, -1).points();
      lines.add(rib(x, 1));
      lines.add(new Polyline(leftward.subList(1, leftward.size())));
    }
    return lines;
  }

  /** A ring in the head of the arch, over two lancets. */
  List<Polyline> rose() {
    double size = box.width() * 0.25;
    double depth =
        StrictMath.sqrt(
            StrictMath.pow(radius - size, 2) - StrictMath.pow(radius - box.width() / 2, 2));
    Vec centre = new Vec(box.centre().x(), spring() - depth);
    double top = centre.y() + size * 0.75;
    Window left = new Window(new Box(box.left(), top, centre.x(), box.bottom()), radius / 2);
    Window right = new Window(new Box(centre.x(), top, box.right(), box.bottom()), radius / 2);
    return List.of(
        arc(centre, size, 0, 360),
        left.head(),
        right.head(),
        Polyline.of(new Vec(centre.x(), left.spring()), box.at(0.5, 1)));
  }

  /** A transom with a fan of bars above it, and a mullion below. */
  List<Polyline> fan(int bars) {
    Vec hub = new Vec(box.centre().x(), spring());
    List<Polyline> lines =
        new ArrayList<>(
            List.of(
                Polyline.of(new Vec(box.left(), hub.y()), new Vec(box.right(), hub.y())),
                Polyline.of(hub, box.at(0.5, 1))));
    List<Vec> rim = head().resampled(head().length() / bars + 1e-6).points();
    rim.subList(1, bars).forEach(end -> lines.add(Polyline.of(hub, end)));
    return lines;
  }

  /** Diamond panes of a width. */
  List<Polyline> leaded(double pane) {
    List<Polyline> lines = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Vec slope = new Vec(side, -1.5).unit().times(2 * box.height());
      for (int i = -9; i <= 9; i++) {
        Vec foot = box.at(0.5, 1).plus(new Vec(i * pane, 0));
        List<Vec> inside =
            Polyline.of(foot, foot.plus(slope)).resampled(4).points().stream()
                .filter(this::contains)
                .toList();
        if (inside.size() > 12) {
          lines.add(Polyline.of(inside.get(0), inside.get(inside.size() - 1)));
        }
      }
    }
    return lines;
  }

  private boolean contains(Vec point) {
    return box.contains(point)
        && (point.y() >= spring()
            || point.distanceTo(new Vec(box.left() + radius, spring())) <= radius
                && point.distanceTo(new Vec(box.right() - radius, spring())) <= radius);
  }

  /** A second arch inside the first, as over a garden gate. */
  List<Polyline> doubled(int rungs) {
    double gap = box.width() * 0.23;
    double rise =
        StrictMath.sqrt(
            StrictMath.pow(radius - gap, 2) - StrictMath.pow(radius - box.width() / 2, 2));
    Box inner = new Box(box.left() + gap, spring() - rise, box.right() - gap, box.bottom());
    List<Polyline> lines =
        new ArrayList<>(
            List.of(
                new Window(inner, radius - gap).outline(),
                Polyline.of(box.at(0.5, 0), inner.at(0.5, 0))));
    for (int i = 0; i < rungs; i++) {
      double y = spring() + (box.bottom() - spring()) * i / rungs;
      lines.add(Polyline.of(new Vec(box.left(), y), new Vec(inner.left(), y)));
      lines.add(Polyline.of(new Vec(box.right(), y), new Vec(inner.right(), y)));
    }
    return lines;
  }

  /** The arch without its posts. */
  private Polyline head() {
    List<Vec> points = outline().points();
    return new Polyline(points.subList(1, points.size() - 1));
  }

  /** The height at which the posts end and the arch begins. */
  private double spring() {
    return box.top() + StrictMath.sqrt(radius * box.width() - box.width() * box.width() / 4);
  }

  /** A post that curves right (1) or left (-1) until it meets the arch's other side. */
  private Polyline rib(double x, int side) {
    double span = side > 0 ? box.right() - x : x - box.left();
    double sweep = StrictMath.toDegrees(StrictMath.acos(1 - span / 2 / radius));
    List<Vec> points = new ArrayList<>(List.of(new Vec(x, box.bottom())));
    points.addAll(
        arc(new Vec(x + side * radius, spring()), radius, -90 * side, (sweep - 90) * side)
            .points());
    return new Polyline(points);
  }
}
