package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.history.Bookmarks;
import sketchbook.recipe.Input;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Take;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.session.Session;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** Drawing in a real window. */
@ExtendWith(NeedsDesktop.class)
class TakeStudioTest {
  private static final String BRUSH =
      """
      void setup() { size(200, 200); background(255); stroke(#000000); strokeWeight(4); }
      void draw() { if (mousePressed) line(pmouseX, pmouseY, mouseX, mouseY); }
      void keyPressed() { if (key == 's') saveFrame("brush.png"); }
      """;

  @TempDir Path home;
  private Trial trial;
  private Studio studio;
  private Session session;
  private Hands hands;

  private void open(String code, Integer frame) throws Exception {
    trial = Trial.of(home, code);
    studio = Window.open(home, SketchSource.in(trial.folder()).get(0), frame);
    session = studio.session;
    hands = new Hands(studio);
  }

  @AfterEach
  void close() throws Exception {
    Window.close(studio);
  }

  /** The colour at some pixels from the middle of the picture. */
  private static int at(PreviewFrame shot, int across, int down) {
    return shot.image()
        .getRGB(shot.image().getWidth() / 2 + across, shot.image().getHeight() / 2 + down);
  }

  private Path export() throws Exception {
    hands.click("export");
    hands.await("the still", () -> session.state.status().startsWith("Saved"));
    return home.resolve("exports/trial-1.png");
  }

  private PreviewFrame draw(int down) throws Exception {
    hands.stroke(-100, down, 0, down, 100, down);
    return hands.awaitShot(
        shot ->
            at(shot, 90, down) != -1
                && shot.take().events().stream().filter(Input::isPress).count()
                    == shot.take().events().stream().filter(Input::isRelease).count());
  }

  @Test
  void aDrawingSurvivesScrubbingAndAnEditAndReachesEveryExport() throws Exception {
    open(BRUSH, null);
    draw(0);
    hands.type("s");
    Programs.await("the sketch's own picture", () -> Files.exists(trial.own("brush.png")));
    assertThat(Pictures.pixels(trial.own("brush.png"))[100 * 200 + 100]).isEqualTo(0xFF000000);
    hands.drag("scrub", 0.5, -0.02);
    hands.release();
    hands.awaitShot(shot -> shot.frame() == 1 && at(shot, 0, 0) == -1);
    hands.drag("scrub", 0.5, 1.02);
    hands.release();
    Files.writeString(trial.own("trial.pde"), BRUSH.replace("#000000", "#FF0000"));
    hands.awaitShot(shot -> at(shot, 0, 0) == 0xFFFF0000 && shot.frame() == shot.length());
    Path still = export();
    int[] large = Pictures.pixels(trial.workshop().render("large.png", still, "--size 800x800"));
    assertThat(List.of(large[400 * 800 + 400], large[300 * 800 + 400]))
        .containsExactly(0xFFFF0000, -1);
    hands.click("copy");
    hands.await("the command", () -> session.state.status().startsWith("Copied"));
    Path copied =
        trial
            .workshop()
            .render("copied.png", session.state.status().replaceFirst(".* render ", ""));
    assertThat(Pictures.pixels(copied)).isEqualTo(Pictures.pixels(still)).contains(0xFFFF0000);
  }

  @Test
  void movingSpoilsNothingAPressRecordsOverAndUndoBringsItBack() throws Exception {
    open(BRUSH, 5);
    int afterFirst = draw(-50).frame();
    Take both = draw(50).take();
    SwingUtilities.invokeAndWait(() -> session.seek(1));
    hands.click("play");
    for (int i = 0; i < 20; i++) {
      hands.moveOverPicture(i, 0);
      int frame = session.preview.shown().frame();
      hands.awaitShot(shot -> shot.frame() > frame + 1);
    }
    assertThat(session.player.take()).isSameAs(both);
    SwingUtilities.invokeAndWait(() -> session.seek(afterFirst));
    PreviewFrame over = draw(0);
    assertThat(List.of(at(over, 0, -50), at(over, 0, 50))).containsExactly(0xFF000000, -1);
    hands.click("undo");
    hands.awaitShot(shot -> at(shot, 0, 50) != -1 && at(shot, 0, 0) == -1);
    hands.click("clear take");
    hands.awaitShot(shot -> shot.take().isEmpty());
    hands.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    assertThat(hands.awaitShot(shot -> at(shot, 0, 50) != -1).take()).isEqualTo(both);
  }

