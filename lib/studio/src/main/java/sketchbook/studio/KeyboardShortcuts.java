package sketchbook.studio;

import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.compile.SketchTraits;
import sketchbook.recipe.Input;
import sketchbook.studio.panels.TimelinePanel;
import sketchbook.studio.panels.Toolbar;
import sketchbook.studio.session.Exports;
import sketchbook.studio.session.Pointer;
import sketchbook.studio.session.Preview;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.TextBox;

/** Sends each key to the field being typed in, or else to a shortcut, or else to the sketch. */
public final class KeyboardShortcuts implements KeyEventDispatcher {
  private static final boolean MAC = PApplet.platform == PConstants.MACOS;

  /** What must be held with a key. */
  private enum Held {
    NOTHING,
    /** A modifier, if the sketch reads keys. macOS has its own uses for all but Alt. */
    ANY_IF_TAKEN,
    COMMAND
  }

  private record Shortcut(Held held, Runnable action, int... codes) {}

  private final Studio studio;
  private final Session session;
  private final List<Shortcut> shortcuts;

  /** The character of the last press, which types itself, or that was for the studio. */
  private char pressed;

  KeyboardShortcuts(Studio studio) {
    this.studio = studio;
    session = studio.session;
    Preview preview = session.preview;
    shortcuts =
        List.of(
            new Shortcut(Held.ANY_IF_TAKEN, session::togglePlay, KeyEvent.VK_SPACE),
            new Shortcut(Held.ANY_IF_TAKEN, () -> step(-1), KeyEvent.VK_LEFT, KeyEvent.VK_PAGE_UP),
            new Shortcut(
                Held.ANY_IF_TAKEN, () -> step(1), KeyEvent.VK_RIGHT, KeyEvent.VK_PAGE_DOWN),
            new Shortcut(Held.ANY_IF_TAKEN, studio.grid::toggleKept, KeyEvent.VK_K),
            new Shortcut(Held.ANY_IF_TAKEN, () -> session.seek(1), KeyEvent.VK_HOME),
            new Shortcut(
                Held.ANY_IF_TAKEN,
                () -> session.seek(preview.shown() == null ? 1 : preview.shown().length()),
                KeyEvent.VK_END),
            new Shortcut(Held.ANY_IF_TAKEN, () -> session.stepSeed(1), KeyEvent.VK_UP),
            new Shortcut(Held.ANY_IF_TAKEN, () -> session.stepSeed(-1), KeyEvent.VK_DOWN),
            new Shortcut(
                Held.COMMAND, () -> studio.exports.start(Exports.Kind.STILL), KeyEvent.VK_S),
            new Shortcut(Held.COMMAND, () -> studio.exportPanel.exportVideo(), KeyEvent.VK_E),
            new Shortcut(Held.COMMAND, studio.exports::copyCommand, KeyEvent.VK_C),
            new Shortcut(Held.COMMAND, session.state::undo, KeyEvent.VK_Z),
            new Shortcut(Held.COMMAND, session.state::redo, KeyEvent.VK_Y),
            new Shortcut(
                Held.COMMAND,
                () -> preview.zoomBy(Toolbar.ZOOM_STEP, null),
                KeyEvent.VK_EQUALS,
                KeyEvent.VK_PLUS,
                KeyEvent.VK_ADD),
            new Shortcut(
                Held.COMMAND,
                () -> preview.zoomBy(1 / Toolbar.ZOOM_STEP, null),
                KeyEvent.VK_MINUS,
                KeyEvent.VK_SUBTRACT),
            new Shortcut(Held.COMMAND, preview::showAll, KeyEvent.VK_0),
            new Shortcut(Held.COMMAND, studio::toggleFullScreen, KeyEvent.VK_F),
            new Shortcut(Held.NOTHING, studio::toggleFullScreen, KeyEvent.VK_F11),
            new Shortcut(Held.NOTHING, studio::escape, KeyEvent.VK_ESCAPE));
  }

  private SketchTraits traits() {
    return session.composition().program().traits();
  }

  /** A page of the grid, or else a frame. */
  private void step(int by) {
    if (studio.grid.isVisible()) {
      studio.grid.turn(by);
    } else {
      session.seek(session.player.frame() + by);
    }
  }

  /** The keys that have no button to name them. */
  public List<TimelinePanel.Hint> hints() {
    String with = !traits().readsKeys() ? "" : MAC ? "Alt+" : "Ctrl+";
    return Stream.of(
            new TimelinePanel.Hint(with + "Space", "play"),
            new TimelinePanel.Hint(with + "← →", "step"),
            new TimelinePanel.Hint(with + "Home End", "jump"),
            new TimelinePanel.Hint(with + "↑ ↓", "seed"),
            new TimelinePanel.Hint(with + "K", "keep"),
            new TimelinePanel.Hint(Toolbar.COMMAND + "S", "still"),
            new TimelinePanel.Hint(Toolbar.COMMAND + "E", "video"),
            new TimelinePanel.Hint(Toolbar.COMMAND + "C", "copy command"),
            new TimelinePanel.Hint("Esc", "close"))
        .filter(hint -> !hint.keys().equals("Esc") || !traits().hasWidgets())
        .toList();
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (SwingUtilities.getRoot(event.getComponent()) != studio.window) {
      return false;
    }
    boolean press = event.getID() == KeyEvent.KEY_PRESSED;
    Optional<TextBox> field = studio.typingIn();
    pressed = press ? event.getKeyChar() : pressed;
    if (press) {
      session.state.endGesture();
    }
    if (event.getID() == KeyEvent.KEY_RELEASED) {
      forward(event, Input.KeyAction.RELEASE);
    } else if (field.isPresent()) {
      field.get().key(event);
      studio.window.repaint();
    } else if (MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
      MenuSelectionManager.defaultManager().clearSelectedPath();
    } else if (press) {
      shortcut(event)
          .ifPresentOrElse(
              action -> {
                session.player.forgetModifiers();
                action.run();
              },
              () -> forward(event, Input.KeyAction.PRESS));
    } else if (event.getKeyChar() != pressed && !Character.isISOControl(event.getKeyChar())) {
      forward(event, Input.KeyAction.TYPE);
    }
    return true;
  }

  private Optional<Runnable> shortcut(KeyEvent event) {
    // AltGr is Ctrl and Alt together, and it types.
    boolean command = event.isMetaDown() || event.isControlDown() && !event.isAltDown();
    int code =
        event.getKeyCode() == KeyEvent.VK_Z && event.isShiftDown()
            ? KeyEvent.VK_Y
            : event.getKeyCode();
    return shortcuts.stream()
        .filter(each -> IntStream.of(each.codes).anyMatch(one -> one == code))
        .filter(
            each ->
                switch (each.held) {
                  case NOTHING -> true;
                  case ANY_IF_TAKEN ->
                      command
                          || event.isAltDown()
                          || !traits().readsKeys()
                          || studio.grid.isVisible();
                  case COMMAND -> command;
                })
        .map(Shortcut::action)
        .findFirst();
  }

  private void forward(KeyEvent event, Input.KeyAction action) {
    // To Processing, Esc means exit.
    if (event.getKeyChar() != PConstants.ESC
        && !Character.isSurrogate(event.getKeyChar())
        && !studio.grid.isVisible()) {
      session.state.post(
          new Input.Key(
              0, action, event.getKeyChar(), event.getKeyCode(), Pointer.modifiers(event)));
    }
  }
}
