package sketchbook.runtime;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.TimeZone;
import processing.core.PApplet;
import sketchbook.recipe.Times;

/**
 * Replacements for every call that reads the date or the time. The sketch's clock has no time zone,
 * and counts as UTC, so that a recipe gives the same numbers anywhere.
 */
public final class DateCalls {
  private DateCalls() {}

  /** Makes Date, Calendar and their formats agree with hour(). */
  public static void useUtc() {
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
  }

  private static LocalDateTime now() {
    return SketchState.running()
        .map(state -> state.clock().dateTime(state.waits().now()))
        .orElseGet(() -> LocalDateTime.now(Times.LOCAL_ZONE));
  }

  private static Instant instant() {
    return SketchState.running()
        .map(state -> state.clock().dateTime(state.waits().nowBetweenFrames()))
        .orElseGet(DateCalls::now)
        .toInstant(ZoneOffset.UTC);
  }

  @Replaces(System.class)
  public static long currentTimeMillis() {
    return instant().toEpochMilli();
  }

  /** It counts from the midnight before the start, so that it still fits a float as seconds. */
  @Replaces(System.class)
  public static long nanoTime() {
    return SketchState.running()
        .map(
            state ->
                state.clock().dateTime(0).toLocalTime().toNanoOfDay()
                    + Math.round(state.waits().nowBetweenFrames() * 1e6))
        .orElseGet(System::nanoTime);
  }

  /** The clock that is handed to each now() of java.time. */
  @Replaces(java.time.Clock.class)
  public static java.time.Clock system(ZoneId zone) {
    return new java.time.Clock() {
      @Override
      public ZoneId getZone() {
        return zone;
      }

      @Override
      public java.time.Clock withZone(ZoneId other) {
        return system(other);
      }

      @Override
      public Instant instant() {
        return DateCalls.instant();
      }
    };
  }

  @Replaces(java.time.Clock.class)
  public static java.time.Clock systemUTC() {
    return system(ZoneOffset.UTC);
  }

  @Replaces(java.time.Clock.class)
  public static java.time.Clock systemDefaultZone() {
    return system(ZoneId.systemDefault());
  }

  @Replaces(InstantSource.class)
  public static InstantSource system() {
    return systemUTC();
  }

  @Replaces(java.time.Clock.class)
  public static java.time.Clock tickMillis(ZoneId zone) {
    return system(zone);
  }

  @Replaces(java.time.Clock.class)
  public static java.time.Clock tickSeconds(ZoneId zone) {
    return java.time.Clock.tick(system(zone), Duration.ofSeconds(1));
  }

  @Replaces(java.time.Clock.class)
  public static java.time.Clock tickMinutes(ZoneId zone) {
    return java.time.Clock.tick(system(zone), Duration.ofMinutes(1));
  }

  /** Called for each Calendar that the sketch has made with no date. */
  public static void setNow(Calendar calendar) {
    calendar.setTimeInMillis(currentTimeMillis());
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
