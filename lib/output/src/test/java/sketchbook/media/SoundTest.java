package sketchbook.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.ffmpeg.Pcm;
import sketchbook.testing.Pictures;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

class SoundTest {
  private static final String FLASH =
      """
      import sketchbook.*;
      void setup() { size(16, 16); frameRate(25); }
      void draw() { background(Soundtrack.of(this).level() > 0.1 ? 255 : 0); }
      """;

  /** A hundredth of a second, in the middle of the 11th frame of every second. */
  private static final String CLICKS = "0.9*sin(2*PI*1000*t)*between(mod(t,1),0.41,0.42)";

  private static final String TONE = "sin(2*PI*1000*t)";

  @TempDir Path home;

  private Path clicks(String name, double seconds) throws IOException {
    return Sounds.write(home.resolve(name), CLICKS, seconds, 44100);
  }

  private static List<Integer> flashes(Path video) throws IOException {
    List<int[]> frames = Pictures.frames(video, 16, 16);
    return IntStream.range(0, frames.size())
        .filter(i -> (frames.get(i)[0] & 255) > 128)
        .boxed()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"a.wav, mp4", "a.mp3, webm", "a.m4a, mov", "a.ogg, mp4", "A.FLAC, webm"})
  void aClickAndItsFlashFallTogether(String sound, String format) throws IOException {
    Trial trial = Trial.of(home, FLASH);
    trial.render("all." + format, "--audio", clicks(sound, 3));
    Path all = home.resolve("all." + format);
    assertThat(Pictures.frames(all, 16, 16).size()).isBetween(75, 76);
    assertThat(flashes(all)).containsExactly(10, 35, 60);
    assertThat(Sounds.clicks(all))
        .hasSize(3)
        .allSatisfy(time -> assertThat(time % 1).isBetween(0.4, 0.42));
    Path part = trial.workshop().render("part." + format, all, "--frames 31..50");
    assertThat(flashes(part)).containsExactly(5);
    assertThat(Sounds.clicks(part))
        .singleElement()
        .satisfies(time -> assertThat(time).isBetween(0.2, 0.22));
    assertThat(Sounds.heard(part).length / 8000.0).isBetween(0.76, 0.86);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm", "mov"})
  void aShortSoundDoesNotCutThePicture(String format) throws IOException {
    Trial trial = Trial.of(home, FLASH.replace("frameRate(25);", "frameRate(25); duration(50);"));
    Path sound = clicks("a.wav", 0.5);
    trial.render("a." + format, "--audio", sound);
    trial.render("b." + format, "--frames 41..50 --audio", sound);
    assertThat(Pictures.frames(home.resolve("a." + format), 16, 16)).hasSize(50);
    assertThat(Pictures.frames(home.resolve("b." + format), 16, 16)).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm", "mov"})
  void aPartialFileHasItsSound(String format) throws IOException {
    Trial trial =
        Trial.of(home, FLASH.replace("draw() {", "draw() { int x = 1 / (frameCount - 51);"));
    trial
        .workshop()
        .tryRender(trial.folder(), "--audio", clicks("a.wav", 9), "-o", home.resolve("a." + format))
        .assertFails(1, "by zero");
    Path partial = home.resolve("a.partial." + format);
    assertThat(flashes(partial)).containsExactly(10, 35);
    assertThat(Sounds.clicks(partial))
        .hasSize(2)
        .allSatisfy(time -> assertThat(time % 1).isBetween(0.4, 0.42));
  }

  @ParameterizedTest
  @CsvSource({"1, 8000", "2, 44100", "3, 22050", "6, 48000", "10, 192000"})
  void aSineMeasuresAlikeAtAnyRateAndInAnyChannels(int channels, int rate) throws IOException {
    Path file =
        Sounds.write(
            home.resolve("a.wav"),
            IntStream.range(0, channels)
                .mapToObj(each -> (each % 4 == 1 ? "-" : "") + TONE)
                .collect(Collectors.joining("|")),
            1,
            rate);
    Sound sound = new Sound(file);
    for (double level :
        List.of(
            sound.level(500, 540), sound.band(500, 540, 800, 1200), sound.band(300, 700, 0, 1e9))) {
      assertThat(level).isCloseTo(0.707, within(0.002));
    }
    assertThat(
            sound.band(500, 540, 20, 700)
                + sound.band(500, 540, 1300, 20000)
                + sound.level(1000, 1040))
        .isLessThan(0.002);
    Trial trial = Trial.of(home, FLASH);
    for (String name : List.of("a.mp4", "a.webm", "a.mov")) {
      trial.render(name, "--frames 1..5 --audio", file);
      assertThat(Sounds.heard(home.resolve(name)).length).isBetween(1300, 2300);
    }
  }

  /** Of a voice in the centre, a side has 0.707 over the sum of its speakers' weights. */
  @ParameterizedTest
  @CsvSource({
    "x, 1, --quality good",
    "0|0|x|0|0|0, 0.293, --quality good",
    "0|0|x|0|0|0|0|0, 0.227, --max-file 90kB"
  })
  void anMp4IsStereoWithTheCentreOnBothSides(String channels, double share, String option)
      throws IOException {
    Path file = Sounds.write(home.resolve("a.wav"), channels.replace("x", "0.5*" + TONE), 1, 48000);
    Trial.of(home, FLASH).render("a.mp4", option, "--audio", file);

    Pcm heard = Pcm.ofSoundtrack(home.resolve("a.mp4"));
    assertThat(heard.channels()).isEqualTo(2);
    short[] samples = heard.read(12000, 24000);
    for (int side : new int[] {0, 1}) {
      double squares =
          IntStream.range(0, 24000)
              .mapToDouble(i -> Math.pow(samples[2 * i + side] / 32768.0, 2))
              .sum();
      assertThat(Math.sqrt(2 * squares / 24000)).isCloseTo(0.5 * share, within(0.005));
    }
  }

  @Test
  void aSketchHearsTheSameAfterASeekAndSilenceWithNoSound() throws IOException {
    Trial trial = Trial.of(home, FLASH.replace(".level()", ".ago(3).band(500, 2000)"));
    Path sound = clicks("a.wav", 2);
    assertThat(trial.pixels("--frame 39 --audio", sound)).containsOnly(-1);
    assertThat(trial.pixels("--frame 36 --audio", sound)).containsOnly(0xFF000000);
    assertThat(trial.pixels("--frame 39")).containsOnly(0xFF000000);
  }

  @Test
  void aStillPictureHoldsToTheEndOfTheSound() throws IOException {
    Trial.of(home, "size(16, 16);\nbackground(255);")
        .render("a.mp4", "--audio", clicks("a.wav", 0.5));
    assertThat(flashes(home.resolve("a.mp4"))).hasSize(30);
  }

  @Test
  void whatHoldsNoSoundIsRefusedAndNothingElseIsOpened() throws IOException {
    Trial trial = Trial.of(home, FLASH);
    Workshop workshop = trial.workshop();
    clicks("real.mp3", 1);
    trial.render("mute.mp4", "--frames 1..2");
    for (Path file :
        List.of(
            home.resolve("mute.mp4"),
            workshop.write("empty.wav", ""),
            workshop.write("list.mp3", "ffconcat version 1.0\nfile real.mp3\n"),
            workshop.write(
                "list.m3u8",
                "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nreal.mp3\n#EXT-X-ENDLIST\n"))) {
      workshop
          .tryRender(trial.folder(), "--audio", file, "-o", home.resolve("out.mp4"))
          .assertFails(2, "no sound in", file.getFileName().toString());
    }
    workshop.tryRender(trial.folder(), "--audio file://real.mp3").assertFails(2, "address");
    assertThat(workshop.list("")).noneMatch(name -> name.startsWith("out"));
  }
}
