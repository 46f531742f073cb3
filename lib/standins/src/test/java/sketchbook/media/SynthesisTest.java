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
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.format.Recipes;
import sketchbook.recipe.RecipeWriter;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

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
    trial.render("a.wav", "--force", Programs.words(choices));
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

  private static double[] at(double[] samples, double... seconds) {
    return Arrays.stream(seconds).map(time -> samples[(int) (time * RATE)]).toArray();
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

  @ParameterizedTest
  @CsvSource({
    "SinOsc, 0.588, 0.809, -0.588, -0.809",
    "SawOsc, 0.2, 0.7, -0.8, -0.3",
    "SqrOsc, 1, 1, -1, -1",
    "Pulse, 1, 1, -1, -1",
    "TriOsc, 0.4, 0.6, -0.4, -0.6"
  })
  void aWaveStartsUpward(String kind, double a, double b, double c, double d) throws IOException {
    double[] samples =
        heard(sketch("", "new " + kind + "(this).play(1, 0.5, 0, -1);", ""), "--duration 1s");

    assertThat(at(samples, 0.1, 0.35, 0.6, 0.85))
        .containsExactly(new double[] {a / 2, b / 2, c / 2, d / 2}, within(0.002));
  }

  @ParameterizedTest
  @ValueSource(strings = {"play", "loop"})
  void aSampleIsSilentAfterItsEnvelopeUntilItIsStartedAgain(String start) throws IOException {
    double[] samples =
        heard(
            sketch(
                "AudioSample hit;",
                "float[] held = new float[17640]; java.util.Arrays.fill(held, 0.8); hit = new"
                    + " AudioSample(this, held); hit.amp(0.5); new Env(this).play(hit, 0.1, 0.1,"
                    + " 0.5, 0.1);",
                "if (frameCount == 31) hit." + start + "();"),
            "--duration 1s");

    assertThat(at(samples, 0.1, 0.2, 0.35, 0.6))
        .containsExactly(new double[] {0.4, 0.2, 0, 0.2}, within(0.002));
  }

  /** The steady sound is a square wave of 0 Hz, so that a sample shows its gain. */
  @ParameterizedTest
  @ValueSource(
      strings = {"steady.play(0, 0); peak.input(tone);", "peak.input(tone); steady.play(0, 0);"})
  void anAmplitudeModulatesWhicheverSoundStartsFirst(String start) throws IOException {
    double[] samples =
        heard(
            sketch(
                "SqrOsc tone = new SqrOsc(this); SqrOsc steady = new SqrOsc(this); Amplitude peak ="
                    + " new Amplitude(this);",
                "tone.set(0, 0.8, -1); steady.amp(peak); " + start,
                "if (frameCount == 31) tone.amp(0);"),
            "--duration 1s");

    assertThat(at(samples, 0, 0.4, 0.61, 0.71))
        .containsExactly(new double[] {0.4, 0.4, 0.1866, 0.0933}, within(0.001));
  }

  @Test
  void modulatorsAddUpWithTheirEffectsUntilNullTakesThemOff() throws IOException {
    double[] samples =
        heard(
            sketch(
                "SqrOsc steady = new SqrOsc(this); SqrOsc slow = new SqrOsc(this); SqrOsc late ="
                    + " new SqrOsc(this);",
                "slow.set(1, 0.4, -1); late.set(0, 0.2, -1); new Delay(this).process(late, 0.25);"
                    + " steady.play(0, 0.5); steady.amp(slow); steady.amp(late);",
                "if (frameCount == 46) steady.amp((Modulator) null);"),
            "--duration 1s");

    assertThat(at(samples, 0.1, 0.3, 0.6, 0.9))
        .containsExactly(new double[] {0.45, 0.55, 0.15, 0.25}, within(0.002));
  }

  @Test
  void anEffectOnSeveralSoundsIsHeardOnceForEach() throws IOException {
    double[] samples =
        heard(
            sketch(
                "SqrOsc one = new SqrOsc(this); SqrOsc other = new SqrOsc(this); LowPass low = new"
                    + " LowPass(this);",
                "one.play(0, 0.2); other.play(0, 0.4); low.process(one); low.process(other);",
                "if (frameCount == 31) other.stop();"),
            "--duration 1s");

    assertThat(at(samples, 0.4, 0.9)).containsExactly(new double[] {0.6, 0.1}, within(0.002));
  }

  /** At twice its frequency and a Q of 4, the gain is 1 over |1 + 6i|. */
  @Test
  void aBandPassKeepsItsResonanceWhenItIsRetuned() throws IOException {
    double[] samples =
        heard(
            sketch(
                TONE + "BandPass band = new BandPass(this);",
                "tone.play(400, 1); band.process(tone, 400, 100); band.freq(200);",
                ""),
            "--duration 1s");

    assertThat(level(samples, 0.5, 1) / Math.sqrt(0.125)).isCloseTo(0.1644, within(0.002));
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
    assertThat(RecipeWriter.pretty(Recipes.read(home.resolve("a.wav")))).contains("\"seed\": 2");
  }

  @Test
  void aSilentSketchHasNoWav() throws IOException {
    Trial trial = sketch(TONE, "", "");
    trial
        .workshop()
        .tryRender(trial.folder(), "--duration 1s -o", home.resolve("a.wav"))
        .assertFails(2, "no sound");
    assertThat(home.resolve("a.wav")).doesNotExist();
  }
}
