package sketchbook.runtime;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Virtual time. Frame 1 is at 0, and each frame lasts as long as the frameRate() in force when it
 * ends asks for. What it says of frames to come holds until the rate changes again.
 */
public final class Clock {
  private static final double DEFAULT_MILLIS = 10_000;
  private static final double ROUNDING = 1e-6;

  /** A rate, and the frame and time from which it holds. */
  private record RateChange(int frame, double millis, float rate) {}

  private final LocalDateTime start;
  private final NavigableMap<Integer, RateChange> byFrame = new TreeMap<>();
  private final NavigableMap<Double, RateChange> byTime = new TreeMap<>();
  private RateChange latest;
  private int frame = 1;
  private double between;
  private boolean read;

  /** {@code start} is the date and time of frame 1. */
  Clock(LocalDateTime start) {
    this.start = start;
    keep(new RateChange(1, 0, 60));
  }

  private void keep(RateChange change) {
    latest = change;
    byFrame.put(change.frame, change);
    byTime.put(change.millis, change);
  }

  /** Sets the frame whose time the sketch sees. */
  public void show(int next) {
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

  public void setRate(float rate) {
    if (rate > 0 && Float.isFinite(rate) && rate != latest.rate) {
      keep(new RateChange(frame, millisAt(frame), rate));
    }
  }

  /** Frames a second, now. */
  public float rate() {
    return latest.rate;
  }

  /** The frames a second that the first frame left. */
  public float firstRate() {
    return byFrame.get(1).rate;
  }

  /** When a frame starts. */
  public double millisAt(int number) {
    RateChange change = byFrame.floorEntry(number).getValue();
    return change.millis + (number - change.frame) * 1000.0 / change.rate;
  }

  /** The frame that is showing at a time. */
  public int frameAt(double millis) {
    RateChange change = byTime.floorEntry(millis + ROUNDING).getValue();
    return (int)
        (change.frame + Math.floor((millis - change.millis) * change.rate / 1000 + ROUNDING));
  }

  /** The frames in the ten seconds that a sketch with no length of its own gets. */
  int defaultLength() {
    RateChange change = byTime.lowerEntry(DEFAULT_MILLIS).getValue();
    double more = (DEFAULT_MILLIS - change.millis) * change.rate / 1000;
    return (int) Math.min(Integer.MAX_VALUE, change.frame - 1 + Math.max(1, Math.round(more)));
  }

  /** The frames that it takes to cover some time. */
  int framesIn(double millis) {
    return frameAt(Math.max(0, millis - 1e-3));
  }

  int millis() {
    return (int) (millisAt(frame) + between() * (millisAt(frame + 1) - millisAt(frame)));
  }

  LocalDateTime dateTime() {
    return start.plus((int) millisAt(frame), ChronoUnit.MILLIS);
  }
}
