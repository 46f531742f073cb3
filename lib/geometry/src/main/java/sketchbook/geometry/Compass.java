package sketchbook.geometry;

/** The eight directions in which a {@link Track} can run, clockwise from up. */
public enum Compass {
  N(0, -1),
  NE(1, -1),
  E(1, 0),
  SE(1, 1),
  S(0, 1),
  SW(-1, 1),
  W(-1, 0),
  NW(-1, -1);

  private final Vec step;

  Compass(int x, int y) {
    step = new Vec(x, y).unit();
  }

  /** The step of length 1. */
  public Vec step() {
    return step;
  }

  /** Turned clockwise by eighths of a circle. */
  public Compass turned(int eighths) {
    return values()[Math.floorMod(ordinal() + eighths, 8)];
  }

  /** The point that lies a distance this way from a place. */
  public Vec from(Vec place, double distance) {
    return place.plus(step.times(distance));
  }

  /** The turn of one eighth, 1 or -1, that makes this parallel to a line, or 0 if neither does. */
  public int sideAlong(Compass line) {
    int eighths = Math.floorMod(line.ordinal() - ordinal(), 4);
    return eighths == 1 ? 1 : eighths == 3 ? -1 : 0;
  }
}
