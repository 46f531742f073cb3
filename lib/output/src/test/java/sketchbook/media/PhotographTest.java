package sketchbook.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** Photographs as people have them: large, or in four inks. */
class PhotographTest {
  @TempDir Path home;

  private Path data(String name) throws IOException {
    return Files.createDirectories(home.resolve("trial/data")).resolve(name);
  }

  /** Stripes two pixels wide, which are an even grey at a quarter of their size. */
  private Trial ofStripes(String code) throws IOException {
    BufferedImage stripes = new BufferedImage(160, 120, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 160 * 120)
        .forEach(i -> stripes.setRGB(i % 160, i / 160, i % 4 < 2 ? 0 : -1));
    ImageIO.write(stripes, "png", data("a.png").toFile());
    return Trial.of(
        home,
        "void setup() { size(40, 30); PImage photo = loadImage(\"a.png\"); photo.resize(40, 0); "
            + code
            + " }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "image(photo, 0, 0);",
        "image(photo.copy(), 0, 0);",
        "image(photo.get(0, 10, 40, 10), 0, 10);",
        "copy(photo, 0, 0, 40, 30, 0, 0, 40, 30);"
      })
  void aShrunkImagePrintsWithItsDetailWhileTheSketchSeesItSmall(String draw) throws IOException {
    Trial trial =
        ofStripes(
            "if (photo.pixels.length == 40 * 30 && abs(red(photo.get(9, 9)) - 128) < 9) " + draw);
    int[] pixels = trial.pixels("--size 160x120");

    assertThat(Arrays.copyOfRange(pixels, 60 * 160 + 80, 60 * 160 + 84))
        .containsExactly(0xFF000000, 0xFF000000, -1, -1);
  }

  @Test
  void whatTheSketchWritesIntoAShrunkImageShows() throws IOException {
    int[] pixels =
        ofStripes(
                "photo.loadPixels(); java.util.Arrays.fill(photo.pixels, #ff0000);"
                    + " photo.updatePixels(); image(photo, 0, 0);")
            .pixels("--size 160x120");

    assertThat(pixels).containsOnly(0xFFFF0000);
  }

  @Test
  void anSvgHoldsTheDetailToo() throws Exception {
    ofStripes("image(photo, 0, 0);").render("a.svg");
    Programs.tool("rsvg-convert -w 160 -h 120 -o", home.resolve("b.png"), home.resolve("a.svg"));
    int[] pixels = Pictures.pixels(home.resolve("b.png"));

    assertThat(Pictures.difference(pixels[60 * 160 + 80], pixels[60 * 160 + 82]))
        .isGreaterThan(200);
  }

  @Test
  void aCmykJpegHasItsColours() throws IOException {
    // The inks of a JPEG are stored upside down: this is all of magenta and yellow.
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, 4, null);
    IntStream.range(0, 256).forEach(i -> inks.setPixel(i % 16, i / 16, new int[] {255, 0, 0, 255}));
    ImageWriter writer =
        Stream.generate(ImageIO.getImageWritersByFormatName("jpeg")::next)
            .filter(ImageWriter::canWriteRasters)
            .findFirst()
            .orElseThrow();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(data("a.JPG").toFile())) {
      writer.setOutput(out);
      writer.write(new IIOImage(inks, null, null));
    }
    byte[] jpeg = Files.readAllBytes(data("a.JPG"));
    // Adobe's marker, which says that the four channels are plain inks.
    byte[] marker = HexFormat.of().parseHex("ffee000e41646f626500640000000000");
    Files.write(
        data("a.JPG"),
        ByteBuffer.allocate(jpeg.length + marker.length)
            .put(jpeg, 0, 2)
            .put(marker)
            .put(jpeg, 2, jpeg.length - 2)
            .array());
    Color seen =
        new Color(
            Trial.of(home, "void setup() { size(16, 16); image(loadImage(\"a.JPG\"), 0, 0); }")
                .pixels()[99]);

    assertThat(seen.getRed()).isGreaterThan(200);
    assertThat(Math.max(seen.getGreen(), seen.getBlue())).isLessThan(70);
  }

  @Test
  void aHalftoneThatIsMostlyWhiteIsPlottedWithAPenThatShows() throws IOException {
    Trial.of(
            home,
            "void setup() { size(300, 30); background(255); noStroke(); for (int i = 0; i < 30;"
                + " i++) { fill(min(255, i * 20)); circle(5 + i * 10, 15, 8); } }")
        .render("a.svg", "--plotter");

    assertThat(Files.readString(home.resolve("a.svg")))
        .contains("stroke=\"#000000\"")
        .doesNotContain("stroke=\"#ffffff\"");
  }
}
