package sketchbook.stage;

import java.util.List;
import java.util.function.Function;
import processing.core.PApplet;
import processing.event.Event;
import sketchbook.BadInputException;
import sketchbook.Sketch;
import sketchbook.canvas.CanvasOptions;
import sketchbook.canvas.Renderer;
import sketchbook.files.RunFiles;
import sketchbook.files.Writes;
import sketchbook.recipe.Input;
import sketchbook.recipe.Size;
import sketchbook.runtime.DateCalls;
import sketchbook.runtime.SketchState;
import sketchbook.runtime.StagedApplet;

/** One object of a sketch's class, from its constructor to its dispose(). */
final class SketchRun {
  final SketchState state;
  final RunHost host;

  private final Composition composition;
  private final CanvasOptions options;

  private final SlowFrames slowFrames;
  private StagedApplet sketch;

  private Renderer renderer;
  private Function<Size, Placement> placementFor;
  private Placement placement;
  private int frame;
  private int lastDrawn;

  private InputReplay replay;

  private final CanvasClient client;
  private final Animation animation;

  private boolean disposed;

  private boolean drawReadTime;

  /** Makes the sketch, with every value in its field. {@code inPlace} is for its first writes. */
  SketchRun(
      Composition composition,
      CanvasOptions options,
      SketchSize sketchSize,
      RunPurpose purpose,
      Writes writes,
      boolean inPlace) {

    if (composition.program().traits().readsDate()) {
      DateCalls.useUtc();
    }
    SketchException.keepMemoryToReport();
    animation = new Animation(composition);
    client = new CanvasClient(this, composition, options, sketchSize);
    this.composition = composition;
    this.options = options;
    RunFiles files =
        new RunFiles(
            writes,
            composition.source().folder(),
            sketchSize.savedPictures() ? null : client::needSavedPictures);
    files.setInPlace(inPlace);
    host = new RunHost(this, composition, options, purpose, files);
    slowFrames =
        new SlowFrames(composition.program(), options.preview() ? note -> {} : options.notes());
    state =
        new SketchState(
            composition.seed(), composition.start(), composition.options().edition(), host);

    try {
      runSketchCode(
          () ->
              sketch =
                  composition
                      .program()
                      .newSketch(
                          composition.liveLibraries(options.preview()), purpose.watchedFields()));
      if (purpose.takesDrawAsStateless()) {
        state.declared().setDrawing(state.declared().hasMovingPart(), true);
      }
      composition.setFields(sketch);
    } catch (RuntimeException e) {
      release();
      throw e;
    }
  }

  /** Runs settings(), and returns the size that it asks for. */
  Size settings() {
    runSketchCode(state::runSettings);
    if (sketch.width < 1 || sketch.height < 1) {
      throw new BadInputException(
          "size(" + sketch.width + ", " + sketch.height + ") is empty. Both must be 1 or more.");
    }
    return new Size(sketch.width, sketch.height);
  }

  /**
   * Runs settings() and setup(). {@code placementFor} lays out each size that the sketch asks for.
   */
  void start(Function<Size, Placement> placementFor) {
    composition.sound().ifPresent(state::hear);
    Size asked = settings();
    this.placementFor = placementFor;
    composition.program().traits().notes().forEach(options.notes());
    renderer = Renderers.open(client);
    runSketchCode(
        () -> {
          sketch.g = renderer.graphics();
          layOut(asked);
          sketch.handleDraw();
          host.afterDraw();
          state.waits().startThreads();
        });
  }

  private void layOut(Size asked) {
    placement = placementFor.apply(asked);
    Size units = placement.canvas().units();
    sketch.setSize(units.width(), units.height());
    renderer.layOut(placement.canvas());
  }

  void resize(Size asked) {
    if (renderer == null) {
      sketch.setSize(asked.width(), asked.height());
    } else if (!asked.equals(placement.asked()) && !asked.equals(placement.canvas().units())) {
      layOut(asked);
      sketch.postWindowResized(sketch.width, sketch.height);
    }
  }

  /** Hands the sketch a frame's events, and draws that frame unless the sketch has stopped. */
  void step(List<Input> inputs) {
    if (!inputs.isEmpty() && !sketch.finished) {
      post(inputs);
      lastDrawn = frame + 1;
    }
    frame++;
    drawReadTime = false;
    if (!sketch.finished && state.waits().goesOn()) {
      state.clock().show(frame);
      animate();
      runSketchCode(state.waits()::catchUp);
    }
    drawIfWanted();
  }

