package sketchbook.stage;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import sketchbook.canvas.CanvasOptions;
import sketchbook.canvas.OwnFiles;
import sketchbook.media.Playback;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Input;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.runtime.Clock;

/**
 * One run of a sketch, from its setup() to its dispose(). It only goes forward: to go back, close
 * it and open another. It is for one thread.
 */
public final class Stage implements AutoCloseable {
  private final Variation variation;
  private final Function<Size, Page> paging;
  private final CanvasOptions options;
  private final boolean asStateless;
  private SketchRun run;
  private Take take;
  private OwnSize ownSize;
  private boolean ended;

  private final LookAhead ahead = new LookAhead();
  private final FreshRuns fresh;
  private boolean runsAfresh;

  /** Whether a fresh run has replaced the first. Only the first writes the sketch's own files. */
  private boolean isRepeat;

  /** Runs settings() and setup(). {@code paging} lays out the size that the sketch asks for. */
  public Stage(Variation variation, Function<Size, Page> paging, CanvasOptions options) {
    this(variation, paging, options, false);
  }

  private Stage(
      Variation variation,
      Function<Size, Page> paging,
      CanvasOptions options,
      boolean asStateless) {
    this.asStateless = asStateless;
    this.variation = variation;
    this.paging = paging;
    this.options = options;
    ownSize = new OwnSize(variation.program().traits().readsImage(), false, null);
    take = variation.usedTake();
    fresh = new FreshRuns(variation);
    runsAfresh = fresh.areNeeded();
    open(0);
  }

  /** Another run of the sketch, which writes nothing and takes its draw() to be stateless. */
  Stage openTrial() {
    return new Stage(
        variation.with(Settings.INPUT, take),
        paging,
        new CanvasOptions(
            options.transparent(), false, options.preview(), OwnFiles.NONE, note -> {}),
        true);
  }

  /** Another run of the sketch, some times as large. */
  Stage openAgain(double factor, CanvasOptions other) {
    return new Stage(
        variation,
        asked -> Page.scaled(paging.apply(asked).units(), page().scale() * factor),
        other);
  }

  SketchRun run() {
    return run;
  }

  OwnSize ownSize() {
    return ownSize;
  }

  SettingValues settings() {
    return variation.settings();
  }

  CanvasOptions options() {
    return options;
  }

  /** Whether times between this frame and the next can only be had by calling draw() again. */
  boolean drawsByTime() {
    return !runsAfresh && !stopped() && !clock().hasWaited() && run.drawsByTime();
  }

  /**
   * Whether this stage can itself paint such times, going by the picture that it has just painted.
   */
  boolean movesByTime() {
    return runsAfresh || !stopped() && !clock().hasWaited() && run.movesByTime();
  }

  private void open(int frame) {
    run =
        new SketchRun(
            runsAfresh ? fresh.variation() : variation,
            isRepeat ? options.withoutFiles() : options,
            ownSize);
    run.state.isStateless |= asStateless;
    try {
      run.start(asked -> Placement.of(asked, paging.apply(asked), run.sketch(), ownSize, options));
      while (run.frame() < frame) {
        step(run);
      }
    } catch (RuntimeException e) {
      recover(e, frame);
    }
  }

  private void step(SketchRun running) {
    running.step(take.at(running.frame() + 1));
  }

  /** With fresh runs, makes the one for the stage's frame and a share of the next. */
  private void refresh(double between) {
    if (runsAfresh && (fresh.moveTo(between) || run.frame() > fresh.playedTo())) {
      isRepeat = true;
      run.abandon();
      open(0);
    }
    while (runsAfresh && run.frame() < fresh.playedTo()) {
      stepUnlessCancelled();
      fresh.stops |= run.sketch().finished || !run.sketch().isLooping();
    }
  }