  @Test
  void theNextOpeningHasTheTakeTheSeedAndTheFrame() throws Exception {
    open("int tone = 1;\n" + BRUSH, 5);
    PreviewFrame drawn = draw(0);
    hands.click("next seed");
    hands.click("tone field");
    hands.type("7\n");
    hands.awaitShot(shot -> shot.composition().changes().containsKey("tone"));
    Window.close(studio);
    studio = null;
    Composition last =
        Bookmarks.last(Composition.of(drawn.composition().program(), 99), note -> {}).orElseThrow();
    assertThat(
            List.of(
                last.seed(),
                last.changes(),
                last.take(),
                last.settings().get(Settings.FRAME).orElseThrow()))
        .containsExactly(2L, Map.of("tone", "7"), drawn.take(), drawn.frame());
  }

  @Test
  void aSketchThatReadsKeysGetsSpaceAndTheArrowsAndTheWheel() throws Exception {
    open(
        """
        int r, g, b;
        void draw() { background(r, g, b); }
        void keyPressed() { if (key == ' ') r++; if (keyCode == UP) g++; }
        void mouseWheel(MouseEvent e) { b += e.getCount(); }
        void mouseEntered() { b += 10; }
        """,
        5);
    hands.press(KeyEvent.VK_SPACE);
    hands.press(KeyEvent.VK_UP);
    hands.moveOverPicture(3, 3);
    hands.wheel(2);
    assertThat(hands.awaitShot(shot -> at(shot, 0, 0) == 0xFF01010C).composition().seed())
        .isEqualTo(1);
    assertThat(session.player.isPlaying()).isFalse();
    Take take = session.player.take();
    hands.press(KeyEvent.VK_CONTROL, KeyEvent.VK_UP);
    assertThat(hands.awaitShot(shot -> shot.composition().seed() == 2).take()).isSameAs(take);
  }

  @Test
  void aSketchThatHasCalledNoLoopStillFollowsThePointer() throws Exception {
    open(
        "void setup() { noLoop(); }\n"
            + "void draw() { background(mouseX > 60 ? 255 : 0); }\n"
            + "void mouseMoved() { redraw(); }",
        null);
    hands.moveOverPicture(-200, 0);
    hands.moveOverPicture(200, 0);
    hands.awaitShot(shot -> at(shot, 0, 0) == -1);
    hands.moveOverPicture(-200, 0);
    hands.awaitShot(shot -> at(shot, 0, 0) == 0xFF000000);
  }

  @Test
  void itsOwnWidgetsAnswerWhilePausedAndTheirValuesReachTheExport() throws Exception {
    open(
        """
        import tech.lity.rea.skatolo.*;
        import tech.lity.rea.skatolo.gui.controllers.*;
        Slider slider;
        Textfield field;
        void setup() {
          size(200, 200);
          Skatolo ui = new Skatolo(this);
          slider = ui.addSlider("a").setPosition(50, 80).setSize(100, 40).setRange(0, 255);
          field = ui.addTextfield("b").setPosition(50, 130).setSize(100, 40);
        }
        void draw() { background(slider.getValue(), field.getText().length(), 0); }
        """,
        5);
    hands.stroke(0, 0, 50, 0, 250, 0, 251, 0);
    hands.awaitShot(shot -> shot.picture().pixels()[0] == 0xFFFF0000);
    hands.stroke(0, 140);
    hands.type("a b");
    hands.press(KeyEvent.VK_ESCAPE);
    hands.awaitShot(shot -> shot.picture().pixels()[0] == 0xFFFF0300);
    assertThat(session.player.isPlaying()).isFalse();
    assertThat(Pictures.pixels(export())).containsOnly(0xFFFF0300);
  }
}
