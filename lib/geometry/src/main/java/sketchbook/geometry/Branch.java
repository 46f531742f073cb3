package sketchbook.geometry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * One span of a stem. A child keeps its parent's last three control points and adds one, so every
 * join is smooth. Two branches are equal only if they are the same one.
 */
public final class Branch {
  private final Branch parent;
  private final BSpline span;
  private final double direction;
  private final int generation;

  private Branch(Branch parent, BSpline span, double direction, int generation) {
    this.parent = parent;
    this.span = span;
    this.direction = direction;
    this.generation = generation;
  }

  /**
   * A branch of no length that points up. Its children count their generations on from {@code
   * generation}.
   */
  public static Branch root(Vec place, int generation) {
    return new Branch(null, BSpline.startingAt(place), 0, generation);
  }

  /** A branch whose new point lies a length from this one's, along a heading. */
  public Branch child(double heading, double length) {
    return new Branch(this, span.next(point().moved(heading, length)), heading, generation + 1);
  }

  /** Null for a root. */
  public Branch parent() {
    return parent;
  }

  /** The newest control point, which the stem is heading for. */
  public Vec point() {
    return span.p3();
  }

  /** The heading from the parent's point to this one's. */
  public double direction() {
    return direction;
  }

  public int generation() {
    return generation;
  }

  /** The piece of stem to draw. It ends about a branch short of {@link #point}. */
  public Bezier curve() {
    return span.bezier();
  }

  /** The whole stem, from its root to here. */
  public Contour stem() {
    Deque<Bezier> curves = new ArrayDeque<>();
    for (Branch branch = this; branch.parent != null; branch = branch.parent) {
      curves.push(branch.curve());
    }
    return new Contour(curve().to(), List.copyOf(curves));
  }
}
