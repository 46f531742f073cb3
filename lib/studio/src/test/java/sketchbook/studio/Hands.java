package sketchbook.studio;

import java.awt.AWTEvent;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.session.Preview;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.testing.Programs;

/** Works a studio's real window, with the system's mouse and keyboard. */
final class Hands {
  private final Studio studio;
  private final Robot robot;
  private final AtomicInteger onTheirWay = new AtomicInteger();

  Hands(Studio studio) throws Exception {
    this.studio = studio;
    robot = new Robot();
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            event -> {
              if (event.getID() == MouseEvent.MOUSE_RELEASED) {
                onTheirWay.decrementAndGet();
              }
            },
            AWTEvent.MOUSE_EVENT_MASK);
    Programs.await("the first picture", () -> studio.session.preview.shown() != null);
    Programs.await("the keyboard", studio.window::isFocused);
    robot.waitForIdle();
  }

  /** Asks Swing's thread. */
  static <T> T read(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater).join();
  }

  /** Moves to a share of the way across a control. */
  private void moveTo(String control, double share) {
    settle();
    Point point =
        read(
            () -> {
              WidgetPanel board =
                  studio.boards.stream()
                      .filter(each -> each.placeOf(control).isPresent())
                      .findFirst()
                      .orElseThrow();
              Rectangle place = board.placeOf(control).orElseThrow();
              board.scrollRectToVisible(place);
              Point on =
                  new Point(place.x + (int) (place.width * share), place.y + place.height / 2);
              SwingUtilities.convertPointToScreen(on, board);
              return on;
            });
    robot.mouseMove(point.x, point.y);
  }

  private void moveToKey(String parameter, int frame) {
    settle();
    Point point =
        read(
            () -> {
              Point on = studio.lanes.keyPlace(parameter, frame);
              SwingUtilities.convertPointToScreen(on, studio.lanes);
              return on;
            });
    robot.mouseMove(point.x, point.y);
  }

  void dragKey(String parameter, int from, int to) {
    moveToKey(parameter, from);
    onTheirWay.incrementAndGet();
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
    Point start = MouseInfo.getPointerInfo().getLocation();
    int way =
        read(
            () ->
                studio.lanes.keyPlace(parameter, to).x - studio.lanes.keyPlace(parameter, from).x);
    for (int step = 1; step <= 4; step++) {
      robot.mouseMove(start.x + way * step / 4, start.y);
      robot.waitForIdle();
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    settle();
  }

  /** With no pause between press and release, as on a trackpad. */
  void click(String control) {
    moveTo(control, 0.5);
    tap();
  }

  void tap() {
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    release();
  }

  /** Moves from the middle of the picture by some pixels. */
  void moveOverPicture(int across, int down) {
    Preview preview = studio.session.preview;
    Point corner = read(preview::getLocationOnScreen);
    robot.mouseMove(
        corner.x + preview.getWidth() / 2 + across, corner.y + preview.getHeight() / 2 + down);
  }

  /** Drags over the picture, through points that are given from its middle. */
  void stroke(int... xy) {
    settle();
    moveOverPicture(xy[0], xy[1]);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (int i = 2; i < xy.length; i += 2) {
      robot.delay(40);
      moveOverPicture(xy[i], xy[i + 1]);
    }
    release();
    settle();
  }

  void wheel(int notches) {
    robot.mouseWheel(notches);
  }

  /** Presses a key while another is held. */
  void press(int held, int key) {
    settle();
    robot.keyPress(held);
    press(key);
    robot.keyRelease(held);
  }

  /** Opens a menu, and picks a row from the top. */
  void choose(String menu, int row) {
    clickInPopup(menu, 40, 18 + 28 * row);
  }

  /** Opens an output's tab, and exports in the format of a row of its menu. */
  void export(String output, int format) {
    click(output);
    choose("format", format);
    click("export");
  }

  /** Presses a control, and then a point in what pops up. */
  void clickInPopup(String control, int x, int y) {
    click(control);
    settle();
    Point corner =
        read(
            () ->
                MenuSelectionManager.defaultManager()
                    .getSelectedPath()[0]
                    .getComponent()
                    .getLocationOnScreen());
    robot.mouseMove(corner.x + x, corner.y + y);
    tap();
  }

  /** Leaves the button held. */
  void drag(String slider, double from, double to) {
    moveTo(slider, from);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    moveTo(slider, (from + to) / 2);
    moveTo(slider, to);
  }

  /** A window manager holds clicks up, and a move or a key would overtake them. */
  private void settle() {
    for (int waited = 0; read(onTheirWay::get) > 0 && waited < 10_000; waited += 5) {
      robot.delay(5);
    }
  }

  void release() {
    onTheirWay.incrementAndGet();
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Small letters, digits and spaces. A new line is Enter. */
  void type(String text) {
    text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(this::press);
  }

  void press(int key) {
    settle();
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  /** Waits until something holds on Swing's thread. */
  void await(String what, Supplier<Boolean> holds) throws Exception {
    Programs.await(what, () -> read(holds));
  }

  /** Waits for a picture of the present values. */
  PreviewFrame awaitShot(Predicate<PreviewFrame> wanted) throws Exception {
    Session session = studio.session;
    await(
        "a picture",
        () ->
            session.preview.shown().composition() == session.composition()
                && session.preview.shown().take() == session.player.take()
                && wanted.test(session.preview.shown()));
    return session.preview.shown();
  }
}
