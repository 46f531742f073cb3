package sketchbook.runtime;

import java.awt.Dimension;
import java.lang.ref.WeakReference;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import processing.core.PApplet;
import processing.core.PImage;
import processing.event.Event;
import sketchbook.geometry.Chance;
import sketchbook.recipe.Numbering;

/**
 * A sketch's random numbers, clock and length. They are not fields of the sketch, where their names
 * could collide with the artist's own.
 */
public final class SketchState {
  /** What fullScreen() means on the stage, where nothing may depend on a monitor. */
  private static final Dimension SCREEN = new Dimension(1920, 1080);

  /** Whose code this thread is running. Threads inherit it, and may outlive the run. */
  private static final ThreadLocal<WeakReference<SketchState>> RUNNING =
      new InheritableThreadLocal<>() {
        @Override
        protected WeakReference<SketchState> childValue(WeakReference<SketchState> parents) {
          return ofThread().isPresent() ? parents : null;
        }
      };

  /** The latest run of each class loader. Code that may reach a shared thread has one to a run. */
  private static final Map<ClassLoader, WeakReference<SketchState>> BY_LOADER =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Declared declared = new Declared();
  private final Numbering numbering;

  /** Null for silence. */
  private Loudness sound;

  private final WeakReference<SketchState> self = new WeakReference<>(this);
  private final SketchHost host;

  private final Clock clock;
  private final Waits waits;
  private RandomStreams streams;

  private StagedApplet sketch;

  /** The width of each image that the sketch has loaded, divided by its height. */
  private final Set<Double> imageShapes = ConcurrentHashMap.newKeySet();

  private boolean loadsImageInSettings;

  /** Null until the sketch calls System.exit(). */
  private volatile Integer exitStatus;

  /**
   * Separate streams from one seed, so that using one does not change the others' values.
   *
   * @param java stands in for Math.random() and its like
   * @param other stands in for ThreadLocalRandom and its like, and for all of a library's chance
   */
  private record RandomStreams(
      long seed, long random, long noise, Chance rule, Random java, Random other) {
    static RandomStreams of(long seed) {
      Chance mixed = new Chance(seed);
      return new RandomStreams(
          seed,
          mixed.nextLong(),
          mixed.nextLong(),
          new Chance(mixed.nextLong()),
          new Random(mixed.nextLong()),
          new Random(mixed.nextLong()));
    }
  }

  /** For a sketch that is yet to be made, inside {@link #run}. */
  public SketchState(long seed, LocalDateTime start, Numbering numbering, SketchHost host) {
    this.numbering = numbering;
    this.host = host;
    clock = new Clock(start);
    waits = new Waits(clock, host);
    streams = RandomStreams.of(seed);
  }

  public static SketchState of(StagedApplet sketch) {
    return sketch.state;
  }

  /** The two calls that give a seed's random() and noise() in plain Processing, a line each. */
  public static String seedingLines(long seed) {
    RandomStreams streams = RandomStreams.of(seed);
    return "randomSeed(" + streams.random + "L);\nnoiseSeed(" + streams.noise + "L);";
  }

  /** The stage of a sketch, if it is on one. */
  public static Optional<SketchHost> hostOf(PApplet sketch) {
    return Optional.ofNullable(sketch instanceof StagedApplet staged ? staged.state.host : null);
  }

  /** The state of the sketch whose code this thread is running. */
  public static Optional<SketchState> running() {
    return ofThread().or(SketchState::ofCallers);
  }

  /** A shared thread has inherited whichever run happened to start it, so that does not count. */
  static Optional<SketchState> ofThread() {
    return Optional.ofNullable(RUNNING.get())
        .map(WeakReference::get)
        .filter(state -> state.waits.isDrawingThread() || !SketchThreads.isShared());
  }

