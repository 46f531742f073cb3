package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.ffmpeg.Pcm;
import sketchbook.testing.Pictures;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;

class RetimeTest {
  /** The grey of the whole canvas is 200 times the share of the piece that has run. */
  private static final String LOOP =
      "import sketchbook.*; void setup() { frameRate(10); duration(10); } %s void draw() {"
          + " background(round(%s)); }";

  @TempDir Path home;

  private List<Integer> greys(Trial trial, String folder) throws IOException {
    List<Integer> greys = new ArrayList<>();
    for (String name : trial.workshop().list(folder)) {
      greys.add(Pictures.pixels(home.resolve(folder).resolve(name))[0] & 255);
    }
    return greys;
  }

  @ParameterizedTest
  @CsvSource({
    "@Stateless, 200 * playhead(), 20",
    "'', 200 * playhead(), 20",
    "'', millis() / 5.0, 20",
    "'', 200 * playhead(), 4",
    "@Stateless, 200 * playhead(), 8"
  })
  void aLoopIsSpreadEvenlyUpToItsSeam(String mark, String grey, int pictures) throws IOException {
    Trial trial = Trial.of(home, LOOP.formatted(mark, grey));
    assertThat(trial.render("f/##.png", "--retime", pictures / 10.0)).isEmpty();
    assertThat(greys(trial, "f"))
        .isEqualTo(IntStream.range(0, pictures).mapToObj(i -> 200 * i / pictures).toList());
  }

  @Test
  void aSketchThatCountsFramesRepeatsThemEvenlyWithANote() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "void setup() { frameRate(10); } void draw() { background(frameCount); if (frameCount"
                + " == 3) noLoop(); }");
    assertThat(trial.render("f/##.png", "--retime 0.6s")).contains("drops or repeats");
    assertThat(greys(trial, "f")).containsExactly(1, 1, 2, 2, 3, 3);
  }

  @Test
  void keyframesAreRetimedWithTheDurationThatTheySpanAndAPartIsTheSamePictures()
      throws IOException {
    Trial trial =
        Trial.of(
            home,
            "float grey = 0; void setup() { frameRate(10); } void draw() { background(round(grey));"
                + " }");
    trial.render("a.mp4", "--animate grey=0..80..0 --duration 0.4s");
    trial.workshop().render("f/##.png", home.resolve("a.mp4"), "--retime 0.8s");
    assertThat(greys(trial, "f")).containsExactly(0, 20, 40, 60, 80, 60, 40, 20);
    trial.workshop().render("part/##.png", home.resolve("f/04.png"), "--frames 2..3");
    assertThat(greys(trial, "part")).containsExactly(40, 60, 80, 60);
    assertThat(
            Pictures.pixels(trial.workshop().render("again.png", home.resolve("f/04.png")))[0]
                & 255)
        .isEqualTo(60);
  }

  @Test
  void aSoundtrackKeepsItsOwnSpeed() throws Exception {
    Trial trial = Trial.of(home, LOOP.formatted("", "200 * playhead()"));
    Sounds.write(home.resolve("beep.wav"), "gte(t,1.5)*0.5", 3, 8000);
    assertThat(trial.render("a.mov", "--retime 2s --audio", home.resolve("beep.wav")))
        .contains("own speed");
    Pcm heard = Pcm.of(home.resolve("a.mov"), true);
    assertThat(heard.length()).isEqualTo(16_000);
    assertThat(heard.read(11_999, 2)).containsExactly(0, 16_384);
  }

  @Test
  void aDurationThatCutsALoopNamesRetime() throws IOException {
    Trial trial = Trial.of(home, LOOP.formatted("", "200 * playhead()"));
    assertThat(trial.render("a.gif", "--duration 0.6s")).contains("--retime 0.6s");
    assertThat(trial.render("a.gif", "--duration 2s")).isEmpty();
  }
}
