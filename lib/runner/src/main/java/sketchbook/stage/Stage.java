package sketchbook.stage;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import sketchbook.canvas.CanvasOptions;
import sketchbook.files.Writes;
import sketchbook.media.Playback;
import sketchbook.options.Timing;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Fit;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Input;
import sketchbook.recipe.Size;
import sketchbook.runtime.Clock;

/**
 * A sketch's frames, from its setup() to its dispose(). It only goes forward: to go back, close it
 * and open another. It is for one thread. A {@link FrameSource}, chosen once, gets the pictures.
 */
public final class Stage implements Piece, AutoCloseable {
  private final Composition composition;
  private final Function<Size, Page> paging;
  private final CanvasOptions options;
  private final Writes writes;

  /** The keyframed parameters that the sketch reads only as it starts. */
  private final Set<String> early;

  private final FrameSource source;

  /** A stage whose sketch writes its own files to scratch. */
  public Stage(Composition composition, Function<Size, Page> paging, CanvasOptions options) {
    this(composition, paging, options, Writes.SCRATCH);
  }

  /** Runs settings() and setup(). {@code paging} lays out the size that the sketch asks for. */
  public Stage(
      Composition composition, Function<Size, Page> paging, CanvasOptions options, Writes writes) {
    this(composition, paging, options, writes, RunPurpose.PICTURES, null);
  }

  private Stage(
      Composition composition,
      Function<Size, Page> paging,
      CanvasOptions options,
      Writes writes,
      RunPurpose purpose,
      Set<String> known) {
    this.composition = composition;
    this.paging = paging;
    this.options = options;
    // The folder of a sketch that came out of the history or the jar is not the user's.
    this.writes = composition.source().isUnpacked() ? Writes.SCRATCH : writes;
    Animation animation = new Animation(composition);
    Integer held = timing().hold();
    early =
        known != null
            ? known
            : held != null || animation.isEmpty()
                ? animation.names()
                : ParameterReads.early(composition, animation, paging, writes.forRepeat());
    RestartingRun run =
        new RestartingRun(
            animation.isEmpty() ? composition : animation.fixedAt(1, early::contains),
            paging,
            options,
            this.writes,
            purpose);
    FrameSource plain =
        composition.program().traits().mayWait() ? new LookAhead(run) : new OneRun(run);
    source =
        held == null && animation.isEmpty()
            ? plain
            : new RunPerPicture(plain, animation, early, held);
  }

  /** Another stage that writes and says nothing, for a purpose. */
  private Stage openAgain(RunPurpose purpose) {
    CanvasOptions quiet =
        new CanvasOptions(options.transparent(), false, options.preview(), note -> {});
    return new Stage(
        composition.withTake(source.timeline().take()),
        paging,
        quiet,
        writes.forRepeat(),
        purpose,
        early);
  }

  /** Another stage for the same pictures, which writes and says nothing. */
  public Stage openAgain() {
    return openAgain(RunPurpose.PICTURES);
  }

  /** Another stage whose draw() is called only to paint, as if it were stateless. */
  public Stage openTrial() {
    return openAgain(RunPurpose.TRIAL);
  }

  /** Another stage for the sketch, some times as large. */
  Stage openAgain(double factor, CanvasOptions other) {
    double scale = page().scale() * factor;
    return new Stage(
        composition,
        asked -> Page.scaled(paging.apply(asked).units(), scale),
        other,
        writes.forRepeat(),
        RunPurpose.PICTURES,
        early);
  }

  /** The run that has the current frame on its canvas. */
  RestartingRun showing() {
    return source.runAt(0);
  }

  private SketchRun run() {
    return source.timeline().run();
  }

  public Timing timing() {
    return composition.timing();
  }

  public CanvasOptions options() {
    return options;
  }

  public BetweenFrames betweenFrames() {
    return source.betweenFrames();
  }

  /** The output's page. It changes if the sketch resizes itself. */
  public Page page() {
    return source.shown().page();
  }

  /** The fit that was asked for, or the one that the sketch has by default. */
  public Fit fit() {
    return source.shown().run().placement().fit();
  }

  /** The part of the page's pixels that the canvas takes. It may overhang them. */
  public Rectangle canvasBox() {
    return source.shown().run().placement().on(page().pixels());
  }

