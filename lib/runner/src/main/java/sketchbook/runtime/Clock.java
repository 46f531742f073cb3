package sketchbook.runtime;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Virtual time, in milliseconds. A frame lasts as long as the frameRate() in force when it ends
 * asks for, or as long as its waits if that is more. What the clock says of frames to come is a
 * forecast.
 *
 * <p>There are two scales. <i>The sketch's time</i> is what millis() gives. <i>The clip's time</i>
 * is 0 when the first picture appears, which it does when its draw() ends. They differ only in a
 * sketch that waits.
 */
public final class Clock {
  private static final double DEFAULT_MILLIS = 10_000;
  private static final double ROUNDING = 1e-6;

  /** Frames that follow each other at one rate, from a frame and a time after setup(). */
  private record Stretch(int frame, double millis, float rate) {}

  private final LocalDateTime start;
  private final NavigableMap<Integer, Stretch> byFrame = new ConcurrentSkipListMap<>();
  private final NavigableMap<Double, Stretch> byTime = new ConcurrentSkipListMap<>();

  /** How long each frame has waited, if it has. */
  private final Map<Integer, Double> waits = new ConcurrentHashMap<>();

  private double setupWait;
  private boolean inSetup = true;
  private float rate = 60;
  private int frame = 1;
  private double between;
  private boolean read;
  private boolean looping = true;

  /** {@code start} is the date and time at which the sketch starts. */
  Clock(LocalDateTime start) {
    this.start = start;
    keep(new Stretch(1, 0, rate));
  }

  private void keep(Stretch stretch) {
    byFrame.put(stretch.frame, stretch);
    byTime.put(stretch.millis, stretch);
  }

  /** Sets the frame whose time the sketch sees. */
  public void show(int next) {
    inSetup = false;
    frame = next;
    read = false;
  }

  /** Moves the time that the sketch sees on by a share of its frame, from 0 up to 1. */
  public void showBetween(double share) {
    between = share;
  }

  /** The share of the frame that has passed, for code that moves with it. */
  public double between() {
    read = true;
    return between;
  }

  /**
   * Whether the sketch has asked for a time that can lie between frames, since this frame was
   * shown.
   */
  public boolean wasRead() {
    return read;
  }

  /** The frame whose time the sketch sees. */
  public int frame() {
    return frame;
  }

  public boolean isInSetup() {
    return inSetup;
  }

  public void setRate(float next) {
    if (next > 0 && Float.isFinite(next) && next != rate) {
      rate = next;
      keep(new Stretch(frame, startOf(frame), rate));
      startNextAfterWaits();
    }
  }

  /** After noLoop(), the frames to come draw nothing, and so are not expected to wait. */
  public void setLooping(boolean now) {
    looping = now;
  }

  /** Lets time pass within the frame, or within setup(). */
  void pass(double millis) {
    if (inSetup) {
      setupWait += millis;
    } else {
      waits.merge(frame, millis, Double::sum);
      startNextAfterWaits();
    }
  }

  private void startNextAfterWaits() {
    Stretch outdated = byFrame.remove(frame + 1);
    if (outdated != null) {
      byTime.remove(outdated.millis);
    }
    if (waitIn(frame) > 1000.0 / rate) {
      keep(new Stretch(frame + 1, startOf(frame) + waitIn(frame), rate));
    }
  }

  private double waitIn(int number) {
    return waits.isEmpty() ? 0 : waits.getOrDefault(number, 0.0);
  }

  /** Whether any frame so far has waited. */
  public boolean hasWaited() {
    return !waits.isEmpty();
  }

  /** Frames a second, now. */
  public float rate() {
    return rate;
  }

  /** The frames a second that the first frame left. */
  public float firstRate() {
    return byFrame.get(1).rate;
  }

  /** When a frame's draw() starts, from the end of setup(). */
  private double startOf(int number) {
    Stretch stretch = byFrame.floorEntry(number).getValue();
    return stretch.millis + (number - stretch.frame) * 1000.0 / stretch.rate;
  }

  /** From the start of a frame's draw() to the start of the next. */
  public double millisOf(int number) {
    return startOf(number + 1) - startOf(number);
  }

  /** The sketch's time. */
  public double now() {
    return setupWait + startOf(frame) + waitIn(frame);
  }

  /** The sketch's time at which the clip starts. */
  public double clipStart() {
    return setupWait + waitIn(1);
  }

  /** The clip's time at which a frame's picture appears. */
  public double millisAt(int number) {
    if (!hasWaited() || number <= frame) {
      return startOf(number) + waitIn(number) - waitIn(1);
    }
    // One long wait among short frames says nothing of those to come.
    double usual = looping ? Math.min(waitIn(frame), waitIn(Math.max(1, frame - 1))) : 0;
    return earliestAt(frame + 1) + usual + (number - frame - 1) * Math.max(usual, 1000.0 / rate);
  }

  /** When a frame's picture appears in the clip, if that frame does not wait. */
  public double earliestAt(int number) {
    return startOf(number) - waitIn(1);
  }

  /** The frame that is showing at a time in the clip. */
  public int frameAt(double millis) {
    if (!hasWaited()) {
      Stretch stretch = byTime.floorEntry(millis + ROUNDING).getValue();
      return (int)
          (stretch.frame + Math.floor((millis - stretch.millis) * stretch.rate / 1000 + ROUNDING));
    }
    int found = 1;
    for (int step = 1 << 29; step > 0; step /= 2) {
      found += millisAt(found + step) <= millis + ROUNDING ? step : 0;
    }
    return found;
  }

  /** The frames in the ten seconds that a sketch with no length of its own gets. */
  int defaultLength() {
    if (hasWaited()) {
      return framesIn(DEFAULT_MILLIS);
    }
    Stretch stretch = byTime.lowerEntry(DEFAULT_MILLIS).getValue();
    double more = (DEFAULT_MILLIS - stretch.millis) * stretch.rate / 1000;
    return (int) Math.min(Integer.MAX_VALUE, stretch.frame - 1 + Math.max(1, Math.round(more)));
  }

  /** The frames that it takes to cover some of the clip's time. */
  int framesIn(double millis) {
    return frameAt(Math.max(0, millis - 1e-3));
  }

  /** The sketch's time, with the share of a frame that motion blur adds. */
  double nowBetweenFrames() {
    return now() + between() * millisOf(frame);
  }

  /** The date and time at one of the sketch's times. */
  LocalDateTime dateTime(double millis) {
    return start.plus((long) millis, ChronoUnit.MILLIS);
  }
}
