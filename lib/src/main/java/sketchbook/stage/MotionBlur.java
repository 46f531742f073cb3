package sketchbook.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import sketchbook.picture.Picture;
import sketchbook.picture.PicturePool;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.runtime.Clock;
import sketchbook.support.Threads;

/**
 * Averages several instants of a stage into one picture, starting at that picture's time.
 *
 * <p>The stage itself paints times between frames only where that cannot change the sketch: in
 * drawMoving(), and in a stateless draw(). Any other draw() that reads the time is tried on a trial
 * stage. That stage then draws the whole frame again, and if the picture is not the true one, the
 * sketch has state and only its whole frames are blended.
 */
public final class MotionBlur implements AutoCloseable {
  /** What the weights of whole frames come to. */
  private static final int SHARES = 7200;

  private static final String WHOLE_FRAMES =
      " So the shutter blends its whole frames, which shows only where it spans several, at a lower"
          + " --fps.";

  private final Stage stage;
  private final Size size;
  private final PicturePool pictures;
  private final ExecutorService painters = Threads.painters("blur");
  private final int samples;
  private Stage trialStage;
  private boolean hasState;

  /** A frame, and a share of the way to the next. */
  private record Moment(int frame, double between) {}

  /** For pictures of one size. */
  public MotionBlur(Stage stage, Size size) {
    this.stage = stage;
    this.size = size;
    pictures = new PicturePool(size);
    samples = samples(stage.settings());
  }

  /** Whether some settings ask for any blur. */
  public static boolean isOn(SettingValues settings) {
    return settings.isOn(Settings.SHUTTER) && samples(settings) > 1;
  }

  private static int samples(SettingValues settings) {
    return settings.withDefaults().get(Settings.SAMPLES).orElse(1);
  }

  /** Paints the stage's frame as one picture of a clip at the sketch's own rate. */
  public static void paint(Stage stage, Picture target) {
    paint(stage, target, null);
  }

  private static void paint(Stage stage, Picture target, Double fps) {
    Clock clock = stage.clock();
    double opens = clock.millisAt(stage.frame());
    double own = clock.hasWaited() ? 1000 / clock.rate() : clock.millisOf(stage.frame());
    double period = fps == null ? own : 1000 / fps;
    // In a clip at another rate, the picture of this frame may be taken a little way into it.
    double inClip = fps == null ? opens : Math.ceil(opens / period - 1e-6) * period;
    try (MotionBlur blur = new MotionBlur(stage, target.size())) {
      blur.start(target, clock.frameAt(inClip) == stage.frame() ? inClip : opens, period).run();
    }
  }

  /**
   * The stage's frame as a clip at a rate shows it, or at the sketch's own for null. The stage can
   * draw no more.
   */
  public static Picture lastPicture(Stage stage, Double fps) {
    if (!isOn(stage.settings())) {
      return stage.lastPicture();
    }
    Picture picture = new Picture(stage.page().pixels());
    paint(stage, picture, fps);
    return picture;
  }

  /**
   * Starts a picture that is due at a time in the stage's frame and lasts a period, both in
   * milliseconds. The stage may move on within that. Returns the work that is left, as {@link
   * Stage#startPainting} does.
   */
  public Runnable start(Picture target, double opens, double period) {
    if (samples == 1) {
      return stage.startPainting(target);
    }
    double lasts = period * stage.settings().get(Settings.SHUTTER).orElseThrow() / 360;
    IntFunction<Moment> moments = sample -> moment(opens + sample * lasts / samples);
    Moment first = moments.apply(0);
    boolean needsTrial = !hasState && stage.drawsByTime();
    Runnable rest = stage.startPainting(target, first.between);
    Future<?> base = painters.submit(rest);
    BlurredPicture own = new BlurredPicture(target, base);
    if (!needsTrial && stage.movesByTime()) {
      for (int sample = 1; sample < samples; sample++) {
        own.add(stage, moments.apply(sample), 1);
      }
      return () -> own.finish(samples);
    } else if (!needsTrial
        && !hasState
        && !stage.clock().hasWaited()
        && (!stage.stopped() || stage.frame() == 1)) {
      stage
          .options()
          .notes()
          .accept(
              "This sketch reads neither playhead() nor millis(), and has no times between its"
                  + " frames."
                  + WHOLE_FRAMES);
    }
    addWholeFrames(own, opens, lasts);
    if (needsTrial) {
      BlurredPicture tried = new BlurredPicture(target, base);
      if (addFromTrial(tried, moments)) {
        return () -> {
          own.await();
          tried.finish(samples);
        };
      }
      tried.await();
      if (stage.frame() == first.frame) {
        return start(target, opens, period);
      }
    }
    return () -> own.finish(SHARES);
  }

