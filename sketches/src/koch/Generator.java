package koch;

import java.util.List;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Vec;

/** What takes the place of a segment from (0, 0) to (1, 0): its new points, with y outward. */
enum Generator {
  KOCH,
  SQUARE,
  CESARO,
  SEED;

  List<Vec> points(double angle, Chance chance) {
    return switch (this) {
      case KOCH -> peak(angle);
      case SQUARE -> plateau(1 / 3.0, angle / 190);
      case CESARO -> peak(80 + angle / 12).stream().map(p -> new Vec(p.x(), -0.8 * p.y())).toList();
      case SEED -> drawn(angle / 60, chance);
    };
  }

  /** A peak between two flats as long as its sides: a third each at 60 degrees. */
  static List<Vec> peak(double angle) {
    double flat = 1 / (2 - 2 * Vec.ofHeading(angle).y());
    Vec top = new Vec(0.5, flat * Vec.ofHeading(angle).x());
    return List.of(new Vec(flat, 0), top, new Vec(1 - flat, 0));
  }

  private static List<Vec> plateau(double flat, double height) {
    return List.of(
        new Vec(flat, 0), new Vec(flat, height), new Vec(1 - flat, height), new Vec(1 - flat, 0));
  }

  /** A foot, a shoulder and a top, alike on both sides so that the crystal stays symmetrical. */
  private static List<Vec> drawn(double height, Chance chance) {
    Vec foot = new Vec(chance.between(0.22, 0.42), height * chance.between(-0.08, 0.02));
    Vec shoulder = new Vec(chance.between(0.3, 0.42), height * chance.between(0.1, 0.24));
    Vec top = new Vec(0.5, height * chance.between(0.04, 0.36));
    return List.of(
        foot,
        shoulder,
        top,
        new Vec(1 - shoulder.x(), shoulder.y()),
        new Vec(1 - foot.x(), foot.y()));
  }
}
