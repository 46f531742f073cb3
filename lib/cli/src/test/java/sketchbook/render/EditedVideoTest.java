package sketchbook.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.cli.Shell;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.testing.Trial;

/** A video that another program has changed still has its first recipe, and must say so. */
class EditedVideoTest {
  @TempDir Path home;
  private Trial trial;

  @BeforeEach
  void write() throws IOException {
    trial =
        Trial.of(
            home,
            "void setup() { size(41, 30); frameRate(24); } void draw() { background(9 *"
                + " frameCount); if (frameCount == 5) delay(250); if (frameCount == 18) noLoop();"
                + " }");
  }

  @ParameterizedTest
  @CsvSource({
    "a.mp4, --seed 1",
    "a.gif, --fps 60",
    "a.webm, --frames 3..9 --fps 29.97",
    "a.mov, --retime 0.3s",
    "a.mp4, --duration 2s --paper A6 --dpi 20",
    "a.gif, --size 400x300 --max-file 3kB"
  })
  void anExportAsItWasMadeGetsNoNote(String name, String options) {
    trial.render(name, options);
    assertThat(Shell.of(trial).run("info", home.resolve(name)).err()).doesNotContain(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-vf loop=1:99 | lasts 1.92 s, and its recipe gives 0.96 s",
        "-frames:v 12 | lasts 0.5 s",
        "-vf scale=20:14 | has 20x14 pixels, and its recipe has 41x30"
      })
  void anotherLengthOrSizeIsNamed(String edit, String note) throws Exception {
    trial.render("a.mp4");
    Path edited = home.resolve("edited.mp4");
    new Ffmpeg(Ffmpeg.arguments("-i", home.resolve("a.mp4"), edit, edited)).finish();

    assertThat(Shell.of(trial).run("info", edited).err()).contains(note);
    assertThat(Shell.of(trial).run("render", edited, "--frame 1").err()).contains(note, "edited");
  }
}
