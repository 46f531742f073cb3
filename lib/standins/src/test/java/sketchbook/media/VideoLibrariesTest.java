package sketchbook.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.ffmpeg.video.VideoFile;
import sketchbook.ffmpeg.video.VideoReader;
import sketchbook.testing.Pictures;
import sketchbook.testing.Result;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** Sketches that use processing.video and VideoExport. */
class VideoLibrariesTest {
  private static final String MOVIE =
      "import processing.video.*; Movie clip; void movieEvent(Movie m) { m.read(); }\n";

  /** Each picture has its number in bars: eight of them, for the bits from the lowest. */
  private static final String NUMBERED =
      "-f lavfi -i"
          + " color=s=64x32:r=30:d=5,format=gray,geq=lum='255*mod(floor(N/pow(2,floor(X/8))),2)'";

  @TempDir Path home;

  private Path video(String name, String options) throws IOException {
    Path file = Files.createDirectories(home.resolve("trial/data")).resolve(name);
    new Ffmpeg(Ffmpeg.arguments(NUMBERED, options, "-pix_fmt yuv420p", file)).finish(false);
    return file;
  }

  private Trial player(String name, String setup, String draw) throws IOException {
    return Trial.of(
        home,
        MOVIE
            + "void setup() { size(64, 32); clip = new Movie(this, \""
            + name
            + "\"); "
            + setup
            + " }\n"
            + "void draw() { "
            + draw
            + " image(clip, 0, 0, 64, 32); }");
  }

  private static int numberIn(int[] pixels) {
    return IntStream.range(0, 8)
        .map(bit -> (pixels[16 * 64 + bit * 8 + 4] & 255) > 128 ? 1 << bit : 0)
        .sum();
  }

