package sketchbook.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import sketchbook.geometry.Polyline;
import sketchbook.picture.Blend;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.RasterOnly;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Size;
import sketchbook.support.Colours;
import sketchbook.support.Progress;

/**
 * A drawing made fit for a pen plotter: lines only, each drawn once, in an order that spares
 * travel.
 */
public final class Plot {
  /** Without a paper, a unit is a pixel of CSS. */
  private static final double UNITS_PER_MM = 96 / Paper.MM_PER_INCH;

  /** The plotter that times are estimated for, in millimetres a second and in seconds. */
  private static final double DRAWING_SPEED = 40;

  private static final double TRAVEL_SPEED = 120;
  private static final double LIFT_TIME = 0.3;

  /** The share of its strength below which a shape counts as gone. */
  private static final double FADED = 0.05;

  private final Plotting plotting;
  private final Page page;
  private final boolean onPaper;
  private final PlotPage bed;
  private final Tones tones;

  private final List<Pen> pens;
  private final Route before;
  private final Route after;

  /**
   * @param drawing in the sketch's units
   * @param onPaper whether the page is in millimetres, as the plot then is too
   */
  public Plot(Drawing drawing, Page page, boolean onPaper, Plotting plotting, Progress progress) {
    this.plotting = plotting;
    this.page = page;
    this.onPaper = onPaper;
    double millimetre = onPaper ? 1 : UNITS_PER_MM;
    bed =
        new PlotPage(
            onPaper ? page.inside() : new Rectangle(page.units().width(), page.units().height()),
            millimetre,
            plotting.pen() == null ? 0 : plotting.pen() * millimetre);

    List<Mark> marks =
        Mark.of((onPaper ? drawing.placed(page.transform()) : drawing).shapes(), bed);
    Color paper =
        drawing.background() == null ? Color.WHITE : new Color(drawing.background().getRGB());
    for (Mark mark : marks) {
      paper = mark.drawn().hasOpaqueFill() && mark.fillsAll(bed) ? mark.drawn().fill() : paper;
    }
    tones = new Tones(paper);
    Steps steps = new Steps(progress);
    pens =
        plotting.followsThePicture()
            ? picturePens(
                marks,
                onPaper ? page.scale() : 1,
                steps.inking((bed.pen() > 0 ? 3 : 2) * marks.size()))
            : outlinePens(marks);
    before = new Route(pens.stream().map(Pen::lines).toList());
    Runnable step = steps.ordering(before.lifts());
    after =
        bed.pen() > 0
            ? before.ordered(bed.pen(), step)
            : before.withoutRepeats(bed.tolerance(), step);
    steps.finish();
  }

  /**
   * What is unseen takes no ink. A mesh's faces come last, to add only edges that have no stroke.
   */
  private List<Pen> outlinePens(List<Mark> marks) {
    return Pen.of(
        marks.stream()
            .filter(
                mark ->
                    mark.drawn().stroke() != null
                        ? mark.isStroked()
                        : mark.isFilled() && !mark.fillsAll(bed))
            .sorted(Comparator.comparing(mark -> mark.drawn().isFacet()))
            .map(mark -> mark.ink(mark.bounded(mark.lines())))
            .toList());
  }

  private List<Pen> picturePens(List<Mark> marks, double unit, Runnable step) {
    List<Ink> inks =
        new ArrayList<>(
            new Inking(plotting.hidesLines() ? unfaded(marks) : marks, plotting, bed, tones, unit)
                .inks(step));
    if (bed.pen() > 0) {
      // Where lines crowd, the one in front has the ground.
      CrowdedLines soak = new CrowdedLines(bed);
      IntStream.range(0, inks.size())
          .boxed()
          .sorted(
              Comparator.<Integer, Ink.Kind>comparing(i -> inks.get(i).kind())
                  .thenComparing(Comparator.reverseOrder()))
          .forEach(
              i -> {
                inks.set(
                    i,
                    inks.get(i)
                        .with(
                            inks.get(i).lines().stream()
                                .flatMap(
                                    line ->
                                        soak
                                            .add(PenLines.simplified(line, bed.tolerance() / 2))
                                            .stream())
                                .toList()));
                step.run();
              });
    }
    inks.removeIf(ink -> ink.lines().isEmpty());
    inks.sort(Comparator.comparing(ink -> ink.kind() == Ink.Kind.FACET));
    return Pen.of(inks).stream().flatMap(pen -> pen.split(tones).stream()).toList();
  }

