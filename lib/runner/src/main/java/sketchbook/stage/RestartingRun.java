package sketchbook.stage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import sketchbook.BadInputException;
import sketchbook.canvas.CanvasOptions;
import sketchbook.files.Writes;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Input;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;

/**
 * A run of a sketch that starts again, and plays up to where it was, when the sketch turns out to
 * work on pixels and so needs its {@link SketchSize}. Any other failure ends it.
 */
final class RestartingRun {
  private final Composition composition;
  private final Function<Size, Page> paging;
  private final RunPurpose purpose;
  private final CanvasOptions options;
  private final Writes writes;
  private Take take;
  private SketchSize sketchSize;

  /** The frames for which the sketch did not draw, or after which it did not mean to. */
  private final BitSet paused = new BitSet();

  /** The frames that wrote in place. A restart writes in just those again. */
  private final BitSet inPlace = new BitSet();

  /** Null after a failure, so that a sketch that has used up the memory gives it back. */
  private SketchRun run;

  private boolean ended;

  /** Pictures of the canvas that have been put on their outputs, and can be painted again. */
  private final Queue<Picture> spare = new ConcurrentLinkedQueue<>();

  /** Runs settings() and setup(). {@code paging} lays out the size that the sketch asks for. */
  RestartingRun(
      Composition composition,
      Function<Size, Page> paging,
      CanvasOptions options,
      Writes writes,
      RunPurpose purpose) {
    this(
        composition,
        paging,
        options,
        writes,
        purpose,
        new SketchSize(composition.program().traits().readsImage(), false, null, false));
  }

  private RestartingRun(
      Composition composition,
      Function<Size, Page> paging,
      CanvasOptions options,
      Writes writes,
      RunPurpose purpose,
      SketchSize sketchSize) {
    this.composition = composition;
    this.paging = paging;
    this.options = options;
    this.writes = writes;
    this.purpose = purpose;
    this.sketchSize = sketchSize;
    take = composition.usedTake();
    inPlace.set(0, writes.areInPlaceAt(0));
    open(0);
  }

  /** Another run with other values and the same take, which writes to scratch. */
  RestartingRun repeatWith(Composition other) {
    return new RestartingRun(
        other.withTake(take), paging, options, writes.forRepeat(), purpose, sketchSize);
  }

  boolean hasValuesOf(Composition other) {
    return composition.changes().equals(other.changes())
        && composition.keyframes().equals(other.keyframes());
  }

  private void open(int frame) {
    run = new SketchRun(composition, options, sketchSize, purpose, writes, inPlace.get(0));
    try {
      run.start(
          asked ->
              Placement.of(
                  asked, paging.apply(asked), composition.layout(), run, sketchSize, options));
      while (run.frame() < frame) {
        step(run);
      }
    } catch (RuntimeException | Error e) {
      if (!restarted(e, frame)) {
        throw e;
      }
    }
  }

  /** Ends the run that has thrown something. If it only needs its own size, it starts again. */
  private boolean restarted(Throwable thrown, int frame) {
    boolean wasExtended = run.placement() != null && run.placement().isExtended();
    int reached = run.frame();
    boolean repeats =
        thrown instanceof SketchSize.Needed needed && !needed.where.equals(sketchSize);
    end(repeats ? StageFilm.Ending.REPEATED : StageFilm.Ending.CUT_SHORT);
    if (thrown instanceof SketchException failure
        && wasExtended
        && purpose == RunPurpose.PICTURES
        && worksContained(reached)) {
      throw failure.with(
          "It fails only on a canvas of another shape. Try --fit contain, which keeps its width and"
              + " height.");
    }
    if (repeats) {
      sketchSize = ((SketchSize.Needed) thrown).where;
      restartAt(frame);
    }
    return repeats;
  }

  /** Whether the sketch gets through a frame on the canvas that it asked for. */
  private boolean worksContained(int frame) {
    try {
      RestartingRun trial =
          new RestartingRun(
              composition.withTake(take).contained(),
              paging,
              CanvasOptions.PLAIN,
              writes.forRepeat(),
              purpose,
              sketchSize);
      try {
        while (trial.run.frame() < frame) {
          trial.step();
        }
        trial.lastPicture();
      } finally {
        trial.close();
      }
      return true;
    } catch (SketchException | BadInputException thereToo) {
      return false;
    }
  }

