package sketchbook.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.ffmpeg.Pcm;
import sketchbook.recipe.RecipeWriter;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;

class MaxFileTest {
  @TempDir Path home;
  private Trial trial;

  @BeforeEach
  void makeASketchThatIsHardToCompress() throws IOException {
    trial =
        Trial.of(
            home,
            """
            void setup() { size(160, 120); frameRate(30); noStroke(); println("started"); }
            void draw() {
              background(20);
              for (int i = 0; i < 600; i++) { fill(random(255), random(255), random(255)); circle(random(width), random(height), 5); }
              if (frameCount == 30) exit();
            }
            """);
  }

  @ParameterizedTest
  @CsvSource({"a.mp4, 120, 0.85", "a.webm, 120, 0.7", "a.gif, 120, 0.7", "a.jpg, 20, 0.9"})
  void theFileIsJustUnderItsLimitAndTheSketchRunsOnce(String name, int kilobytes, double share)
      throws IOException {
    assertThat(trial.render(name, "--max-file", kilobytes + "kB")).containsOnlyOnce("started");
    assertThat(Files.size(home.resolve(name)))
        .isBetween((long) (share * 1000 * kilobytes), 1000L * kilobytes);
    assertThat(trial.workshop().list("")).containsExactly(name, "trial");
    assertThat(RecipeWriter.pretty(Recipes.read(home.resolve(name)))).contains(kilobytes + "kB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.webm", "a.gif", "a.jpg"})
  void aLimitThatCannotBeMetNamesOneThatCan(String name) throws IOException {
    Result refused =
        trial
            .workshop()
            .tryRender(trial.folder(), "--seed 1 --max-file 1kB -o", home.resolve(name));
    refused.assertFails(2, "does not fit in 1kB");
    String least = refused.err().replaceFirst("(?s).*--max-file ([\\d.]+)kB.*", "$1");
    trial.render(name, "--max-file", least + "kB");
    assertThat(Files.size(home.resolve(name)))
        .isLessThanOrEqualTo((long) (1000 * Double.parseDouble(least)));
  }

  @Test
  void aGifGivesUpColoursThenRateThenSizeAndKeepsItsLength() throws Exception {
    trial.render("all.gif");
    long whole = Files.size(home.resolve("all.gif"));
    assertThat(trial.render("a.gif", "--max-file", (whole + 99) + "B")).doesNotContain("To fit");
    assertThat(trial.render("a.gif", "--max-file", whole * 0.9 + "B"))
        .contains("colours in place of 256")
        .doesNotContain("fps", "pixels");
    assertThat(trial.render("a.gif", "--max-file", whole * 0.5 + "B"))
        .contains("64 colours", "15 fps")
        .doesNotContain("pixels");
    assertThat(trial.render("a.gif", "--max-file", whole * 0.1 + "B"))
        .contains("10 fps", "pixels in place of 160x120");
    assertThat(
            Programs.tool(
                    "ffprobe -v error -of csv=p=0 -show_entries packet=duration",
                    home.resolve("a.gif"))
                .lines()
                .mapToInt(Integer::parseInt)
                .sum())
        .isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.webm"})
  void aVideoKeepsItsSound(String name) throws Exception {
    Sounds.write(home.resolve("tone.wav"), "gte(t,0.5)*sin(3000*t)/2", 1, 48_000);
    trial.render(name, "--max-file 90kB --audio", home.resolve("tone.wav"));
    assertThat(Files.size(home.resolve(name))).isLessThanOrEqualTo(90_000);
    short[] heard = Pcm.of(home.resolve(name), true).readStereo(0, 48_000);
    assertThat(
            IntStream.range(0, 48_000).filter(i -> heard[2 * i] > 8000).findFirst().orElseThrow())
        .isCloseTo(24_000, within(480));
    assertThat(Pictures.frames(home.resolve(name), 160, 120)).hasSize(30);
  }

  @ParameterizedTest
  @CsvSource({
    "a.gif, --quality, best",
    "a.png, --max-file, 1MB",
    "a.mov, --max-file, 1MB",
    "a.svg, --retime, 2s",
    "a.png, --fps, 12",
    "a.mp4, --dpi, 72"
  })
  void anOptionThatAFormatIgnoresGetsANote(String name, String option, String value) {
    assertThat(trial.render(name, option, value)).contains(option + " does nothing");
  }
}
