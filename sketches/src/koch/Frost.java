package koch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Vec;

/** Composes curves into one large crystal, with small ones adrift around it. */
final class Frost {
  /** What the curves are like. With no variety, the copies differ only in size and turn. */
  record Form(int sides, int depth, double angle, boolean outward, int copies, double variety) {}

  /** A copy is divided no further once its segments are this short. */
  private static final double FINEST = 1.6;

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
    for (int i = 0; i < form.copies; i++) {
      Curve curve = new Curve(2, form.depth, angle(), form.outward);
      double radius = Math.min(canvas.width() * 0.45, canvas.height() * 0.8);
      double peak = -curve.y[curve.y.length / 2] * radius;
      double drop =
          (canvas.height() * 0.8 - Math.abs(peak)) / form.copies * (i - (form.copies - 1) / 2.0);
      double depth = (i + 1.0) / form.copies;
      flakes.add(
          new Flake(
              curve,
              canvas.centre().plus(new Vec(0, peak / 2 + drop)),
              radius,
              0,
              0.3 + 0.7 * depth,
              1 - depth));
    }
  }

  private void crystal(Vec centre, double outermost) {
    double extent = outermost;
    double half = 180.0 / form.sides;
    double turn = varies(0.5) ? half : 0;
    for (int i = 0; i < form.copies; i++) {
      double inward = form.copies == 1 ? 1 : i / (form.copies - 1.0);
      boolean outward = form.outward != varies(0.45);
      double angle =
          outward
              ? angle()
              : angle() + form.variety * chance.between(0, Math.max(0, 80 - form.angle));
      Flake flake =
          flake(centre, extent, angle, outward, turn, 0.62 + 0.38 * inward, 1 - inward, i == 0);
      flakes.add(flake);
      if (i < form.copies - 2 && varies(0.6)) {
        satellites(centre, extent, turn + (outward ? half : 0), 1 - inward);
      }
      extent *= 0.76 + form.variety * chance.within(0.1);
      turn += varies(0.3) ? 0 : half;
    }
  }

  /** A ring of small copies, one toward each of the crystal's points. */
  private void satellites(Vec centre, double extent, double turn, double delay) {
    double size = extent * chance.between(0.13, 0.22);
    Flake first = flake(centre, size, angle(), chance.happens(0.6), turn, 0.95, delay, false);
    double distance = extent * chance.between(0.66, 0.8);
    for (int i = 0; i < form.sides; i++) {
      flakes.add(
          new Flake(
              first.curve(),
              centre.moved(turn + 360.0 * i / form.sides, distance),
              first.radius(),
              turn + 360.0 * i / form.sides,
              first.glow(),
              delay));
    }
  }

  private void scatter(Box canvas, double radius, int count) {
    Clearance space = new Clearance(canvas.inset(10), 4, radius / 2);
    space.occupy(canvas.centre(), radius);
    int wanted =
        (int) (count * canvas.width() * canvas.height() / StrictMath.pow(canvas.shortSide(), 2));
    for (int attempt = 0, placed = 0; attempt < 30 * wanted && placed < wanted; attempt++) {
      Vec place = canvas.at(chance.between(0, 1), chance.between(0, 1));
      double size = Math.min(space.at(place) - 8, radius * 0.36 / StrictMath.pow(1 + placed, 0.62));
      if (size > radius * 0.2 / StrictMath.pow(1 + attempt / 6.0, 0.6)) {
        space.occupy(place, size);
        placed++;
        double turn = chance.between(0, 360);
        double glow = chance.between(0.3, 0.6);
        double delay = chance.between(0, 1);
        for (double part = size; part == size || part > 9; part *= 0.58) {
          flakes.add(
              flake(
                  place,
                  part,
                  angle(),
                  form.outward != varies(0.4),
                  turn += 180.0 / form.sides,
                  glow += 0.06,
                  delay,
                  false));
        }
      }
    }
  }

  /** A flake that reaches {@code extent} from its centre, peaks and all. */
  private Flake flake(
      Vec centre,
      double extent,
      double angle,
      boolean outward,
      double turn,
      double glow,
      double delay,
      boolean fullDepth) {
    double side = 2 * extent * Vec.ofHeading(180.0 / form.sides).x();
    int visible = (int) (StrictMath.log(FINEST / side) / StrictMath.log(Curve.share(angle)));
    Curve curve =
        new Curve(
            form.sides,
            fullDepth ? form.depth : Math.min(form.depth, Math.max(1, visible)),
            angle,
            outward);
    double reach =
        IntStream.range(0, curve.x.length)
            .mapToDouble(i -> curve.point(i).length())
            .max()
            .orElseThrow();
    return new Flake(curve, centre, extent / reach, turn, glow, delay);
  }

  private double angle() {
    return Math.max(10, Math.min(88, form.angle + form.variety * chance.between(-4, 14)));
  }

  private boolean varies(double likelihood) {
    return chance.happens(likelihood * form.variety);
  }
}
