package koch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sketchbook.Palette;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Disc;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Composes curves into one large crystal, with small ones adrift around it. */
final class Frost {
  private static final double FINEST = 2.2; // segments this short are divided no further
  private static final double SMALL = 16; // a flake of less than this radius has one colour

  /** Glow runs from 0, which is the paper, to 1. Body is the tone of level 0, on the ramp. */
  private record Tone(double glow, double body) {}

  final List<Flake> flakes = new ArrayList<>(); // from back to front
  private final Koch form;
  private final Chance chance;

  Frost(Koch form, Box canvas, Chance chance) {
    this.form = form;
    this.chance = chance;
    if (form.sides == 2) {
      ridges(canvas);
    } else {
      scatter(
          canvas,
          form.flurry,
          chance,
          disc -> adrift(disc, disc.radius() > canvas.shortSide() * 0.45 / 12));
      crystal(canvas.centre(), canvas.shortSide() * 0.45);
    }
  }

  /** Lines have no inside to nest in, so they stand one behind another, like hills. */
  private void ridges(Box canvas) {
    double half = canvas.width() / 2;
    for (int i = 0; i < form.copies; i++) {
      double near = (i + 1.0) / form.copies;
      Curve curve = curve(Polyline.of(new Vec(-1, 0), new Vec(1, 0)), form.depth, 0.7);
      double aside = form.variety * half * (i % 2 * 2 - 1) * chance.between(0.15, 0.85) * near;
      double radius = half * (0.9 + 0.1 * form.variety) + Math.abs(aside);
      double peak = -curve.point(curve.size() / 2).y() * half * 0.9;
      double gap = Math.max(0, canvas.height() * 0.86 - Math.abs(peak)) / form.copies;
      Vec centre =
          canvas.centre().plus(new Vec(aside, peak / 2 + gap * (i - (form.copies - 1) / 2.0)));
      Flake.Look look = look(curve, radius, new Tone(1, 0.55 * (1 - near)));
      flakes.add(new Flake(curve, centre, radius, 0, look, 1 - near));
    }
  }

  private void crystal(Vec centre, double extent) {
    double turn = varies(0.5) ? 180.0 / form.sides : 0;
    double shrink = 0.74 + form.variety * chance.between(-0.2, 0.05);
    // A pale crystal is bright at its rim, and a dark one at its heart.
    double pale = varies(0.4) ? chance.between(0.25, 0.55) : 0;
    double rim = 0.88 - (pale == 0 ? form.variety * chance.between(0, 0.14) : 0);
    for (int i = 0; i < form.copies; i++) {
      double inward = form.copies == 1 ? 1 : i / (form.copies - 1.0);
      double glow = rim + (1 - rim) * Ease.linear(2 * inward);
      Tone tone = new Tone(glow, i % 2 == 0 ? pale * (1 - inward) : 0.08 + 0.5 * inward * inward);
      add(
          star(i == 0 ? form.depth : visible(extent)),
          new Disc(centre, extent),
          turn,
          tone,
          1 - inward);
      if (i < form.copies - 3 && varies(0.35)) {
        satellites(centre, extent, turn, 1 - inward);
      }
      turn += varies(i == 0 ? 0.65 : 0.45) ? 0 : 180.0 / form.sides;
      extent *= shrink - 0.1 * inward + form.variety * chance.within(0.07);
    }
  }

  /** A ring of small copies, one on each of the crystal's arms. */
  private void satellites(Vec centre, double extent, double turn, double delay) {
    double size = extent * chance.between(0.14, 0.24);
    Curve curve = star(visible(size));
    double distance = extent * chance.between(0.58, 0.76);
    for (int i = 0; i < form.sides; i++) {
      double heading = turn + 360.0 * i / form.sides;
      add(curve, new Disc(centre.moved(heading, distance), size), heading, new Tone(1, 0.1), delay);
    }
  }