  private Moment moment(double millis) {
    Clock clock = stage.clock();
    int frame = clock.frameAt(millis);
    double start = clock.millisAt(frame);
    double between = (millis - start) / (clock.millisAt(frame + 1) - start);
    return new Moment(frame, between < 1e-6 || clock.hasWaited() ? 0 : between);
  }

  /** Each frame's weight is the share of the shutter time for which it is showing. */
  private void addWholeFrames(BlurredPicture blurred, double opens, double lasts) {
    IntUnaryOperator before =
        frame ->
            (int)
                Math.min(
                    SHARES, Math.round((stage.clock().millisAt(frame) - opens) / lasts * SHARES));
    stage.lookAhead(opens + lasts - 0.01);
    for (int frame = stage.frame() + 1; before.applyAsInt(frame) < SHARES; frame++) {
      stage.advanceTo(frame);
      stage.lookAhead(opens + lasts - 0.01);
      blurred.add(
          stage, new Moment(frame, 0), before.applyAsInt(frame + 1) - before.applyAsInt(frame));
    }
  }

  /** Says whether the trial stage's pictures can be trusted. */
  private boolean addFromTrial(BlurredPicture blurred, IntFunction<Moment> moments) {
    Moment first = moments.apply(0);
    Picture expected = blurred.target;
    if (first.between > 0 || stage.frame() > first.frame) {
      expected = new Picture(size);
      stage.paint(expected);
    }
    try {
      trialStage = trialStage != null ? trialStage : stage.openTrial();
      for (int sample = first.between > 0 ? 0 : 1; sample < samples; sample++) {
        blurred.add(trialStage, moments.apply(sample), 1);
      }
      trialStage.advanceTo(stage.frame());
      Picture again = pictures.borrow();
      try {
        trialStage.paint(again);
        Threads.await(blurred.base);
        hasState = !Arrays.equals(again.pixels(), expected.pixels());
      } finally {
        pictures.giveBack(again);
      }
    } catch (SketchException ranAhead) {
      hasState = true;
    }
    if (hasState) {
      stage
          .options()
          .notes()
          .accept(
              "Drawn twice, frame "
                  + first.frame
                  + " comes out different: draw() steps the sketch's state, or builds on the last"
                  + " picture."
                  + WHOLE_FRAMES);
    }
    return !hasState;
  }

  /** One output picture, whose instants are still being rasterised. */
  private final class BlurredPicture {
    final Picture target;
    final Future<?> base;
    private final PictureAverage average;
    private final List<Future<?>> added = new ArrayList<>();

    BlurredPicture(Picture target, Future<?> base) {
      this.target = target;
      this.base = base;
      average = new PictureAverage(target, stage.options().transparent());
    }

    void add(Stage from, Moment moment, int weight) {
      from.advanceTo(moment.frame);
      Picture sample = pictures.borrow();
      Runnable rest;
      try {
        rest = from.startPainting(sample, moment.between);
      } catch (RuntimeException e) {
        pictures.giveBack(sample);
        throw e;
      }
      added.add(
          painters.submit(
              () -> {
                try {
                  rest.run();
                  Threads.await(base);
                  average.add(sample, weight);
                } finally {
                  pictures.giveBack(sample);
                }
              }));
    }

    void await() {
      Threads.await(base);
      added.forEach(Threads::await);
    }

    void finish(int total) {
      await();
      average.finish(total);
    }
  }

  /** Pictures that were started can still be finished. */
  @Override
  public void close() {
    painters.shutdown();
    try {
      if (trialStage != null) {
        trialStage.close();
      }
    } catch (SketchException onlyInTheTrial) {
      // The real stage will report the same fault.
    }
  }
}
