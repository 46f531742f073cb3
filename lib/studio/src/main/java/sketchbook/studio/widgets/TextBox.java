package sketchbook.studio.widgets;

import java.awt.Graphics2D;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import processing.awt.PGraphicsJava2D;
import processing.core.PGraphics;
import tech.lity.rea.skatolo.Skatolo;
import tech.lity.rea.skatolo.gui.controllers.Textfield;

/** Skatolo's text field, with what it lacks: accents, paste, held keys and selection. */
public final class TextBox extends Textfield {
  private static final int PADDING = 8;

  private final String hint;
  private final Supplier<String> value;
  private final Consumer<String> change;
  private boolean editing;
  private int caret;

  /** The other end of the selection. */
  private int anchor;

  /** The x of each caret position, as last drawn. */
  private double[] caretXs = {};

  /** Whether the current mouse press is the one that started the editing. */
  private boolean justOpened;

  private double scroll;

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

  /** The first click selects everything, so that typing replaces it. */
  @Override
  protected void mousePressed() {
    justOpened = !editing;
    if (!editing) {
      setText(value.get());
      selectAll();
      scroll = 0;
      editing = true;
    }
  }

  /** A later press places the caret, a drag selects, and a double click selects everything. */
  void point(MouseEvent event) {
    int nearest = 0;
    for (int i = 1; i < caretXs.length && i <= getText().length(); i++) {
      boolean whole = i == getText().length() || !Character.isLowSurrogate(getText().charAt(i));
      double x = event.getX() - position.x;
      nearest = whole && Math.abs(caretXs[i] - x) < Math.abs(caretXs[nearest] - x) ? i : nearest;
    }
    if (event.getID() == MouseEvent.MOUSE_PRESSED && event.getClickCount() > 1) {
      selectAll();
    } else if (!justOpened) {
      moveTo(nearest, event.getID() == MouseEvent.MOUSE_DRAGGED || event.isShiftDown());
    }
  }

  private void selectAll() {
    anchor = 0;
    caret = getText().length();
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
      replace(caret, String.valueOf(event.getKeyChar()));
    } else if (event.getID() == KeyEvent.KEY_PRESSED) {
      boolean shift = event.isShiftDown();
      String text = getText();
      int before = caret == 0 ? 0 : text.offsetByCodePoints(caret, -1);
      int after = caret == text.length() ? caret : text.offsetByCodePoints(caret, 1);
      switch (event.getKeyCode()) {
        case KeyEvent.VK_ENTER, KeyEvent.VK_TAB -> commit();
        case KeyEvent.VK_ESCAPE -> abandon();
        case KeyEvent.VK_BACK_SPACE -> replace(before, "");
        case KeyEvent.VK_DELETE -> replace(after, "");
        case KeyEvent.VK_LEFT ->
            moveTo(anchor == caret || shift ? before : Math.min(anchor, caret), shift);
        case KeyEvent.VK_RIGHT ->
            moveTo(anchor == caret || shift ? after : Math.max(anchor, caret), shift);
        case KeyEvent.VK_HOME -> moveTo(0, shift);
        case KeyEvent.VK_END -> moveTo(text.length(), shift);
        default -> command(command ? event.getKeyCode() : 0);
      }
    }
  }

  private void command(int key) {
    String selected = getText().substring(Math.min(anchor, caret), Math.max(anchor, caret));
    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    try {
      if (key == KeyEvent.VK_A) {
        selectAll();
      } else if (key == KeyEvent.VK_V
          && clipboard.getData(DataFlavor.stringFlavor) instanceof String text) {
        replace(caret, text.strip());
      } else if ((key == KeyEvent.VK_C || key == KeyEvent.VK_X) && !selected.isEmpty()) {
        clipboard.setContents(new StringSelection(selected), null);
        if (key == KeyEvent.VK_X) {
          replace(caret, "");
        }
      }
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      // There is nothing to paste, or another program holds the clipboard.
    }
  }

  private void moveTo(int index, boolean selecting) {
    caret = index;
    anchor = selecting ? anchor : index;
  }

  /** Replaces the selection or, with none, what lies between the caret and a place. */
  private void replace(int place, String with) {
    int other = anchor != caret ? anchor : place;
    String head = getText().substring(0, Math.min(other, caret));
    setText(head + with + getText().substring(Math.max(other, caret)));
    moveTo(head.length() + with.length(), false);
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
      double[] widths = new double[text.length() + 1];
      for (int i = 0; i < text.length(); i++) {
        widths[i + 1] = widths[i] + brush.width(text.substring(i, i + 1), Brush.PLAIN);
      }
      scroll = Math.max(Math.max(0, widths[caret] - room), Math.min(scroll, widths[caret]));
      caretXs = DoubleStream.of(widths).map(x -> x + PADDING - scroll).toArray();
      brush.box(
          Brush.DIM,
          Math.min(caretXs[anchor], caretXs[caret]),
          4,
          Math.abs(caretXs[anchor] - caretXs[caret]),
          height - 8,
          2);
      brush.text(text, Brush.PLAIN, Brush.TEXT, caretXs[0], height / 2.0, Double.POSITIVE_INFINITY);
      brush.box(Brush.ACCENT, caretXs[caret], 5, 1, height - 10, 0);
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