  private void stepUnlessCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    attempt(this::step);
  }

  /** Ends a failed run. If it only needs its own size, it starts again and runs to a frame. */
  private void recover(RuntimeException failure, int frame) {
    run.abandon();
    if (!(failure instanceof OwnSize.Needed needed) || needed.where.equals(ownSize)) {
      ended = true;
      throw failure;
    }
    ownSize = needed.where;
    open(frame);
  }

  private <T> T attempt(Supplier<T> work) {
    int frame = run.frame();
    try {
      return work.get();
    } catch (RuntimeException e) {
      recover(e, frame);
      return attempt(work);
    }
  }

  private void attempt(Consumer<SketchRun> work) {
    attempt(
        () -> {
          work.accept(run);
          return run;
        });
  }

  /** The output's page. It changes if the sketch resizes itself. */
  public Page page() {
    return run.placement().output();
  }

  /** From the page's pixels to the sketch's units. */
  public AffineTransform toUnits() {
    return run.placement().toUnits();
  }

  /** The frame that is on the canvas, or 0 when only setup() has run. */
  public int frame() {
    return runsAfresh ? fresh.frame : run.frame() - (ahead.isAhead() ? 1 : 0);
  }

  public Clock clock() {
    return run.state.clock();
  }

  /** The sketch's frames a second, now. */
  public float rate() {
    return clock().rate();
  }

  /**
   * The last frame, as far as is known: a sketch with no duration() may yet stop sooner. Under a
   * sound, the picture that noLoop() leaves holds to its end.
   */
  public int length() {
    return !hasDuration() && stopped() && (run.state.sound == null || run.sketch().exitCalled())
        ? Math.max(1, Math.min(fullLength(), run.lastDrawn()))
        : fullLength();
  }

  /** A sketch that neither names a length nor loops lasts as long as its take. */
  int fullLength() {
    return hasDuration() || loops()
        ? run.state.length()
        : Math.max(
            run.state.length(), Math.max(take.lastFrame(), variation.keyframes().lastFrame()));
  }

  /** The frames that --duration comes to, if it was given. */
  public Optional<Integer> askedLength() {
    return settings()
        .get(Settings.DURATION)
        .map(seconds -> clock().frameAt(Math.max(0, 1000 * seconds - 1e-3)));
  }

  /** Whether the sketch has said how long it is. */
  public boolean hasDuration() {
    return run.state.duration > 0;
  }

  /** The frame that a still shows unless the user names one, as far as is known. */
  public int stillFrame() {
    return run.state.stillFrame > 0 ? run.state.stillFrame : fullLength();
  }

  /**
   * Whether the sketch has ended itself, with exit(), or with noLoop() and nothing to come that
   * could wake it.
   */
  public boolean stopped() {
    boolean mayWake = frame() < take.lastFrame() || run.state.waits().goesOn();
    return frame() > 0
        && !runsAfresh
        && !ahead.isAhead()
        && (run.sketch().finished || !run.sketch().isLooping() && !mayWake);
  }

  public boolean hasExited() {
    return run.sketch().exitCalled() || run.state.hasCalledSystemExit();
  }

  public boolean loops() {
    return run.state.loops;
  }

  /** Whether the sketch has called newSeed() since this was last asked. */
  public boolean wantsNewSeed() {
    boolean wants = run.state.wantsNewSeed;
    run.state.wantsNewSeed = false;
    return wants;
  }

  /** Draws up to a frame. After the sketch has stopped, its last picture holds. */
  public void advanceTo(int target) {
    while (frame() < target) {
      if (runsAfresh && fresh.frame++ == 0) {
        refresh(0);
      } else if (!runsAfresh && !ahead.end()) {
        stepUnlessCancelled();
        // A picture that noLoop() has left can follow its keyframes only by being drawn again.
        fresh.frame = run.frame();
        fresh.stops = fresh.hasKeys() && stopped();
        runsAfresh = fresh.stops;
      }
    }
  }

  /**
   * Makes certain whether the next frame's picture has appeared by a time in the clip. A frame that
   * waits appears late, and only drawing it tells. The stage then stays at its frame, with a copy
   * of that picture.
   */
  public void lookAhead(double millis) {
    boolean mayWait = variation.program().traits().mayWait();
    if (mayWait
        && !runsAfresh
        && !ahead.isAhead()
        && !stopped()
        && clock().earliestAt(frame() + 1) <= millis + 1e-3) {
      ahead.start(page().pixels(), this::paint, this::stepUnlessCancelled);
    }
  }

  /** The sound and video that the sketch plays, if it has used any. */
  public Optional<Playback> playback() {
    return Playback.of(run.state);
  }

  /** Plays its sound on to a time in the clip, after the last frame. */
  public void playSoundTo(double millis) {
    run.runSketchCode(
        () -> playback().ifPresent(sound -> sound.advanceTo(millis + clock().clipStart())));
  }

  /** Draws up to the frame that a still shows, which may change on the way. */
  public void advanceToStill(Runnable afterEach) {
    while (frame() < Math.min(FrameRange.MAX_FRAME, stillFrame()) && !stopped()) {
      advanceTo(frame() + 1);
      afterEach.run();
    }
  }

  /** Goes on with another variation's take, which must be the same as far as the present frame. */
  public void follow(Variation next) {
    take = next.usedTake();
  }

  /** Hands the sketch events at once. They are no part of its take. */
  public void post(List<Input> inputs) {
    attempt((SketchRun running) -> running.post(inputs));
  }

  /** Puts the current frame into a picture. If that has not the page's size, it is fitted in. */
  public void paint(Picture target) {
    startPainting(target).run();
  }

  /**
   * As {@link #paint}, but it returns the rasterising that is left, which any thread may run while
   * the stage goes on.
   */
  public Runnable startPainting(Picture target) {
    return startPainting(target, 0);
  }

  /** The same at a share of the way to the next frame. */
  Runnable startPainting(Picture target, double between) {
    refresh(between);
    if (ahead.isAhead()) {
      target.copy(ahead.picture(target.size()));
      return () -> {};
    }
    return attempt(
        () -> {
          Runnable moving = run.moving(stopped() || fresh.isHeld() ? 0 : between);
          Placement placement = run.placement();
          if (placement.fills(target.size())) {
            return run.renderer().paint(target, moving);
          }
          Picture drawn = new Picture(placement.canvas().pixels());
          Runnable rest = run.renderer().paint(drawn, moving);
          int around = colourAround();
          return () -> {
            rest.run();
            placement.fit(drawn, target, around);
          };
        });
  }

  private int colourAround() {
    return options.transparent() ? 0 : run.sketch().g.backgroundColor | 0xFF000000;
  }

  /** The current frame, with no copy made if none is needed. The stage can draw no more. */
  public Picture lastPicture() {
    refresh(0);
    return ahead.isAhead()
        ? ahead.picture(page().pixels())
        : attempt(
            () -> {
              Picture drawn = run.renderer().lastPicture(run.moving());
              if (run.placement().fills(page().pixels())) {
                return Resampling.resized(drawn, page().pixels());
              }
              Picture fitted = new Picture(page().pixels());
              run.placement().fit(drawn, fitted, colourAround());
              return fitted;
            });
  }

  /** The current frame as shapes, in the page's pixels. */
  public Drawing trace() {
    Drawing drawing = traceCanvas();
    return run.placement().onOutput(drawing);
  }

  Drawing traceCanvas() {
    refresh(0);
    if (ahead.end()) {
      run.abandon();
      open(run.frame() - 1);
    }
    return attempt(() -> run.renderer().trace(run.moving()));
  }

  /** Runs the sketch's exit() and dispose(), and those of its libraries. */
  @Override
  public void close() {
    if (!ended) {
      ended = true;
      try {
        run.close();
      } catch (OwnSize.Needed onlyToSaveThem) {
        ended = false;
        recover(onlyToSaveThem, run.frame());
        close();
      }
    }
  }
}
