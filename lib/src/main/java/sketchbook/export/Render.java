package sketchbook.export;

import java.util.function.Function;
import sketchbook.BadInputException;
import sketchbook.Internal;
import sketchbook.canvas.CanvasOptions;
import sketchbook.canvas.OwnFiles;
import sketchbook.compile.SketchTraits;
import sketchbook.format.Destination;
import sketchbook.format.png.PngEncoder;
import sketchbook.history.ExportLog;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Layout;
import sketchbook.recipe.OutputOptions;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Size;
import sketchbook.stage.MotionBlur;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;
import sketchbook.support.Progress;

/**
 * One export: a sketch, how it is to be delivered, and where. Interrupt its thread to stop it.
 *
 * @param ownFiles whether the files that the sketch saves itself are written too
 */
@Internal
public record Render(
    Variation variation, Delivery delivery, Destination destination, boolean ownFiles) {
  /** Draws and writes. Whatever can be refused is refused before anything is written. */
  public void run(Progress progress) {
    destination.check(options().isTransparent());
    if (options().isPlotter() && destination.isClip()) {
      throw new BadInputException(
          "A plot is one frame. Give it an .svg or a .pdf to write, or a .png to see it.");
    }
    if (isTraced()) {
      new VectorRender(this, progress).run();
    } else if (destination.isClip()) {
      new ClipRender(this, progress).run();
    } else {
      still(progress);
    }
  }

  /** Gets ready to write, once the sketch has started and nothing has been refused. */
  void prepare(Progress progress) {
    destination.prepare();
    ExportLog.keep(variation, destination.path(), progress);
    noteInput(progress);
  }

  private void noteInput(Progress progress) {
    SketchTraits traits = variation.program().traits();
    if (traits.readsInput() && variation.take().isEmpty()) {
      progress.note(
          traits.readsMouse()
              ? "This sketch reads the mouse, and has no take. Record one in the studio, or rest"
                  + " the pointer with --mouse X,Y."
              : "This sketch reads the keyboard, and has no take. Record one in the studio.");
    } else if (!traits.readsInput() && !variation.take().isEmpty()) {
      progress.note(
          "This sketch reads neither the mouse nor the keyboard, so its input is left out.");
    }
  }

  private boolean isTraced() {
    return destination.format().isVector() || options().isPlotter();
  }

  /** Opens a stage for this export. */
  Stage open(Function<Size, Page> paging, Progress progress) {
    return new Stage(
        variation,
        paging,
        new CanvasOptions(
            // A plot needs the background, to know its paper.
            options().isTransparent() && !options().isPlotter(),
            isTraced(),
            false,
            ownFiles ? new SketchFiles(frame -> true) : OwnFiles.NONE,
            progress::note));
  }

  Page inPixels(Size asked) {
    Page page = Page.inPixels(asked, delivery.layout());
    destination.format().check(page.pixels());
    return page;
  }

  private void still(Progress progress) {
    try (Stage stage = open(this::inPixels, progress)) {
      prepare(progress);
      Frames shown = seekStill(stage, progress);
      // The rate decides how long the shutter is open.
      Double fps = variation.shutter().blurs() ? delivery.frames().fps() : null;
      String recipe =
          RecipeWriter.compact(recipe(stage.page(), new Frames(shown.still(), null, fps)));
      Picture picture = MotionBlur.lastPicture(stage, fps);
      PngEncoder png =
          new PngEncoder(picture.size(), options().isTransparent(), Page.dpi(delivery.layout()));
      destination.write(destination.path(), out -> png.write(picture, recipe, out));
    }
  }

  /** Runs a stage to the frame that a still shows, and returns that. */
  Frames seekStill(Stage stage, Progress progress) {
    Frames frames = delivery.frames();
    stage.advanceTo(1);
    if (frames.still() != null) {
      for (int target = frames.still().frame(); stage.frame() < target; ) {
        stage.advanceTo(stage.frame() + 1);
        progress.advanced(stage.frame(), target);
      }
    } else if (frames.span() != null && !isWhole(Clip.of(frames, stage))) {
      // A clip's recipe: its last frame, unless that is the sketch's own end.
      Clip clip = Clip.of(frames, stage);
      for (int picture = 1; clip.seek(picture); picture++) {
        progress.advanced(picture, clip.last());
      }
    } else {
      stage.advanceToStill(() -> progress.advanced(stage.frame(), stage.stillFrame()));
    }
    progress.advanced(stage.frame(), stage.frame());
    return Frames.ofStill(stage.frame());
  }

  private static boolean isWhole(Clip clip) {
    return clip.last() == new Clip(clip.stage(), Frames.Range.WHOLE, clip.fps()).last();
  }

  /** The recipe for this export, with what was left to defaults spelt out. */
  Recipe recipe(Page page, Frames shown) {
    Layout layout = delivery.layout();
    Layout canvas =
        layout.paper() == null
            ? new Layout(page.pixels(), null, layout.dpi(), null)
            : new Layout(null, layout.paper(), Page.dpi(layout), layout.margin());
    Plotting plotting = options().plotting();
    // Spelt out, a preview's recipe gives the preview again, and not the sketch's picture.
    boolean spelt = plotting.followsThePicture() || !destination.format().isVector();
    OutputOptions said =
        new OutputOptions(
            destination.format().isVideo() ? options().quality() : null,
            options().isTransparent() ? true : null,
            options().isPlotter() ? true : null,
            !options().isPlotter()
                ? Plotting.UNSAID
                : spelt ? plotting.speltOut() : Plotting.UNSAID);
    return variation.recipe(destination.folder()).with(new Delivery(canvas, shown, said));
  }

  OutputOptions options() {
    return delivery.options();
  }
}
