package sketchbook.export;

import java.util.BitSet;
import java.util.function.IntFunction;
import sketchbook.BadInputException;
import sketchbook.Internal;
import sketchbook.recipe.Finish;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Layout;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.stage.Cue;
import sketchbook.stage.Page;
import sketchbook.stage.Picture;
import sketchbook.stage.Stage;

/** One export: a cue, how it is to be delivered, and where. Interrupt its thread to stop it. */
@Internal
public record Render(
    Cue cue, Layout layout, Frames frames, Finish finish, Destination destination) {
  /** Draws and writes. Whatever can be refused is refused before the first frame. */
  public void run(Progress progress) {
    Format format = destination.format();
    destination.check(finish.isTransparent());
    if (finish.isPlotter() && !format.isVector()) {
      throw new BadInputException("--plotter writes lines. Give it an .svg or a .pdf to write.");
    }
    if (format.isVector()) {
      new VectorRender(this, progress).run();
      return;
    }
    Stage stage =
        new Stage(
            cue,
            asked -> {
              Page page = Page.inPixels(asked, layout);
              Take.check(format, page.pixels());
              return page;
            },
            new Stage.Options(finish.isTransparent(), false, progress::note));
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
    Png png = new Png(stage.page().pixels(), finish.isTransparent(), Page.dpi(layout));
    Picture picture = stage.lastPicture();
    destination.write(destination.path(), out -> png.write(picture, recipe, out));
  }

  /** Runs a stage to the frame that a still shows, and returns its number. */
  int seekStill(Stage stage, Progress progress) {
    Integer chosen = frames.still();
    if (chosen == null && frames.hasSpan()) {
      // A clip's recipe: its last frame, unless that is the sketch's own end.
      Clip clip = Clip.of(frames, stage.rate(), stage.length());
      boolean whole =
          clip.last()
              == Clip.of(
                      new Frames(null, null, null, null, clip.fps()), stage.rate(), stage.length())
                  .last();
      chosen = whole ? null : clip.frameOf(clip.last());
    }
    int target = chosen != null ? chosen : Math.min(Frames.MOST, stage.stillFrame());
    while (stage.frame() < target && (chosen != null || !stage.stopped())) {
      stage.advanceTo(stage.frame() + 1);
      progress.advanced(stage.frame(), target);
    }
    return stage.frame();
  }

  private void clip(Stage stage, Progress progress) {
    Clip clip = Clip.of(frames, stage.rate(), stage.length());
    boolean openEnded = frames.last() == null && frames.seconds() == null && !stage.hasDuration();
    int first = frames.first() == null ? 1 : frames.first();
    Frames span =
        frames.seconds() != null
            ? new Frames(null, null, null, frames.seconds(), clip.fps())
            : new Frames(
                null,
                first,
                openEnded || frames.last() != null
                    ? frames.last()
                    : Integer.valueOf(Math.max(first, stage.length())),
                null,
                clip.fps());
    Recipe recipe = recipe(stage.page(), span);
    String whole = RecipeWriter.compact(recipe);
    IntFunction<String> embedded =
        picture ->
            destination.isSequence()
                ? RecipeWriter.compact(
                    recipe.with(
                        recipe.layout(),
                        Frames.ofStill(clip.frameOf(picture)).over(span),
                        recipe.finish()))
                : whole;
    BitSet done =
        destination.isSequence() ? Resume.framesDone(destination, clip, recipe) : new BitSet();
    if (destination.format() == Format.GIF
        && frames.fps() != null
        && frames.fps() > GifSink.MOST_FPS) {
      progress.note("A GIF plays at 50 fps at most, so this one does, at the same speed.");
    }
    try (Reel reel =
        new Take(
                destination,
                stage.page().pixels(),
                clip.fps(),
                finish,
                Page.dpi(layout),
                embedded,
                progress::note)
            .open()) {
      for (int picture = clip.first(); picture <= clip.last(); picture++) {
        if (!done.get(picture)) {
          stage.advanceTo(clip.frameOf(picture));
          if (openEnded && picture > clip.first() && stage.frame() > stage.length()) {
            break;
          }
          reel.add(picture, stage::startPainting);
        }
        progress.advanced(picture - clip.first() + 1, clip.count());
      }
      reel.finish();
    }
  }

  /** The recipe for this export, with what was left to defaults spelt out. */
  Recipe recipe(Page page, Frames shown) {
    Layout canvas =
        layout.paper() == null
            ? new Layout(page.pixels(), null, layout.dpi(), null)
            : new Layout(null, layout.paper(), Page.dpi(layout), layout.margin());
    Finish said =
        new Finish(
            destination.format().isVideo() ? finish.quality() : null,
            finish.isTransparent() ? true : null,
            finish.isPlotter() ? true : null);
    return cue.recipe(destination.folder()).with(canvas, shown, said);
  }
}
