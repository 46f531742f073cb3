package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** The clock in a Java of another time zone. */
class TimeZoneTest {
  @TempDir Path home;

  @Test
  void aDateIsPrintedWithTheClocksHourInAnyTimeZone() throws Exception {
    Trial trial =
        Trial.of(
            home,
            "println(new java.text.SimpleDateFormat(\"HH:mm\").format(new java.util.Date()),"
                + " hour());");
    ProcessBuilder inTokyo =
        Shell.of(trial)
            .java(
                "-Duser.timezone=Asia/Tokyo sketchbook.cli.Sketchbook render trial --clock"
                    + " 2025-03-21T14:30:00");
    assertThat(Programs.finish(inTokyo.start()).err()).contains("14:30 14");
  }
}
