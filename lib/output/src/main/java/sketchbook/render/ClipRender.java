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
import sketchbook.plan.ExportRecipe;
import sketchbook.plan.Plan;
import sketchbook.plan.Timeline;
import sketchbook.recipe.FrameRates;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Size;
import sketchbook.recipe.TakeFile;
import sketchbook.stage.Stage;
import sketchbook.support.Numbers;
import sketchbook.support.Progress;

/** The part of a {@link Render} that makes a video or a sequence. */
final class ClipRender {
  private static final double SOUND_LAG_MILLIS = 250;

  private final Render render;
  private final Plan plan;
  private final Destination destination;
  private final Progress progress;

  /** The sketch's frame for each picture on its way to the writer, which runs on another thread. */
  private final Map<Integer, Integer> framesInFlight = new ConcurrentHashMap<>();

  ClipRender(Render render) {
    this.render = render;
    plan = render.plan;
    progress = render.progress;
    destination = plan.output().destination();
  }

  void run() {
    try (Stage stage = plan.open(plan.output()::inPixels, progress::note)) {
      // Many sketches set their size or their rate in draw(). The first frame's hold for the clip.
      stage.advanceTo(1);
      Clip clip = Clip.of(plan.timing(), stage, destination.format().pixels().maxFps());
      Timeline timeline = clip.timeline();
      Size size = stage.page().pixels();
      Recipe recipe = render.recipe.ofClip(stage.page(), stage.fit(), timeline);
      BitSet done = Resume.framesDone(destination, timeline, recipe, plan.composition());
      render.prepare();
      clip.seekStart();
      try (PlayedSoundFile played = new PlayedSoundFile(timeline.playsAt(timeline.first()));
          MotionBlur blur = new MotionBlur(stage, size, timeline.retiming() != null);
          FramePipeline pipeline =
              new FramePipeline(destination.format(), settings(size, timeline, recipe, played))) {
        keepSound(stage, played, 0);
        for (int picture = timeline.first(); clip.seek(picture); picture++) {
          keepSound(
              stage,
              played,
              Math.min(timeline.millisAt(picture), stage.clock().millisAt(stage.frame())));
          if (!done.get(picture)) {
            add(pipeline, blur, clip, picture);
          }
          if (!stage.page().pixels().equals(size)) {
            progress.note(
                "The sketch changes its size, so its later frames are fitted into " + size + ".");
          }
          progress.advanced(picture - timeline.first() + 1, timeline.count());
        }
        finishSound(stage, timeline, played);
        pipeline.finish();
        noteTiming(stage, timeline);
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
  private void finishSound(Stage stage, Timeline timeline, PlayedSoundFile played) {
    if (stage.playback().isPresent() && destination.format().pixels().keepsSound()) {
      double end = timeline.millisAt(timeline.last() + 1);
      while (stage.clock().millisAt(stage.frame() + 1) < end - 1e-3 && !stage.stopped()) {
        stage.advanceTo(stage.frame() + 1);
      }
      double heard = Math.max(end, timeline.playsAt(timeline.last() + 1)) + SOUND_LAG_MILLIS;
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
    Timeline timeline = clip.timeline();
    boolean isSeen = destination.format().encoding().hasPictures();
    pipeline.add(
        picture,
        target ->
            isSeen ? blur.start(target, timeline.millisAt(picture), timeline.period()) : () -> {});
  }

  private void noteRate(Timeline timeline) {
    double maxFps = destination.format().pixels().maxFps();
    if (plan.timing().fps() != null && timeline.fps() > maxFps) {
      progress.note(
          "A "
              + destination.format()
              + " plays at "
              + Numbers.text(maxFps)
              + " fps at most, so this one does, at the same speed.");
    }
    double own = timeline.piece().clock().firstRate();
    double fps = Math.min(timeline.fps(), maxFps);
    double step = Math.max(own / fps, fps / own);
    if (Double.isFinite(maxFps)
        && Math.abs(step / Math.rint(step) - 1) > 0.002
        && timeline.retiming() == null
        && !plan.timing().isBlurred()) {
      progress.note(
          "At "
              + Numbers.text(fps)
              + " fps the sketch's "
              + Numbers.text(own)
              + " frames a second come in uneven steps, so motion stutters. --fps "
              + FrameRates.text(Timeline.evenRate(own, Math.min(maxFps, 1.25 * fps)))
              + " is even.");
    }
  }

  /** Says what --duration or --retime has done that the user may not expect. */
  private void noteTiming(Stage stage, Timeline timeline) {
    if (timeline.retiming() != null) {
      if (timeline.count() != timeline.retiming().pictures()) {
        progress.note(
            "--retime is the time of the whole piece, so these frames last "
                + Numbers.text(Math.rint(100 * timeline.count() / timeline.fps()) / 100)
                + " s. --duration says where the piece ends.");
      }
      if (plan.composition().audio().isPresent()
          || stage.playback().filter(sound -> sound.played().hasSound()).isPresent()) {
        progress.note("The sound keeps its own speed, and only the picture is retimed.");
      }
    } else if (timeline.seconds() != null) {
      int frames = stage.askedLength().orElseThrow();
      boolean cutsLoop =
          stage.loops() && plan.timing().hold() == null && frames % stage.length() != 0;
      if (cutsLoop || plan.composition().keyframes().lastFrame() > frames) {
        progress.note(
            "--duration cuts the "
                + (cutsLoop ? "loop short of its seam, so it jumps" : "keyframes short")
                + ". --retime "
                + Numbers.text(timeline.seconds())
                + "s in its place plays the whole piece in that time.");
      }
    }
  }

  private ClipSettings settings(
      Size size, Timeline timeline, Recipe recipe, PlayedSoundFile played) {
    noteRate(timeline);
    if (plan.composition().audio().isPresent() && !destination.format().pixels().keepsSound()) {
      noteNoSound();
    }
    String whole = RecipeWriter.compact(recipe);
    TakeFile apart =
        destination.isSequence()
            ? ExportLog.apart(plan.composition().usedTake(), destination, progress)
            : null;
    IntFunction<String> ofFrame =
        picture ->
            RecipeWriter.compact(
                ExportRecipe.ofPicture(recipe, picture, framesInFlight.remove(picture)), apart);
    return new ClipSettings(
        destination,
        size,
        timeline.fps(),
        plan.output().file(),
        plan.composition()
            .sound()
            .map(sound -> sound.pcm().from(timeline.playsAt(timeline.first())))
            .orElse(null),
        played::input,
        destination.isSequence() ? ofFrame : picture -> whole,
        progress::note);
  }
}
