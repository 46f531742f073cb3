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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.Polyline;
import sketchbook.parameter.Colours;
import sketchbook.picture.Blend;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.RasterOnly;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Size;
import sketchbook.support.Progress;

/** A drawing converted for a pen plotter: lines only, each drawn once, in an efficient order. */
public final class Plot {
  /** Without a paper size, a unit is a CSS pixel: 1/96 inch. */
  private static final double UNITS_PER_MM = 96 / Paper.MM_PER_INCH;

  /** The plotter that times are estimated for, in millimetres a second and in seconds. */
  private static final double DRAWING_SPEED = 40;

  private static final double TRAVEL_SPEED = 120;
  private static final double LIFT_TIME = 0.3;

  /** A shape that has faded to less than this fraction of its opacity is not plotted. */
  private static final double MIN_VISIBLE = 0.05;

  private final Plotting plotting;
  private final Page page;
  private final boolean onPaper;
  private final PlotPage area;
  private final PaperContrast contrast;

  private final List<Pen> pens;
  private final PenPaths before;
  private final PenPaths after;

  /**
   * @param drawing in the sketch's units
   * @param canvas the part of the page, in those units, that the sketch can draw on
   * @param onPaper whether the page is in millimetres, as the plot then is too
   */
  public Plot(
      Drawing drawing,
      Rectangle canvas,
      Page page,
      boolean onPaper,
      Plotting plotting,
      Progress progress) {
    this.plotting = plotting;
    this.page = page;
    this.onPaper = onPaper;
    double millimetre = onPaper ? 1 : UNITS_PER_MM;
    area =
        new PlotPage(
            onPaper
                ? page.inside()
                    .createIntersection(
                        page.transform().createTransformedShape(canvas).getBounds2D())
                : canvas.intersection(new Rectangle(page.units().width(), page.units().height())),
            millimetre,
            plotting.pen() == null ? 0 : plotting.pen() * millimetre);

    List<PlotShape> shapes =
        PlotShape.of((onPaper ? drawing.placed(page.transform()) : drawing).shapes(), area);
    Color paper =
        drawing.background() == null ? Color.WHITE : new Color(drawing.background().getRGB());
    for (PlotShape shape : shapes) {
      if (shape.drawn().hasOpaqueFill() && shape.isBackground(area)) {
        paper = shape.drawn().fill();
      }
    }
    contrast = new PaperContrast(paper);
    PlotProgress counter = new PlotProgress(progress);
    Runnable making = counter.makingLines((area.pen() > 0 ? 3 : 2) * shapes.size());
    List<ShapeLines> lines =
        plotting.followsThePicture()
            ? linesWithPlotOptions(shapes, onPaper ? page.scale() : 1, making)
            : plainOutlines(shapes);
    pens =
        Pen.of(lines).stream()
            .flatMap(
                pen ->
                    plotting.followsThePicture()
                        ? pen.splitByColour(contrast).stream()
                        : Stream.of(pen.showingOn(contrast)))
            .toList();
    // With a pen's width, crowded lines have given way to later ones already.
    before =
        area.pen() > 0 || pens.size() < 2
            ? new PenPaths(pens.stream().map(Pen::lines).toList())
            : PenPaths.withSharedStretchesOnTop(pens, lines, area.tolerance(), making);
    Runnable step = counter.ordering(before.lifts());
    after =
        area.pen() > 0
            ? before.ordered(area.pen(), step)
            : before.withoutRepeats(area.tolerance(), step);
    counter.finish();
  }

  /** Mesh faces come last, so that they add only the edges that no stroke has drawn. */
  private List<ShapeLines> plainOutlines(List<PlotShape> shapes) {
    return shapes.stream()
        .filter(shape -> shape.isStroked() || shape.isBareFill(area))
        .sorted(Comparator.comparing(shape -> shape.drawn().isMeshFace()))
        .map(shape -> shape.toLines(shape.clipped(shape.strokeLines(area))))
        .toList();
  }

  private List<ShapeLines> linesWithPlotOptions(
      List<PlotShape> shapes, double unit, Runnable step) {
    List<PlotShape> shown = plotting.hidesLines() ? withoutFadedShapes(shapes) : shapes;
    List<ShapeLines> lines = new ShapesToLines(shown, plotting, area, contrast, unit).lines(step);
    if (area.pen() > 0) {
      CrowdedLines crowded = new CrowdedLines(area);
      for (int i : ShapeLines.topFirst(lines)) {
        lines.set(i, lines.get(i).with(crowded.addAll(lines.get(i).lines())));
        step.run();
      }
    }
    lines.removeIf(each -> each.lines().isEmpty());
    lines.sort(Comparator.comparing(each -> each.kind() == ShapeLines.Kind.MESH_EDGE));
    return lines;
  }

