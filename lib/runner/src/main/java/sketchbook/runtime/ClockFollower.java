package sketchbook.runtime;

import java.util.OptionalDouble;

/** The sound and video that a sketch plays, which move on with its clock. */
public interface ClockFollower extends AutoCloseable {
  /** Plays up to one of the sketch's times. */
  void advanceTo(double millis);

  /** Calls the sketch's movieEvent() and captureEvent(), if there are new pictures. */
  void fireEvents();

  /** The sketch's time at which the file that it plays through ends, if it plays one. */
  OptionalDouble end();

  /** Whether other files have played beside that one. */
  boolean playsMore();

  @Override
  void close();
}