  void restartAt(int frame) {
    end(StageFilm.Ending.REPEATED);
    ended = false;
    open(frame);
  }

  /** Does some work with the run, and again with the next if that one has to be restarted. */
  <T> T attempt(Function<SketchRun, T> work) {
    int frame = run.frame();
    try {
      return work.apply(run);
    } catch (CancellationException stopped) {
      // This is no failure, so the sketch's dispose() may still write its files.
      throw stopped;
    } catch (RuntimeException | Error e) {
      if (!restarted(e, frame)) {
        throw e;
      }
      return attempt(work);
    }
  }

  void perform(Consumer<SketchRun> work) {
    attempt(
        running -> {
          work.accept(running);
          return running;
        });
  }

  void step() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    inPlace.set(run.frame() + 1, writes.areInPlaceAt(run.frame() + 1));
    perform(this::step);
    paused.set(run.frame(), run.sketch().finished || !run.sketch().isLooping());
  }

  private void step(SketchRun running) {
    running.host.files().setInPlace(inPlace.get(running.frame() + 1));
    running.step(take.at(running.frame() + 1));
  }

  /** Hands the sketch events at once. */
  void post(List<Input> inputs) {
    perform(
        running -> {
          running.host.files().setInPlace(writes.areInPlaceAt(running.frame()));
          running.post(inputs);
        });
  }

  boolean pausedAt(int frame) {
    return paused.get(frame);
  }

  /** Whether the sketch has called exit(), or noLoop() with nothing to come that could wake it. */
  boolean stopped() {
    boolean mayWake = run.frame() < take.lastFrame() || run.state.waits().goesOn();
    return run.frame() > 0 && (run.sketch().finished || !run.sketch().isLooping() && !mayWake);
  }

  SketchRun run() {
    return run;
  }

  SketchSize sketchSize() {
    return sketchSize;
  }

  Page page() {
    return run.placement().output();
  }

  Take take() {
    return take;
  }

  void follow(Take next) {
    take = next;
  }

  /**
   * Paints the moment between this frame and the next, where 0 is this frame and 1 the next.
   * Returns the rasterising that is left, which any thread may run while the sketch goes on.
   */
  Runnable startPainting(Picture target, double between) {
    return attempt(
        running -> {
          Runnable moving = running.moving(stopped() ? 0 : between);
          Placement placement = running.placement();
          if (placement.fills(target.size())) {
            return running.renderer().paint(target, moving);
          }
          Size size = placement.canvas().pixels();
          Picture drawn =
              Optional.ofNullable(spare.poll())
                  .filter(old -> old.size().equals(size))
                  .orElseGet(() -> new Picture(size));
          Runnable rest = running.renderer().paint(drawn, moving);
          int around = colourAround();
          return () -> {
            rest.run();
            placement.place(drawn, target, around);
            spare.add(drawn);
          };
        });
  }

  private int colourAround() {
    return options.transparent() ? 0 : run.sketch().g.backgroundColor | 0xFF000000;
  }

  /** The frame's picture, with no copy made if none is needed. The run can draw no more. */
  Picture lastPicture() {
    Picture drawn = attempt(running -> running.renderer().lastPicture(running.moving(0)));
    if (run.placement().fills(page().pixels())) {
      return Resampling.resized(drawn, page().pixels());
    }
    Picture fitted = new Picture(page().pixels());
    run.placement().place(drawn, fitted, colourAround());
    return fitted;
  }

  /** The frame as shapes, in the canvas's pixels. */
  Drawing trace() {
    return attempt(running -> running.renderer().trace(running.moving(0)));
  }

  /** Ends the run without its files. */
  void abandon() {
    end(StageFilm.Ending.CUT_SHORT);
  }

  private void end(StageFilm.Ending ending) {
    SketchRun last = run;
    run = null;
    ended = true;
    if (last != null) {
      last.abandon(ending);
    }
  }

  /** Runs the sketch's exit() and dispose(). Those too may read pixels, to save them. */
  void close() {
    if (!ended) {
      perform(
          running -> {
            if (writes.areInPlaceAt(running.frame())) {
              running.host.files().setInPlace(true);
            } else {
              running.host.cutShort(StageFilm.Ending.CUT_SHORT);
            }
            running.close();
          });
      ended = true;
    }
  }
}
