package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.recipe.Size;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** One picture on pages of other shapes. */
class FitTest {
  private static final String DOTS =
      """
      background(250, 240, 200);
      noStroke();
      for (int i = 0; i < 40; i++) { fill(random(200), 60, 90); circle(random(width), random(height), 24); }
      """;
  private static final int PAPER = 0xFFFAF0C8;

  @TempDir Path home;
  private Workshop workshop;

  @BeforeEach
  void makeASketchbook() {
    workshop = new Workshop(home);
  }

  private static int[] part(Path png, int x, int y, int width, int height) throws IOException {
    return ImageIO.read(png.toFile()).getRGB(x, y, width, height, null, 0, width);
  }

  private Path export(String options) throws IOException {
    return workshop.render("export.png", Trial.of(home, DOTS).folder(), "--seed 1", options);
  }

  @Test
  void anExportKeepsItsPictureInAnotherShapeAndANoteNamesTheOtherFits() throws IOException {
    Path export = export("");
    Result tall = workshop.tryRender(export, "--size 100x160 -o", workshop.file("tall.png"));
    assertThat(tall.err()).contains("--fit cover", "--fit extend");
    assertThat(part(tall.written(), 0, 30, 100, 100)).isEqualTo(Pictures.pixels(export));
    assertThat(part(tall.written(), 0, 0, 100, 30)).containsOnly(PAPER);
    assertThat(workshop.tryRender(export, "--size 300x300 -o", workshop.file("large.png")).err())
        .isEmpty();
  }

  @Test
  void theCompositionKeptIsTheExportsEvenIfThatWasExtendedAndAfterSeveralSteps()
      throws IOException {
    Path wide = export("--size 200x100");
    Path square = workshop.render("square.png", wide, "--size 200x200");
    assertThat(part(square, 0, 50, 200, 100)).isEqualTo(Pictures.pixels(wide));
    Path strip = workshop.render("strip.png", square, "--size 60x100 --fit cover");
    assertThat(Pictures.pixels(strip)).isEqualTo(part(wide, 70, 0, 60, 100));
    assertThat(Pictures.pixels(workshop.render("back.png", strip, "--size 200x100")))
        .isEqualTo(Pictures.pixels(wide));
    assertThat(Pictures.pixels(workshop.render("anew.png", square, "--fit extend")))
        .isEqualTo(
            Pictures.pixels(
                workshop.render("named.png", workshop.file("trial"), "--seed 1 --size 200x200")));
  }

  @Test
  void aSketchsNameStillExtends() throws IOException {
    assertThat(Trial.of(home, "println(width, height);").render("a.png", "--size 100x160"))
        .isEqualToIgnoringNewLines("100 160");
  }

  @ParameterizedTest
  @ValueSource(strings = {"contain", "cover"})
  void aPrintWithAMarginOrABleedIsTheSameAsPixelsAndAsShapes(String fit) throws Exception {
    Path export = export("");
    for (String edge : List.of("--margin", "--bleed")) {
      String page = "--force --paper 40x60mm --dpi 254 --fit " + fit + " " + edge + " 2mm";
      Path png = workshop.render("print.png", export, page);
      Size size = Pictures.size(png);
      Programs.tool(
          "rsvg-convert -w",
          size.width(),
          "-h",
          size.height(),
          "-o",
          workshop.file("svg.png"),
          workshop.render("print.svg", export, page));
      assertThat(Pictures.unlike(Pictures.pixels(png), Pictures.pixels(workshop.file("svg.png"))))
          .as(edge)
          .isLessThan(0.02);
    }
  }

  @Test
  void aContainedPlotStaysOnItsCanvasAndDrawsNoBackdrop() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "noStroke(); fill(255); rect(0, 0, 100, 100); stroke(0); line(50, -500, 50, 500);");
    assertThat(trial.render("plot.svg", "--paper 100x200mm --fit contain --hatch"))
        .contains("for 100 mm of line");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void settings() { photo = loadImage(\"photo.png\"); size(photo.width, photo.height); }"
            + " void setup() {}",
        "void setup() { photo = loadImage(\"photo.png\"); windowResize(photo.width, photo.height);"
            + " }"
      })
  void aSketchThatTakesItsSizeFromAnImageIsContained(String sizing) throws IOException {
    Trial trial =
        Trial.of(
            home,
            "PImage photo; "
                + sizing
                + " void draw() { background(photo.pixels[width * height - 1]); println(width,"
                + " height); }");
    ImageIO.write(
        new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB),
        "png",
        trial.own("photo.png").toFile());
    assertThat(trial.render("a.png", "--frame 1 --size 80x120")).contains("40 30", "from an image");
  }

  @Test
  void onlyAFailureThatTheExtendingCausesPointsToContain() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "int[] rows = new int[100]; void draw() { if (frameCount == 3) rows[height - 1]++; }");
    workshop
        .tryRender(trial.folder(), "--size 100x160")
        .assertFails(1, "trial.pde:1", "--fit contain");
    Trial.of(home, "int[] rows = new int[9]; void draw() { rows[height - 1]++; }");
    assertThat(workshop.tryRender(trial.folder(), "--size 100x160").err())
        .contains("trial.pde:1")
        .doesNotContain("--fit");
  }
}
