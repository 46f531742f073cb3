package lattice;

import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Arch;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Arched windows, and the bars that divide them. */
final class Tracery {
  final List<Polyline> lines = new ArrayList<>();

  /** As many windows side by side as suit the page's shape. */
  static List<Polyline> arcade(Box page, Chance chance) {
    long count = Math.max(1, Math.round(page.width() / page.height() * chance.between(1.1, 1.45)));
    double bay = page.width() / count;
    double width = count > 1 ? bay - 120 : Math.min(bay, page.height() * chance.between(0.66, 1));
    double radius = width * (chance.happens(0.3) ? 0.5 : chance.between(0.56, 0.8));
    int style = chance.below(5);
    int lights = width > 480 ? 2 + chance.below(3) : 2;
    double rail = chance.between(0.62, 1);
    boolean sill = chance.happens(0.5);
    Tracery bars = new Tracery();
    for (int i = 0; i < count; i++) {
      double middle = page.left() + bay * (i + 0.5);
      Box box = new Box(middle - width / 2, page.top(), middle + width / 2, page.bottom());
      bars.window(new Arch(box, radius), style, lights, chance);
      if (sill && rail < 0.74 && style < 2) {
        bars.lines.add(box.line(0, rail, 1, rail));
      }
      if (sill && style < 4) {
        bars.lines.add(box.line(0, 1, 1, 1));
      }
    }
    return bars.lines;
  }

  /** A window in one of five styles, with so many lights across. */
  void window(Arch arch, int style, int lights, Chance chance) {
    lines.add(arch.outline());
    switch (style) {
      case 0 -> mullions(arch, lights);
      case 1 -> rose(arch);
      case 2 -> fan(arch, lights + 1);
      case 3 -> leaded(arch, arch.box().width() / chance.between(1.9, 3.2));
      default -> doubled(arch, lights - 1);
    }
  }

  /** Mullions that part at the top, and curve on until they meet the arch. */
  private void mullions(Arch arch, int lights) {
    for (int i = 1; i < lights; i++) {
      double x = arch.box().left() + arch.box().width() * i / lights;
      List<Vec> leftward = arch.rib(x, -1).points();
      lines.add(arch.rib(x, 1));
      lines.add(new Polyline(leftward.subList(1, leftward.size())));
    }
  }

  /** A ring in the head of the arch, over two lancets. */
  private void rose(Arch arch) {
    Box box = arch.box();
    double size = box.width() * 0.25;
    Vec centre = new Vec(box.centre().x(), arch.inset(size).box().top());
    double top = centre.y() + size * 0.75;
    Arch left = new Arch(new Box(box.left(), top, centre.x(), box.bottom()), arch.radius() / 2);
    Arch right = new Arch(new Box(centre.x(), top, box.right(), box.bottom()), arch.radius() / 2);
    lines.addAll(List.of(Polyline.arc(centre, size, 0, 360), left.head(), right.head()));
    bar(new Vec(centre.x(), left.spring()), box.at(0.5, 1));
  }

  /** A transom with a fan of bars above it, and a mullion below. */
  private void fan(Arch arch, int bars) {
    Vec hub = new Vec(arch.box().centre().x(), arch.spring());
    rung(arch.box().left(), arch.box().right(), hub.y());
    bar(hub, arch.box().at(0.5, 1));
    List<Vec> rim = arch.head().resampled(arch.head().length() / bars + 1e-6).points();
    rim.subList(1, bars).forEach(end -> bar(hub, end));
  }

  /** Diamond panes of a width. */
  private void leaded(Arch arch, double pane) {
    for (int side = -1; side <= 1; side += 2) {
      Vec slope = new Vec(side, -1.5).unit().times(2 * arch.box().height());
      for (int i = -9; i <= 9; i++) {
        Vec foot = arch.box().at(0.5, 1).plus(new Vec(i * pane, 0));
        Polyline lead = Polyline.of(foot, foot.plus(slope)).resampled(4);
        List<Vec> inside = lead.points().stream().filter(arch::contains).toList();
        if (inside.size() > 12) {
          bar(inside.get(0), inside.get(inside.size() - 1));
        }
      }
    }
  }

  /** A second arch inside the first, as over a garden gate. */
  private void doubled(Arch arch, int rungs) {
    Arch inner = arch.inset(arch.box().width() * 0.23);
    lines.add(inner.outline());
    bar(arch.box().at(0.5, 0), inner.box().at(0.5, 0));
    for (int i = 0; i < rungs; i++) {
      double y = arch.spring() + (arch.box().bottom() - arch.spring()) * i / rungs;
      rung(arch.box().left(), inner.box().left(), y);
      rung(arch.box().right(), inner.box().right(), y);
    }
  }

  private void rung(double from, double to, double y) {
    bar(new Vec(from, y), new Vec(to, y));
  }

  private void bar(Vec from, Vec to) {
    lines.add(Polyline.of(from, to));
  }
}
