package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

class MotionBlurTest {
  private static final String SQUARE =
      """
      import sketchbook.*;
      void setup() { size(400, 20RENDERER); noStroke(); duration(10); }
      void draw() {
        background(0);
        fill(#C4472F);
        rect(0, 15, 400, 5);
        fill(255);
        rect(400 * playhead(), 0, 100, 10);
      }
      """;

  @TempDir Path home;

  private Trial square(String renderer, String annotation) throws IOException {
    return Trial.of(
        home, SQUARE.replace("RENDERER", renderer).replace("void draw", annotation + " void draw"));
  }

  private static int[] greys(int[] pixels) {
    return IntStream.range(0, 400).map(x -> pixels[5 * 400 + x] & 255).toArray();
  }

  private static void assertRamps(int[] pixels, int left) {
    int[] row = greys(pixels);
    assertThat(
            List.of(
                row[Math.floorMod(left - 1, 400)],
                row[left + 8],
                row[left + 20],
                row[left + 99],
                row[left + 111],
                row[left + 120]))
        .containsExactly(0, 188, 255, 255, 165, 0);
    assertThat(Arrays.copyOfRange(row, left, left + 20)).isSorted();
    assertThat(Arrays.copyOfRange(pixels, 16 * 400, 20 * 400)).containsOnly(0xFFC4472F);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@Stateless"})
  void aSquareLeavesRampsInLinearLight(String annotation) throws IOException {
    Trial trial = square("", annotation);
    assertRamps(trial.pixels("--frame 1 --shutter 180"), 0);
    assertRamps(trial.pixels("--frame 3 --shutter 180"), 80);
    assertThat(trial.render("f/##.png", "--shutter 180")).isEmpty();
    assertRamps(Pictures.pixels(trial.workshop().file("f/03.png")), 80);
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @ValueSource(strings = {"", "@Stateless"})
  void soItDoesInOpenGl(String annotation) throws IOException {
    Trial trial = square(", P2D", annotation);
    assertThat(trial.render("f/##.png", "--shutter 180 --frames 1..3")).isEmpty();
    assertRamps(Pictures.pixels(trial.workshop().file("f/01.png")), 0);
    assertRamps(Pictures.pixels(trial.workshop().file("f/03.png")), 80);
  }

  @Test
  void aPlainSketchBlursByMillis() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "float t;\n"
                + "void setup() { size(400, 20); noStroke(); frameRate(12.5); }\n"
                + "void draw() { t = millis(); background(0); fill(#C4472F); rect(0, 15, 400, 5);"
                + " fill(255); rect(t / 2, 0, 100, 10); }");
    assertRamps(trial.pixels("--frame 3 --shutter 180"), 80);
  }

  @Test
  void aScheduleGrowsBetweenFramesAndPastAPartsEnd() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            import sketchbook.*;
            Schedule growth = new Schedule();
            void setup() {
              size(400, 20); background(0); noStroke();
              growth.add(1, 3.25, t -> rect(0, 0, 90 * (float) t, 10));
            }
            void draw() { growth.drawFinished(frameCount); }
            void drawMoving() { growth.drawGrowing(frameCount); }
            """);
    int[] row = greys(trial.pixels("--frame 3 --shutter 180"));
    assertThat(List.of(row[79], row[88], row[90])).containsExactly(255, 188, 0);
  }

  @Test
  void aMovingColourFadesInAlphaAlone() throws IOException {
    Trial trial =
        Trial.of(home, SQUARE.replace("RENDERER", "").replace("fill(255)", "fill(#30A0F0)"));
    assertThat(trial.pixels("--frame 3 --shutter 180 --transparent")[5 * 400 + 88])
        .isEqualTo(0x8030A0F0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fps 24 --shutter 360", "--shutter 90 --samples 5"})
  void aPieceAStillAndALoopAgreeWithTheWholeClip(String choices) throws IOException {
    Trial trial = square("", "");
    Workshop workshop = trial.workshop();
    trial.render("all/##.png", choices, "--frames 1..20");
    trial.render("part/##.png", choices, "--frames 8..10");
    String name = workshop.list("part").get(0);
    int[] whole = Pictures.pixels(workshop.file("all/" + name));
    assertThat(Pictures.pixels(workshop.file("part/" + name))).isEqualTo(whole);
    Path still = workshop.render("still.png", workshop.file("all/" + name));
    assertThat(Pictures.pixels(workshop.render("again.png", still))).isEqualTo(whole);
    assertThat(Pictures.pixels(workshop.render("sharp.png", still, "--shutter 0")))
        .isNotEqualTo(whole);
    assertThat(
            Pictures.pixels(workshop.file(choices.contains("fps") ? "all/05.png" : "all/11.png")))
        .isEqualTo(Pictures.pixels(workshop.file("all/01.png")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "background(0); rect(x += 9, 0, 5, 5);",
        "background(0); rect(x += 9, millis() / 99, 5, 5);",
        "background(0); if (++x > 20) background(255); rect(0, 0, millis() * 0, 5);",
        "background(0); rect(random(90), millis() / 99, 5, 5);",
        "fill(0, 50); rect(0, 0, 99, 99); fill(255); rect(millis() / 9, 0, 5, 5);",
        "background(0); rect((new int[7])[x++], millis() * 0, 5, 5);"
      })
  void aSketchWithStateKeepsItsFrames(String draw) throws IOException {
    Trial trial = Trial.of(home, "int x;\nvoid draw() { " + draw + " }");
    trial.render("sharp/##.png", "--frames 1..6");
    assertThat(trial.render("blurred/##.png", "--frames 1..6 --shutter 360"))
        .contains("whole frames");
    for (String name : trial.workshop().list("sharp")) {
      assertThat(Pictures.pixels(trial.workshop().file("blurred/" + name)))
          .as(name)
          .isEqualTo(Pictures.pixels(trial.workshop().file("sharp/" + name)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "millis() * 0"})
  void itsWholeFramesAreBlendedAtALowerRate(String top) throws IOException {
    Trial trial =
        Trial.of(
            home,
            "int x;\n"
                + "void setup() { size(400, 20); noStroke(); }\n"
                + "void draw() { background(0); rect(10 * x++, "
                + top
                + ", 10, 10); }");
    trial.render("f/##.png", "--frames 1..8 --fps 15 --shutter 180");
    int[] row = greys(Pictures.pixels(trial.workshop().file("f/02.png")));
    assertThat(List.of(row[35], row[45], row[55], row[65])).containsExactly(0, 188, 188, 0);
  }

  @Test
  void whatCannotBlurIsRefused() throws IOException {
    Trial trial = square("", "");
    Workshop workshop = trial.workshop();
    workshop.tryRender(trial.folder(), "--shutter 400").assertFails(2, "shutter", "360");
    workshop.tryRender(trial.folder(), "--shutter 180 --samples 0").assertFails(2, "samples");
    workshop.tryRender(trial.folder(), "--samples 4").assertFails(2, "--shutter");
    workshop
        .tryRender(trial.folder(), "--shutter 180 -o", workshop.file("a.svg"))
        .assertFails(2, "SVG");
    trial.render("f/##.png", "--frames 1..2");
    workshop
        .tryRender(trial.folder(), "--shutter 180 --resume -o", workshop.file("f/##.png"))
        .assertFails(2, "shutter differs");
  }
}
