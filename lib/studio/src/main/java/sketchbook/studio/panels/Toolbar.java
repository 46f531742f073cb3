package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Rectangle;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.studio.session.Preview;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.ControlLooks;
import sketchbook.studio.widgets.WidgetPanel;

/** The row over the picture: undo, the grid, and the view. */
@SuppressWarnings("serial")
public final class Toolbar extends WidgetPanel {
  public static final double ZOOM_STEP = Math.sqrt(2);

  /** The name of the key that commands need. */
  public static final String COMMAND = PApplet.platform == PConstants.MACOS ? "Cmd+" : "Ctrl+";

  private final Session session;
  private final VariantGrid grid;
  private final Runnable toggleFullScreen;
  private final Runnable toBook;
  private int left;

  /** {@code toBook} is null unless the studio was opened from a book. */
  public Toolbar(Session session, VariantGrid grid, Runnable toggleFullScreen, Runnable toBook) {
    this.toBook = toBook;
    this.session = session;
    this.grid = grid;
    this.toggleFullScreen = toggleFullScreen;
    setPreferredSize(new Dimension(0, 40));
    onResize(this::build);
  }

  private void build() {
    clear();

    decorate(brush -> brush.box(Brush.RULE, 0, getHeight() - 1, getWidth(), 1, 0));
    left = 16;
    if (toBook != null) {
      add("book", 64, ControlLooks.labelled(() -> "‹ Book"), toBook, "Back to all the sketches");
      left += 14;
    }
    add(
        "undo",
        54,
        ControlLooks.labelled(() -> "Undo", session.state::canUndo),
        session.state::undo,
        COMMAND + "Z");
    add(
        "redo",
        54,
        ControlLooks.labelled(() -> "Redo", session.state::canRedo),
        session.state::redo,
        COMMAND + "Shift+Z");
    left += 14;
    add(
        "seeds",
        60,
        ControlLooks.labelled(() -> "Seeds"),
        grid::showSeeds,
        "The next twelve seeds. Press it again for more.");
    add(
        "mutate",
        66,
        ControlLooks.labelled(
            () -> "Mutate", () -> !RandomMutation.candidates(session.composition()).isEmpty()),
        grid::showMutations,
        "Twelve small changes to the values. Press it again for others.");
    left += 14;
    add(
        "keep",
        30,
        (brush, width, height, hovered) -> {
          brush.box(hovered ? Brush.HOVER : Brush.RAISED, 0, 0, width, height, 5);
          brush.icon(
              Brush.Icon.STAR,
              session.stars.isShownKept() ? Brush.ACCENT : Brush.MUTED,
              width / 2.0,
              height / 2.0);
        },
        session.stars::toggleShown,
        "Keep this picture, or let it go: K");
    add(
        "kept",
        66,
        ControlLooks.labelled(
            () -> session.stars.count() == 0 ? "Kept" : "Kept " + session.stars.count(),
            () -> session.stars.count() > 0),
        grid::showKept,
        "The kept pictures, to see and to export together");
    addViewButtons();
    repaint();
  }

  private void addViewButtons() {
    Preview preview = session.preview;
    left = Math.max(left, getWidth() - 240);
    add(
        "zoom out",
        28,
        ControlLooks.labelled(() -> "−"),
        () -> preview.zoomBy(1 / ZOOM_STEP, null),
        COMMAND + "-, or the wheel");
    add(
        "fit",
        56,
        ControlLooks.labelled(
            () ->
                preview.viewport.zoom() == 1
                    ? "Fit"
                    : Math.round(100 * preview.viewport.zoom()) + "%"),
        preview::showAll,
        "The whole picture: " + COMMAND + "0");
    add(
        "zoom in",
        28,
        ControlLooks.labelled(() -> "+"),
        () -> preview.zoomBy(ZOOM_STEP, null),
        COMMAND + "+, or the wheel");
    left += 14;
    add("full screen", 86, ControlLooks.labelled(() -> "Full screen"), toggleFullScreen, "F11");
  }

  private void add(String name, int width, WidgetPanel.Face face, Runnable action, String tip) {
    Rectangle place = PanelColumns.row(left, left + width, 7);
    button(name, place, face, action);
    tip(place, tip);
    left += width + 4;
  }
}
