package koch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sketchbook.Palette;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Disc;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/**
 * Snow crystals. As in a cloud, all six arms meet the same weather, and the seed is that weather:
 * it decides where an arm branches, how far, and where it broadens into a plate.
 */
final class Snow {
  /** A prism of ice on the arm that points up, in units of the crystal's radius. */
  private record Blade(Vec foot, double heading, double length, double width) {
    Vec at(double distance) {
      return foot.moved(heading, distance);
    }

    /** Six sides at 120 degrees, with an inset. It is a hexagon when it is as wide as it can be. */
    Polyline outline(double inset) {
      double half = Math.min(width, length * 0.433) - inset;
      double tip = Math.max(0, half) * 0.577;
      Polyline side =
          Polyline.of(
              new Vec(0, -inset),
              new Vec(-half, -inset - tip),
              new Vec(-half, inset + tip - length),
              new Vec(0, inset - length));
      return side.then(side.reversed().map(p -> new Vec(-p.x(), p.y())));
    }
  }

  final List<Flake> flakes = new ArrayList<>();
  private final Koch form;
  private final Chance chance;

  Snow(Koch form, Box canvas, Chance chance) {
    this.form = form;
    this.chance = chance;
    Frost.scatter(
        canvas,
        form.flurry,
        chance,
        disc -> crystal(disc, chance.between(0, 60), chance.between(0.3, 0.6)));
    crystal(new Disc(canvas.centre(), canvas.shortSide() * 0.45), 30 * chance.below(2), 1);
  }

  private void crystal(Disc disc, double turn, double glow) {
    double hair = Math.max(0.0055, 0.55 / disc.radius());
    List<Blade> arm = form.scene == Koch.Scene.PLATE ? plate() : dendrite(disc.radius() > 60);
    double core =
        form.scene == Koch.Scene.PLATE ? chance.between(0.2, 0.5) : chance.between(0.07, 0.26);
    double reach =
        arm.stream().mapToDouble(blade -> blade.at(blade.length).length()).max().orElseThrow();
    Axes axes = Axes.of(disc.centre(), 90 + turn, disc.radius() / reach);
    double tone = chance.between(0.1, 0.45);
    // Each coat covers all the blades, so that together they have one rim.
    coat(arm, axes, blade -> -hair, ice(1.1, glow));
    if (form.filled) {
      coat(arm, axes, blade -> 0, ice(tone + 0.2, glow));
      coat(arm, axes, blade -> Math.max(2 * hair, blade.width * 0.3), ice(tone - 0.1, glow));
      coat(arm, axes, blade -> Math.max(4 * hair, blade.width * 0.62), ice(tone + 0.25, glow));
      List<Blade> ribs =
          arm.stream()
              .map(blade -> new Blade(blade.foot, blade.heading, blade.length * 0.86, hair * 0.55))
              .toList();
      coat(ribs, axes, blade -> 0, ice(1, glow));
    }
    for (int ring = 0; core * disc.radius() > 5; ring++, core *= chance.between(0.55, 0.8)) {
      heart(axes, core, ring, tone, glow);
    }
  }

  /** A slender stem with side branches, which have twigs of their own if it is large enough. */
  private List<Blade> dendrite(boolean twigs) {
    double width = chance.between(0.008, 0.026);
    double fullest = chance.between(0.35, 0.7);
    double fullness = chance.between(0.22, 0.52);
    double gap = chance.between(0.05, 0.13) + width;
    boolean tipped = chance.happens(0.4);
    List<Blade> arm = new ArrayList<>(List.of(new Blade(Vec.ZERO, 0, 1, width * 1.25)));
    for (double at = chance.between(0.16, 0.32); at < 0.94; at += gap * chance.between(0.75, 1.4)) {
      double envelope = Math.min(at / fullest, (1.04 - at) / (1.04 - fullest));
      // A branch as long as its distance from the centre would touch the next arm's.
      double length = Math.min(0.8 * at, fullness * envelope * chance.between(0.55, 1.1));
      Blade branch = new Blade(new Vec(0, -at), 60, length, width * chance.between(0.7, 1.3));
      arm.add(branch);
      for (double out = 0.07; twigs && out < length - 0.03; out += 0.03 + 2.4 * width) {
        double twig = Math.min(gap * 0.75, (length - out) * 0.6) * chance.between(0.6, 1);
        arm.add(new Blade(branch.at(out), 0, twig, width * 0.55));
        arm.add(new Blade(branch.at(out), 120, twig * 0.8, width * 0.55));
      }
      if (tipped && length > 0.12) {
        arm.add(new Blade(branch.at(length - 0.05), 60, 0.08, 1));
      }
    }
    if (tipped) {
      arm.add(new Blade(new Vec(0, -0.88), 0, 0.15, 1));
    }
    return arm;
  }

