package sketchbook.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.ffmpeg.Pcm;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** Sketches that use Minim and processing.sound. */
class SoundLibrariesTest {
  private static final String MINIM =
      "import ddf.minim.*; import ddf.minim.analysis.*; import ddf.minim.ugens.*;\n";
  private static final String SOUND = "import processing.sound.*;\n";
  private static final String TONE = "sin(2*PI*t*44100/1024*20)";

  /** Five milliseconds of sound, at 1 s and at 5 minutes. */
  private static final String CLICKS =
      "0.9*sin(2*PI*1000*t)*(between(t,1,1.005)+between(t,300,300.005))";

  @TempDir Path home;

  private Trial sketch(String top, String setup, String draw) throws IOException {
    return Trial.of(
        home, top + "\nvoid setup() { size(16, 16); " + setup + " }\nvoid draw() { " + draw + " }");
  }

  private Path data(String name, String wave, double seconds, int rate) throws IOException {
    return Sounds.write(
        Files.createDirectories(home.resolve("trial/data")).resolve(name), wave, seconds, rate);
  }

  /** The values of some float expressions at a frame. */
  private double[] values(String top, String setup, String expressions, int frame, Object... more)
      throws IOException {
    Trial trial =
        sketch(top, setup, "saveStrings(\"values.txt\", str(new float[] {" + expressions + "}));");
    trial.render("a.png", "--frame", frame, Programs.words(more));
    return Files.readAllLines(trial.own("values.txt")).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private List<Integer> flashes(String video) throws IOException {
    List<int[]> frames = Pictures.frames(home.resolve(video), 16, 16);
    return IntStream.range(0, frames.size())
        .filter(i -> (frames.get(i)[0] & 255) > 128)
        .boxed()
        .toList();
  }

  /** The loudest sample of each side, between two times. */
  private double[] peaks(String video, double from, double to) throws IOException {
    Pcm pcm = Pcm.ofSoundtrack(home.resolve(video));
    short[] samples =
        pcm.readStereo(pcm.sampleAt(from * 1000), (int) pcm.sampleAt((to - from) * 1000));
    double[] peaks = new double[2];
    for (int i = 0; i < samples.length; i++) {
      peaks[i % 2] = Math.max(peaks[i % 2], Math.abs(samples[i]) / 32768.0);
    }
    return peaks;
  }

  @Test
  void minimHearsAFullSineAsItsFormulasSay() throws IOException {
    data("a.wav", TONE + "|0", 2, 44100);
    double[] heard =
        values(
            MINIM
                + "AudioPlayer song; FFT fft = new FFT(1024, 44100); float band() {"
                + " fft.forward(song.left); return fft.getBand(20); }",
            "song = new Minim(this).loadFile(\"a.wav\"); song.play();",
            "song.left.level(), song.mix.level(), band() / 512, song.position() / 1e4,"
                + " song.length()",
            61);
    assertThat(heard)
        .containsExactly(
            new double[] {Math.sqrt(0.5), Math.sqrt(0.125), 1, 0.1, 2000}, within(0.002));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "2, 1"})
  void theAnalysersHearTheLeftSideAndHalfOfCentredMono(int channels, double expected)
      throws IOException {
    data("a.wav", TONE + "|0".repeat(channels - 1), 2, 44100);
    double[] heard =
        values(
            SOUND
                + "Amplitude peak = new Amplitude(this); FFT fft = new FFT(this, 512); Waveform"
                + " wave = new Waveform(this, 2000);",
            "SoundFile file = new SoundFile(this, \"a.wav\"); file.play(); peak.input(file);"
                + " fft.input(file); wave.input(file);",
            "peak.analyze(), fft.analyze()[20], 2 * fft.spectrum[21], max(wave.analyze()),"
                + " fft.spectrum[30]",
            61);
    assertThat(heard)
        .containsExactly(new double[] {expected, expected, expected, expected, 0}, within(0.005));
  }

