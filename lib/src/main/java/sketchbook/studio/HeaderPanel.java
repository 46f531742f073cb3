package sketchbook.studio;

import java.awt.Dimension;
import java.util.function.Supplier;
import sketchbook.catalog.SketchSource;
import sketchbook.studio.widgets.Board;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Faces;
import sketchbook.studio.widgets.Menu;

/** The top of the panel: the sketch, its seed and its presets. */
@SuppressWarnings("serial")
final class HeaderPanel extends Board {
  HeaderPanel(Session session) {
    setPreferredSize(new Dimension(Grid.WIDTH, 168));
    decorate(
        brush -> {
          brush.text("Seed", Brush.PLAIN, Brush.MUTED, Grid.LEFT, 75, 60);
          brush.text("Preset", Brush.PLAIN, Brush.MUTED, Grid.LEFT, 109, 60);
          brush.text("Save as", Brush.PLAIN, Brush.MUTED, Grid.LEFT, 143, 60);
          brush.box(Brush.RULE, 0, getHeight() - 1, getWidth(), 1, 0);
        });
    Menu.add(
        this,
        "sketch",
        Grid.between(Grid.LEFT, Grid.RIGHT, 16, 36),
        Faces.chooser(() -> session.variation().source().name(), Brush.LARGE),
        () -> session.catalog.sketches().stream().map(SketchSource::name).toList(),
        session::switchTo);

    int split = Grid.RIGHT - 66;
    field(
        "seed",
        Grid.row(Grid.INDENT, split - 6, 62),
        "",
        () -> Long.toString(session.variation().seed()),
        session::seed);
    button(
        "previous seed",
        Grid.row(split, split + 30, 62),
        Faces.icon(() -> Brush.Icon.BACK),
        () -> session.stepSeed(-1));
    button(
        "next seed",
        Grid.row(Grid.RIGHT - 30, Grid.RIGHT, 62),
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
        Grid.row(Grid.INDENT, split - 6, 96),
        Faces.chooser(preset, Brush.PLAIN),
        () -> session.variation().source().presets(),
        session::loadPreset);
    button("reset", Grid.row(split, Grid.RIGHT, 96), Faces.labelled(() -> "Reset"), session::reset);
    field(
        "save",
        Grid.row(Grid.INDENT, Grid.RIGHT, 130),
        "a preset's name, then Enter",
        () -> "",
        session::savePreset);
  }
}
