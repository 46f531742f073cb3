package sketchbook.render;

import java.nio.file.Path;
import java.util.List;
import sketchbook.options.Timing;
import sketchbook.picture.Picture;
import sketchbook.plan.ExportRecipe;
import sketchbook.plan.Plan;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.stage.Stage;
import sketchbook.support.Progress;

/** Draws and writes what a plan says. Interrupt its thread to stop it. */
public final class Render {
  final Plan plan;
  final Progress progress;
  final ExportRecipe recipe;

  Render(Plan plan, Progress progress) {
    this.plan = plan;
    this.progress = progress;
    recipe = new ExportRecipe(plan.composition(), plan.output().destination());
  }

  /** Whatever can be refused is refused before anything is written. */
  public static void run(Plan plan, Progress progress) {
    plan.output().destination().check();
    Render render = new Render(plan, progress);
    try {
      if (plan.output().needsShapes()) {
        new VectorExport(render).run();
      } else if (plan.output().destination().isClip()) {
        new ClipRender(render).run();
      } else {
        render.still();
      }
    } finally {
      List<Path> written = plan.writes().finish(progress::note);
      if (!written.isEmpty()) {
        progress.note(
            "The sketch wrote "
                + (written.size() == 1
                    ? "1 file of its own, "
                    : written.size() + " files of its own, such as ")
                + written.get(0)
                + ". Add --no-own-files to have none.");
      }
    }
  }

  /** Gets ready to write, once the sketch has started and nothing has been refused. */
  void prepare() {
    plan.output().destination().prepare();
    plan.notes().forEach(progress::note);
    recipe.keepOriginal(progress);
  }

  private void still() {
    Plan.Output output = plan.output();
    try (Stage stage = plan.open(output::inPixels, progress::note)) {
      prepare();
      if (plan.timing().isRetimed()) {
        pictureOfClip(stage, plan.timing().picture());
        return;
      }
      seekStill(stage);
      String json = recipe.ofStill(stage.page(), stage.fit(), stage.frame());
      output
          .destination()
          .write(MotionBlur.lastPicture(stage, plan.timing().fps()), output.file(), json);
    }
  }

  private void pictureOfClip(Stage stage, int number) {
    stage.advanceTo(1);
    Clip clip = Clip.of(plan.timing(), stage, Double.POSITIVE_INFINITY);
    clip.seek(number);
    Recipe whole = recipe.ofClip(stage.page(), stage.fit(), clip.timeline());
    String json = RecipeWriter.compact(ExportRecipe.ofPicture(whole, number, stage.frame()));
    Picture picture = new Picture(stage.page().pixels());
    try (MotionBlur blur = new MotionBlur(stage, picture.size(), true)) {
      blur.start(picture, clip.timeline().millisAt(number), clip.timeline().period()).run();
    }
    plan.output().destination().write(picture, plan.output().file(), json);
  }

  /** Runs a stage to the frame that a still shows. */
  void seekStill(Stage stage) {
    Timing timing = plan.timing();
    stage.advanceTo(1);
    Clip clip =
        timing.frame() == null && timing.namesClip()
            ? Clip.of(timing, stage, Double.POSITIVE_INFINITY)
            : null;
    if (timing.frame() != null) {
      while (stage.frame() < timing.frame()) {
        stage.advanceTo(stage.frame() + 1);
        progress.advanced(stage.frame(), timing.frame());
      }
    } else if (clip != null && !clip.timeline().reachesTheEnd()) {
      // The still of a clip's recipe is that clip's last frame.
      for (int picture = 1; clip.seek(picture); picture++) {
        progress.advanced(picture, clip.timeline().last());
      }
    } else {
      stage.advanceToStill(() -> progress.advanced(stage.frame(), stage.stillFrame()));
    }
    progress.advanced(stage.frame(), stage.frame());
  }
}