  @Test
  void amplitudeHalvesInATenthOfASecondAfterAClickWhichIsABeat() throws IOException {
    data("a.wav", "eq(n,44100+352)|0", 2, 44100);
    String top =
        SOUND
            + "Amplitude peak = new Amplitude(this); BeatDetector beat = new BeatDetector(this);"
            + " int beatAt; int beat() { return beatAt = beat.isBeat() ? frameCount : beatAt; }";
    String setup =
        "SoundFile file = new SoundFile(this, \"a.wav\"); file.play(); peak.input(file);"
            + " beat.input(file);";
    assertThat(values(top, setup, "peak.analyze(), beat()", 67))
        .containsExactly(new double[] {0.5, 63}, within(0.002));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ddf.minim.*; AudioPlayer song | song = new Minim(this).loadFile(\"a.flac\"); song.play();"
            + " | song.mix.level() > 0.05",
        "processing.sound.*; Amplitude peak = new Amplitude(this) | SoundFile file = new"
            + " SoundFile(this, \"a.flac\"); file.play(); peak.input(file); | peak.analyze() > 0.2"
      })
  void aFlashIsWithinAFrameOfItsClickAfterFiveMinutesToo(String top, String setup, String isLoud)
      throws IOException {
    data("a.flac", CLICKS, 300.5, 16000);
    Trial trial = sketch("import " + top + ";", setup, "background(" + isLoud + " ? 255 : 0);");
    for (String frames : List.of("31..90", "17971..")) {
      trial.render("a.mp4", "--frames", frames);
      assertThat(Pictures.frames(home.resolve("a.mp4"), 16, 16)).hasSize(60);
      assertThat(flashes("a.mp4").get(0)).isBetween(29, 31);
      assertThat(Sounds.clicks(home.resolve("a.mp4")))
          .singleElement()
          .satisfies(time -> assertThat(time).isCloseTo(0.5, within(0.003)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mp4 | ddf.minim.*; AudioSample hit | new Minim(this).loadSample(\"a.wav\") | trigger",
        "webm | ddf.minim.*; AudioSample hit | new Minim(this).loadSample(\"a.wav\", 4096) |"
            + " trigger",
        "mov | processing.sound.*; SoundFile hit | new SoundFile(this, \"a.wav\") | play"
      })
  void aTriggeredSampleSoundsWithItsFrameThoughSetupWaits(
      String format, String top, String load, String start) throws IOException {
    data("a.wav", "0.9*sin(2*PI*1000*t)", 0.02, 48000);
    sketch(
            "import " + top + ";",
            "hit = " + load + "; delay(700);",
            "background(0); if (frameCount % 60 == 31) { background(255); hit." + start + "(); }")
        .render("a." + format, "--duration 2s");
    assertThat(flashes("a." + format)).containsExactly(30, 90);
    assertThat(Sounds.clicks(home.resolve("a." + format)))
        .hasSize(2)
        .allSatisfy(time -> assertThat(time % 1).isBetween(0.499, 0.509));
  }

  @Test
  void gainPanCuesAndLoopsReachTheSoundtrack() throws IOException {
    data("a.wav", "0.8*" + TONE + "*gt(t,0.5)", 1, 44100);
    sketch(
            MINIM + "AudioPlayer song;",
            "song = new Minim(this).loadFile(\"a.wav\"); song.setGain(-6.02); song.setBalance(-1);"
                + " song.loop(1);",
            "")
        .render("a.mov", "--duration 3s");
    assertThat(peaks("a.mov", 1.1, 1.4)).containsOnly(0);
    assertThat(peaks("a.mov", 1.6, 1.9)).containsExactly(new double[] {0.4, 0}, within(0.005));
    assertThat(peaks("a.mov", 2.1, 3)).containsOnly(0);
    sketch(
            SOUND,
            "SoundFile file = new SoundFile(this, \"a.wav\"); file.play(0.5, 0.5, 0.5, 0.5);",
            "")
        .render("b.mov");
    assertThat(Pictures.frames(home.resolve("b.mov"), 16, 16)).hasSize(60);
    assertThat(peaks("b.mov", 0.01, 0.1)).containsExactly(new double[] {0.1, 0.3}, within(0.005));
    assertThat(peaks("b.mov", 0.98, 1)).containsExactly(new double[] {0.1, 0.3}, within(0.005));
  }

  @Test
  void minimsSynthesisIsMixedWithTheAudioOptionAndFollowsTheSeed() throws IOException {
    Path right = Sounds.write(home.resolve("right.wav"), "0|0.5*" + TONE, 1, 22050);
    Trial trial =
        sketch(
            MINIM, "new Noise(0.25).patch(new Pan(-1)).patch(new Minim(this).getLineOut());", "");
    trial.render("a.mov", "--audio", right);
    trial.render("b.mov", "--audio", right);
    assertThat(peaks("a.mov", 0.1, 0.9)).containsExactly(new double[] {0.25, 0.5}, within(0.01));
    assertThat(Sounds.heard(home.resolve("a.mov"))).isEqualTo(Sounds.heard(home.resolve("b.mov")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ddf.minim.*; AudioInput in | in = new Minim(this).getLineIn(); | in.mix.level() *"
            + " sqrt(0.5)",
        "processing.sound.*; Amplitude peak = new Amplitude(this) | AudioIn in = new AudioIn(this,"
            + " 0); in.start(); peak.input(in); | peak.analyze()"
      })
  void aMicrophoneHearsTheAudioOption(String top, String setup, String level) throws IOException {
    Path talk = Sounds.write(home.resolve("talk.wav"), "0.6*gt(t,1)*" + TONE, 2, 48000);
    assertThat(values("import " + top + ";", setup + "delay(5000);", level, 58, "--audio", talk))
        .containsExactly(0);
    assertThat(values("import " + top + ";", setup + "delay(5000);", level, 64, "--audio", talk))
        .containsExactly(new double[] {0.3}, within(0.005));
    assertThat(sketch("import " + top + ";", setup, "").render("a.png", "--frame 2"))
        .contains("hears silence", "--audio");
  }

  @Test
  void aRangeEqualsThatPartOfAWholeRunAlsoWithBlurAndAsTheOriginal() throws IOException {
    Path song = data("a.mp3", "sin(2*PI*300*t)*mod(t,0.3)*3", 4, 44100);
    Trial trial =
        sketch(
            MINIM + "AudioPlayer song; BeatDetect beat = new BeatDetect();",
            "song = new Minim(this).loadFile(\"a.mp3\"); song.play(); beat.setSensitivity(200);",
            "beat.detect(song.mix); background(song.mix.level() * 300, beat.isOnset() ? 255 : 0,"
                + " song.position() % 255);");
    trial.render("all/###.png", "--shutter 180");
    trial.render("part/###.png", "--shutter 180 --frames 200..210");
    assertThat(trial.workshop().list("all")).hasSizeBetween(240, 243);
    for (String name : trial.workshop().list("part")) {
      assertThat(Pictures.pixels(home.resolve("part/" + name)))
          .isEqualTo(Pictures.pixels(home.resolve("all/" + name)));
    }
    Files.delete(song);
    Path again = trial.workshop().render("again.png", home.resolve("all/205.png"), "--original");
    assertThat(Pictures.pixels(again)).isEqualTo(Pictures.pixels(home.resolve("all/205.png")));
  }

  @Test
  void aMissingDamagedOrRemoteFileIsNamed() throws IOException {
    new Workshop(home).write("trial/data/bad.mp3", "not a sound");
    for (String name : List.of("gone.wav", "bad.mp3", "https://example.invalid/a.mp3")) {
      for (String load :
          List.of(
              "new ddf.minim.Minim(this).loadFile(\"%s\");",
              "new processing.sound.SoundFile(this, \"%s\");")) {
        Trial trial = sketch("", load.formatted(name), "");
        trial
            .workshop()
            .tryRender(trial.folder(), "-o", home.resolve("a.png"))
            .assertFails(2, name);
      }
    }
  }

  @Test
  void anInstalledLibraryIsUsedOnlyForWhatOursLacks() throws IOException {
    Workshop workshop = new Workshop(home);
    Trial trial = sketch(SOUND, "new MultiChannel();", "background(9);");
    workshop
        .tryRender(trial.folder(), "-o", home.resolve("a.png"))
        .assertFails(2, "MultiChannel", "install the Sound library");
    workshop.jar(
        "libraries/sound/library/sound.jar",
        workshop.write(
            "src/MultiChannel.java", "package processing.sound; public class MultiChannel {}"),
        workshop.write(
            "src/SoundFile.java",
            "package processing.sound; public class SoundFile { public"
                + " SoundFile(processing.core.PApplet p, String s) {} public int frames() { return"
                + " 7; } }"));
    assertThat(trial.render("a.png", "--frame 1")).contains("MultiChannel", "real time");
    data("a.wav", TONE, 1, 8000);
    assertThat(values(SOUND, "", "new SoundFile(this, \"a.wav\").frames()", 1))
        .containsExactly(8000);
    assertThat(values(SOUND, "new MultiChannel();", "new SoundFile(this, \"a.wav\").frames()", 1))
        .containsExactly(7);
  }

  @Test
  void adviceThatErrorsShareIsGivenOnce() throws IOException {
    Trial trial = sketch(SOUND + "MultiChannel one;\nMultiChannel other;", "", "");
    Result result = trial.workshop().tryRender(trial.folder(), "-o", home.resolve("a.png"));
    result.assertFails(2, "trial.pde:2", "trial.pde:3");
    assertThat(result.err()).containsOnlyOnce("install the Sound library");
  }

  @Test
  void anyChannelsPlayAsStereo() throws IOException {
    assertThat(Pcm.ofSoundtrack(data("a.wav", "0.5", 1, 8000)).readStereo(0, 1))
        .containsExactly(16384, 16384);
    assertThat(Pcm.ofSoundtrack(data("b.wav", "0.5|0.125|0.25", 1, 8000)).readStereo(0, 1))
        .containsExactly(12991, 5793);
    assertThat(Pcm.ofSoundtrack(data("c.wav", "0|0|0.5|0.9|0|0", 1, 8000)).readStereo(0, 1))
        .as("the centre of 5.1 is on both sides, and its bass on neither")
        .containsExactly(4799, 4799);
  }
}
