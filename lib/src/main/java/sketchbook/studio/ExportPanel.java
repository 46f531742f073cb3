package sketchbook.studio;

import java.awt.Dimension;
import java.util.List;
import java.util.Objects;
import sketchbook.studio.widgets.Board;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Faces;
import sketchbook.studio.widgets.Menu;

/** The foot of the panel: the size, the export buttons, and what came of the last action. */
@SuppressWarnings("serial")
final class ExportPanel extends Board {
  private static final String OWN_SIZE = "the sketch's own";
  private static final List<String> SIZES =
      List.of(
          OWN_SIZE, "1080x1080", "1920x1080", "1080x1920", "3840x2160", "A4", "A4-landscape", "A3");

  ExportPanel(Session session, Exports exports) {
    setPreferredSize(new Dimension(Grid.WIDTH, 172));
    field(
        "size",
        Grid.row(Grid.INDENT, Grid.RIGHT - 36, 14),
        OWN_SIZE,
        () ->
            Objects.toString(
                session.layout().size(), Objects.toString(session.layout().paper(), "")),
        session::size);
    Menu.add(
        this,
        "sizes",
        Grid.row(Grid.RIGHT - 30, Grid.RIGHT, 14),
        Faces.icon(() -> Brush.Icon.DOWN),
        () -> SIZES,
        size -> session.size(size.equals(OWN_SIZE) ? "" : size));
    int each = (Grid.RIGHT - Grid.LEFT + 4) / Exports.Kind.values().length;
    for (Exports.Kind kind : Exports.Kind.values()) {
      int left = Grid.LEFT + kind.ordinal() * each;
      button(
          kind.label,
          Grid.row(left, left + each - 4, 48),
          Faces.labelled(() -> kind.label),
          () -> exports.start(kind));
    }
    int split = Grid.LEFT + 3 * each;
    button(
        "copy",
        Grid.row(Grid.LEFT, split - 4, 80),
        Faces.labelled(() -> "Copy the render command"),
        exports::copyCommand);
    button(
        "cancel",
        Grid.row(split, Grid.RIGHT, 80),
        (brush, width, height, hovered) -> {
          brush.box(
              !exports.isBusy() ? Brush.WELL : hovered ? Brush.HOVER : Brush.RAISED,
              0,
              0,
              width,
              height,
              5);
          brush.text(
              "Cancel",
              Brush.PLAIN,
              exports.isBusy() ? Brush.ALARM : Brush.HOVER,
              16,
              height / 2.0,
              width);
        },
        exports::cancel);
    decorate(brush -> paintStatus(brush, session, exports));
  }

  private void paintStatus(Brush brush, Session session, Exports exports) {
    brush.box(Brush.RULE, 0, 0, getWidth(), 1, 0);
    brush.text("Size", Brush.PLAIN, Brush.MUTED, Grid.LEFT, 27, 60);
    int room = Grid.RIGHT - Grid.LEFT;
    if (exports.isBusy()) {
      brush.box(Brush.HOVER, Grid.LEFT, 112, room, 3, 1.5);
      brush.box(Brush.ACCENT, Grid.LEFT, 112, room * exports.progress(), 3, 1.5);
    }
    List<String> lines = brush.wrapped(session.status(), Brush.SMALL, room);
    for (int i = 0; i < Math.min(3, lines.size()); i++) {
      brush.text(
          lines.get(i),
          Brush.SMALL,
          session.isAlarmed() ? Brush.ALARM : Brush.MUTED,
          Grid.LEFT,
          126 + 15 * i,
          room);
    }
  }
}
