package sketchbook.render;

import java.awt.Rectangle;
import java.util.List;
import java.util.function.Function;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.picture.Bleed;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.VectorPage;
import sketchbook.plan.Plan;
import sketchbook.plot.PenNumbers;
import sketchbook.plot.Plot;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Size;
import sketchbook.stage.Stage;
import sketchbook.stage.Tracing;
import sketchbook.support.Progress;
import sketchbook.vector.HalfPixelShift;
import sketchbook.vector.LayerOrder;
import sketchbook.vector.SeamUnderlay;

/** The part of a {@link Render} that works from shapes: an SVG, a PDF, or a plot in any format. */
final class VectorExport {
  /** Enough for A3 at 300 dpi. */
  private static final double MAX_PIXELS = 20e6;

  private final Render render;
  private final Plan.Output output;
  private final Progress progress;
  private Page page;
  private Page pixels;

  /** The resolution, in pixels to a unit, of the image that holds filters and other pixel work. */
  private double detail;

  VectorExport(Render render) {
    this.render = render;
    progress = render.progress;
    output = render.plan.output();
  }

  void run() {
    try (Stage stage = open()) {
      write(stage);
    }
  }

  /** What the pens of the plot would draw. It writes nothing. */
  List<PenNumbers.Ink> inks() {
    try (Stage stage = open()) {
      render.seekStill(stage);
      return new Plot(
              stage.trace(),
              stage.canvasBox(),
              page,
              output.layout().isOnPaper(),
              output.plot(),
              progress)
          .usedPens().stream().map(Plot.UsedPen::ink).toList();
    }
  }

  private Stage open() {
    // Shapes need no resolution, so the stage stays at one pixel to a unit.
    Function<Size, Page> paging =
        asked -> {
          page = output.layout().page(asked);
          pixels = output.destination().format().isVector() ? null : output.inPixels(asked);
          detail =
              Math.min(
                  output.layout().inPixels(asked).scale(),
                  Math.sqrt(MAX_PIXELS / page.units().width() / page.units().height()));
          return Page.scaled(page.units(), 1);
        };
    return render.plan.open(paging, progress::note);
  }

  private void write(Stage stage) {
    Destination destination = output.destination();
    render.prepare();
    render.seekStill(stage);
    Drawing traced =
        output.isPlot()
            ? stage.trace()
            : Tracing.all(stage, detail, frame -> progress.advanced(frame, stage.frame()));
    String recipe = render.recipe.ofStill(page, stage.fit(), stage.frame());

    boolean onPaper = output.layout().isOnPaper();
    if (output.isPlot()) {
      traced.unplottable().note("The plot").ifPresent(progress::note);
      plot(traced, stage.canvasBox(), onPaper, recipe);
      return;
    }
    traced.rasterOnly().note("The " + destination.format()).ifPresent(progress::note);
    Drawing crisp = !onPaper && page.scale() == 1 ? HalfPixelShift.crisp(traced) : traced;
    Drawing whole = SeamUnderlay.beneath(LayerOrder.gathered(crisp, page.units()), page.units());
    Drawing placed = onPaper ? whole.placed(page.transform()) : whole;
    write(new Bleed(output.layout()).around(new VectorPage(placed, page, onPaper)), recipe);
  }

  private void write(VectorPage written, String recipe) {
    Destination destination = output.destination();
    destination.write(
        destination.path(), out -> destination.format().vectors().write(written, recipe, out));
  }

  private void plot(Drawing traced, Rectangle canvas, boolean onPaper, String recipe) {
    Plotting plotting = output.plot();
    Plot plot = new Plot(traced, canvas, page, onPaper, plotting, progress);
    progress.note(
        (!render.plan.composition().options().edition().equals(Numbering.ALONE)
                ? output.destination().path().getFileName() + ": "
                : "")
            + plot.report());
    plot.warning().ifPresent(progress::note);
    Destination destination = output.destination();
    if (pixels != null) {
      destination.write(plot.preview(pixels, output.file().transparent()), output.file(), recipe);
    } else if (onPaper || plotting.pen() == null) {
      write(new VectorPage(plot.drawing(), page, onPaper), recipe);
    } else {
      // The pen has its width only on a page of 96 units to the inch, and PDF counts 72.
      double scale = destination.format() == Format.PDF ? 0.75 : 1;
      Size units = page.units();
      write(
          new VectorPage(
              plot.drawing(),
              new Page(units, units.width() * scale, units.height() * scale, scale, 0),
              false),
          recipe);
    }
  }
}
