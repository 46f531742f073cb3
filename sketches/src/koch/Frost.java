package koch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Vec;

/** Composes curves into one large crystal, with small ones adrift around it. */
final class Frost {
  /** What the curves are like. With no variety, the copies differ only in size and turn. */
  record Form(
      int sides,
      double pinch,
      int depth,
      double angle,
      boolean outward,
      int copies,
      double variety) {}

  /** A copy is divided no further once its segments are this short. */
  private static final double FINEST = 2.2;

  private final Form form;
  private final Chance chance;
  private final List<Flake> flakes = new ArrayList<>();

  Frost(Form form, Box canvas, int flurry, Chance chance) {
    this.form = form;
    this.chance = chance;
    if (form.sides == 2) {
      ridges(canvas);
      return;
    }
    double radius = canvas.shortSide() * 0.45;
    scatter(canvas, radius, flurry);
    crystal(canvas.centre(), radius);
  }

  /** From back to front. */
  List<Flake> flakes() {
    return flakes;
  }

  /** Lines have no inside to nest in, so they stand one behind another, like hills. */
  private void ridges(Box canvas) {
    double half = canvas.width() / 2;
    for (int i = 0; i < form.copies; i++) {
      double near = (i + 1.0) / form.copies;
      Curve curve = new Curve(2, 0, form.depth, angle(0.7), form.outward);
      double aside = form.variety * half * (i % 2 * 2 - 1) * chance.between(0.15, 0.85) * near;
      double radius = half * (0.9 + 0.1 * form.variety) + Math.abs(aside);
      double peak = -curve.y[curve.y.length / 2] * half * 0.9;
      double drop =
          Math.max(0, canvas.height() * 0.86 - Math.abs(peak))
              / form.copies
              * (i - (form.copies - 1) / 2.0);
      flakes.add(
          new Flake(
              curve,
              canvas.centre().plus(new Vec(aside, peak / 2 + drop)),
              radius,
              0,
              1,
              0.55 * (1 - near),
              1 - near));
    }
  }

  private void crystal(Vec centre, double outermost) {
    double extent = outermost;
    double half = 180.0 / form.sides;
    double turn = varies(0.5) ? half : 0;
    double shrink = 0.74 + form.variety * chance.between(-0.2, 0.05);
    // A pale crystal is bright at its rim, and a dark one at its heart.
    double pale = varies(0.4) ? chance.between(0.25, 0.55) : 0;
    double rim = 0.88 - (pale == 0 ? form.variety * chance.between(0, 0.14) : 0);
    for (int i = 0; i < form.copies; i++) {
      double inward = form.copies == 1 ? 1 : i / (form.copies - 1.0);
      double glow = rim + (1 - rim) * Ease.linear(2 * inward);
      double body = i % 2 == 0 ? pale * (1 - inward) : 0.08 + 0.5 * inward * inward;
      flakes.add(flake(centre, extent, turn, glow, body, 1 - inward, i == 0));
      if (i < form.copies - 3 && varies(0.35)) {
        satellites(centre, extent, turn, 1 - inward);
      }
      boolean between = !varies(i == 0 ? 0.65 : 0.45);
      extent *= shrink - 0.1 * inward + form.variety * chance.within(0.07);
      turn += between ? half : 0;
    }
  }

  /** A ring of small copies, one on each of the crystal's arms. */
  private void satellites(Vec centre, double extent, double turn, double delay) {
    Flake first = flake(centre, extent * chance.between(0.14, 0.24), turn, 1, 0.1, delay, false);
    double distance = extent * chance.between(0.58, 0.76);
    for (int i = 0; i < form.sides; i++) {
      double heading = turn + 360.0 * i / form.sides;
      flakes.add(
          new Flake(
              first.curve(),
              centre.moved(heading, distance),
              first.radius(),
              heading,
              first.glow(),
              first.body(),
              delay));
    }
  }

  /** Large flakes take the wide spaces, and ever smaller and fainter ones the rest. */
  private void scatter(Box canvas, double radius, int count) {
    Clearance space = new Clearance(canvas.inset(12), 4, radius / 2);
    space.occupy(canvas.centre(), radius * 0.97);
    int wanted =
        (int) (count * canvas.width() * canvas.height() / StrictMath.pow(canvas.shortSide(), 2));
    for (int i = 0; i < wanted; i++) {
      double size = radius * 0.42 / StrictMath.pow(1 + 40.0 * i / wanted, 0.8);
      Vec place = canvas.centre();
      for (int attempt = 0; attempt < 25 && space.at(place) < size + 12; attempt++) {
        place = canvas.at(chance.between(0, 1), chance.between(0, 1));
      }
      if (space.at(place) >= size + 12) {
        space.occupy(place, size);
        double turn = chance.between(0, 360);
        double glow = chance.between(0.42, 0.8);
        double delay = chance.between(0, 1);
        flakes.add(flake(place, size, turn, glow, 0.5, delay, false));
        if (size > radius / 12) {
          flakes.add(
              flake(place, size * 0.5, turn + 180.0 / form.sides, glow + 0.2, 0, delay, false));
        }
      }
    }
  }

  /** A flake that reaches {@code extent} from its centre, peaks and all. */
  private Flake flake(
      Vec centre,
      double extent,
      double turn,
      double glow,
      double body,
      double delay,
      boolean outermost) {
    double pinch =
        form.pinch == 0
            ? 0
            : Math.max(0.05, Math.min(0.95, form.pinch + form.variety * chance.within(0.24)));
    int visible = (int) (StrictMath.log(extent / FINEST) / StrictMath.log(3));
    Curve curve =
        new Curve(
            form.sides,
            pinch,
            outermost ? form.depth : Math.min(form.depth, Math.max(1, visible)),
            angle(pinch),
            form.outward);
    double reach =
        IntStream.range(0, curve.x.length)
            .mapToDouble(i -> curve.point(i).length())
            .max()
            .orElseThrow();
    return new Flake(curve, centre, extent / reach, turn, glow, body, delay);
  }

  /** Steep peaks on thin arms would run into the next arm, so only plump stars get them. */
  private double angle(double pinch) {
    double change = chance.between(-5, Math.min(20, 50 * (0.86 - pinch)));
    return Math.max(10, Math.min(88, form.angle + form.variety * change));
  }

  private boolean varies(double likelihood) {
    return chance.happens(likelihood * form.variety);
  }
}