  private List<Integer> numbers(Trial trial, Object... choices) throws IOException {
    trial.render("out.mp4", choices);
    return Pictures.frames(home.resolve("out.mp4"), 64, 32).stream()
        .map(VideoLibrariesTest::numberIn)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "a.mp4, -c:v libx264",
    "A.MOV, -c:v libx265 -tag:v hvc1",
    "a.webm, -c:v libvpx-vp9",
    "a.avi, -c:v mpeg4 -bf 2"
  })
  void aMovieShowsThePictureThatIsDueAndLastsAsLongAsItsFile(String name, String codec)
      throws IOException {
    video(name, codec);
    Trial trial = player(name, "clip.play();", "");
    List<Integer> all = numbers(trial);
    assertThat(all).isEqualTo(IntStream.range(0, 300).mapToObj(frame -> frame / 2).toList());
    assertThat(numbers(trial, "--frames 200..210")).isEqualTo(all.subList(199, 210));
    assertThat(numberIn(player(name, "clip.play(); clip.jump(4.02);", "").pixels("--frame 1")))
        .isEqualTo(120);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clip.loop(); clip.jump(4.5); | | 135 144 3 12",
        "clip.play(); clip.speed(2); | | 0 18 36 54",
        "clip.play(); clip.jump(0.5); clip.speed(-1); | | 15 6 0 0",
        "clip.loop(); clip.speed(-1); | | 0 141 132 123",
        "clip.loop(); | if (frameCount == 25) clip.pause(); if (frameCount == 43) clip.play(); | 0"
            + " 9 12 18",
        "clip.play(); clip.pause(); | clip.jump(clip.duration() - frameCount / 20.0); clip.read();"
            + " | 148 121 94 67",
        "clip.loop(); | if (clip.time() > 0.49) clip.jump(3); | 0 9 90 90"
      })
  void aMovieLoopsPausesJumpsAndChangesSpeed(String setup, String draw, String expected)
      throws IOException {
    video("a.mp4", "-g 20");
    List<Integer> shown =
        numbers(player("a.mp4", setup, draw == null ? "" : draw), "--frames 1..55");
    assertThat(IntStream.of(0, 18, 36, 54).mapToObj(frame -> shown.get(frame).toString()))
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"a.mov, -c:v libx265 -g 12", "a.mkv, -c:v libx264 -g 9", "a.avi, -c:v mpeg4 -bf 2"})
  void anyPictureCanBeReadAfterAnyOther(String name, String codec) throws IOException {
    VideoFile file = VideoFile.of(video(name, codec));
    try (VideoReader reader = new VideoReader(file, file.size())) {
      new Random(1)
          .ints(40, 0, 150)
          .forEach(index -> assertThat(numberIn(reader.picture(index))).isEqualTo(index));
    }
  }

  @Test
  void aPhotoIsTurnedAsItsExifSays() throws IOException {
    byte[] jpeg =
        Files.readAllBytes(video("a.jpg", "-ss 3 -frames:v 1 -vf transpose=cclock -strict -1"));
    byte[] exif =
        HexFormat.of()
            .parseHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000");
    Path photo =
        Files.write(
            home.resolve("photo.jpg"),
            ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, 2)
                .put(exif)
                .put(jpeg, 2, jpeg.length - 2)
                .array());
    VideoFile file = VideoFile.of(photo);
    try (VideoReader reader = new VideoReader(file, file.size())) {
      assertThat(numberIn(reader.picture(0))).isEqualTo(90);
    }
  }

  @Test
  void aPhonesFileMayBeRotatedAndUneven() throws IOException {
    Path uneven = video("uneven.mkv", "-vf select='lt(n,30)+not(mod(n,10))',transpose=clock");
    Path phone = uneven.resolveSibling("phone.mp4");
    new Ffmpeg(Ffmpeg.arguments("-i", uneven, "-c copy", phone)).finish();
    // No option to mark a turn is in every version of ffmpeg, so the track's matrix is written
    // here.
    byte[] bytes = Files.readAllBytes(phone);
    ByteBuffer.wrap(bytes)
        .position(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("tkhd") + 44)
        .asIntBuffer()
        .put(new int[] {0, -0x10000, 0, 0x10000, 0});
    Files.write(phone, bytes);
    Trial trial =
        player(
            "phone.mp4",
            "clip.play(); if (clip.width != 0) exit();",
            "if (clip.width != 64) exit();");
    assertThat(numbers(trial, "--duration 2s --fps 5"))
        .containsExactly(0, 6, 12, 18, 24, 30, 30, 40, 40, 50);
  }

  @Test
  void aMoviesSoundFollowsItsPicture() throws IOException {
    video("a.mp4", "-f lavfi -i aevalsrc='0.9*sin(6000*t)*between(t,4.5,4.51)':d=5");
    assertThat(numbers(player("a.mp4", "clip.loop(); clip.jump(4);", ""), "--duration 6s").get(330))
        .isEqualTo(135);
    assertThat(Sounds.clicks(home.resolve("out.mp4")))
        .hasSize(2)
        .allSatisfy(time -> assertThat(time % 5).isCloseTo(0.5, within(0.003)));

    player("a.mp4", "clip.play(); clip.jump(4.81); clip.speed(-1);", "")
        .render("back.mp4", "--duration 1s");
    assertThat(Sounds.clicks(home.resolve("back.mp4")))
        .singleElement()
        .satisfies(time -> assertThat(time).isCloseTo(0.29, within(0.003)));
  }

  /** Each signal is its curve's reference white, beside black. */
  @ParameterizedTest
  @CsvSource({"arib-std-b67, 0.75", "smpte2084, 0.58"})
  void theWhiteOfAnHdrClipIsNearlyWhite(String curve, double signal) throws IOException {
    Path file = Files.createDirectories(home.resolve("trial/data")).resolve("hdr.mov");
    new Ffmpeg(
            Ffmpeg.arguments(
                "-f lavfi -i"
                    + " color=s=64x32:d=0.2,format=yuv420p10le,geq=cb=512:cr=512:lum='64+lt(X,32)*876*"
                    + signal
                    + "',setparams=color_primaries=bt2020:colorspace=bt2020nc:color_trc="
                    + curve,
                "-c:v libx265 -x265-params log-level=none -color_trc " + curve,
                file))
        .finish(false);
    int[] pixels = player("hdr.mov", "clip.play();", "").pixels("--frame 3");

    assertThat(Pictures.difference(pixels[16 * 64 + 8], 0xFFFFFFFF)).isLessThan(12);
    assertThat(Pictures.difference(pixels[16 * 64 + 56], 0xFF000000)).isLessThan(3);
  }

  @Test
  void aKindOfFileThatIsNotReadIsNotCalledDamaged() throws IOException {
    Path file = Files.createDirectories(home.resolve("trial/data")).resolve("a.ts");
    byte[] packets = new byte[188 * 40];
    for (int at = 0; at < packets.length; at += 188) {
      ByteBuffer.wrap(packets).putInt(at, 0x47010010 | at / 188 % 16);
    }
    Files.write(file, packets);
    Trial trial = player("a.ts", "clip.play();", "");
    Result result = trial.workshop().tryRender(trial.folder(), "-o", home.resolve("a.png"));

    result.assertFails(2, "a.ts", "of a kind that cannot be read");
    assertThat(result.err()).doesNotContain("damaged");
  }

  @Test
  void aSecondCameraIsOpaqueAndKeepsTheRateThatItAsksFor() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            import processing.video.*;
            Capture camera;
            void setup() { size(64, 32); camera = new Capture(this, 64, 32, Capture.list()[1], 10); camera.start(); }
            void draw() { if (camera.available()) camera.read(); if (camera.format == RGB) image(camera, 0, 0); }
            """);
    assertThat(numbers(trial, "--fps 30 --frames 1..13 --video", video("a.mp4", "")))
        .containsExactly(0, 0, 0, 3, 3, 3, 6);
  }

  @Test
  void aCameraSeesTheVideoOptionOrAStillOrSaysThatThereIsNone() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            import processing.video.*;
            Capture camera;
            void setup() { size(64, 32); camera = new Capture(this, 128, 32, Capture.list()[0]); camera.start(); }
            void captureEvent(Capture seen) { seen.read(); }
            void draw() { image(camera, 0, 0, 64, 32); }
            """);
    assertThat(numbers(trial, "--fps 2 --video", video("a.mp4", "")))
        .containsExactly(0, 15, 30, 45, 60, 75, 90, 105, 120, 135);
    assertThat(
            numberIn(
                Pictures.pixels(
                    trial.workshop().render("again.png", home.resolve("out.mp4"), "--frame 43"))))
        .isEqualTo(21);
    Path still =
        Files.move(
            video("still.jpg", "-ss 3 -frames:v 1 -strict -1"), home.resolve("100%d face.JPG"));
    assertThat(numberIn(trial.pixels("--frame 50 --video", still))).isEqualTo(90);
    trial
        .workshop()
        .tryRender(trial.folder(), "-o", home.resolve("b.png"))
        .assertFails(2, "no camera", "--video FILE");
  }

  @Test
  void aMissingOrDamagedFileOrAPlaylistIsNamed() throws IOException {
    byte[] whole = Files.readAllBytes(video("a.mp4", "-movflags faststart"));
    Files.write(home.resolve("trial/data/cut.mp4"), Arrays.copyOf(whole, whole.length * 3 / 4));
    new Workshop(home).write("trial/data/list.mp4", "ffconcat version 1.0\nfile a.mp4\n");
    for (String name : List.of("gone.mp4", "cut.mp4", "list.mp4")) {
      Trial trial = player(name, "clip.play();", "");
      trial.workshop().tryRender(trial.folder(), "-o", home.resolve("a.png")).assertFails(2, name);
    }
  }

  @Test
  void videoExportWritesTheSketchsOwnFilm() throws IOException {
    Sounds.write(
        Files.createDirectories(home.resolve("trial/data")).resolve("a.wav"),
        "0.9*sin(6000*t)*between(t,1,1.01)",
        9,
        44100);
    Trial trial =
        Trial.of(
            home,
            """
            import com.hamoid.*;
            VideoExport film;
            void setup() { size(64, 32); film = new VideoExport(this, "mine.mp4"); film.setAudioFileName("a.wav"); film.startMovie(); }
            void draw() {
              background(frameCount * 4);
              film.saveFrame();
              if (film.getCurrentTime() >= 2) { film.endMovie(); exit(); }
            }
            """);
    trial.render("a.png", "--no-own-files");
    assertThat(trial.own("mine.mp4")).doesNotExist();
    assertThat(trial.render("a.png", "--size 128x64")).contains("mine.mp4");
    List<int[]> frames = Pictures.frames(trial.own("mine.mp4"), 64, 32);
    assertThat(frames).hasSize(60);
    assertThat(frames.get(59)[0] & 255).isCloseTo(240, within(3));
    assertThat(Sounds.heard(trial.own("mine.mp4")).length / 8000.0).isCloseTo(2, within(0.05));
    assertThat(Sounds.clicks(trial.own("mine.mp4"))).hasSize(1);
  }
}
