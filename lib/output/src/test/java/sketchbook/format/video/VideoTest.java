package sketchbook.format.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Workshop;

class VideoTest {
  private static final int[] COLOURS = {
    0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFF00, 0xFF00FFFF, 0xFFFF00FF, 0xFFFFFFFF, 0xFF000000
  };

  private Workshop workshop;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    workshop = new Workshop(home);
    workshop.sketch(
        "Bars",
        """
        public void settings() { size(256, 32); }
        public void setup() { duration(120); noStroke(); }
        public void draw() {
          background(128);
          int[] colours = {%s};
          for (int i = 0; i < 8 && i < frameCount; i++) { fill(colours[i]); rect(32 * i, 0, 32, 16); }
        }
        """
            .formatted(Arrays.toString(COLOURS).replaceAll("[\\[\\]]", "")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm", "mov", "gif"})
  void twoSecondsAtThirtyAreSixtyFramesInTrueColours(String extension) throws IOException {
    List<int[]> frames =
        Pictures.frames(workshop.render("a." + extension, "bars --duration 2s --fps 30"), 256, 32);
    assertThat(frames).hasSize(60);
    for (int i = 0; i < COLOURS.length; i++) {
      assertThat(Pictures.difference(frames.get(59)[6 * 256 + 32 * i + 16], COLOURS[i]))
          .isLessThanOrEqualTo(3);
    }
  }

  @ParameterizedTest
  @CsvSource({"mp4, h264, yuv420p", "webm, vp9, yuv420p", "mov, prores, yuv444p1"})
  void videoIsTaggedAsSrgb(String extension, String codec, String pixels) throws Exception {
    assertThat(
            Programs.tool(
                "ffprobe -v warning -count_frames -show_streams",
                workshop.render("a." + extension, "bars")))
        .contains(
            "codec_name=" + codec,
            "pix_fmt=" + pixels,
            "color_space=bt709",
            "color_transfer=iec61966-2-1",
            "color_primaries=bt709",
            "r_frame_rate=60/1",
            "nb_read_frames=120");
  }

  @Test
  void anMp4StartsWithItsIndexAndPadsAnOddSize() throws IOException {
    Result result = workshop.tryRender("bars --size 255x33");
    assertThat(result.err()).contains("padded to 256x34");
    assertThat(Pictures.frames(result.written(), 256, 34)).hasSize(120);
    assertThat(Files.readString(result.written(), StandardCharsets.ISO_8859_1))
        .containsSubsequence("moov", "mdat")
        .doesNotContain("moof");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "webm", "mov"})
  void transparencyDropsTheBackgroundAlone(String extension) throws IOException {
    Path file = workshop.render("a." + extension, "bars --transparent");
    int[] last =
        extension.equals("png") ? Pictures.pixels(file) : Pictures.frames(file, 256, 32).get(119);
    assertThat(last[28 * 256 + 16] >>> 24).isLessThanOrEqualTo(1);
    assertThat(Pictures.difference(last[6 * 256 + 16], COLOURS[0])).isLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 50, 30, 7})
  void aGifLoopsKeepsItsLengthAndHasNoDelayUnderTwentyMilliseconds(int fps) throws IOException {
    Path gif = workshop.render("a.gif", "bars --fps " + fps);
    assertThat(Files.readString(gif, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0\3\1\0\0");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(
        ImageIO.createImageInputStream(new ByteArrayInputStream(Files.readAllBytes(gif))));
    int hundredths = 0;
    for (int i = 0; i < reader.getNumImages(true); i++) {
      IIOMetadataNode tree =
          (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
      int delay =
          Integer.parseInt(
              ((Element) tree.getElementsByTagName("GraphicControlExtension").item(0))
                  .getAttribute("delayTime"));
      assertThat(delay).isGreaterThanOrEqualTo(2);
      hundredths += delay;
    }
    assertThat(hundredths).isEqualTo(200);
  }

  @Test
  void aPartialGifKeepsFlatColourFlat() throws IOException {
    workshop.sketch("Stops", "public void draw() { background(90, 150, 70 / (9 - frameCount)); }");
    workshop.tryRender("stops -o", workshop.file("a.gif")).assertFails(1, "a.partial.gif");
    assertThat(
            IntStream.of(Pictures.frames(workshop.file("a.partial.gif"), 100, 100).get(0))
                .distinct())
        .hasSize(1);
  }
}
