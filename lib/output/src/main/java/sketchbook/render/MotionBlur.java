package sketchbook.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import sketchbook.picture.Picture;
import sketchbook.picture.PicturePool;
import sketchbook.recipe.Size;
import sketchbook.runtime.Clock;
import sketchbook.stage.BetweenFrames;
import sketchbook.stage.SketchException;
import sketchbook.stage.Stage;
import sketchbook.support.Threads;

/**
 * Averages several instants of a stage into one picture, starting at that picture's time. A retimed
 * clip with no blur takes just the first.
 *
 * <p>The stage itself paints times between frames only where that cannot change the sketch: in
 * drawMoving(), and in a stateless draw(). Any other draw() that reads the time is tried on a trial
 * stage. That stage then draws the whole frame again, and if the picture is not the true one, the
 * sketch has state and only its whole frames are blended from there on. Pictures that a range, a
 * resume or a still leaves out are tried too, so that no picture depends on where drawing began.
 */
public final class MotionBlur implements AutoCloseable {
  /** What the weights of whole frames come to. */
  private static final int SHARES = 7200;

  private final Stage stage;
  private final Size size;
  private final PicturePool pictures;
  private final ExecutorService painters = Threads.painters("blur");
  private final int samples;
  private final boolean retimed;
  private Stage trialStage;
  private boolean hasState;

  /** How many of the clip's pictures have been tried. */
  private int tried;

  /** A stage that follows behind, to try the pictures that were left out. Null until one is. */
  private Stage behind;

  /** For those pictures: one that is compared, and one that is never rasterised. */
  private List<Picture> scratch;

  private BooleanSupplier unwanted = () -> false;

  /** A frame, and a share of the way to the next. */
  private record Moment(int frame, double between) {}

  /**
   * For pictures of one size. If they are {@code retimed}, even a sharp one may lie between frames.
   */
  public MotionBlur(Stage stage, Size size, boolean retimed) {
    this.retimed = retimed;
    this.stage = stage;
    this.size = size;
    pictures = new PicturePool(size);
    samples = stage.timing().samples();
  }

  /**
   * Paints the stage's frame as a clip at a rate shows it, or at the sketch's own for null. It
   * gives up, with a CancellationException, once the picture is unwanted.
   */
  public static void paint(Stage stage, Picture target, Double fps, BooleanSupplier unwanted) {
    Clock clock = stage.clock();
    double opens = clock.millisAt(stage.frame());
    double own = clock.hasWaited() ? 1000 / clock.rate() : clock.millisOf(stage.frame());
    double period = fps == null ? own : 1000 / fps;
    // In a clip at another rate, the picture of this frame may be taken a little way into it.
    double inClip = fps == null ? opens : Math.ceil(opens / period - 1e-6) * period;
    // For a sketch that waits, only drawing the next frame tells whether this one still shows then.
    if (inClip > opens) {
      stage.lookAhead(inClip);
    }
    try (MotionBlur blur = new MotionBlur(stage, target.size(), false)) {
      blur.unwanted = unwanted;
      blur.start(target, stage.clock().frameAt(inClip) == stage.frame() ? inClip : opens, period)
          .run();
    }
  }

  /**
   * The stage's frame as a clip at a rate shows it, or at the sketch's own for null. The stage can
   * draw no more.
   */
  public static Picture lastPicture(Stage stage, Double fps) {
    if (!stage.timing().isBlurred()) {
      return stage.lastPicture();
    }
    Picture picture = new Picture(stage.page().pixels());
    paint(stage, picture, fps, () -> false);
    return picture;
  }

  /**
   * Starts a picture that is due at a time in the stage's frame and lasts a period, both in
   * milliseconds. The stage may move on within that. Returns the work that is left, which any
   * thread may do.
   */
  public Runnable start(Picture target, double opens, double period) {
    if (samples == 1 && !retimed) {
      return stage.startPainting(target, 0);
    }
    int before = (int) Math.round(opens / period);
    while (tried < before && !hasState && stage.betweenFrames() == BetweenFrames.REDRAW) {
      if (unwanted.getAsBoolean()) {
        throw new CancellationException();
      }
      behind = behind != null ? behind : stage.openAgain();
      scratch = scratch != null ? scratch : List.of(new Picture(size), new Picture(size));
      behind.advanceTo(stage.clock().frameAt(tried * period));
      start(behind, scratch.get(0), tried++ * period, period).run();
    }
    tried += tried == before ? 1 : 0;
    return start(stage, target, opens, period);
  }

