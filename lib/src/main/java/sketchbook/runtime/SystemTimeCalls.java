package sketchbook.runtime;

import java.time.ZoneOffset;

/**
 * Replacements for the system's time. Only Minim gets them, and a sketch that sleeps: its sleep
 * takes no real time, so the real time would no longer agree with it.
 */
public final class SystemTimeCalls {
  private SystemTimeCalls() {}

  @Replaces(System.class)
  public static long currentTimeMillis() {
    return SketchState.running()
        .map(state -> state.dateTime().toInstant(ZoneOffset.UTC).toEpochMilli())
        .orElseGet(System::currentTimeMillis);
  }

  @Replaces(System.class)
  public static long nanoTime() {
    return SketchState.running()
        .map(state -> (long) (state.waits().now() * 1e6))
        .orElseGet(System::nanoTime);
  }
}
