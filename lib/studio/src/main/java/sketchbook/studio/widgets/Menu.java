package sketchbook.studio.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import sketchbook.Palette;

/** A drop-down list: a board of buttons that pops up beneath a control. */
public final class Menu {
  private static final int ROW = 28;
  private static final int MAX_ROWS = 12;

  private Menu() {}

  /** Adds a button that opens a menu. The options are asked for each time it opens. */
  public static void add(
      WidgetPanel owner,
      String name,
      Rectangle place,
      WidgetPanel.Face face,
      Supplier<List<String>> options,
      Consumer<String> choose) {
    owner.button(name, place, face, () -> open(owner, place, options.get(), choose));
  }

  public static void open(
      WidgetPanel owner, Rectangle place, List<String> options, Consumer<String> choose) {
    JPopupMenu popup = new JPopupMenu();
    int longest =
        options.stream().mapToInt(owner.getFontMetrics(Brush.PLAIN)::stringWidth).max().orElse(0);
    int width = Math.max(Math.min(300, Math.max(190, longest + 36)), place.width);
    boolean palettes = Palette.named().keySet().equals(new HashSet<>(options));
    WidgetPanel list = new WidgetPanel();
    for (int i = 0; i < options.size(); i++) {
      String option = options.get(i);
      list.button(
          "option " + option,
          new Rectangle(4, 4 + i * ROW, width - 10, ROW),
          (brush, wide, high, hovered) -> {
            brush.box(hovered ? Brush.HOVER : Brush.PANEL, 0, 0, wide, high, 4);
            brush.text(option, Brush.PLAIN, Brush.TEXT, 8, high / 2.0, wide - 16);
            if (palettes) {
              brush.swatches(Palette.named().get(option), wide - 90, 7, 84, high - 14);
            }
          },
          () -> {
            popup.setVisible(false);
            choose.accept(option);
          });
    }
    list.setPreferredSize(new Dimension(width - 2, 8 + options.size() * ROW));
    show(
        popup,
        Scroller.around(list),
        new Dimension(width, 10 + Math.min(MAX_ROWS, options.size()) * ROW),
        owner,
        place);
  }

  /** Shows a popup beside a control, inside the window so that it needs no native window. */
  static void show(
      JPopupMenu popup, JComponent content, Dimension size, WidgetPanel owner, Rectangle place) {
    popup.add(content);
    popup.setBorder(BorderFactory.createLineBorder(Brush.HOVER));
    popup.setFocusable(false);
    popup.setPopupSize(size);
    int below =
        owner.getRootPane().getHeight()
            - SwingUtilities.convertPoint(owner, 0, place.y + place.height, owner.getRootPane()).y;
    popup.show(
        owner,
        Math.max(8, place.x + place.width - size.width),
        below > size.height + 4 ? place.y + place.height + 4 : place.y - size.height - 4);
  }
}