  /** From the page's pixels to the sketch's units. */
  public AffineTransform toUnits() {
    return source.shown().run().placement().toUnits();
  }

  /** The frame that is on the canvas, or 0 when only setup() has run. */
  public int frame() {
    return source.frame();
  }

  @Override
  public Clock clock() {
    return run().state.clock();
  }

  /** The sketch's frames a second, now. */
  public float rate() {
    return clock().rate();
  }

  @Override
  public int length() {
    return !hasDuration()
            && stopped()
            && (run().state.sound().isEmpty() || run().sketch().exitCalled())
        ? Math.max(1, Math.min(fullLength(), run().lastDrawn()))
        : fullLength();
  }

  /** A sketch that neither names a length nor loops lasts as long as its take. */
  int fullLength() {
    return hasDuration() || loops()
        ? run().state.length()
        : Math.max(
            run().state.length(),
            Math.max(source.timeline().take().lastFrame(), composition.keyframes().lastFrame()));
  }

  /** The frames that --duration comes to, if it was given. */
  public Optional<Integer> askedLength() {
    return Optional.ofNullable(timing().seconds()).map(this::framesIn);
  }

  /** How many times as long --retime makes it, as far as its length is known. */
  public double slowing() {
    return timing().isRetimed()
        ? 1000 * timing().retime() / clock().millisAt(askedLength().orElseGet(this::length) + 1)
        : 1;
  }

  @Override
  public boolean hasDuration() {
    return run().state.declared().duration() > 0;
  }

  /** The frame that a still shows unless the user names one, as far as is known. */
  public int stillFrame() {
    return run().state.declared().stillFrame() > 0
        ? run().state.declared().stillFrame()
        : fullLength();
  }

  @Override
  public boolean stopped() {
    return source.stopped();
  }

  public boolean hasExited() {
    return run().sketch().exitCalled() || run().state.hasCalledSystemExit();
  }

  public boolean loops() {
    return run().state.declared().loops();
  }

  /** How often the sketch has called newSeed(). */
  public int seedRequests() {
    return run().state.declared().seedRequests();
  }

  /** Draws up to a frame. After the sketch has stopped, its last picture holds. */
  public void advanceTo(int target) {
    while (frame() < target) {
      source.advance();
    }
  }

  /**
   * Makes certain whether the next frame's picture has appeared by a time in the clip. The stage
   * stays at its frame.
   */
  public void lookAhead(double millis) {
    source.lookAhead(millis);
  }

  /** The sound and video that the sketch plays, if it has used any. */
  public Optional<Playback> playback() {
    return Playback.of(run().state);
  }

  /** Plays its sound on to a time in the clip, after the last frame. */
  public void playSoundTo(double millis) {
    run()
        .runSketchCode(
            () -> playback().ifPresent(sound -> sound.advanceTo(millis + clock().clipStart())));
  }

  /** Draws up to the frame that a still shows, which may change on the way. */
  public void advanceToStill(Runnable afterEach) {
    while (frame() < Math.min(FrameRange.MAX_FRAME, stillFrame()) && !stopped()) {
      advanceTo(frame() + 1);
      afterEach.run();
    }
  }

  /**
   * Goes on with another composition's take, which must be the same as far as the present frame.
   */
  public void follow(Composition next) {
    source.timeline().follow(next.usedTake());
  }

  /** Hands the sketch events at once. They are no part of its take. */
  public void post(List<Input> inputs) {
    source.timeline().post(inputs);
  }

  /** Puts the current frame into a picture. If that has not the page's size, it is fitted in. */
  public void paint(Picture target) {
    startPainting(target, 0).run();
  }

  /**
   * Paints the moment between this frame and the next, where 0 is this frame and 1 the next.
   * Returns the rasterising that is left, which any thread may run while the stage goes on.
   */
  public Runnable startPainting(Picture target, double between) {
    return source.startPainting(target, between);
  }

  /** The current frame, with no copy made if none is needed. The stage can draw no more. */
  public Picture lastPicture() {
    return source.lastPicture();
  }

  /** The current frame as shapes, in the page's pixels. */
  public Drawing trace() {
    Drawing drawing = showing().trace();
    return showing().run().placement().onOutput(drawing);
  }

  /** Runs the sketch's exit() and dispose(), and those of its libraries. */
  @Override
  public void close() {
    source.close();
  }
}
