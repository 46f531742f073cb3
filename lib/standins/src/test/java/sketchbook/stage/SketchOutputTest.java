package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.CompiledSketch;
import sketchbook.files.Writes;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** What a sketch saves itself. */
class SketchOutputTest {
  private static final String DISC = "background(240); fill(0, 0, 255); circle(50, 50, 60);";

  @TempDir Path home;

  @Test
  void saveFrameDoesNotStopScaling() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "void draw() {"
                + DISC
                + "if (frameCount == 2) { saveFrame(\"f/mine-##.png\"); save(\"a.jpg\");"
                + " saveFrame(); } }");
    assertThat(trial.render("a.png", "--size 300x300 --frame 2"))
        .hasLineCount(1)
        .startsWith("The sketch wrote 3 files");
    assertThat(Pictures.pixels(trial.own("f/mine-02.png")))
        .isEqualTo(Pictures.pixels(home.resolve("a.png")));
    assertThat(Pictures.size(trial.own("a.jpg"))).isEqualTo(new Size(300, 300));
    assertThat(trial.own("screen-0002.tif")).isNotEmptyFile();
  }

  @Test
  void aBufferIsSavedWithItsAlpha() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "PGraphics p = createGraphics(2, 1); p.beginDraw(); p.set(0, 0, #123456); p.endDraw();"
                + " p.save(\"p.png\");");
    trial.render("a.png");
    assertThat(Pictures.pixels(trial.own("p.png"))).containsExactly(0xFF123456, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void draw() { if (frameCount == 2) beginRecord(KIND, \"mine.kind\"); DISC if (frameCount"
            + " == 2) endRecord(); }",
        "void setup() { beginRecord(KIND, \"mine.kind\"); } void draw() { DISC }",
        "void setup() { size(100, 100, KIND, \"mine.kind\"); } void draw() { DISC exit(); }",
        "PGraphics p = createGraphics(100, 100, KIND, \"mine.kind\"); p.beginDraw();"
            + " p.background(240); p.fill(0, 0, 255); p.circle(50, 50, 60); p.dispose();"
            + " p.endDraw();"
      })
  void itsOwnPdfAndSvgHoldCurvesAtItsOwnSize(String code) throws Exception {
    int[] expected = Trial.of(home, DISC).pixels();
    for (String kind : List.of("pdf", "svg")) {
      Trial trial =
          Trial.of(
              home,
              "import processing.kind.*; "
                  .concat(code)
                  .replace("DISC", DISC)
                  .replace("kind", kind)
                  .replace("KIND", kind.toUpperCase(Locale.ROOT)));
      assertThat(trial.render("a.png", "--size 300x300 --frame 3"))
          .hasLineCount(1)
          .startsWith("The sketch wrote 1 file");
      if (kind.equals("pdf")) {
        Programs.tool(
            "pdftoppm -png -singlefile -r 72", trial.own("mine.pdf"), home.resolve("read"));
        assertThat(Programs.tool("pdftocairo -svg", trial.own("mine.pdf"), "-"))
            .contains(" C ")
            .doesNotContain("<image");
      } else {
        Programs.tool("rsvg-convert -o", home.resolve("read.png"), trial.own("mine.svg"));
      }
      assertThat(Pictures.unlike(Pictures.pixels(home.resolve("read.png")), expected))
          .isLessThan(0.04);
    }
  }

  @Test
  void aPdfHasAPageForEachNextPage() throws Exception {
    Trial trial =
        Trial.of(
            home,
            "import processing.pdf.*; void setup() { size(90, 60, PDF, \"book.pdf\"); } void draw()"
                + " { text(frameCount, 9, 20); ((PGraphicsPDF) g).nextPage(); if (frameCount == 4)"
                + " exit(); }");
    trial.render("a.mp4");
    assertThat(Programs.tool("pdfinfo", trial.own("book.pdf")))
        .containsPattern("Pages: +4")
        .contains("90 x 60");
  }

  @Test
  void aWriterThatWasOpenedInASeekLosesNothingThatComesLater() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "PrintWriter out = createWriter(\"a.txt\"); void draw() { out.print(frameCount); } void"
                + " exit() { out.close(); }");
    Composition composition =
        Composition.of(CompiledSketch.compile(SketchSource.in(trial.folder()).get(0)), 1);
    try (Stage stage =
        new Stage(
            composition,
            size -> Page.scaled(size, 1),
            new CanvasOptions(false, false, true, note -> {}),
            Writes.inPlace(new ReplacedFiles(false), frame -> frame > 2))) {
      stage.advanceTo(4);
      assertThat(trial.own("a.txt")).doesNotExist();
    }
    assertThat(trial.own("a.txt")).hasContent("1234");
  }

  @Test
  void aNoteCountsThemAndAnOptionStopsThem(@TempDir Path folder) throws IOException {
    Trial hoarder =
        Trial.of(
            folder,
            """
            void draw() {
              saveFrame("out/####.png");
              saveStrings("out/grey.txt", new String[] {"" + frameCount});
              background(int(loadStrings("out/grey.txt")[0]));
              savePath("never written.txt");
            }
            """);
    assertThat(hoarder.render("none.png", "--frame 3 --no-own-files")).isEmpty();
    assertThat(hoarder.workshop().list("trial")).containsExactly("trial.pde");

    assertThat(hoarder.render("all.png", "--frame 3"))
        .contains("wrote 4 files", "0001.png", "--no-own-files");
    assertThat(Pictures.pixels(hoarder.workshop().file("none.png")))
        .isEqualTo(Pictures.pixels(hoarder.workshop().file("all.png")))
        .containsOnly(0xFF030303);
  }

  @Test
  void aFolderThatASeekHasMadeAnewHoldsWhatLivePlayWrites() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            void setup() { sketchFile("out").delete(); sketchFile("out").mkdir(); }
            void draw() {
              saveStrings("out/a.txt", new String[] {"" + frameCount});
              sketchFile("out/a.txt").setLastModified(5000);
              background(int(loadStrings("out/a.txt")[0]), sketchFile("out/a.txt").lastModified() / 1000, 0);
            }
            """);
    Composition composition =
        Composition.of(CompiledSketch.compile(SketchSource.in(trial.folder()).get(0)), 1);
    try (Stage stage =
        new Stage(
            composition,
            size -> Page.scaled(size, 1),
            CanvasOptions.PLAIN,
            Writes.inPlace(new ReplacedFiles(false), frame -> frame > 2))) {
      stage.advanceTo(2);
      assertThat(trial.own("out")).doesNotExist();
      stage.advanceTo(4);
      assertThat(stage.lastPicture().pixels()).containsOnly(0xFF040500);
    }
    assertThat(trial.own("out/a.txt")).hasContent("4");
  }
}