  private static Optional<SketchState> ofCallers() {
    return BY_LOADER.isEmpty()
        ? Optional.empty()
        : StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(
                frames ->
                    frames
                        .map(frame -> BY_LOADER.get(frame.getDeclaringClass().getClassLoader()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(WeakReference::get));
  }

  /** Says that a loader's classes run for the run that this thread is making. */
  public static void owns(ClassLoader loader) {
    BY_LOADER.put(loader, RUNNING.get());
  }

  /** The state of a sketch whose fields are about to get their initial values. */
  static SketchState claim(StagedApplet made) {
    SketchState state =
        ofThread()
            .filter(waiting -> waiting.sketch == null)
            .orElseGet(
                () ->
                    new SketchState(System.nanoTime(), LocalDateTime.now(), Numbering.ALONE, null));
    state.sketch = made;
    made.randomSeed(state.streams.random);
    made.noiseSeed(state.streams.noise);
    if (state.host != null) {
      AppletField.SKETCH_PATH.set(made, state.host.folder().toString());
      AppletField.SURFACE.set(made, state.host.surface(made));
      made.displayWidth = SCREEN.width;
      made.displayHeight = SCREEN.height;
      made.focused = true;
    }
    return state;
  }

  /** Runs some of the sketch's code, whose calls to {@link InjectedCalls} find this state. */
  public void run(Runnable code) {
    WeakReference<SketchState> outer = RUNNING.get();
    RUNNING.set(self);
    try {
      waits.draw(code);
    } catch (InjectedCalls.Exit exit) {
      // The sketch has been marked as finished.
    } finally {
      RUNNING.set(outer);
    }
  }

  /** Runs settings(), after which the sketch's width and height are the ones it asks for. */
  public void runSettings() {
    AppletField.IN_SETTINGS.set(sketch, true);
    sketch.settings();
    if (sketch.sketchFullScreen()) {
      sketch.setSize(SCREEN.width, SCREEN.height);
    }
    AppletField.IN_SETTINGS.set(sketch, false);
    loadsImageInSettings = !imageShapes.isEmpty();
  }

  void loaded(PImage image) {
    if (image != null && image.height > 0) {
      imageShapes.add((double) image.width / image.height);
    }
  }

  /** Whether the sketch loaded an image to choose its size, or now asks for the shape of one. */
  public boolean isSizedByImage(int width, int height) {
    return loadsImageInSettings
        || imageShapes.stream().anyMatch(shape -> Math.abs(shape * height - width) <= 1 + shape);
  }

  boolean inSettings() {
    return (boolean) AppletField.IN_SETTINGS.get(sketch);
  }

  /** Draws with its own style and random numbers, so that skipping it changes nothing. */
  public void drawWithoutSideEffects(Runnable drawing) {
    RandomStreams kept = streams;
    Object keptRandom = AppletField.RANDOM.get(sketch);
    Chance own = new Chance(new Chance(kept.seed).nextLong() + sketch.frameCount);
    long random = own.nextLong();
    streams =
        new RandomStreams(
            kept.seed,
            random,
            kept.noise,
            own,
            new Random(~random),
            new Random(new Chance(random).nextLong()));
    AppletField.RANDOM.set(sketch, new Random(random));
    // Processing has counted the frame as done, and the drawing still belongs to it.
    sketch.frameCount--;
    sketch.pushStyle();
    applyWindowRatio();
    waits.runOffTheClock(drawing);
    sketch.popStyle();
    sketch.frameCount++;
    streams = kept;
    AppletField.RANDOM.set(sketch, keptRandom);
  }

  /** Processing does this at the start of each of its own frames. */
  private void applyWindowRatio() {
    if ((boolean) AppletField.WINDOW_RATIO.get(sketch)) {
      sketch.ratioScale =
          Math.min(sketch.width / (float) sketch.rwidth, sketch.height / (float) sketch.rheight);
      sketch.ratioLeft = (sketch.width - sketch.ratioScale * sketch.rwidth) / 2;
      sketch.ratioTop = (sketch.height - sketch.ratioScale * sketch.rheight) / 2;
      sketch.translate(sketch.ratioLeft, sketch.ratioTop);
      sketch.scale(sketch.ratioScale);
    }
  }

  /** Runs the sketch's handlers between two frames, with the frameCount of the first of them. */
  public void deliver(List<Event> events) {
    sketch.frameCount--;
    try {
      events.forEach(sketch::postEvent);
      sketch.handleEventsNow();
    } finally {
      sketch.frameCount++;
    }
  }

  /** Whether handleDraw() would draw: the sketch loops, or has asked for redraw(). */
  public boolean wantsToDraw() {
    return !sketch.finished && sketch.wantsToDraw();
  }

  /** Starts the chance again from another seed. */
  public void reseed() {

    streams = RandomStreams.of(streams.rule.nextLong());
    sketch.randomSeed(streams.random);
    sketch.noiseSeed(streams.noise);
  }

  /** Processing fills its table at the first noise(), which two threads must not both do. */
  void prepareNoise() {
    Optional.ofNullable(sketch).ifPresent(made -> made.noise(0));
  }

  public long seed() {
    return streams.seed;
  }

  public Declared declared() {
    return declared;
  }

  public Numbering numbering() {
    return numbering;
  }

  public Optional<Loudness> sound() {
    return Optional.ofNullable(sound);
  }

  public void hear(Loudness soundtrack) {
    sound = soundtrack;
  }

  public Clock clock() {
    return clock;
  }

  /** Null under {@code PApplet.main}. */
  public SketchHost host() {
    return host;
  }

  public Waits waits() {
    return waits;
  }

  public Chance rng() {
    return streams.rule;
  }

  Random javaRandom(boolean isOther) {
    return isOther ? streams.other : streams.java;
  }

  /** Ends the sketch, as System.exit() would. */
  void exit(int status) {
    exitStatus = status;
    if (sketch != null) {
      sketch.finished = true;
    }
  }

  /** What the sketch gave to System.exit(), or 0. */
  public int exitStatus() {
    return exitStatus == null ? 0 : exitStatus;
  }

  public boolean hasCalledSystemExit() {
    return exitStatus != null;
  }

  /**
   * The frames that duration() asked for, or else those of the soundtrack, of a file that the
   * sketch plays through, or of ten seconds.
   */
  public int length() {
    int duration = declared.duration();
    if (duration > 0 || sound != null) {
      return duration > 0 ? duration : clock.framesIn(sound.millis());
    }
    ClockFollower played = waits.follower().orElse(null);
    if (played == null || played.end().isEmpty()) {
      return clock.defaultLength();
    }
    int frames = clock.framesIn(played.end().getAsDouble() - clock.clipStart());
    return played.playsMore() ? Math.max(frames, clock.defaultLength()) : frames;
  }
}
