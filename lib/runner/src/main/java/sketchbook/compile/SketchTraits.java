package sketchbook.compile;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a sketch does, as far as its class files show before it runs. */
public final class SketchTraits {
  private static final Pattern SHARED_THREADS =
      Pattern.compile(
          "(java/(util/concurrent(?!/atomic)|net/http)|javax/swing)/.*|.*\\.(invoke\\w+|parallel\\w*)");

  /** Whether Java may call its code on a thread that all runs share. */
  boolean mayLeaveItsThreads;

  boolean readsDate;
  boolean savesPictures;
  boolean usesGraphics2D;
  boolean readsImage;
  boolean readsMouse;
  boolean readsWheel;
  boolean readsKeys;
  boolean hasWidgets;
  boolean mayWait;
  boolean hasThreads;
  boolean callsLerpColor;
  boolean callsColorMode;
  boolean usesSharedState;

  /** Whether any of its classes had to be changed for the stage. */
  boolean rewritten;

  /** Whether a static field may start with a value from the seed, the date or the user. */
  boolean hasVaryingStatics;

  /** The fields of its main class that it sets itself, other than in answer to the user. */
  final Set<String> overwritten = new HashSet<>();

  /** The installed libraries through which it opens a microphone or a camera. */
  final Set<MediaLibrary> withDevices = new HashSet<>();

  final Set<String> notes = new LinkedHashSet<>();

  /** Notes what a call of the sketch's own code shows, once it has been resolved. */
  void note(Call call) {
    String method = call.owner() + "." + call.name();
    savesPictures |=
        call.owner().equals(ClassRewriter.APPLET) && call.name().matches("save(Frame)?");
    usesSharedState |=
        call.owner().equals(ClassRewriter.APPLET) && call.name().matches("nf[cps]?|match(All)?");
    callsLerpColor |= call.name().equals("lerpColor");
    callsColorMode |= call.name().equals("colorMode");
    mayLeaveItsThreads |= call.is(SHARED_THREADS);
    if (method.equals("java/time/ZoneId.of") || method.equals("java/util/TimeZone.getTimeZone")) {
      notes.add("The sketch names a time zone, and its clock counts as UTC. Give --clock in UTC.");
    }
  }

  public Set<MediaLibrary> withDevices() {
    return Collections.unmodifiableSet(withDevices);
  }

  /** What a user should know of how it is run. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Whether it reads the date or the time, other than with millis(). */
  public boolean readsDate() {
    return readsDate;
  }

  /** Whether it calls save() or saveFrame(). */
  public boolean savesPictures() {
    return savesPictures;
  }

  /** Whether a library reads the renderer's g2 or image. Those reads are not rewritten. */
  public boolean usesGraphics2D() {
    return usesGraphics2D || readsImage;
  }

  /** Whether one of its libraries reads the renderer's field image. */
  public boolean readsImage() {
    return readsImage;
  }

  /** Whether it or one of its libraries reads the mouse, other than to ask for a new seed. */
  public boolean readsMouse() {
    return readsMouse;
  }

  public boolean readsWheel() {
    return readsWheel;
  }

  /** Whether the sketch, or a library of its, can tell that a key is pressed. */
  public boolean readsKeys() {
    return readsKeys;
  }

  public boolean readsInput() {
    return readsMouse || readsKeys;
  }

  /** Whether it uses ControlP5 or a similar widget library. */
  public boolean hasWidgets() {
    return hasWidgets;
  }

  /** Whether it has a delay(), a sleep or a loop that can move the clock. */
  public boolean mayWait() {
    return mayWait;
  }

  /**
   * How many runs of it may go on at once. Processing's nf(), match() and lerpColor() in HSB work
   * in static fields, and so may any library.
   */
  public int runsAtOnce() {
    return usesSharedState || callsLerpColor && callsColorMode
        ? 1
        : Runtime.getRuntime().availableProcessors();
  }

  public boolean overwrites(String variable) {
    return overwritten.contains(variable);
  }
}
