package sketchbook.export;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import sketchbook.format.Destination;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.history.ExportLog;
import sketchbook.recipe.FrameRates;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.recipe.TakeFile;
import sketchbook.stage.MotionBlur;
import sketchbook.stage.Stage;
import sketchbook.support.Numbers;
import sketchbook.support.Progress;

/** The part of a {@link Render} that makes a video or a sequence. */
final class ClipRender {
  private final Render render;
  private final Destination destination;
  private final Progress progress;

  /** The sketch's frame for each picture on its way to the writer, which runs on another thread. */
  private final Map<Integer, Integer> framesInFlight = new ConcurrentHashMap<>();

  ClipRender(Render render, Progress progress) {
    this.render = render;
    this.progress = progress;
    destination = render.destination;
  }

  void run() {
    try (Stage stage = render.open(render::inPixels, progress)) {
      // Many sketches set their size or their rate in draw(). The first frame's hold for the clip.
      stage.advanceTo(1);
      Clip clip = render.clip(stage);
      Size size = stage.page().pixels();
      Recipe recipe = render.recipe(stage.page(), clip.settings());
      BitSet done = Resume.framesDone(destination, clip, recipe, render.variation);
      render.prepare(progress);
      clip.seekStart();
      try (MotionBlur blur = new MotionBlur(stage, size);
          FramePipeline pipeline =
              new FramePipeline(destination.format(), settings(size, clip, recipe))) {
        for (int picture = clip.first(); clip.seek(picture); picture++) {
          if (!done.get(picture)) {
            add(pipeline, blur, clip, picture);
          }
          if (!stage.page().pixels().equals(size)) {
            progress.note(
                "The sketch changes its size, so its later frames are fitted into " + size + ".");
          }
          progress.advanced(picture - clip.first() + 1, clip.count());
        }
        pipeline.finish();
      }
    }
  }

  private void add(FramePipeline pipeline, MotionBlur blur, Clip clip, int picture) {
    if (destination.isSequence()) {
      framesInFlight.put(picture, clip.stage().frame());
    }
    pipeline.add(picture, target -> blur.start(target, clip.millisAt(picture), 1000 / clip.fps()));
  }

  private void noteRate(Clip clip) {
    double maxFps = destination.format().pixels().maxFps();
    if (render.settings().has(Settings.FPS) && clip.fps() > maxFps) {
      progress.note(
          "A "
              + destination.format()
              + " plays at "
              + Numbers.text(maxFps)
              + " fps at most, so this one does, at the same speed.");
    }
    double own = clip.stage().clock().firstRate();
    double fps = Math.min(clip.fps(), maxFps);
    double step = Math.max(own / fps, fps / own);
    if (Double.isFinite(maxFps)
        && Math.abs(step / Math.rint(step) - 1) > 0.002
        && !MotionBlur.isOn(render.settings())) {
      progress.note(
          "At "
              + Numbers.text(fps)
              + " fps the sketch's "
              + Numbers.text(own)
              + " frames a second come in uneven steps, so motion stutters. --fps "
              + FrameRates.text(Clip.evenRate(own, Math.min(maxFps, 1.25 * fps)))
              + " is even.");
    }
  }

  private ClipSettings settings(Size size, Clip clip, Recipe recipe) {
    noteRate(clip);
    if (render.variation.audio().isPresent() && !destination.format().pixels().keepsSound()) {
      progress.note("A " + destination.format() + " holds no sound. MP4, WebM and MOV do.");
    }
    String whole = RecipeWriter.compact(recipe);
    TakeFile apart =
        destination.isSequence()
            ? ExportLog.apart(render.variation.usedTake(), destination, progress)
            : null;
    IntFunction<String> ofFrame =
        picture ->
            RecipeWriter.compact(
                recipe.with(recipe.settings().with(Settings.FRAME, framesInFlight.remove(picture))),
                apart);
    return new ClipSettings(
        destination,
        size,
        clip.fps(),
        render.settings(),
        render.variation.sound().map(sound -> sound.from(clip.millisAt(clip.first()))).orElse(null),
        destination.isSequence() ? ofFrame : picture -> whole,
        progress::note);
  }
}
