package sketchbook.runtime;

import java.time.LocalDateTime;
import processing.core.PApplet;

/** Replacements for second() to year(), which read the virtual clock. */
public final class DateCalls {
  private DateCalls() {}

  private static LocalDateTime now() {
    return SketchState.running().map(SketchState::dateTime).orElseGet(LocalDateTime::now);
  }

  @Replaces(PApplet.class)
  public static int second() {
    return now().getSecond();
  }

  @Replaces(PApplet.class)
  public static int minute() {
    return now().getMinute();
  }

  @Replaces(PApplet.class)
  public static int hour() {
    return now().getHour();
  }

  @Replaces(PApplet.class)
  public static int day() {
    return now().getDayOfMonth();
  }

  @Replaces(PApplet.class)
  public static int month() {
    return now().getMonthValue();
  }

  @Replaces(PApplet.class)
  public static int year() {
    return now().getYear();
  }
}
