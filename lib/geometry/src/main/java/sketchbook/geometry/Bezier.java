package sketchbook.geometry;

import java.util.function.UnaryOperator;

/** A cubic Bézier curve. {@code t} runs from 0 at its start to 1 at its end. */
public record Bezier(Vec from, Vec pullFrom, Vec pullTo, Vec to) {
  public Vec at(double t) {
    return upTo(t).to;
  }

  /** The part from the start to {@code t}, which follows this curve exactly. */
  public Bezier upTo(double t) {
    Vec early = from.toward(pullFrom, t);
    Vec middle = pullFrom.toward(pullTo, t);
    Vec before = early.toward(middle, t);
    Vec after = middle.toward(pullTo.toward(to, t), t);
    return new Bezier(from, early, before, before.toward(after, t));
  }

  /** This curve, from its end to its start. */
  public Bezier reversed() {
    return new Bezier(to, pullTo, pullFrom, from);
  }

  /** With every control point moved by a function, which is exact for an affine one. */
  public Bezier map(UnaryOperator<Vec> move) {
    return new Bezier(move.apply(from), move.apply(pullFrom), move.apply(pullTo), move.apply(to));
  }
}