  private Runnable start(Stage on, Picture target, double opens, double period) {
    double lasts = samples == 1 ? 0 : period * on.timing().shutter() / 360;
    IntFunction<Moment> moments = sample -> moment(on.clock(), opens + sample * lasts / samples);
    Moment first = moments.apply(0);
    boolean needsTrial = !hasState && on.betweenFrames() == BetweenFrames.REDRAW;
    Future<?> base = painters.submit(on.startPainting(target, first.between));
    BlurredPicture own = new BlurredPicture(target, base, on == stage);
    if (on.betweenFrames() == BetweenFrames.REPAINT) {
      for (int sample = 1; sample < samples; sample++) {
        own.add(on, moments.apply(sample), 1);
      }
      return () -> own.finish(samples);
    } else if (!needsTrial
        && !hasState
        && !on.clock().hasWaited()
        && (!on.stopped() || on.frame() == 1)) {
      on.options()
          .notes()
          .accept(
              "This sketch reads neither playhead() nor millis(), and has no times between its"
                  + " frames."
                  + wholeFrames());
    } else if (retimed && on.clock().hasWaited()) {
      on.options()
          .notes()
          .accept("This sketch waits, and has no times between its frames." + wholeFrames());
    }
    if (samples > 1) {
      addWholeFrames(on, own, opens, lasts);
    }
    if (needsTrial) {
      BlurredPicture trial = new BlurredPicture(target, base, on == stage);
      if (addFromTrial(on, trial, moments)) {
        return () -> {
          own.await();
          trial.finish(samples);
        };
      }
      trial.await();
      if (on.frame() == first.frame) {
        return start(on, target, opens, period);
      }
    }
    return () -> own.finish(SHARES);
  }

  private static Moment moment(Clock clock, double millis) {
    int frame = clock.frameAt(millis);
    double start = clock.millisAt(frame);
    double between = (millis - start) / (clock.millisAt(frame + 1) - start);
    return new Moment(frame, between < 1e-6 || clock.hasWaited() ? 0 : between);
  }

  private String wholeFrames() {
    return samples == 1
        ? " So --retime drops or repeats its whole frames, evenly."
        : " So the shutter blends its whole frames, which shows only where it spans several, at a"
            + " lower --fps.";
  }

  /** Each frame's weight is the share of the shutter time for which it is showing. */
  private void addWholeFrames(Stage on, BlurredPicture blurred, double opens, double lasts) {
    IntUnaryOperator before =
        frame ->
            (int)
                Math.min(SHARES, Math.round((on.clock().millisAt(frame) - opens) / lasts * SHARES));
    on.lookAhead(opens + lasts - 0.01);
    for (int frame = on.frame() + 1; before.applyAsInt(frame) < SHARES; frame++) {
      on.advanceTo(frame);
      on.lookAhead(opens + lasts - 0.01);
      blurred.add(
          on, new Moment(frame, 0), before.applyAsInt(frame + 1) - before.applyAsInt(frame));
    }
  }

  /** Says whether the trial stage's pictures can be trusted. */
  private boolean addFromTrial(Stage on, BlurredPicture blurred, IntFunction<Moment> moments) {
    Moment first = moments.apply(0);
    Picture expected = blurred.target;
    if (first.between > 0 || on.frame() > first.frame) {
      expected = new Picture(size);
      on.paint(expected);
    }
    try {
      trialStage = trialStage != null ? trialStage : on.openTrial();
      for (int sample = first.between > 0 ? 0 : 1; sample < samples; sample++) {
        blurred.add(trialStage, moments.apply(sample), 1);
      }
      trialStage.advanceTo(on.frame());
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
                  + wholeFrames());
    }
    return !hasState;
  }

  /** One output picture, whose instants are still being rasterised. */
  private final class BlurredPicture {
    final Picture target;
    final Future<?> base;
    private final PictureAverage average;
    private final List<Future<?>> added = new ArrayList<>();

    private final boolean isKept;

    BlurredPicture(Picture target, Future<?> base, boolean isKept) {
      this.isKept = isKept;
      this.target = target;
      this.base = base;
      average = new PictureAverage(target, stage.options().transparent());
    }

    void add(Stage from, Moment moment, int weight) {
      from.advanceTo(moment.frame);
      if (!isKept) {
        from.startPainting(scratch.get(1), moment.between);
        return;
      }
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
    for (Stage other : new Stage[] {trialStage, behind}) {
      try {
        if (other != null) {
          other.close();
        }
      } catch (SketchException alsoInTheRealStage) {
        // That one reports it.
      }
    }
  }
}
