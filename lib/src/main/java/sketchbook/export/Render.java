package sketchbook.export;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import sketchbook.BadInputException;
import sketchbook.Internal;
import sketchbook.export.png.PngEncoder;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Layout;
import sketchbook.recipe.OutputOptions;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.stage.Page;
import sketchbook.stage.Picture;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;
import sketchbook.text.Numbers;

/**
 * One export: a variation, how it is to be delivered, and where. Interrupt its thread to stop it.
 */
@Internal
public record Render(Variation variation, Delivery delivery, Destination destination) {
  /** Draws and writes. Whatever can be refused is refused before the first frame. */
  public void run(Progress progress) {
    Format format = destination.format();
    destination.check(options().isTransparent());
    if (options().isPlotter() && !format.isVector()) {
      throw new BadInputException("--plotter writes lines. Give it an .svg or a .pdf to write.");
    }
    if (format.isVector()) {
      new VectorRender(this, progress).run();
      return;
    }
    Stage stage =
        new Stage(
            variation,
            asked -> {
              Page page = Page.inPixels(asked, delivery.layout());
              format.check(page.pixels());
              return page;
            },
            new Stage.Options(options().isTransparent(), false, progress::note));
    if (destination.isClip()) {
      clip(stage, progress);
    } else {
      still(stage, progress);
    }
  }

  private void still(Stage stage, Progress progress) {
    destination.prepare();
    String recipe =
        RecipeWriter.compact(recipe(stage.page(), Frames.ofStill(seekStill(stage, progress))));
    PngEncoder png =
        new PngEncoder(
            stage.page().pixels(), options().isTransparent(), Page.dpi(delivery.layout()));
    Picture picture = stage.lastPicture();
    destination.write(destination.path(), out -> png.write(picture, recipe, out));
  }

  /** Runs a stage to the frame that a still shows, and returns its number. */
  int seekStill(Stage stage, Progress progress) {
    Frames frames = delivery.frames();
    Integer chosen = frames.still() == null ? null : frames.still().frame();
    if (chosen == null && frames.span() != null) {
      // A clip's recipe: its last frame, unless that is the sketch's own end.
      Clip clip = clipOf(frames.span(), stage);
      boolean whole = clip.last() == clipOf(Frames.Range.WHOLE, stage).last();
      chosen = whole ? null : clip.frameOf(clip.last());
    }
    int target = chosen != null ? chosen : Math.min(Frames.MOST, stage.stillFrame());
    while (stage.frame() < target && (chosen != null || !stage.stopped())) {
      stage.advanceTo(stage.frame() + 1);
      progress.advanced(stage.frame(), target);
    }
    return stage.frame();
  }

  private Clip clipOf(Frames.Span span, Stage stage) {
    double fps = Objects.requireNonNullElse(delivery.frames().fps(), (double) stage.rate());
    return Clip.of(span, fps, stage.rate(), stage.length());
  }

  private void clip(Stage stage, Progress progress) {
    Frames frames = delivery.frames();
    Frames.Span asked = Objects.requireNonNullElse(frames.span(), Frames.Range.WHOLE);
    Frames.Span span =
        asked instanceof Frames.Range range && stage.hasDuration()
            ? range.endingBy(stage.length())
            : asked;
    boolean openEnded = span instanceof Frames.Range range && range.last() == null;
    Clip clip = clipOf(span, stage);
    Recipe recipe = recipe(stage.page(), new Frames(null, span, clip.fps()));
    String whole = RecipeWriter.compact(recipe);
    IntFunction<String> embedded =
        picture ->
            destination.isSequence()
                ? RecipeWriter.compact(
                    recipe.with(
                        recipe
                            .delivery()
                            .with(
                                new Frames(
                                    new Frames.Still(clip.frameOf(picture)), span, clip.fps()))))
                : whole;
    BitSet done =
        destination.isSequence() ? Resume.framesDone(destination, clip, recipe) : new BitSet();
    double mostFps = destination.format().pixels().mostFps();
    if (frames.fps() != null && frames.fps() > mostFps) {
      progress.note(
          "A "
              + destination.format()
              + " plays at "
              + Numbers.text(mostFps)
              + " fps at most, so this one does, at the same speed.");
    }
    try (FramePipeline pipeline =
        new ClipSettings(
                destination,
                stage.page().pixels(),
                clip.fps(),
                options(),
                Page.dpi(delivery.layout()),
                embedded,
                progress::note)
            .open()) {
      for (int picture = clip.first(); picture <= clip.last(); picture++) {
        if (!done.get(picture)) {
          stage.advanceTo(clip.frameOf(picture));
          if (openEnded && picture > clip.first() && stage.frame() > stage.length()) {
            break;
          }
          pipeline.add(picture, stage::startPainting);
        }
        progress.advanced(picture - clip.first() + 1, clip.count());
      }
      pipeline.finish();
    }
  }

  /** The recipe for this export, with what was left to defaults spelt out. */
  Recipe recipe(Page page, Frames shown) {
    Layout layout = delivery.layout();
    Layout canvas =
        layout.paper() == null
            ? new Layout(page.pixels(), null, layout.dpi(), null)
            : new Layout(null, layout.paper(), Page.dpi(delivery.layout()), layout.margin());
    OutputOptions said =
        new OutputOptions(
            destination.format().isVideo() ? options().quality() : null,
            options().isTransparent() ? true : null,
            options().isPlotter() ? true : null);
    return variation.recipe(destination.folder()).with(new Delivery(canvas, shown, said));
  }

  private OutputOptions options() {
    return delivery.options();
  }
}
