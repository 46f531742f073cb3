package sketchbook.plan;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import sketchbook.canvas.CanvasOptions;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.options.FileOptions;
import sketchbook.options.Timing;
import sketchbook.picture.Bleed;
import sketchbook.picture.Page;
import sketchbook.picture.PageLayout;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Size;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;

/**
 * One export, with every default and conflict settled by the {@link Planner}. What comes after only
 * reads it.
 *
 * @param composition the sketch, its values, and just the settings that this output has a use for
 * @param writes what the sketch itself may write
 * @param notes what to tell the user of the options, once nothing has been refused
 */
public record Plan(
    Composition composition, Timing timing, Output output, Writes writes, List<String> notes) {
  /**
   * The file, and what goes into it.
   *
   * @param plot null for the sketch's own picture
   */
  public record Output(
      Destination destination, PageLayout layout, FileOptions file, Plotting plot) {
    public Format format() {
      return destination.format();
    }

    public boolean isPlot() {
      return plot != null;
    }

    public boolean needsShapes() {
      return format().isVector() || isPlot();
    }

    /** The page in pixels. It is an error if the format cannot have that many. */
    public Page inPixels(Size asked) {
      Page page = layout.inPixels(asked);
      format().check(new Bleed(layout).around(page.pixels()));
      return page;
    }
  }

  /** Opens a stage for this export. */
  public Stage open(Function<Size, Page> paging, Consumer<String> stageNotes) {
    // A plot needs the background, to know the colour of its paper.
    boolean transparent = output.file.transparent() && !output.isPlot();
    return new Stage(
        composition,
        paging,
        new CanvasOptions(transparent, output.needsShapes(), false, stageNotes),
        writes);
  }
}
