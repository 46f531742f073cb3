package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.book.Book;
import sketchbook.catalog.Catalog;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.Keyframes;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

@ExtendWith(NeedsDesktop.class)
class KeyframeStudioTest {
  @TempDir Path home;
  private Studio studio;

  @AfterEach
  void close() throws Exception {
    Window.close(studio);
  }

  private Hands open() throws Exception {
    Trial trial =
        Trial.of(
            home,
            "int grey = 20; void setup() { size(64, 64); } void draw() { background(grey); }");
    studio = Window.open(home, SketchSource.in(trial.folder()).get(0), 1);
    return new Hands(studio);
  }

  private List<Integer> keyFrames() {
    return studio.session.keys.all().of("grey").stream().map(Keyframes.Key::frame).toList();
  }

  private static void enter(Hands hands, String field, String text) {
    hands.click(field);
    hands.type(text + "\n");
  }

  @Test
  void twoKeysAreSetOneIsDraggedAndBackAndTheExportMoves() throws Exception {
    Hands hands = open();
    assertThat(Hands.read(studio.lanes::isVisible)).isFalse();
    hands.click("Clip");
    enter(hands, "Length", "0.5s");
    hands.awaitShot(shot -> shot.length() == 30);
    hands.click("grey key");
    hands.await("the first key", () -> keyFrames().equals(List.of(1)));
    SwingUtilities.invokeAndWait(() -> studio.session.seek(21));
    enter(hands, "grey field", "220");
    hands.await("the second key", () -> keyFrames().equals(List.of(1, 21)));
    hands.awaitShot(shot -> shot.frame() == 21 && (shot.picture().pixels()[0] & 255) == 220);
    hands.dragKey("grey", 21, 11);
    hands.await("the drag", () -> keyFrames().equals(List.of(1, 11)));
    hands.click("undo");
    hands.await("the undo", () -> keyFrames().equals(List.of(1, 21)));

    enter(hands, "Frames", "6..25");
    enter(hands, "Frame rate", "30");
    enter(hands, "save", "fade");
    hands.export("Clip", 4);
    hands.await("the export", () -> studio.session.state.status().startsWith("Saved exports"));
    List<Integer> greys = new ArrayList<>();
    for (String name : new Workshop(home).list("exports/trial-1")) {
      greys.add(Pictures.pixels(home.resolve("exports/trial-1/" + name))[0] & 255);
    }
    assertThat(greys).containsExactly(80, 100, 120, 140, 160, 180, 200, 220, 220, 220);
    assertThat(
            new Trial(new Workshop(home), home.resolve("trial"))
                    .pixels("--preset fade --frame 11")[0]
                & 255)
        .isEqualTo(120);
  }

  @Test
  void aSliderWritesKeysWhileRecording() throws Exception {
    Hands hands = open();
    hands.click("record keys");
    hands.awaitShot(shot -> shot.frame() > 5);
    hands.drag("grey slider", 0.2, 0.9);
    hands.release();
    hands.click("record keys");
    hands.await("the keys", () -> !keyFrames().isEmpty() && !studio.session.player.isPlaying());
    assertThat(Hands.read(() -> studio.session.composition().changes())).isEmpty();
    hands.click("undo");
    hands.await("the undo", () -> keyFrames().isEmpty());
  }

  @Test
  void aBookIsFilteredASketchIsOpenedAndThereIsAWayBack() throws Exception {
    Workshop workshop = new Workshop(home);
    workshop.write("2025/rings/rings.pde", "circle(50, 50, 80);");
    workshop.write("2026/lines/lines.pde", "line(0, 0, 90, 90);");
    BookWindow book =
        BookWindow.open(
            Book.of(home),
            new Catalog(home),
            sketch -> Composition.of(CompiledSketch.compile(sketch), 1),
            System.out);
    try {
      Programs.await(
          "the thumbnails", () -> Hands.read(() -> book.wall.isFull() && book.window.isFocused()));
      Robot robot = new Robot();
      for (int key : new int[] {KeyEvent.VK_L, KeyEvent.VK_I}) {
        robot.keyPress(key);
        robot.keyRelease(key);
      }
      Programs.await("the filter", () -> Hands.read(() -> book.wall.shown().size() == 1));
      Point tile = Hands.read(book.wall::getLocationOnScreen);
      robot.mouseMove(tile.x + 60, tile.y + 60);
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
      Programs.await("the studio", () -> Hands.read(() -> book.studio != null));
      assertThat(book.studio.session.composition().source().name()).isEqualTo("lines");
      new Hands(book.studio).click("book");
      Programs.await(
          "the wall", () -> Hands.read(() -> book.studio == null && book.window.isFocused()));
      robot.keyPress(KeyEvent.VK_CONTROL);
      robot.keyPress(KeyEvent.VK_Q);
      robot.keyRelease(KeyEvent.VK_Q);
      robot.keyRelease(KeyEvent.VK_CONTROL);
      Programs.await("the wall to close", book.closed::isDone);
    } finally {
      SwingUtilities.invokeAndWait(book::close);
    }
  }
}
