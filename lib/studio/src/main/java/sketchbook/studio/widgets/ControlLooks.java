package sketchbook.studio.widgets;

import java.awt.Color;
import java.awt.Font;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import sketchbook.geometry.Ease;

/** How each kind of control looks. */
public final class ControlLooks {
  private ControlLooks() {}

  public static WidgetPanel.Face labelled(Supplier<String> label) {
    return labelled(label, () -> true);
  }

  /** A button that is dim while it can do nothing. */
  public static WidgetPanel.Face labelled(Supplier<String> label, BooleanSupplier enabled) {
    return (brush, width, height, hovered) -> {
      boolean on = enabled.getAsBoolean();
      brush.box(!on ? Brush.WELL : hovered ? Brush.HOVER : Brush.RAISED, 0, 0, width, height, 5);
      brush.centred(label.get(), Brush.PLAIN, on ? Brush.TEXT : Brush.DIM, width, height);
    };
  }

  public static WidgetPanel.Face swatch(IntSupplier colour, BooleanSupplier picked) {
    return (brush, width, height, hovered) -> {
      brush.box(
          picked.getAsBoolean() || hovered ? Brush.TEXT : Brush.HOVER, 0, 0, width, height, 5);
      brush.box(new Color(colour.getAsInt(), true), 1, 1, width - 2, height - 2, 4);
    };
  }

  /** The one button that a board leads up to. */
  public static WidgetPanel.Face primary(Supplier<String> label) {
    return (brush, width, height, hovered) -> {
      brush.box(hovered ? Brush.TEXT : Brush.ACCENT, 0, 0, width, height, 5);
      brush.centred(label.get(), Brush.PLAIN, Brush.WELL, width, height);
    };
  }

  public static WidgetPanel.Face tab(String label, boolean chosen) {
    return (brush, width, height, hovered) -> {
      brush.box(chosen ? Brush.ACCENT : Brush.RULE, 0, height - 2, width, 2, 0);
      brush.centred(
          label, Brush.PLAIN, chosen || hovered ? Brush.TEXT : Brush.MUTED, width, height);
    };
  }

  public static WidgetPanel.Face small(String label) {
    return choice(label, () -> false, () -> true);
  }

  /** One of a row of buttons, of which one is chosen. */
  public static WidgetPanel.Face choice(
      String label, BooleanSupplier chosen, BooleanSupplier enabled) {
    return (brush, width, height, hovered) -> {
      boolean on = enabled.getAsBoolean();
      Color ink = !on ? Brush.DIM : chosen.getAsBoolean() ? Brush.ACCENT : Brush.TEXT;
      Color fill = !on ? Brush.WELL : hovered ? Brush.HOVER : Brush.RAISED;
      brush.box(ink == Brush.ACCENT ? ink : fill, 0, 0, width, height, 5);
      brush.box(fill, 1, 1, width - 2, height - 2, 4);
      brush.centred(label, Brush.SMALL, ink, width, height);
    };
  }

  public static WidgetPanel.Face icon(Supplier<Brush.Icon> icon) {
    return (brush, width, height, hovered) -> {
      brush.box(hovered ? Brush.HOVER : Brush.RAISED, 0, 0, width, height, 5);
      brush.icon(icon.get(), Brush.TEXT, width / 2.0, height / 2.0);
    };
  }

  /** A button that opens a menu, and shows what is chosen. */
  public static WidgetPanel.Face chooser(Supplier<String> chosen, Font font) {
    return (brush, width, height, hovered) -> {
      brush.box(hovered ? Brush.HOVER : Brush.RAISED, 0, 0, width, height, 5);
      brush.text(chosen.get(), font, Brush.TEXT, 10, height / 2.0, width - 34);
      brush.icon(Brush.Icon.DOWN, Brush.MUTED, width - 14, height / 2.0);
    };
  }

  static WidgetPanel.Face toggle(boolean on) {
    return (brush, width, height, hovered) -> {
      brush.box(on ? Brush.ACCENT : Brush.HOVER, 0, 0, width, height, height / 2.0);
      brush.box(
          on ? Brush.PANEL : Brush.TEXT,
          on ? width - height + 3 : 3,
          3,
          height - 6,
          height - 6,
          height);
    };
  }

  static WidgetPanel.Face slider(double share) {
    return (brush, width, height, hovered) -> {
      double x = Ease.linear(share) * width;
      double knob = hovered ? 7 : 6;
      brush.box(Brush.HOVER, 0, height / 2.0 - 1.5, width, 3, 1.5);
      brush.box(Brush.ACCENT, 0, height / 2.0 - 1.5, x, 3, 1.5);
      brush.box(
          hovered ? Brush.TEXT : Brush.ACCENT,
          x - knob,
          height / 2.0 - knob,
          2 * knob,
          2 * knob,
          knob);
    };
  }
}