  /**
   * Drops the shapes that have faded away under translucent fills of the whole page, which sketches
   * use for trails.
   */
  private List<PlotShape> withoutFadedShapes(List<PlotShape> shapes) {
    int first = shapes.size();
    for (double visible = 1; first > 0 && visible > MIN_VISIBLE; ) {
      PlotShape shape = shapes.get(--first);
      if (shape.drawn().effects().blend() == Blend.NORMAL && shape.isBackground(area)) {
        visible *= 1 - shape.drawn().fill().getAlpha() / 255.0;
      }
    }
    return shapes.subList(first, shapes.size());
  }

  /** The paper colour that the plot is meant for: the sketch's background. */
  public Color paper() {
    return contrast.paper();
  }

  /**
   * The lines, in a layer for each pen, and no background. AxiDraw and vpype go by the number that
   * starts a layer's name.
   */
  public Drawing drawing() {
    double width = plotting.followsThePicture() ? area.penOrDefault() : 20 * area.tolerance();
    BasicStroke stroke =
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    List<DrawnShape> strokes = new ArrayList<>();
    for (UsedPen pen : usedPens()) {
      for (Polyline line : pen.lines) {
        Path2D path = new Path2D.Double();
        path.moveTo(line.first().x(), line.first().y());
        line.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        strokes.add(
            new DrawnShape(
                path,
                new AffineTransform(),
                null,
                pen.ink.colour(),
                stroke,
                true,
                null,
                pen.number + " " + pen.name));
      }
    }
    return new Drawing(null, strokes, RasterOnly.NONE);
  }

  /** A pen that has something to draw. */
  public record UsedPen(int number, String name, PenNumbers.Ink ink, List<Polyline> lines) {}

  /**
   * In the order in which a preview draws them, which is that of their numbers unless --pens has
   * another.
   */
  public List<UsedPen> usedPens() {
    int[] used =
        IntStream.range(0, pens.size()).filter(i -> !after.pens().get(i).isEmpty()).toArray();
    List<PenNumbers.Ink> inks =
        IntStream.of(used)
            .mapToObj(pens::get)
            .map(pen -> new PenNumbers.Ink(pen.layer(), pen.colour()))
            .toList();
    int[] numbers = PenNumbers.of(inks, plotting.pens());
    return IntStream.range(0, used.length)
        .mapToObj(
            i ->
                new UsedPen(
                    numbers[i], pens.get(used[i]).name(), inks.get(i), after.pens().get(used[i])))
        .toList();
  }

  /** A pen's number, name, length of line and time. */
  public String report(UsedPen pen) {
    PenPaths own = new PenPaths(List.of(pen.lines));
    return String.format(
        Locale.ROOT,
        "Pen %d, %s: %.2f m, about %s",
        pen.number,
        pen.name,
        own.length() / area.millimetre() / 1000,
        time(own));
  }

  /** An image of the plot, on its paper or transparent. {@code pixels} is the page in pixels. */
  public Picture preview(Page pixels, boolean transparent) {
    Picture picture = new Picture(pixels.pixels());
    picture.fill(transparent ? 0 : paper().getRGB());
    double scale = onPaper ? pixels.scale() / page.scale() : pixels.scale();
    Graphics2D graphics = picture.image().createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    AffineTransform toPixels = AffineTransform.getScaleInstance(scale, scale);
    drawing().shapes().forEach(line -> line.withTransform(toPixels).paint(graphics));
    return picture;
  }

  /** The plot as an image of the whole sheet, as large as fits in {@code room}. */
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

  /** The {@link #summary}, and then a line for each pen. */
  public String report() {
    return summary()
        + usedPens().stream()
            .sorted(Comparator.comparingInt(UsedPen::number))
            .map(pen -> "\n  " + report(pen))
            .collect(Collectors.joining());
  }

  /** Lifts and travel, before ordering and after, and how long the plot will take. */
  public String summary() {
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
    return time(after);
  }

  private String time(PenPaths paths) {
    long seconds =
        Math.round(
            (paths.length() / DRAWING_SPEED + paths.travel() / TRAVEL_SPEED) / area.millimetre()
                + paths.lifts() * LIFT_TIME);
    long minutes = Math.round(seconds / 60.0);
    return seconds < 60
        ? seconds + " s"
        : minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /** A warning if the plot is empty, or its pens would hardly show on white paper. */
  public Optional<String> warning() {
    if (after.lifts() == 0) {
      return Optional.of(
          "This plot is empty, since no line in this frame stands out from the paper.");
    }
    Optional<UsedPen> unseen =
        usedPens().stream().filter(pen -> contrast.isFaint(pen.ink.colour())).findFirst();
    if (unseen.isPresent()) {
      return Optional.of(
          "Pen "
              + unseen.get().number
              + " has nearly the paper's colour, so it will hardly show. --hide-lines leaves out"
              + " lines of that colour."
              + (contrast.isDark() ? " This plot wants dark paper." : ""));
    }
    return contrast.isDark()
        ? Optional.of(
            "This plot wants dark paper, like "
                + Colours.text(paper().getRGB())
                + ", and opaque pens. For white paper, choose a light palette or background.")
        : Optional.empty();
  }
}