  /** Large flakes take the wide spaces, and ever smaller and fainter ones the rest. */
  static void scatter(Box canvas, int flurry, Chance chance, Consumer<Disc> flake) {
    double radius = canvas.shortSide() * 0.45;
    Clearance space = new Clearance(canvas.inset(12), 4, radius / 2);
    space.occupy(canvas.centre(), radius * 0.97);
    int wanted =
        (int) (flurry * canvas.width() * canvas.height() / Math.pow(canvas.shortSide(), 2));
    for (int i = 0; i < wanted; i++) {
      double size = radius * 0.42 / StrictMath.pow(1 + 40.0 * i / wanted, 0.8);
      Vec place = canvas.centre();
      for (int attempt = 0; attempt < 25 && space.at(place) < size + 12; attempt++) {
        place = chance.in(canvas);
      }
      if (space.claim(List.of(new Disc(place, size)), 12)) {
        flake.accept(new Disc(place, size));
      }
    }
  }

  private void adrift(Disc disc, boolean large) {
    double turn = chance.between(0, 360);
    double glow = chance.between(0.42, 0.8);
    double delay = chance.between(0, 1);
    add(star(visible(disc.radius())), disc, turn, new Tone(glow, 0.5), delay);
    if (large) {
      Disc heart = new Disc(disc.centre(), disc.radius() / 2);
      add(
          star(visible(heart.radius())),
          heart,
          turn + 180.0 / form.sides,
          new Tone(glow + 0.2, 0),
          delay);
    }
  }

  /** Adds a flake that fills a disc, peaks and all. */
  private void add(Curve curve, Disc disc, double turn, Tone tone, double delay) {
    double radius = disc.radius() / curve.reach();
    flakes.add(
        new Flake(curve, disc.centre(), radius, (float) turn, look(curve, radius, tone), delay));
  }

  private int visible(double extent) {
    return Math.min(
        form.depth, Math.max(1, (int) (StrictMath.log(extent / FINEST) / StrictMath.log(3))));
  }

  private Curve star(int depth) {
    double pinch =
        form.pinch == 0
            ? 0
            : Ease.clamp(form.pinch + form.variety * chance.within(0.24), 0.05, 0.95);
    return curve(Polyline.star(form.sides, pinch), depth, pinch);
  }

  /** Steep peaks on thin arms would run into the next arm, so only plump stars get them. */
  private Curve curve(Polyline start, int depth, double pinch) {
    double change = chance.between(-5, Math.min(20, 50 * (0.86 - pinch)));
    double angle = Ease.clamp(form.angle + form.variety * change, 10, 88);
    List<Vec> points =
        form.generator.points(angle, chance).stream()
            .map(p -> new Vec(p.x(), form.outward ? p.y() : -p.y()))
            .toList();
    return new Curve(start, depth, () -> points);
  }

  /** The levels get lighter as they get finer. */
  private Flake.Look look(Curve curve, double radius, Tone tone) {
    Palette palette = form.palette;
    List<Integer> bands = new ArrayList<>();
    for (int level = 0; level <= (radius < SMALL ? 0 : curve.depth); level++) {
      double fine = radius < SMALL ? 0.3 : (double) level / Math.max(2, curve.depth);
      double light = (tone.body + 1.25 * fine) * Math.min(1, 0.25 + tone.glow * tone.glow);
      int colour =
          level > 1 && fine > 0.9 && tone.glow > 0.75 ? palette.ink(0) : palette.ramp(light);
      bands.add(palette.wash(colour, tone.glow * Math.min(1, 0.55 + tone.body + 2 * fine)));
    }
    int edge = palette.wash(palette.ramp(0.35 + 0.6 * tone.glow), tone.glow);
    return new Flake.Look(bands, curve.closed && radius >= SMALL ? edge : 0);
  }

  private boolean varies(double likelihood) {
    return chance.happens(likelihood * form.variety);
  }
}
