package sketchbook.runtime;

import java.time.LocalDateTime;

/** Makes a clock with no stage, for the tests of other packages. */
public final class Clocks {
  private Clocks() {}

  /** As it is at the first frame of a sketch whose setup() has chosen a rate. */
  public static Clock at(float rate) {
    Clock clock = new Clock(LocalDateTime.of(2025, 3, 21, 14, 30));
    clock.setRate(rate);
    clock.show(1);
    return clock;
  }
}
