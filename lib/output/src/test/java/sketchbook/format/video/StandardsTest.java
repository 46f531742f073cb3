package sketchbook.format.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.format.Recipes;
import sketchbook.recipe.RecipeWriter;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** What our files say of themselves. */
class StandardsTest {
  @TempDir Path home;

  private Trial flat() throws IOException {
    return Trial.of(home, "void setup() { size(32, 32); }\nvoid draw() { background(#E02040); }");
  }

  private String probe(String name, String entry) throws Exception {
    return Programs.tool(
            "ffprobe -v error -of default=nw=1:nk=1 -show_entries stream=" + entry,
            home.resolve(name))
        .strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.webm"})
  void chromaIsTaggedWhereItWasAveraged(String name) throws Exception {
    flat().render(name, "--frames 1..2");
    assertThat(probe(name, "chroma_location")).isEqualTo("center");
    assertThat(
            Pictures.difference(Pictures.frames(home.resolve(name), 32, 32).get(0)[0], 0xFFE02040))
        .isLessThan(4);
  }

  @Test
  void aPngSaysThatItIsSrgb() throws Exception {
    flat().render("a.png");
    assertThat(Programs.tool("pngcheck -v", home.resolve("a.png"))).contains("sRGB", "No errors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.webm", "a.mov"})
  void aVideoSaysThatItIsSrgb(String name) throws Exception {
    flat().render(name, "--frames 1..2");
    assertThat(probe(name, "color_space,color_transfer,color_primaries").lines())
        .containsExactly("bt709", "iec61966-2-1", "bt709");
  }

  @Test
  void anMp4HasALevelThatAllowsItsBitRate() throws Exception {
    Trial.of(
            home,
            "void setup() { size(320, 240); frameRate(30); } void draw() { loadPixels(); for (int i"
                + " = 0; i < pixels.length; i++) pixels[i] = color(random(255)); updatePixels(); }")
        .render("a.mp4", "--frames 1..30");
    // Level 3.1 allows 14 Mb/s, and 3.2 allows 20.
    assertThat(Integer.parseInt(probe("a.mp4", "bit_rate"))).isBetween(14_000_000, 20_000_000);
    assertThat(probe("a.mp4", "level")).isEqualTo("32");
    assertThat(Pictures.frames(home.resolve("a.mp4"), 320, 240)).hasSize(30);
  }

  @Test
  void aJpegCarriesTheSrgbProfile() throws Exception {
    flat().render("a.jpg");
    assertThat(Files.readString(home.resolve("a.jpg"), StandardCharsets.ISO_8859_1))
        .contains("ICC_PROFILE", "sRGB");
  }

  @Test
  void aPdfOnPaperHasSrgbATrimBoxAndBlackAsOneInk() throws Exception {
    Trial.of(home, "background(255); fill(#E02040); circle(50, 50, 40);")
        .render("a.pdf", "--paper A5");
    try (PDDocument document = Loader.loadPDF(home.resolve("a.pdf").toFile())) {
      PDPage page = document.getPage(0);
      assertThat(page.getCOSObject().containsKey("TrimBox")).isTrue();
      assertThat(page.getResources().getColorSpace(COSName.DEFAULT_RGB).getName())
          .isEqualTo("ICCBased");
      assertThat(new String(page.getContents().readAllBytes(), StandardCharsets.US_ASCII).lines())
          .contains("0 G", "1 g")
          .anyMatch(line -> line.startsWith("0.878"));
    }
  }

  @Test
  void aRateMayBeAFraction() throws Exception {
    Trial trial = flat();
    trial.render("a.mp4", "--frames 1..9 --fps 30000/1001");
    trial.render("b.mp4", "--frames 1..9 --fps 29.97");
    assertThat(home.resolve("a.mp4")).hasSameBinaryContentAs(home.resolve("b.mp4"));
    assertThat(RecipeWriter.pretty(Recipes.read(home.resolve("b.mp4")))).contains("30000/1001");
    assertThat(probe("a.mp4", "r_frame_rate")).isEqualTo("30000/1001");
    for (String bad : List.of("30/0", "1/2/3", "/", "5000/2")) {
      trial.workshop().tryRender(trial.folder(), "--fps", bad).assertFails(2, "fps");
    }
  }

  @Test
  void aTransparentGifLeavesNoTrailEvenAfterAFullFrame() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            void setup() { size(32, 32); frameRate(25); noStroke(); fill(#E02040); }
            void draw() {
              background(0);
              if (frameCount == 2) rect(0, 0, 32, 32);
              rect(6 * frameCount, 8, 6, 6);
            }
            """);
    trial.render("a.gif", "--transparent --frames 1..4");
    trial.render("f/##.png", "--transparent --frames 1..4");
    List<int[]> frames = Pictures.frames(home.resolve("a.gif"), 32, 32);
    for (int frame = 1; frame <= 4; frame++) {
      assertThat(
              IntStream.of(frames.get(frame - 1))
                  .map(pixel -> pixel >>> 24 == 0 ? 0 : pixel)
                  .toArray())
          .isEqualTo(Pictures.pixels(home.resolve("f/0" + frame + ".png")));
    }
  }
}
