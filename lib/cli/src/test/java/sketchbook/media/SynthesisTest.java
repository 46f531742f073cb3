package sketchbook.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.stage.Trial;

/** The oscillators, noises and effects of processing.sound, against arithmetic. */
class SynthesisTest {
  private static final int RATE = 44100;
  private static final String TONE = "SinOsc tone = new SinOsc(this);";

  @TempDir Path home;

  private Trial sketch(String top, String setup, String draw) throws IOException {
    return Trial.of(
        home,
        "import processing.sound.*;\n%s\nvoid setup() { size(16, 16); %s }\nvoid draw() { %s }"
            .formatted(top, setup, draw));
  }

  /** The left side, from -1 to 1. */
  private double[] heard(Trial trial, Object... choices) throws IOException {
    trial.render("a.wav", "--force", Shell.words(choices));
    Ffmpeg ffmpeg =
        new Ffmpeg(
            Ffmpeg.arguments("-i", home.resolve("a.wav"), "-af pan=mono|c0=c0 -f s16be pipe:1"));
    ShortBuffer samples = ByteBuffer.wrap(ffmpeg.output().readAllBytes()).asShortBuffer();
    ffmpeg.stop();
    return IntStream.range(0, samples.limit()).mapToDouble(i -> samples.get(i) / 32768.0).toArray();
  }

  private static double level(double[] samples, double from, double to) {
    return Math.sqrt(
        Arrays.stream(samples, (int) (from * RATE), (int) (to * RATE))
            .map(each -> each * each)
            .average()
            .orElseThrow());
  }

  private static int start(double[] samples) {
    return IntStream.range(0, samples.length)
        .filter(i -> Math.abs(samples[i]) > 0.001)
        .findFirst()
        .orElseThrow();
  }

  /** A centred sound has half of its amplitude on each side. */
  @ParameterizedTest
  @CsvSource({"SinOsc, 0.7071", "TriOsc, 0.5774", "SawOsc, 0.5774", "SqrOsc, 1", "Pulse, 1"})
  void aNoteHasItsPitchAndLevelAndStartsWithItsFrame(String kind, double ofPeak)
      throws IOException {
    double[] samples =
        heard(
            sketch(
                "Oscillator tone = new " + kind + "(this);",
                "",
                "if (frameCount == 31) tone.play(330, 0.8);"),
            "--duration 1.5s");

    assertThat(samples).hasSize(RATE * 3 / 2);
    assertThat(start(samples)).isBetween(RATE / 2, RATE / 2 + 1);
    assertThat(level(samples, 0.5, 1.5)).isCloseTo(0.4 * ofPeak, within(0.003));
    assertThat(
            IntStream.range(RATE / 2 + 1, samples.length)
                .filter(i -> samples[i - 1] <= 0 && samples[i] > 0)
                .count())
        .isBetween(329L, 331L);
  }

  @Test
  void anEnvelopeIsThreeStraightLinesAndThenSilence() throws IOException {
    double[] samples =
        heard(
            sketch(
                "",
                "SqrOsc tone = new SqrOsc(this); tone.pan(-1); tone.amp(0.8); new"
                    + " Env(this).play(tone, 0.2, 0.2, 0.5, 0.4);",
                ""),
            "--duration 1s");

    Map.of(0.1, 0.4, 0.2, 0.8, 0.3, 0.6, 0.6, 0.2, 0.9, 0.0)
        .forEach(
            (time, gain) ->
                assertThat(Math.abs(samples[(int) (time * RATE)]))
                    .as("at %s s", time)
                    .isCloseTo(gain, within(0.002)));
  }

  /** With a Q of 1, the gain at x times the frequency is 1, x or x squared over |1 - xx + ix|. */
  @ParameterizedTest
  @CsvSource({
    "LowPass, 400, 1",
    "LowPass, 1600, 0.0644",
    "HighPass, 100, 0.0644",
    "HighPass, 400, 1",
    "BandPass, 400, 1",
    "BandPass, 800, 0.5547"
  })
  void aFilterHasTheGainOfItsFormula(String kind, int hertz, double gain) throws IOException {
    double[] samples =
        heard(
            sketch(TONE, "tone.play(" + hertz + ", 1); new " + kind + "(this).process(tone);", ""),
            "--duration 1s");

    assertThat(level(samples, 0.5, 1) / Math.sqrt(0.125)).isCloseTo(gain, within(0.003));
  }

  @Test
  void anEchoComesAfterItsTimeAndAgainWithFeedback() throws IOException {
    double[] samples =
        heard(
            sketch(
                TONE,
                "tone.play(1000, 1); Delay echo = new Delay(this); echo.process(tone, 1, 0.25);"
                    + " echo.feedback(0.5);",
                "if (frameCount == 7) tone.amp(0);"),
            "--duration 1s");

    assertThat(start(samples)).isBetween(RATE / 4, RATE / 4 + 2);
    assertThat(level(samples, 0.5, 0.6) / level(samples, 0.25, 0.35)).isCloseTo(0.5, within(0.01));
  }

  @Test
  void aRoomRingsOnAfterTheNote() throws IOException {
    double[] samples =
        heard(
            sketch(
                TONE,
                "tone.play(1000, 1); new Reverb(this).process(tone);",
                "if (frameCount == 7) tone.amp(0);"),
            "--duration 1s");

    assertThat(level(samples, 0.11, 0.14))
        .isGreaterThan(0.005)
        .isGreaterThan(5 * level(samples, 0.9, 1));
  }

  @Test
  void aPitchIsFoundToWithinAHertz() throws IOException {
    Trial trial =
        sketch(
            "SawOsc tone = new SawOsc(this); PitchDetector pitch = new PitchDetector(this);",
            "tone.play(220, 0.5); pitch.input(tone);",
            "saveStrings(\"pitch.txt\", new String[] {str(pitch.analyze())});");

    trial.render("a.png", "--frame 20");
    assertThat(Double.valueOf(Files.readString(trial.own("pitch.txt")).strip()))
        .isCloseTo(220, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"White", "Pink", "Brown"})
  void aRangesSoundIsThatPartOfTheWholeAndFollowsTheSeed(String colour) throws IOException {
    Trial trial =
        sketch(
            TONE,
            "Noise hiss = new "
                + colour
                + "Noise(this); hiss.play(0.3); new LowPass(this).process(hiss, 900);",
            "if (frameCount % 9 == 1) { tone.play(random(200, 900), 0.4); new Env(this).play(tone,"
                + " 0.01, 0.1, 0.5, 0.1); }");
    double[] whole = heard(trial, "--seed 1 --frames 1..60");

    assertThat(heard(trial, "--seed 1 --frames 31..60"))
        .isEqualTo(Arrays.copyOfRange(whole, RATE / 2, RATE));
    assertThat(heard(trial, "--seed 2 --frames 1..60")).isNotEqualTo(whole);
    assertThat(trial.shell().run("info", home.resolve("a.wav")).out()).contains("\"seed\": 2");
  }

  @Test
  void aSilentSketchHasNoWav() throws IOException {
    Trial trial = sketch(TONE, "", "");
    trial
        .shell()
        .run("render", trial.folder(), "--duration 1s -o", home.resolve("a.wav"))
        .assertFails(2, "no sound");
    assertThat(home.resolve("a.wav")).doesNotExist();
  }
}
