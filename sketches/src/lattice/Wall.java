package lattice;

import java.util.List;
import sketchbook.geometry.Arch;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/**
 * A trellis for the whole page: a great window or a wheel, and smaller bays to both sides of it.
 */
final class Wall {
  private static final double GAP = 44; // between two bays, so that each reads as its own

  final Tracery bars = new Tracery();
  private final Chance chance;

  Wall(Box page, Chance chance) {
    this.chance = chance;
    double half = Math.min(page.width() * 0.26, page.height() * 0.4) * chance.between(0.62, 1);
    double rest = page.width() / 2 - half;
    int bays = (int) Math.max(1, Math.round(rest / chance.between(230, 340)));
    Vec centre = page.centre();

    bay(new Box(centre.x() - half, page.top(), centre.x() + half, page.bottom()));
    int middle = bars.lines.size();
    for (int i = 0; i < bays; i++) {
      double left = centre.x() + half + rest * i / bays;
      bay(new Box(left + GAP, page.top(), left + rest / bays, page.bottom()));
    }
    for (Polyline line : List.copyOf(bars.lines.subList(middle, bars.lines.size()))) {
      bars.lines.add(line.map(p -> new Vec(2 * centre.x() - p.x(), p.y())));
    }
  }

  /** A window, under as many round or square lights as leave it taller than it is wide. */
  private void bay(Box box) {
    double width = box.width();
    double below = box.height() - width - GAP;
    if (below > width * 0.9 && chance.happens(box.height() > 3.4 * width ? 0.9 : 0.6)) {
      light(new Box(box.left(), box.top(), box.right(), box.top() + width));
      bay(new Box(box.left(), box.bottom() - below, box.right(), box.bottom()));
    } else if (below > width * 0.9 && chance.happens(0.3)) {
      scroll(box);
    } else {
      Arch arch = new Arch(box, width * (chance.happens(0.3) ? 0.5 : chance.between(0.6, 0.95)));
      if (width < 190) {
        bars.lines.add(arch.outline());
      } else {
        bars.window(arch, chance.below(width > 330 ? 5 : 3), width > 420 ? 3 : 2, chance);
      }
    }
  }

  /** A ring, a lozenge or a flower. A wide one has spokes or a smaller one within. */
  private void light(Box box) {
    Vec centre = box.centre();
    double radius = box.width() / 2;
    int lobes = 3 + chance.below(radius > 100 ? 4 : 2);
    bars.lines.add(
        switch (chance.below(3)) {
          case 0 -> Polyline.arc(centre, radius, 0, 360);
          case 1 -> Polyline.star(4, 0).map(p -> centre.plus(p.times(radius)));
          default ->
              Polyline.traced(
                  120,
                  t ->
                      centre.moved(
                          360 * t,
                          radius * (0.62 + 0.38 * Math.abs(Vec.ofHeading(180 * lobes * t).y()))));
        });
    if (radius > 120) {
      bars.lines.add(Polyline.arc(centre, radius * 0.28, 0, 360));
    }
  }

  /** Wrought iron: a bar that winds from side to side up the bay. */
  private void scroll(Box box) {
    long turns = Math.max(2, Math.round(box.height() / box.width() * chance.between(0.7, 1)));
    Polyline bar =
        Polyline.traced(120, t -> box.at(0.5 + Vec.ofHeading(180 * turns * t).x() / 2, t));
    bars.lines.add(bar);
    bars.lines.add(bar.map(p -> new Vec(2 * box.centre().x() - p.x(), p.y())));
  }
}
