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
  private static final double ROOMY = 100;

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
    double area =
        Math.max(box.width() * box.height(), StrictMath.pow(box.width() + box.height(), 2) / 40);
    return lines.size() < 3 && length < 2.1 * (box.width() + box.height())
        ? 1
        : Math.max(0.1, Math.min(1, area / length / ROOMY));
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
    double width = count > 1 ? bay - 80 : Math.min(bay, page.height() * chance.between(0.74, 0.98));
    double radius = width * (chance.happens(0.3) ? 0.5 : chance.between(0.56, 0.8));
    int style = chance.below(5);
    int lights = width > 480 ? 2 + chance.below(3) : 2;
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
            case 3 -> window.leaded(width / chance.between(2, 3.2));
            default -> window.doubled();
          });
      if (sill && style < 4) {
        lines.add(Polyline.of(window.box().at(0, 1), window.box().at(1, 1)));
      }
    }
    return lines;
  }

  /** A wreath, with smaller rings that touch it from within. */
  private static List<Polyline> ring(Box page, Chance chance) {
    double radius = page.shortSide() / 2;
    List<Polyline> lines =
        new ArrayList<>(List.of(Window.arc(page.centre(), radius, 0, 360).closed()));
    int count = 1 + chance.below(3);
    double inner = radius * chance.between(0.55, 0.68);
    double first = 180 * chance.below(2);
    for (int i = 0; i < count; i++) {
      lines.add(
          Window.arc(page.centre().moved(first + 360.0 * i / count, radius - inner), inner, 0, 360)
              .closed());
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
