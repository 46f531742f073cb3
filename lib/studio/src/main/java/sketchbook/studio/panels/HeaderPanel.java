package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.function.Supplier;
import sketchbook.book.Book;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.ControlLooks;
import sketchbook.studio.widgets.Menu;
import sketchbook.studio.widgets.WidgetPanel;

/** The top of the panel: the sketch, its seed and its presets. */
@SuppressWarnings("serial")
public final class HeaderPanel extends WidgetPanel {
  public HeaderPanel(Session session) {
    setPreferredSize(new Dimension(PanelColumns.WIDTH, 168));
    decorate(
        brush -> {
          brush.text("Seed", Brush.PLAIN, Brush.MUTED, PanelColumns.LEFT, 75, 60);
          brush.text("Preset", Brush.PLAIN, Brush.MUTED, PanelColumns.LEFT, 109, 60);
          brush.text("Save as", Brush.PLAIN, Brush.MUTED, PanelColumns.LEFT, 143, 60);
          brush.box(Brush.RULE, 0, getHeight() - 1, getWidth(), 1, 0);
        });
    Menu.add(
        this,
        "sketch",
        PanelColumns.between(PanelColumns.LEFT, PanelColumns.RIGHT - 72, 16, 36),
        ControlLooks.chooser(() -> session.composition().source().name(), Brush.LARGE),
        () -> Book.of(session.catalog).entries().stream().map(Book.Entry::label).toList(),
        session::switchTo);

    int split = PanelColumns.RIGHT - 66;
    Rectangle fork = PanelColumns.between(split, PanelColumns.RIGHT, 16, 36);
    button("fork", fork, ControlLooks.labelled(() -> "Fork"), session::fork);
    tip(fork, "Make a new sketch with these values, and open it");
    field(
        "seed",
        PanelColumns.row(PanelColumns.INDENT, split - 6, 62),
        "",
        () -> Long.toString(session.composition().seed()),
        session::setSeed);
    button(
        "previous seed",
        PanelColumns.row(split, split + 30, 62),
        ControlLooks.icon(() -> Brush.Icon.BACK),
        () -> session.stepSeed(-1));
    button(
        "next seed",
        PanelColumns.row(PanelColumns.RIGHT - 30, PanelColumns.RIGHT, 62),
        ControlLooks.icon(() -> Brush.Icon.FORWARD),
        () -> session.stepSeed(1));

    Supplier<String> preset =
        () ->
            !session.state.preset().isEmpty()
                ? session.state.preset()
                : session.composition().changed().isEmpty() ? "defaults" : "edited";
    Menu.add(
        this,
        "preset",
        PanelColumns.row(PanelColumns.INDENT, split - 6, 96),
        ControlLooks.chooser(preset, Brush.PLAIN),
        () -> session.composition().source().presets(),
        session::loadPreset);
    button(
        "reset",
        PanelColumns.row(split, PanelColumns.RIGHT, 96),
        ControlLooks.labelled(() -> "Reset"),
        session::reset);
    field(
        "save",
        PanelColumns.row(PanelColumns.INDENT, PanelColumns.RIGHT, 130),
        "a preset's name, then Enter",
        () -> "",
        session::savePreset);
  }
}
