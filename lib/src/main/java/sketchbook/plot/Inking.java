package sketchbook.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sketchbook.geometry.HiddenLines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.Vec;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Plotting;

/** Turns shapes into the lines that look like them: hidden, built up and hatched, as is asked. */
final class Inking {
  /**
   * Each mark has three levels in the pile. Its edge lies under its fill, which hides inner loops.
   */
  private static final int EDGE = 0;

  private static final int FILL = 1;
  private static final int STROKE = 2;

  /** With no pen named, a stroke is wide above this many of the sketch's units. */
  private static final double WIDE_UNITS = 2;

  private final List<Mark> marks;
  private final Plotting plotting;
  private final PlotPage bed;
  private final Tones tones;
  private final double wide;
  private final int[] family;
  private final Map<Integer, List<Polyline>> passes = new HashMap<>();

  /** {@code unit} is the length on the bed of one of the sketch's. */
  Inking(List<Mark> marks, Plotting plotting, PlotPage bed, Tones tones, double unit) {
    this.marks = marks;
    this.plotting = plotting;
    this.bed = bed;
    this.tones = tones;
    wide =
        bed.pen() > 0
            ? Passes.WIDE * bed.pen()
            : Math.max(WIDE_UNITS * unit * 1.001, 2 * bed.nib());
    family = new int[marks.isEmpty() ? 0 : marks.get(marks.size() - 1).place() + 1];
  }

  /** {@code step} is run twice for each mark. */
  List<Ink> inks(Runnable step) {
    marks.stream().filter(mark -> !mark.isStroked()).forEach(mark -> step.run());
    for (List<Mark> kin :
        ConnectedStrokes.of(
            marks.stream().filter(Mark::isStroked).toList(), tones, bed.tolerance())) {
      kin.forEach(mark -> family[mark.place()] = kin.get(0).place());
      if (bed.pen() > 0
          && kin.stream().anyMatch(this::isWide)
          && !tones.isPaper(kin.get(0).drawn().stroke())) {
        passes.putAll(new Passes(bed).of(kin));
      }
      kin.forEach(mark -> step.run());
    }
    HiddenLines cover =
        new HiddenLines(
            plotting.hidesLines() || plotting.hatches() ? patches() : List.of(),
            bed.box(),
            bed.tolerance());
    List<Ink> inks = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark.isStroked()
          ? !tones.isPaper(mark.drawn().stroke())
          : isShaded(mark) && !mark.fillsAll(bed)) {
        inks.add(lines(mark, cover));
      }
      if (plotting.hatches() && isShaded(mark)) {
        inks.add(hatching(mark, cover));
      }
      step.run();
    }
    return inks;
  }

  private boolean isWide(Mark mark) {
    return mark.width() >= wide;
  }

  private boolean isShaded(Mark mark) {
    return mark.isFilled() && !tones.isPaper(mark.drawn().fill());
  }

  private static int level(Mark mark, int part) {
    return 3 * mark.place() + part;
  }

  private List<HiddenLines.Patch> patches() {
    List<HiddenLines.Patch> patches = new ArrayList<>();
    for (Mark mark : marks) {
      DrawnShape drawn = mark.drawn();
      if (drawn.hasOpaqueFill()) {
        patches.add(new HiddenLines.Patch(mark.fill(), level(mark, FILL), HiddenLines.ALONE));
      }
      // A line in the paper's colour has no pen, and shows only as a gap in the hatching.
      if (drawn.hasOpaqueStroke()
          && (isWide(mark) || plotting.hatches() && tones.isPaper(drawn.stroke()))) {
        patches.add(
            new HiddenLines.Patch(
                mark.stroke(bed.tolerance()), level(mark, STROKE), family[mark.place()]));
      }
    }
    return patches;
  }

  private Ink lines(Mark mark, HiddenLines cover) {
    List<Polyline> lines =
        passes.containsKey(mark.place()) ? passes.remove(mark.place()) : mark.bounded(mark.lines());
    if (!plotting.hidesLines()) {
      return mark.ink(lines);
    }
    return mark.ink(
        mark.isStroked()
            ? visible(lines, cover, level(mark, STROKE), family[mark.place()])
            : visible(lines, cover, level(mark, EDGE), HiddenLines.ALONE));
  }

  private Ink hatching(Mark mark, HiddenLines cover) {
    Color fill = mark.drawn().fill();
    Hatch hatch =
        new Hatch(
            mark.fill(),
            lines -> visible(lines, cover, level(mark, FILL), HiddenLines.ALONE),
            heading(mark),
            tones.of(fill),
            bed.nib());
    return new Ink(mark.drawn().layer(), new Color(fill.getRGB()), Ink.Kind.HATCH, hatch.lines());
  }

  /**
   * Hatching slants across a shape's long axis, so it turns as a leaf does. Fills that show through
   * each other take different slants, and so their lines cross and add up.
   */
  private static double heading(Mark mark) {
    double xx = 0;
    double xy = 0;
    double all = 0;
    for (Polyline line : mark.lines()) {
      for (Segment edge : line.segments()) {
        Vec way = edge.direction();
        xx += edge.length() * (way.x() * way.x() - way.y() * way.y());
        xy += edge.length() * 2 * way.x() * way.y();
        all += edge.length();
      }
    }
    double axis = Math.hypot(xx, xy) < 0.1 * all ? 0 : Math.toDegrees(StrictMath.atan2(xy, xx)) / 2;
    // Upright and level boxes slant alike.
    double slant = 45 + (Math.abs(axis) > 89.99 ? 0 : axis);
    return mark.drawn().hasOpaqueFill() ? slant : slant + 68.75 * mark.place();
  }

  private static List<Polyline> visible(
      List<Polyline> lines, HiddenLines cover, int level, int family) {
    List<Polyline> seen = new ArrayList<>();
    lines.forEach(line -> seen.addAll(cover.visible(line, level, family)));
    return seen;
  }
}
