package koch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Ranges of Koch curves whose every segment has a peak of its own, fading into a haze. */
final class Mountains {
  private static final int BANDS = 64; // of the sky, so many that it shades smoothly

  final List<Flake> flakes = new ArrayList<>();
  private final Koch form;
  private final Box canvas;
  private final Chance chance;
  private final int haze;
  private final double daylight; // from 0, for night overhead, toward 1
  private final double stature;

  Mountains(Koch form, Box canvas, Chance chance) {
    this.form = form;
    this.canvas = canvas;
    this.chance = chance;
    double warmth = chance.between(0.05, 1.4);
    daylight = chance.between(0, 0.5) * warmth;
    stature = chance.between(0.6, 1.2);
    double horizon = 0.36 + 0.2 * stature + chance.within(0.07);
    Vec sun =
        canvas.at(
            0.5 + chance.sign() * chance.between(0.1, 0.32), horizon * chance.between(0.35, 0.65));
    haze = sky(warmth);
    for (int i = 0; form.filled && i < BANDS; i++) {
      double low = (double) i / BANDS;
      int colour =
          form.palette.wash(
              sky(daylight + (warmth - daylight) * low * low), 0.15 + 1.6 * daylight + low);
      band(horizon * low, i == BANDS - 1 ? 1 : horizon * (low + 2.0 / BANDS), colour);
    }
    double radius = canvas.shortSide() * chance.between(0.025, 0.05 + 0.06 * warmth);
    for (int ring = form.filled ? 7 : 0; ring >= 0; ring--) {
      Polyline disc = Polyline.arc(sun, radius * (1 + 0.06 * ring * ring), 0, 360);
      add(
          Curve.plain(disc),
          veil(
              warmth < 0.5 || warmth > 1.1 ? form.palette.ink(0) : form.palette.accent(),
              ring == 0 ? 1 : 0.035),
          0);
    }
    for (int i = 0; i < form.copies; i++) {
      double near = (i + 1.0) / form.copies;
      range(horizon + (1.1 - horizon) * near * near, near, sun);
    }
  }

  /** From night at 0, along the ramp to dusk at 1, and on toward the accent. */
  private int sky(double warmth) {
    return mix(form.palette.ramp(Math.min(1, warmth)), form.palette.accent(), 2 * (warmth - 1));
  }

  /** Mountains that stand at one depth, the tallest at the back, and the mist at their feet. */
  private void range(double foot, double near, Vec sun) {
    double tallest = canvas.shortSide() * stature * (0.4 - 0.14 * near);
    List<Vec> summits = new ArrayList<>();
    for (double x = -chance.between(0, tallest); x < canvas.right() + tallest; ) {
      double height = tallest * (0.3 + 0.7 * chance.between(0, 1) * chance.between(0.5, 1));
      summits.add(new Vec(x, canvas.at(0, foot).y() - height));
      x += height * chance.between(0.9, 1.9);
    }
    summits.sort(Comparator.comparingDouble(Vec::y));
    int rock = mix(form.palette.ramp(0.45 * (1 - near)), form.palette.paper(), 1.05 * near - 0.1);
    int shade = mix(haze, rock, 0.45 + near);
    for (Vec summit : summits) {
      mountain(summit, canvas.at(0, foot).y() - summit.y(), shade, near, sun);
    }
    for (int i = 0; form.filled && near < 1 && i < BANDS / 4; i++) {
      band(foot - 0.012 * i, 1, veil(mix(haze, rock, near * 0.9), 0.11 * (1 - i * 3.6 / BANDS)));
    }
  }

  /** The lit face shares its skyline with the whole, because both draw it from the same seed. */
  private void mountain(Vec summit, double height, int shade, double near, Vec sun) {
    double lit = Math.signum(sun.x() - summit.x());
    double drop = height * 1.5;
    Vec sunny = summit.plus(new Vec(lit * drop * chance.between(1.05, 1.7), drop));
    Vec shady = summit.plus(new Vec(-lit * drop * chance.between(1.05, 1.7), drop));
    Vec spur = summit.plus(new Vec(drop * chance.within(0.5), drop));
    double bottom = canvas.bottom() + 3 * drop;
    long seed = chance.nextLong();
    Polyline whole = Polyline.of(sunny, summit, shady, new Vec(summit.x(), bottom));
    add(craggy(whole, seed), shade, 1 - near);
    add(
        craggy(Polyline.of(sunny, summit, spur), seed),
        mix(shade, haze, 0.3 - 0.16 * near),
        1 - near);
  }

  private Curve craggy(Polyline outline, long seed) {
    Chance crags = new Chance(seed);
    double rough = form.angle / 600;
    return new Curve(
        outline.closed(),
        Math.min(form.depth, 6),
        () ->
            List.of(
                new Vec(crags.between(0.25, 0.42), crags.within(rough)),
                new Vec(crags.between(0.58, 0.75), crags.within(rough))));
  }

  /** A strip across the page, between two shares of its height. */
  private void band(double top, double bottom, int colour) {
    add(
        Curve.plain(new Box(0, top, 1, bottom).outline().map(p -> canvas.at(p.x(), p.y()))),
        colour,
        0);
  }

  private void add(Curve curve, int colour, double delay) {
    flakes.add(new Flake(curve, Vec.ZERO, 1, 0, new Flake.Look(List.of(colour), 0), delay));
  }

  private static int mix(int from, int to, double share) {
    return PApplet.lerpColor(from, to, (float) share, PConstants.RGB);
  }

  private static int veil(int colour, double opacity) {
    return colour & 0xFFFFFF | (int) (255 * opacity) << 24;
  }
}
