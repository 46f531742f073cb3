package lattice;

import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** The lines that ivy grows over. All but the T take their proportions from the seed. */
enum Trellis {
  T,
  ARCH,
  RING,
  DIAMONDS,
  WALL;

  static Box page(Box canvas) {
    return canvas.inset(canvas.shortSide() * 0.09);
  }

  List<Polyline> lines(Box canvas, Chance chance) {
    return switch (this) {
      case T -> tee(canvas.inset(canvas.shortSide() / 8));
      case ARCH -> Tracery.arcade(page(canvas), chance);
      case WALL -> new Wall(canvas.inset(canvas.shortSide() * 0.07), chance).bars.lines;
      case RING -> ring(page(canvas).centre(), page(canvas).shortSide() / 2, chance);
      case DIAMONDS -> diamonds(page(canvas), chance);
    };
  }

  private static List<Polyline> tee(Box box) {
    return List.of(box.line(0, 0, 1, 0), box.line(0.5, 0, 0.5, 1));
  }

  /** A wreath around a smaller one: held by spokes, or leaning on it like a crescent moon. */
  private static List<Polyline> ring(Vec centre, double radius, Chance chance) {
    boolean crescent = chance.happens(0.5);
    double inner = radius * (crescent ? chance.between(0.62, 0.78) : chance.between(0.36, 0.55));
    Vec aside = centre.moved(chance.between(0, 360), radius - inner);
    List<Polyline> lines = new ArrayList<>(List.of(Polyline.arc(centre, radius, 0, 360)));
    lines.add(Polyline.arc(crescent ? aside : centre, inner, 0, 360));
    int spokes = crescent ? 0 : 5 + chance.below(4);
    for (int i = 0; i < spokes; i++) {
      double heading = 360.0 * i / spokes;
      lines.add(Polyline.of(centre.moved(heading, inner), centre.moved(heading, radius)));
    }
    return lines;
  }

  /** Laths that zigzag down the page and cross. */
  private static List<Polyline> diamonds(Box page, Chance chance) {
    int across = (int) Math.max(1, Math.round(page.width() / chance.between(160, 250)));
    int down = (int) Math.max(1, Math.round(page.height() / chance.between(200, 330)));
    List<Polyline> lines = new ArrayList<>();
    for (int start = 1 - 2 * down; start < 2 * across; start += 2) {
      int from = Math.max(0, -start);
      int to = Math.min(2 * down, 2 * across - start);
      Polyline lath = Polyline.of(new Vec(start + from, from), new Vec(start + to, to));
      lines.add(lath.map(p -> page.at(p.x() / 2 / across, p.y() / 2 / down)));
      lines.add(lath.map(p -> page.at(1 - p.x() / 2 / across, p.y() / 2 / down)));
    }
    return lines;
  }
}
