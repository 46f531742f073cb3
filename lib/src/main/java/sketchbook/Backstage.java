package sketchbook;

import java.awt.Dimension;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import processing.core.PApplet;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.core.PSurface;
import processing.event.Event;
import sketchbook.geometry.Chance;

/**
 * What a {@link Sketch} keeps for whoever runs it, and the handles by which the stage does. It is
 * apart from the sketch so that none of it takes a name from the artist.
 */
@Internal
public final class Backstage {
  private static final int DEFAULT_SECONDS = 10;

  /** What fullScreen() means on the stage, where nothing may depend on a monitor. */
  private static final Dimension SCREEN = new Dimension(1920, 1080);

  /** Hands the backstage to Sketch's constructor, which runs before the subclass's initialisers. */
  private static final ThreadLocal<Backstage> WAITING = new ThreadLocal<>();

  // Processing sets these only in runSketch(), which needs a display.
  private static final Field IN_SETTINGS = field("insideSettings");
  private static final Field SKETCH_PATH = field("sketchPath");
  private static final Field SURFACE = field("surface");
  private static final Field RANDOM = field("internalRandom");

  int duration;
  int stillFrame;
  float rate = 60;
  boolean loops;
  boolean wantsNewSeed;
  Chance chance;
  Consumer<String> layers = name -> {};

  private final Path folder;
  private long seed;
  private Sketch sketch;
  private boolean hasMovingPart;
  private boolean inSettings;
  private PImage underMovingPart;

  private Backstage(long seed, Path folder) {
    this.seed = seed;
    this.folder = folder;
  }

  /** Makes a seeded sketch for the stage, whose data/ lies in {@code folder}. */
  public static Backstage open(Class<? extends Sketch> type, long seed, Path folder)
      throws InvocationTargetException {
    WAITING.set(new Backstage(seed, folder));
    try {
      Constructor<? extends Sketch> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance().backstage;
    } catch (NoSuchMethodException | InstantiationException | IllegalAccessException e) {
      throw new BadInputException(
          type.getSimpleName()
              + " must not be abstract, and needs a constructor with no arguments.");
    } finally {
      WAITING.remove();
    }
  }

  static Backstage claim() {
    Backstage waiting = WAITING.get();
    WAITING.remove();
    return waiting != null ? waiting : new Backstage(System.nanoTime(), null);
  }

  void adopt(Sketch adopted) {
    sketch = adopted;
    try {
      hasMovingPart = sketch.getClass().getMethod("drawMoving").getDeclaringClass() != Sketch.class;
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
    sow();
    if (onStage()) {
      set(SKETCH_PATH, folder.toString());
      sketch.displayWidth = SCREEN.width;
      sketch.displayHeight = SCREEN.height;
    }
  }

  private void sow() {
    Chance mixed = new Chance(seed);
    sketch.randomSeed(mixed.nextLong());
    sketch.noiseSeed(mixed.nextLong());
    chance = new Chance(mixed.nextLong());
  }

  public Sketch sketch() {
    return sketch;
  }

  /** Runs settings(), after which the sketch's width and height are the ones it asks for. */
  public void runSettings() {
    inSettings = true;
    set(IN_SETTINGS, true);
    sketch.settings();
    if (sketch.sketchFullScreen()) {
      sketch.setSize(SCREEN.width, SCREEN.height);
    }
    checkSize(sketch.width, sketch.height, sketch.sketchRenderer());
    set(IN_SETTINGS, false);
    inSettings = false;
  }

  /** Gives the sketch its canvas, and says who hears of its layers. */
  public void attach(PGraphics canvas, PSurface surface, Consumer<String> onLayer) {
    sketch.g = canvas;
    set(SURFACE, surface);
    layers = onLayer;
  }

  /** Frames a second. */
  public float rate() {
    return rate;
  }

  public boolean hasDuration() {
    return duration > 0;
  }

  /** The frames that duration() asked for, or else ten seconds of them. */
  public int length() {
    return hasDuration() ? duration : Math.max(1, Math.round(DEFAULT_SECONDS * rate));
  }

  /** The frame that a still shows. */
  public int stillFrame() {
    return stillFrame > 0 ? stillFrame : length();
  }

  /** Whether the sketch has read its playhead, which makes it a loop. */
  public boolean loops() {
    return loops;
  }

  public boolean wantsNewSeed() {
    return wantsNewSeed;
  }

  public boolean hasMovingPart() {
    return hasMovingPart;
  }

  /**
   * Runs drawMoving() with a style and a chance of its own, so that skipping it changes nothing.
   */
  public void drawMoving() {
    Chance kept = chance;
    Object keptRandom = get(RANDOM);
    chance = new Chance(new Chance(seed).nextLong() + sketch.frameCount);
    set(RANDOM, new Random(chance.nextLong()));
    // Processing has counted the frame as done, and the moving part still belongs to it.
    sketch.frameCount--;
    sketch.pushStyle();
    sketch.drawMoving();
    sketch.popStyle();
    sketch.frameCount++;
    chance = kept;
    set(RANDOM, keptRandom);
  }

  /** Runs the sketch's handlers for an event now, where Processing would wait for a frame. */
  public void deliver(Event event) {
    sketch.postEvent(event);
    sketch.handleEventsNow();
  }

  boolean onStage() {
    return folder != null;
  }

  /** The stage's clock has one rate: the one that setup() leaves. */
  void setRate(float framesPerSecond) {
    if (framesPerSecond > 0 && sketch.frameCount == 0) {
      rate = framesPerSecond;
    }
  }

  void checkSize(int width, int height, String renderer) {
    if (!onStage()) {
      return;
    }
    if (!renderer.equals(PConstants.JAVA2D)) {
      throw new BadInputException(
          "The stage draws with Java2D, so it cannot run P2D, P3D or another renderer. Take the"
              + " renderer out of size(), or keep it and record with FrameExporter.");
    }
    if (width < 1 || height < 1) {
      throw new BadInputException(
          "size(" + width + ", " + height + ") is empty. Both must be 1 or more.");
    }
    if (!inSettings && (width != sketch.width || height != sketch.height)) {
      throw new BadInputException(
          "size() works only in settings(). Move it there: public void settings() { size("
              + width
              + ", "
              + height
              + "); }");
    }
  }

  /** Gives drawMoving() and newSeed() their meaning under {@code PApplet.main}. */
  void drawInPlainWindow(Runnable frame) {
    if (wantsNewSeed) {
      wantsNewSeed = false;
      seed = chance.nextLong();
      sow();
      sketch.frameCount = 0;
      sketch.loop();
    }
    PGraphics canvas = sketch.g;
    if (underMovingPart != null) {
      canvas.beginDraw();
      canvas.set(0, 0, underMovingPart);
      canvas.endDraw();
      underMovingPart = null;
    }
    frame.run();
    if (hasMovingPart && sketch.frameCount > 1) {
      canvas.beginDraw();
      underMovingPart = canvas.get();
      drawMoving();
      canvas.endDraw();
    }
  }

  private static Field field(String name) {
    try {
      Field field = PApplet.class.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(
          "This Processing has no PApplet." + name + "; use core 4.5.7", e);
    }
  }

  private Object get(Field field) {
    try {
      return field.get(sketch);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private void set(Field field, Object value) {
    try {
      field.set(sketch, value);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