  /** A few broad sectors, one after another, some with wings. */
  private List<Blade> plate() {
    List<Blade> arm =
        new ArrayList<>(List.of(new Blade(Vec.ZERO, 0, 0.9, chance.between(0.025, 0.1))));
    for (double at = chance.between(0.12, 0.35); at < 0.85; ) {
      double length = Math.min(1.1 - at, chance.between(0.2, 0.55));
      Vec foot = new Vec(0, -at);
      arm.add(
          new Blade(foot, 0, length, Math.min(0.15 + at / 4, length * chance.between(0.2, 0.5))));
      if (chance.happens(0.75)) {
        double from = at + length * chance.between(0.1, 0.5);
        double wing = Math.min(0.85 * from, chance.between(0.2, 0.45) * (1.35 - from));
        arm.add(new Blade(new Vec(0, -from), 60, wing, wing * chance.between(0.16, 0.36)));
      }
      at += length * chance.between(0.7, 1.1);
    }
    return arm;
  }

  /** Each blade and its mirror image, on all six arms. The further out, the later it sprouts. */
  private void coat(List<Blade> arm, Axes axes, ToDoubleFunction<Blade> inset, int colour) {
    Flake.Look look = new Flake.Look(List.of(colour), 0);
    for (Blade wanted : arm) {
      Blade blade =
          new Blade(
              wanted.foot,
              wanted.heading,
              wanted.length,
              Math.min(wanted.width, 0.433 * wanted.length));
      if (inset.applyAsDouble(blade) >= blade.width) {
        continue;
      }
      Curve curve = Curve.plain(blade.outline(inset.applyAsDouble(blade)));
      double delay = -Ease.clamp(blade.foot.length(), 0.01, 1);
      for (int i = 0; i < (blade.foot.x() == 0 && blade.heading == 0 ? 6 : 12); i++) {
        Axes side = axes.turned(60 * i).scaled(i < 6 ? 1 : -1, 1);
        Vec foot = side.apply(blade.foot);
        float turn = (float) side.apply(blade.at(1)).minus(foot).heading();
        flakes.add(new Flake(curve, foot, axes.size(), turn, look, delay));
      }
    }
  }

  /** One of the Koch curves that nest in the middle: a plain hexagon first, and then stars. */
  private void heart(Axes axes, double size, int ring, double tone, double glow) {
    List<Vec> points = form.generator.points(form.angle * chance.between(0.5, 1.1), chance);
    Polyline start =
        Polyline.star(6, ring > 0 && chance.happens(0.5) ? chance.between(0.2, 0.5) : 0);
    Curve curve = new Curve(start, ring == 0 ? 0 : Math.min(form.depth, 2), () -> points);
    double light = tone + (ring % 2 == 0 ? 0.15 : -0.2);
    Flake.Look look =
        new Flake.Look(List.of(ice(light, glow), ice(0.8, glow), ice(1.1, glow)), ice(1.1, glow));
    float turn = (float) axes.out().times(-1).heading() + 30 * (ring > 0 ? chance.below(2) : 0);
    flakes.add(new Flake(curve, axes.origin(), axes.size() * size / curve.reach(), turn, look, 0));
  }

  /** A tone on the ramp, or past 1 the brightest ink, faded into the paper as the glow falls. */
  private int ice(double tone, double glow) {
    Palette palette = form.palette;
    return palette.wash(tone > 1 ? palette.ink(0) : palette.ramp(Ease.linear(tone)), glow);
  }
}