  private void drawIfWanted() {
    if (state.wantsToDraw()) {
      lastDrawn = frame;
      state.clock().show(frame);
      animate();
      runSketchCode(
          state.declared().isStateless() && frame > 1
              ? () -> sketch.frameCount++
              : sketch::handleDraw);
      drawReadTime = state.clock().wasRead();
      state.clock().setLooping(sketch.isLooping());
    }
    if (sketch.exitCalled()) {
      dispose();
    }
  }

  /** Keyframes read the clock as millis() does, so motion blur samples them between frames. */
  private void animate() {
    if (!animation.isEmpty()) {
      animation.setFields(sketch, frame + state.clock().between());
    }
  }

  /** Hands the sketch events between two frames. */
  void post(List<Input> inputs) {
    replay = replay != null ? replay : new InputReplay(sketch.g.isGL());
    long millis = (long) state.clock().millisAt(frame + 1);
    state.clock().show(frame + 1);
    List<Event> events =
        inputs.stream().flatMap(input -> replay.eventsOf(input, millis).stream()).toList();
    runSketchCode(() -> host.inLastFrame(() -> state.deliver(events)));
    host.files().copyOutLaterWrites();
  }

  /**
   * What is drawn only for a frame that is seen, or null if there is nothing. {@code between} is
   * the share of the way to the next frame.
   */
  Runnable moving(double between) {
    if (!state.declared().hasMovingPart() && !state.declared().isStateless()) {
      return null;
    }

    Runnable drawing =
        () -> {
          state.clock().showBetween(between);
          animate();
          if (client.repaints() && state.declared().hasMovingPart()) {
            // As in a frame of its own, drawMoving() starts without the transforms of draw().
            sketch.pushMatrix();
            sketch.draw();
            sketch.popMatrix();
          } else if (client.repaints()) {
            sketch.draw();
          }
          if (sketch instanceof Sketch ours) {
            ours.drawMoving();
          }
          state.clock().showBetween(0);
          animate();
        };
    return () -> runSketchCode(() -> state.drawWithoutSideEffects(drawing));
  }

  /** How the times after the frame that has just been painted can be had. */
  BetweenFrames betweenFrames() {
    if (lastDrawn != frame || sketch.finished || !sketch.isLooping() || state.clock().hasWaited()) {
      return BetweenFrames.NONE;
    } else if (drawReadTime && !state.declared().isStateless()) {
      return BetweenFrames.REDRAW;
    }
    return moving(0) != null && state.clock().wasRead()
        ? BetweenFrames.REPAINT
        : BetweenFrames.NONE;
  }

  /** Ends the sketch as closing its window would. */
  void close() {
    try {
      if (sketch.g != null && !disposed) {
        runSketchCode(
            () -> {
              if (!sketch.exitCalled()) {
                sketch.exit();
              }
            });
        dispose();
      }
    } finally {
      release();
    }
  }

  private void release() {

    slowFrames.close();
    state.waits().close();
    if (renderer != null) {
      renderer.close();
    }

    host.close();
  }

  private void dispose() {
    if (!disposed) {
      disposed = true;
      runSketchCode(
          () -> {
            sketch.endRecord();
            if (!host.surface().isStopped()) {
              sketch.dispose();
            }
          });
      host.files().copyOutLaterWrites();
    }
  }

  /** Ends a run that has failed, or whose pictures are not needed. */
  void abandon(StageFilm.Ending ending) {
    try {
      host.cutShort(ending);
      close();
    } catch (RuntimeException brokenAlready) {
      // The failure that led here is the one to report.
    }
  }

  void runSketchCode(Runnable sketchCode) {

    try {
      Runnable work =
          () ->
              state.run(
                  () -> {
                    sketchCode.run();
                    host.surface().endFrame();
                  });
      slowFrames.watch(renderer == null ? work : () -> renderer.perform(work), this::when);
    } catch (Throwable e) {
      SketchException.freeMemoryFor(e);
      client.restartIfNeeded();
      throw SketchException.of(e, composition.program(), when());
    }
    // The sketch may have caught what was thrown at it.
    if (state.exitStatus() != 0) {
      throw SketchException.ofExit(state.exitStatus(), composition.program(), when());
    }
    client.restartIfNeeded();
  }

  private String when() {
    return renderer == null
        ? "before setup()"
        : frame == 0 ? "before its first frame" : "at frame " + frame;
  }

  int frame() {
    return frame;
  }

  /** The last frame for which draw() or a handler ran. */
  int lastDrawn() {
    return lastDrawn;
  }

  Renderer renderer() {
    return renderer;
  }

  Placement placement() {
    return placement;
  }

  PApplet sketch() {
    return sketch;
  }
}
