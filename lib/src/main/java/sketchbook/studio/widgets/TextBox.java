package sketchbook.studio.widgets;

import java.awt.Graphics2D;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import processing.awt.PGraphicsJava2D;
import processing.core.PGraphics;
import tech.lity.rea.skatolo.Skatolo;
import tech.lity.rea.skatolo.gui.controllers.Textfield;

/** Skatolo's text field, with what it lacks: accents, paste, held keys and select-all. */
public final class TextBox extends Textfield {
  private static final int PADDING = 8;

  private final String hint;
  private final Supplier<String> value;
  private final Consumer<String> change;
  private boolean editing;
  private boolean allSelected;
  private int caret;

  TextBox(
      Skatolo toolkit,
      String address,
      String hint,
      Supplier<String> value,
      Consumer<String> change) {
    super(toolkit, address);
    this.hint = hint;
    this.value = value;
    this.change = change;
  }

  boolean isEditing() {
    return editing;
  }

  public boolean isHovered() {
    return isInside();
  }

  /** The first click selects everything, so that typing replaces it. A second one lets go. */
  @Override
  protected void mousePressed() {
    allSelected = !editing;
    if (!editing) {
      setText(value.get());
      caret = getText().length();
      editing = true;
    }
  }

  /** Stops editing, and hands over the text if it has changed. */
  public void commit() {
    editing = false;
    if (!getText().equals(value.get())) {
      change.accept(getText());
    }
  }

  public void abandon() {
    editing = false;
  }

  public void key(KeyEvent event) {
    // AltGr is Ctrl and Alt together, and it types.
    boolean command = event.isMetaDown() || event.isControlDown() && !event.isAltDown();
    if (event.getID() == KeyEvent.KEY_TYPED
        && !command
        && !Character.isISOControl(event.getKeyChar())) {
      replace(caret, caret, String.valueOf(event.getKeyChar()));
    } else if (event.getID() == KeyEvent.KEY_PRESSED) {
      String text = getText();
      int before = caret == 0 ? 0 : text.offsetByCodePoints(caret, -1);
      int after = caret == text.length() ? caret : text.offsetByCodePoints(caret, 1);
      switch (event.getKeyCode()) {
        case KeyEvent.VK_ENTER, KeyEvent.VK_TAB -> commit();
        case KeyEvent.VK_ESCAPE -> abandon();
        case KeyEvent.VK_BACK_SPACE -> replace(before, caret, "");
        case KeyEvent.VK_DELETE -> replace(caret, after, "");
        case KeyEvent.VK_LEFT -> moveTo(before);
        case KeyEvent.VK_RIGHT -> moveTo(after);
        case KeyEvent.VK_HOME -> moveTo(0);
        case KeyEvent.VK_END -> moveTo(text.length());
        case KeyEvent.VK_A -> allSelected |= command;
        case KeyEvent.VK_V -> paste(command);
        default -> {}
      }
    }
  }

  private void moveTo(int index) {
    caret = index;
    allSelected = false;
  }

  private void replace(int from, int to, String with) {
    String head = allSelected ? "" : getText().substring(0, from);
    setText(head + with + (allSelected ? "" : getText().substring(to)));
    moveTo(head.length() + with.length());
  }

  private void paste(boolean asked) {
    try {
      if (asked
          && Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor)
              instanceof String text) {
        replace(caret, caret, text.strip());
      }
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      // There is nothing to paste.
    }
  }

  @Override
  public void draw(PGraphics surface) {
    Graphics2D graphics =
        (Graphics2D)
            ((PGraphicsJava2D) surface)
                .g2.create((int) position.x, (int) position.y, width, height);
    Brush brush = new Brush(graphics);
    brush.box(
        editing ? Brush.ACCENT : isInside() ? Brush.HOVER : Brush.RULE, 0, 0, width, height, 5);
    brush.box(Brush.WELL, 1, 1, width - 2, height - 2, 4);
    String text = (editing ? getText() : value.get()).replace('\n', '¶');
    double room = width - 2 * PADDING;
    if (editing) {
      graphics.clipRect(2, 0, width - 4, height);
      double caretX = brush.width(text.substring(0, caret), Brush.PLAIN);
      double left = PADDING - Math.max(0, caretX - room);
      if (allSelected) {
        brush.box(Brush.HOVER, left - 1, 4, brush.width(text, Brush.PLAIN) + 2, height - 8, 2);
      }
      brush.text(text, Brush.PLAIN, Brush.TEXT, left, height / 2.0, Double.POSITIVE_INFINITY);
      brush.box(Brush.ACCENT, left + caretX, 5, 1, height - 10, 0);
    } else {
      brush.text(
          text.isEmpty() ? hint : text,
          Brush.PLAIN,
          text.isEmpty() ? Brush.MUTED : Brush.TEXT,
          PADDING,
          height / 2.0,
          room);
    }
    graphics.dispose();
  }
}
