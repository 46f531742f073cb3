package sketchbook.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Pictures;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;

/** The cases of SoundTest that need whole commands. */
class SoundCommandTest {
  private static final String FLASH =
      """
      import sketchbook.*;
      void setup() { size(16, 16); frameRate(25); }
      void draw() { background(Soundtrack.of(this).level() > 0.1 ? 255 : 0); }
      """;

  /** A hundredth of a second, in the middle of the 11th frame of every second. */
  private static final String CLICKS = "0.9*sin(2*PI*1000*t)*between(mod(t,1),0.41,0.42)";

  @TempDir Path home;

  private Path clicks(String name, double seconds) throws IOException {
    return Sounds.write(home.resolve(name), CLICKS, seconds, 44100);
  }

  @Test
  void anExportKeepsItsSoundForOriginalAndForAFork() throws IOException {
    Trial trial = Trial.of(home, FLASH);
    Shell shell = Shell.of(trial);
    Path sound = clicks("-i ü;a.wav", 1);
    trial.render("a.png", "--frame 11 --audio", sound);
    Path still = home.resolve("a.png");
    shell.run("fork", still, "again").written();
    Files.delete(sound);
    shell.run("render", still).assertFails(2, "-i ü;a.wav", "--audio");
    assertThat(Pictures.pixels(shell.render("b.png", still, "--original"))).containsOnly(-1);
    assertThat(Pictures.pixels(shell.render("c.png", "again --frame 11"))).containsOnly(-1);
    assertThat(Pictures.pixels(shell.render("d.png", still, "--audio none")))
        .containsOnly(0xFF000000);
  }
}
