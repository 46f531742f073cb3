package lattice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** The lines that ivy grows over. */
record Trellis(List<Polyline> lines) {
  /** The built-in ones. All but the T take their proportions from the seed. */
  enum Kind {
    T,
    ARCH,
    RING,
    DIAMONDS
  }

  /** Lines this far apart leave room for ivy at its full size. */
  private static final double ROOMY = 115;

  static Trellis ofText(String text, Box canvas) {
    return new Trellis(
        Outlines.fitted(Outlines.ofText(text.replace("\\n", "\n"), 0.05), page(canvas)));
  }

  static Trellis ofSvg(Path file, Box canvas) {
    return new Trellis(Outlines.fitted(Outlines.ofSvg(file), page(canvas)));
  }

  static Trellis of(Kind kind, Box canvas, Chance chance) {
    return new Trellis(
        switch (kind) {
          case T -> tee(canvas.inset(canvas.shortSide() / 8));
          case ARCH -> arcade(page(canvas), chance);
          case RING -> ring(page(canvas), chance);
          case DIAMONDS -> diamonds(page(canvas), chance);
        });
  }

  /** How large ivy can be and still show these lines: 1, or less where they are crowded. */
  double grain() {
    Box box = Outlines.bounds(lines);
    double length = lines.stream().mapToDouble(Polyline::length).sum();
    double side = box.width() + box.height();
    // A box of no height, as round one straight line, still has room beside it.
    double area = Math.max(box.width() * box.height(), side * side / 12);
    return Math.max(0.1, Math.min(1, area / length / ROOMY));
  }

  private static Box page(Box canvas) {
    return canvas.inset(canvas.shortSide() * 0.09);
  }

  private static List<Polyline> tee(Box box) {
    return List.of(
        Polyline.of(box.at(0, 0), box.at(1, 0)), Polyline.of(box.at(0.5, 0), box.at(0.5, 1)));
  }

  /** As many windows side by side as suit the page's shape. */
  private static List<Polyline> arcade(Box page, Chance chance) {
    int count =
        (int) Math.max(1, Math.round(page.width() / page.height() * chance.between(1.1, 1.45)));
    double bay = page.width() / count;
    double width = count > 1 ? bay - 120 : Math.min(bay, page.height() * chance.between(0.66, 1));
    double radius = width * (chance.happens(0.3) ? 0.5 : chance.between(0.56, 0.8));
    int style = chance.below(5);
    int lights = width > 480 ? 2 + chance.below(3) : 2;
    double rail = chance.between(0.62, 1);
    boolean sill = chance.happens(0.5);
    List<Polyline> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double middle = page.left() + bay * (i + 0.5);
      Window window =
          new Window(
              new Box(middle - width / 2, page.top(), middle + width / 2, page.bottom()), radius);
      lines.add(window.outline());
      lines.addAll(
          switch (style) {
            case 0 -> window.tracery(lights);
            case 1 -> window.rose();
            case 2 -> window.fan(lights + 1);
            case 3 -> window.leaded(width / chance.between(1.9, 3.2));
            default -> window.doubled(lights - 1);
          });
      if (sill && rail < 0.74 && style < 2) {
        lines.add(Polyline.of(window.box().at(0, rail), window.box().at(1, rail)));
      }
      if (sill && style < 4) {
        lines.add(Polyline.of(window.box().at(0, 1), window.box().at(1, 1)));
      }
    }
    return lines;
  }

  /** A wreath around a smaller one: held by spokes, or leaning on it like a crescent moon. */
  private static List<Polyline> ring(Box page, Chance chance) {
    Vec centre = page.centre();
    double radius = page.shortSide() / 2;
    boolean crescent = chance.happens(0.5);
    double inner = radius * (crescent ? chance.between(0.62, 0.78) : chance.between(0.36, 0.55));
    double turn = chance.between(0, 360);
    List<Polyline> lines =
        new ArrayList<>(
            List.of(
                Window.arc(centre, radius, 0, 360),
                Window.arc(crescent ? centre.moved(turn, radius - inner) : centre, inner, 0, 360)));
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
