package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** A .pde sketch in a real window. */
@ExtendWith(NeedsDesktop.class)
class ProcessingSketchStudioTest {
  private Trial trial;
  private Studio studio;
  private Hands hands;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    trial =
        Trial.of(
            home,
            """
            int grey = 40;
            int age = 0;
            void draw() { background(shade()); if (++age <= 2) saveFrame("f-##.png"); }
            void keyPressed() { save("key.png"); grey++; }
            void dispose() { saveStrings("end.txt", new String[0]); }
            """);
    Files.writeString(trial.own("Shade.pde"), "int shade() { return grey; }");
    studio = Window.open(home, SketchSource.in(trial.folder()).get(0), null);
    hands = new Hands(studio);
    hands.awaitShot(shot -> shot.frame() > 2);
  }

  @AfterEach
  void close() throws Exception {
    if (studio != null) {
      SwingUtilities.invokeAndWait(studio::close);
      assertThat(trial.own("end.txt")).exists();
    }
  }

  private void awaitGrey(int grey) throws Exception {
    hands.awaitShot(shot -> (shot.picture().pixels()[0] & 255) == grey);
  }

  @Test
  void thePanelHasTheVariablesThatTheSketchLeavesAlone() throws Exception {
    assertThat(Hands.read(() -> studio.boards.get(1).placeOf("age field"))).isEmpty();
    hands.drag("grey slider", 0.5, 1.05);
    hands.release();
    awaitGrey(160);
  }

  @Test
  void everyTabReloadsAndNeitherThatNorASeekWritesFilesAgain() throws Exception {
    assertThat(Pictures.size(trial.own("f-02.png"))).isEqualTo(new Size(100, 100));
    Files.delete(trial.own("f-01.png"));
    Files.delete(trial.own("f-02.png"));
    Files.writeString(trial.own("Shade.pde"), "int shade() { return grey + 7; }");
    awaitGrey(47);
    hands.drag("scrub", 0.5, -0.02);
    hands.release();
    hands.awaitShot(shot -> shot.frame() == 1);
    hands.click("forward");
    hands.awaitShot(shot -> shot.frame() == 2);
    assertThat(trial.workshop().list("trial")).containsExactly("Shade.pde", "trial.pde");

    hands.type("k");
    Programs.await("the picture that the key saves", () -> Files.exists(trial.own("key.png")));
  }

  @Test
  void anErrorEndsThePreviewAndItsExportAndTheStudioGoesOn() throws Exception {
    Files.writeString(
        trial.own("Shade.pde"),
        "int shade() { if (frameCount > 90) throw new Error(); return 9; }");
    awaitGrey(9);
    hands.export("Clip", 0);
    hands.await("the export to end", () -> !studio.exports.isBusy());
    Files.writeString(trial.own("Shade.pde"), "int shade() { return 77; }");
    awaitGrey(77);
  }
}