  /** Washes over the whole page, which give a sketch its trails, in the end hide all under them. */
  private List<Mark> unfaded(List<Mark> marks) {
    int first = marks.size();
    for (double left = 1; first > 0 && left > FADED; ) {
      Mark mark = marks.get(--first);
      left *=
          mark.drawn().effects().blend() == Blend.NORMAL && mark.fillsAll(bed)
              ? 1 - mark.drawn().fill().getAlpha() / 255.0
              : 1;
    }
    return marks.subList(first, marks.size());
  }

  /** The colour of the paper that the picture wants. */
  public Color paper() {
    return tones.paper();
  }

  /** The lines, in a layer for each pen, and no background. */
  public Drawing drawing() {
    double width = plotting.followsThePicture() ? bed.nib() : 20 * bed.tolerance();
    BasicStroke nib = new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    List<DrawnShape> strokes = new ArrayList<>();
    for (int i = 0; i < pens.size(); i++) {
      for (Polyline line : after.pens().get(i)) {
        Path2D path = new Path2D.Double();
        path.moveTo(line.first().x(), line.first().y());
        line.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        strokes.add(
            new DrawnShape(
                path,
                new AffineTransform(),
                null,
                pens.get(i).colour(),
                nib,
                true,
                null,
                pens.get(i).name()));
      }
    }
    return new Drawing(null, strokes, RasterOnly.NONE);
  }

  /** The pens' drawing on its paper, or on nothing. {@code pixels} is the same page in pixels. */
  public Picture preview(Page pixels, boolean transparent) {
    Picture picture = new Picture(pixels.pixels());
    picture.fill(transparent ? 0 : paper().getRGB());
    double scale = onPaper ? pixels.scale() / page.scale() : pixels.scale();
    Graphics2D graphics = picture.image().createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    drawing()
        .shapes()
        .forEach(
            line -> line.under(AffineTransform.getScaleInstance(scale, scale)).paint(graphics));
    return picture;
  }

  /** The same on the whole sheet, as large as it fits in some pixels. */
  public Picture preview(Size room) {
    double fit = Math.min(room.width() / page.width(), room.height() / page.height());
    return preview(
        new Page(
            page.units(),
            Math.max(1, Math.round(page.width() * fit)),
            Math.max(1, Math.round(page.height() * fit)),
            page.scale() * fit,
            page.margin() * fit),
        false);
  }

  /** Lifts and travel, before ordering and after, and how long the plot will take. */
  public String report() {
    String unit = onPaper ? "mm" : "units";
    return String.format(
        Locale.ROOT,
        "Pen lifts: %d before, %d after. Travel: %.0f %s before, %.0f %s after, for %.0f %s of"
            + " line. Plotting takes about %s.",
        before.lifts(),
        after.lifts(),
        before.travel(),
        unit,
        after.travel(),
        unit,
        after.length(),
        unit,
        time());
  }

  /** The estimate, such as "1 h 20 min". */
  public String time() {
    long seconds =
        Math.round(
            (after.length() / DRAWING_SPEED + after.travel() / TRAVEL_SPEED) / bed.millimetre()
                + after.lifts() * LIFT_TIME);
    long minutes = Math.round(seconds / 60.0);
    return seconds < 60
        ? seconds + " s"
        : minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /** What to say if the pens would hardly show on white, or there are none. */
  public Optional<String> warning() {
    if (after.lifts() == 0) {
      return Optional.of(
          "This plot is empty, since no line in this frame stands out from the paper.");
    }
    return tones.isDark()
        ? Optional.of(
            "This plot wants dark paper, like "
                + Colours.text(paper().getRGB())
                + ", and opaque pens. For white paper, choose a light palette or background.")
        : Optional.empty();
  }
}
