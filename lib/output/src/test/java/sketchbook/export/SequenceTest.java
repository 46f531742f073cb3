package sketchbook.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Workshop;

class SequenceTest {
  private Workshop workshop;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    workshop = new Workshop(home);
    workshop.sketch("Dots", TestFolder.DOTS);
  }

  private void assertSamePictures(String folder, String other) throws IOException {
    assertThat(workshop.list(folder)).isNotEmpty().isEqualTo(workshop.list(other));
    for (String name : workshop.list(folder)) {
      assertThat(Pictures.pixels(workshop.file(folder).resolve(name)))
          .as(name)
          .isEqualTo(Pictures.pixels(workshop.file(other).resolve(name)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"60", "25", "144"})
  void piecesFitTogetherIntoTheWholeRun(String fps) throws IOException {
    workshop.render("whole/f-####.png", "dots --seed 1 --fps", fps);
    for (String range : List.of("18..30", "1..7", "8..17")) {
      workshop.render("pieces/f-####.png", "dots --seed 1 --frames", range, "--fps", fps);
    }
    assertSamePictures("pieces", "whole");
  }

  /** A sequence copies and encodes only what it believes has changed. A still believes nothing. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "strokeWeight(random(14)); triangle(x, y, x + 70, y + 9, x, y + 19);",
        "strokeWeight(25); strokeCap(PROJECT); strokeJoin(ROUND); line(x, y, x + 9, y + 9);"
            + " point(y, x);",
        "translate(x, y); rotate(x); shearX(1); scale(-3, 0.5f); ellipse(0, 0, 30, -20); rect(0, 0,"
            + " -9, -30);",
        "text(frameCount, x, y); set((int) y, (int) x, 0xFF00FF00);",
        "blendMode(DIFFERENCE); circle(x, y, 30);",
        "clip(x, y, 20, 20); background(x); noClip();",
        "PImage dot = createImage(9, 9, RGB); image(dot, x, y); copy(0, 0, 20, 20, 50, (int) y, 20,"
            + " 20);",
        "((java.awt.Graphics2D) g.getNative()).fillRect((int) x, (int) y, 9, 9);",
        "line(x, y, Float.NaN, 0); line(-1e9f, y, x, y);"
      })
  void everyFrameOfASequenceIsItsStill(String draw) throws IOException {
    workshop.sketch(
        "Trial",
        """
        public void settings() { size(400, 150); }
        public void setup() { duration(15); }
        void mark(float x, float y) { %s }
        public void draw() { if (frameCount %% 5 == 0) { mark(random(400), random(150)); } }
        public void drawMoving() { if (frameCount %% 3 > 0) { mark(random(400), random(150)); } }
        """
            .formatted(draw));
    workshop.render("clip/##.png", "trial --seed 1");
    for (int frame = 10; frame <= 15; frame++) {
      assertThat(Pictures.pixels(workshop.file("clip/" + frame + ".png")))
          .isEqualTo(
              Pictures.pixels(workshop.render(frame + ".png", "trial --seed 1 --frame", frame)));
    }
  }

  @Test
  void fpsTakesTheFrameThatIsDueAndAFrameReopensAsItself() throws IOException {
    workshop.render("half/##.png", "dots --seed 1 --fps 30");
    assertThat(workshop.list("half")).hasSize(15);
    int[] eleventh = Pictures.pixels(workshop.render("a.png", "dots --seed 1 --frame 11"));
    assertThat(Pictures.pixels(workshop.file("half/06.png"))).isEqualTo(eleventh);
    assertThat(Pictures.pixels(workshop.render("b.png", workshop.file("half/06.png"))))
        .isEqualTo(eleventh);
  }

  @Test
  void aSketchAtATelevisionRateResumesInStep() throws IOException {
    workshop.sketch(
        "Tv",
        "public void setup() { frameRate(29.97f); duration(6); } public void draw() {"
            + " background(frameCount); }");
    workshop.render("whole/##.png", "tv --seed 1");
    workshop.render("part/##.png", "tv --seed 1 --frames 1..2");
    workshop.render("part/##.png", "tv --resume");
    assertSamePictures("part", "whole");
  }

  @Test
  void resumeDrawsJustWhatIsMissingOrTorn() throws IOException {
    workshop.render("whole/##.png", "dots --seed 8");
    workshop.render("part/##.png", "dots --seed 8 --frames 1..12");
    Files.delete(workshop.file("part/05.png"));
    Files.write(
        workshop.file("part/12.png"),
        Arrays.copyOf(Files.readAllBytes(workshop.file("part/12.png")), 700));
    assertThat(workshop.file("part/01.png").toFile().setLastModified(0)).isTrue();

    workshop.tryRender("dots --seed 8 -o", workshop.file("part/##.png")).assertFails(2, "--resume");
    workshop
        .tryRender("dots --set count=4 --resume -o", workshop.file("part/##.png"))
        .assertFails(2, "another recipe", "count");
    workshop
        .tryRender(
            workshop.render("other.png", "dots --seed 9"),
            "--resume -o",
            workshop.file("part/##.png"))
        .assertFails(2, "another recipe", "seed");
    workshop.render("part/##.png", "dots --resume");
    assertSamePictures("part", "whole");
    assertThat(workshop.file("part/01.png").toFile().lastModified()).isZero();
  }
}
