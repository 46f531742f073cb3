package sketchbook.studio;

import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.studio.widgets.TextBox;

/** Sends each key to the field being typed in, or else to a shortcut and to the sketch. */
final class Keys implements KeyEventDispatcher {
  /**
   * A key and what it does. Letters need Ctrl or Cmd, which leaves the plain ones to the sketch.
   *
   * @param keys as the window shows them; empty if a neighbour's label speaks for this too
   */
  record Shortcut(String keys, String what, int code, boolean command, Runnable action) {}

  private final JFrame window;
  private final Session session;
  private final Supplier<Optional<TextBox>> typingIn;
  private final List<Shortcut> shortcuts;

  Keys(
      JFrame window,
      Session session,
      Exports exports,
      Supplier<Optional<TextBox>> typingIn,
      Runnable close) {
    this.window = window;
    this.session = session;
    this.typingIn = typingIn;
    String command = PApplet.platform == PConstants.MACOS ? "Cmd+" : "Ctrl+";
    shortcuts =
        List.of(
            new Shortcut("Space", "play", KeyEvent.VK_SPACE, false, session::togglePlay),
            new Shortcut(
                "← →",
                "step",
                KeyEvent.VK_LEFT,
                false,
                () -> session.seek(session.player.frame() - 1)),
            new Shortcut(
                "", "", KeyEvent.VK_RIGHT, false, () -> session.seek(session.player.frame() + 1)),
            new Shortcut("Home End", "jump", KeyEvent.VK_HOME, false, () -> session.seek(1)),
            new Shortcut(
                "",
                "",
                KeyEvent.VK_END,
                false,
                () ->
                    session.seek(
                        session.preview.shot() == null ? 1 : session.preview.shot().length())),
            new Shortcut("↑ ↓", "seed", KeyEvent.VK_UP, false, () -> session.stepSeed(1)),
            new Shortcut("", "", KeyEvent.VK_DOWN, false, () -> session.stepSeed(-1)),
            new Shortcut(
                command + "S",
                "still",
                KeyEvent.VK_S,
                true,
                () -> exports.start(Exports.Kind.STILL)),
            new Shortcut(
                command + "E",
                "video",
                KeyEvent.VK_E,
                true,
                () -> exports.start(Exports.Kind.VIDEO)),
            new Shortcut(command + "C", "copy command", KeyEvent.VK_C, true, exports::copyCommand),
            new Shortcut("Esc", "close", KeyEvent.VK_ESCAPE, false, close));
  }

  List<Shortcut> shortcuts() {
    return shortcuts;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (SwingUtilities.getRoot(event.getComponent()) != window) {
      return false;
    }
    boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
    Optional<TextBox> field = typingIn.get();
    if (field.isPresent()) {
      field.get().key(event);
      window.repaint();
    } else if (MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
      if (pressed) {
        MenuSelectionManager.defaultManager().clearSelectedPath();
      }
    } else {
      boolean command = event.isControlDown() || event.isMetaDown();
      shortcuts.stream()
          .filter(
              shortcut ->
                  pressed && shortcut.code == event.getKeyCode() && shortcut.command == command)
          .forEach(shortcut -> shortcut.action.run());
      // To Processing, Esc means exit.
      if (event.getKeyChar() != PConstants.ESC) {
        session.preview.forward(event);
      }
    }
    return true;
  }
}
