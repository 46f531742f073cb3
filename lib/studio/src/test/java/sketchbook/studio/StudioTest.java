package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.parameter.Parameter;
import sketchbook.source.SketchSource;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.session.Session;
import sketchbook.support.Names;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Workshop;

@ExtendWith(NeedsDesktop.class)
class StudioTest {
  private Workshop workshop;
  private Path source;
  private Studio studio;
  private Session session;
  private Hands hands;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    workshop = new Workshop(home);
    source = workshop.sketch("Dots", TestFolder.DOTS);
    studio = Window.open(home, SketchSource.ofFile(source), 12);
    session = studio.session;
    hands = new Hands(studio);
  }

  @AfterEach
  void close() throws Exception {
    Window.close(studio);
  }

  private static String value(PreviewFrame shot, String name) {
    return shot.composition()
        .value(Names.choose("parameter", name, shot.composition().parameters(), Parameter::name));
  }

  /** Saves as many editors do: under another name, and then a rename. */
  private void edit(String from, String to) throws IOException {
    Files.move(
        workshop.write("draft", Files.readString(source).replace(from, to)),
        source,
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** Edits the sketch, and waits until the edit runs. */
  private PreviewFrame reload(String from, String to) throws Exception {
    CompiledSketch before = Hands.read(session::composition).program();
    edit(from, to);
    return hands.awaitShot(shot -> shot.composition().program() != before);
  }

  private void awaitError(String text) throws Exception {
    hands.await(text, () -> String.valueOf(session.preview.error()).contains(text));
  }

  @Test
  void thePictureFollowsASliderWhileItIsHeld() throws Exception {
    hands.drag("count slider", 0.1, 1.05);
    PreviewFrame shot = hands.awaitShot(each -> value(each, "count").equals("50"));
    hands.release();
    assertThat(shot.frame()).isEqualTo(12);

    hands.click("filled switch");
    hands.choose("form menu", 1);
    assertThat(value(hands.awaitShot(each -> value(each, "form").equals("square")), "filled"))
        .isEqualTo("false");
    hands.click("reset");
    hands.awaitShot(each -> each.composition().changed().isEmpty());
  }

  @Test
  void typingSetsAValueAndTriggersNoShortcut() throws Exception {
    hands.click("title field");
    hands.type("a b");
    hands.press(KeyEvent.VK_HOME);
    hands.press(KeyEvent.VK_UP);
    hands.click("seed");
    hands.type("4711\n");
    PreviewFrame shot = hands.awaitShot(each -> each.composition().seed() == 4711);
    assertThat(value(shot, "title")).isEqualTo("a b");
    assertThat(shot.frame()).isEqualTo(12);
    assertThat(session.player.isPlaying()).isFalse();
  }

  @Test
  void twentyOfTwentyInstantClicksArrive() throws Exception {
    for (int i = 0; i < 20; i++) {
      hands.click("next seed");
    }
    hands.click("forward");
    assertThat(hands.awaitShot(shot -> shot.frame() == 13).composition().seed()).isEqualTo(21);
  }

  @Test
  void theTimelineScrubsBothWaysToTheSamePictureAndPlaysToTheEnd() throws Exception {
    int[] twelfth = session.preview.shown().picture().pixels().clone();
    hands.drag("scrub", 0.5, 1.02);
    hands.awaitShot(shot -> shot.frame() == 30);
    hands.release();
    hands.drag("scrub", 0.9, 11.0 / 29);
    hands.release();
    assertThat(hands.awaitShot(shot -> shot.frame() == 12).picture().pixels()).isEqualTo(twelfth);

    hands.press(KeyEvent.VK_SPACE);
    hands.awaitShot(shot -> shot.frame() == 30);
  }

  @Test
  void aStillHasThePixelsOfTheCommandThatIsCopied() throws Exception {
    hands.drag("dotSize slider", 0.2, 0.6);
    hands.release();
    hands.click("size");
    hands.type("300x200\n");
    hands.click("export");
    hands.await("the still", () -> session.state.status().startsWith("Saved exports"));
    hands.click("copy");
    hands.await("the command", () -> session.state.status().startsWith("Copied"));

    String command =
        (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    assertThat(command).contains("sketch render dots", "--set dotSize=", "--size 300x200");
    assertThat(Pictures.pixels(workshop.file("exports/dots-1-3x2.png")))
        .isEqualTo(
            Pictures.pixels(workshop.render("copied.png", command.replaceFirst(".* render ", ""))));
  }

  /** Starts a video that stops at frame 20, for as long as a file is there. */
  private Path startHeldExport() throws Exception {
    Path hold = workshop.write("sketches/src/dots/hold", "");
    reload(
        "layer(\"dots\");",
        "while (frameCount == 20 && sketchFile(\"hold\").exists()) { Thread.yield(); }");
    hands.export("Clip", 0);
    hands.await("the export", () -> studio.exports.progress() > 0.6);
    return hold;
  }

  @Test
  void closingInMidExportLosesNothing() throws Exception {
    Path hold = startHeldExport();
    hands.press(KeyEvent.VK_ESCAPE);
    hands.await("the warning", () -> session.state.status().contains("will close"));
    Files.delete(hold);
    studio.closed.join();
    assertThat(workshop.list("exports")).containsExactly("dots-1.mp4");
    assertThat(Pictures.frames(workshop.file("exports/dots-1.mp4"), 120, 90)).hasSize(30);
  }

  @Test
  void cancellingKeepsTheFramesSoFar() throws Exception {
    Path hold = startHeldExport();
    hands.click("cancel");
    hands.click("next seed");
    hands.awaitShot(shot -> shot.composition().seed() == 2);
    Files.delete(hold);
    hands.await("the end", () -> session.state.status().startsWith("Cancelled"));
    assertThat(Pictures.frames(workshop.file("exports/dots-1.partial.mp4"), 120, 90)).hasSize(19);
  }

  @Test
  void aSavedPresetLoadsAndAnotherSketchOpens() throws Exception {
    hands.click("count field");
    hands.type("17\n");
    hands.click("save");
    hands.type("mine\n");
    hands.click("reset");
    hands.await(
        "the reset",
        () ->
            session.state.status().contains("mine.json")
                && session.composition().changed().isEmpty());
    hands.choose("preset", 0);
    hands.awaitShot(shot -> value(shot, "count").equals("17"));

    workshop.sketch("Other", "");
    hands.choose("sketch", 1);
    hands.awaitShot(shot -> shot.composition().source().name().equals("other"));
  }

  @Test
  void eventsReachTheSketchInItsOwnUnits() throws Exception {
    PreviewFrame shot =
        reload(
            "public void settings",
            "public void mousePressed() { background(mouseX, mouseY, 0); } public void keyTyped() {"
                + " newSeed(); } public void settings");
    double scale =
        shot.image().getWidth()
            / 120.0
            / studio.window.getGraphicsConfiguration().getDefaultTransform().getScaleX();
    hands.moveOverPicture((int) (30.5 * scale), (int) (-19.5 * scale));
    hands.tap();
    hands.awaitShot(each -> each.image().getRGB(0, 0) == new Color(90, 25, 0).getRGB());
    hands.type("n");
    hands.awaitShot(each -> each.composition().seed() != 1);
  }

  @Test
  void aReloadKeepsFrameSeedAndChangedValuesAndTakesNewDefaults() throws Exception {
    hands.click("count field");
    hands.type("17\n");
    hands.awaitShot(shot -> value(shot, "count").equals("17"));
    reload("count = 3", "count = 5");
    PreviewFrame shot = reload("9.5f", "20f");
    assertThat(
            List.of(
                shot.frame(),
                shot.composition().seed(),
                value(shot, "count"),
                value(shot, "dotSize")))
        .isEqualTo(List.of(12, 1L, "17", "20"));
  }

  @Test
  void aValueThatAnEditRulesOutIsDroppedWithANote() throws Exception {
    hands.click("count field");
    hands.type("17\n");
    hands.awaitShot(shot -> value(shot, "count").equals("17"));

    assertThat(value(reload("max = 50", "max = 9"), "count")).isEqualTo("3");
    assertThat(Hands.read(session.state::status)).contains("count=17 is left out", "1 to 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noStroek();                               | Dots.java:15
          println(1 / (frameCount - 5));            | Dots.java:15
          while (frameCount > 0) { point(1, 1); }   | endless loop
          """)
  void aFaultShowsOverTheLastGoodPictureAndTheNextSaveRecovers(String fault, String message)
      throws Exception {
    PreviewFrame good = session.preview.shown();
    edit("noStroke();", fault);
    awaitError(message);
    assertThat(session.preview.shown()).isSameAs(good);

    hands.click("count field");
    hands.type("9\n");
    hands.await("the panel", () -> !session.composition().changed().isEmpty());
    assertThat(reload(fault, "").frame()).isEqualTo(12);
    hands.await("no error", () -> session.preview.error() == null);
  }

  @Test
  void oldCodeIsLetGo() throws Exception {
    WeakReference<ClassLoader> old =
        new WeakReference<>(
            reload("9.5f", "9.6f")
                .composition()
                .program()
                .newSketch(Set.of(), Set.of())
                .getClass()
                .getClassLoader());
    reload("9.6f", "9.7f");
    Programs.await(
        "its collection",
        () -> {
          System.gc();
          return old.get() == null;
        });
  }
}
