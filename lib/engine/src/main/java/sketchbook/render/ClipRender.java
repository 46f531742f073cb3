package sketchbook.render;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import sketchbook.export.FramePipeline;
import sketchbook.format.Destination;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.history.ExportLog;
import sketchbook.media.Playback;
import sketchbook.media.PlayedSound;
import sketchbook.media.PlayedSoundFile;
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
  private static final double SOUND_LAG_MILLIS = 250;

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
      Recipe recipe = render.recipe(stage.page(), stage.fit(), clip.settings());
      BitSet done = Resume.framesDone(destination, clip, recipe, render.variation);
      render.prepare(progress);
      clip.seekStart();
      try (PlayedSoundFile played = new PlayedSoundFile(clip.playsAt(clip.first()));
          MotionBlur blur = new MotionBlur(stage, size, clip.retiming() != null);
          FramePipeline pipeline =
              new FramePipeline(destination.format(), settings(size, clip, recipe, played))) {
        keepSound(stage, played, 0);
        for (int picture = clip.first(); clip.seek(picture); picture++) {
          keepSound(
              stage,
              played,
              Math.min(clip.millisAt(picture), stage.clock().millisAt(stage.frame())));
          if (!done.get(picture)) {
            add(pipeline, blur, clip, picture);
          }
          if (!stage.page().pixels().equals(size)) {
            progress.note(
                "The sketch changes its size, so its later frames are fitted into " + size + ".");
          }
          progress.advanced(picture - clip.first() + 1, clip.count());
        }
        finishSound(clip, played);
        pipeline.finish();
        noteTiming(clip);
      }
    }
  }

  private void keepSound(Stage stage, PlayedSoundFile played, double upTo) {
    PlayedSound sound = stage.playback().map(Playback::played).orElse(null);
    if (sound != null && destination.format().pixels().keepsSound()) {
      // A player may be behind the clock by a part of its buffer.
      played.writeUpTo(sound, upTo - SOUND_LAG_MILLIS);
    } else if (sound != null && sound.hasSound()) {
      noteNoSound();
    }
  }

  /** Plays on for as long as the last picture is shown. */
  private void finishSound(Clip clip, PlayedSoundFile played) {
    Stage stage = clip.stage();
    if (stage.playback().isPresent() && destination.format().pixels().keepsSound()) {
      double end = clip.millisAt(clip.last() + 1);
      while (stage.clock().millisAt(stage.frame() + 1) < end - 1e-3 && !stage.stopped()) {
        stage.advanceTo(stage.frame() + 1);
      }
      double heard = Math.max(end, clip.playsAt(clip.last() + 1)) + SOUND_LAG_MILLIS;
      stage.playSoundTo(heard);
      keepSound(stage, played, heard);
    }
  }

  private void noteNoSound() {
    progress.note("A " + destination.format() + " holds no sound. MP4, WebM, MOV and WAV do.");
  }

  private void add(FramePipeline pipeline, MotionBlur blur, Clip clip, int picture) {
    if (destination.isSequence()) {
      framesInFlight.put(picture, clip.stage().frame());
    }
    boolean isSeen = destination.format().encoding().hasPictures();
    pipeline.add(
        picture,
        target -> isSeen ? blur.start(target, clip.millisAt(picture), clip.period()) : () -> {});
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
        && clip.retiming() == null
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

  /** Says what --duration or --retime has done that the user may not expect. */
  private void noteTiming(Clip clip) {
    Stage stage = clip.stage();
    if (clip.retiming() != null) {
      if (clip.count() != clip.retiming().pictures()) {
        progress.note(
            "--retime is the time of the whole piece, so these frames last "
                + Numbers.text(Math.rint(100 * clip.count() / clip.fps()) / 100)
                + " s. --duration says where the piece ends.");
      }
      if (render.variation.audio().isPresent()
          || stage.playback().filter(sound -> sound.played().hasSound()).isPresent()) {
        progress.note("The sound keeps its own speed, and only the picture is retimed.");
      }
    } else if (clip.seconds() != null) {
      int frames = stage.askedLength().orElseThrow();
      boolean cutsLoop =
          stage.loops() && !render.settings().has(Settings.HOLD) && frames % stage.length() != 0;
      if (cutsLoop || render.variation.keyframes().lastFrame() > frames) {
        progress.note(
            "--duration cuts the "
                + (cutsLoop ? "loop short of its seam, so it jumps" : "keyframes short")
                + ". --retime "
                + Numbers.text(clip.seconds())
                + "s in its place plays the whole piece in that time.");
      }
    }
  }

  private ClipSettings settings(Size size, Clip clip, Recipe recipe, PlayedSoundFile played) {
    noteRate(clip);
    if (render.variation.audio().isPresent() && !destination.format().pixels().keepsSound()) {
      noteNoSound();
    }
    String whole = RecipeWriter.compact(recipe);
    TakeFile apart =
        destination.isSequence()
            ? ExportLog.apart(render.variation.usedTake(), destination, progress)
            : null;
    IntFunction<String> ofFrame =
        picture ->
            RecipeWriter.compact(
                recipe.with(
                    recipe
                        .settings()
                        .with(Settings.FRAME, framesInFlight.remove(picture))
                        .with(Settings.PICTURE, clip.retiming() == null ? null : picture)),
                apart);
    return new ClipSettings(
        destination,
        size,
        clip.fps(),
        render.settings(),
        render
            .variation
            .sound()
            .map(sound -> sound.pcm().from(clip.playsAt(clip.first())))
            .orElse(null),
        played::input,
        destination.isSequence() ? ofFrame : picture -> whole,
        progress::note);
  }
}
