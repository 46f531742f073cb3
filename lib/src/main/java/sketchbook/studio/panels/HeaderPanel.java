package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.function.Supplier;
import sketchbook.catalog.SketchSource;
import sketchbook.recipe.Settings;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Board;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Faces;
import sketchbook.studio.widgets.Menu;

/** The top of the panel: the sketch, its seed and its presets. */
@SuppressWarnings("serial")
public final class HeaderPanel extends Board {
  public HeaderPanel(Session session) {
    setPreferredSize(new Dimension(Columns.WIDTH, 168));
    decorate(
        brush -> {
          brush.text("Seed", Brush.PLAIN, Brush.MUTED, Columns.LEFT, 75, 60);
          brush.text("Preset", Brush.PLAIN, Brush.MUTED, Columns.LEFT, 109, 60);
          brush.text("Save as", Brush.PLAIN, Brush.MUTED, Columns.LEFT, 143, 60);
          brush.box(Brush.RULE, 0, getHeight() - 1, getWidth(), 1, 0);
        });
    Menu.add(
        this,
        "sketch",
        Columns.between(Columns.LEFT, Columns.RIGHT - 72, 16, 36),
        Faces.chooser(() -> session.variation().source().name(), Brush.LARGE),
        () -> session.catalog.sketches().stream().map(SketchSource::name).toList(),
        session::switchTo);

    int split = Columns.RIGHT - 66;
    Rectangle fork = Columns.between(split, Columns.RIGHT, 16, 36);
    button("fork", fork, Faces.labelled(() -> "Fork"), session::fork);
    tip(fork, "Make a new sketch with these values, and open it");
    field(
        "seed",
        Columns.row(Columns.INDENT, split - 6, 62),
        "",
        () -> Long.toString(session.variation().seed()),
        typed -> session.set(Settings.SEED, typed));
    button(
        "previous seed",
        Columns.row(split, split + 30, 62),
        Faces.icon(() -> Brush.Icon.BACK),
        () -> session.stepSeed(-1));
    button(
        "next seed",
        Columns.row(Columns.RIGHT - 30, Columns.RIGHT, 62),
        Faces.icon(() -> Brush.Icon.FORWARD),
        () -> session.stepSeed(1));

    Supplier<String> preset =
        () ->
            !session.preset().isEmpty()
                ? session.preset()
                : session.variation().changed().isEmpty() ? "defaults" : "edited";
    Menu.add(
        this,
        "preset",
        Columns.row(Columns.INDENT, split - 6, 96),
        Faces.chooser(preset, Brush.PLAIN),
        () -> session.variation().source().presets(),
        session::loadPreset);
    button(
        "reset",
        Columns.row(split, Columns.RIGHT, 96),
        Faces.labelled(() -> "Reset"),
        session::reset);
    field(
        "save",
        Columns.row(Columns.INDENT, Columns.RIGHT, 130),
        "a preset's name, then Enter",
        () -> "",
        session::savePreset);
  }
}
