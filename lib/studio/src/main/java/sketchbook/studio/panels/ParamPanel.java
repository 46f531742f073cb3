package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.Rectangle;
import java.io.File;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import sketchbook.Palette;
import sketchbook.compile.CompiledSketch;
import sketchbook.parameter.Colours;
import sketchbook.parameter.Parameter;
import sketchbook.stage.Composition;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.ColourPicker;
import sketchbook.studio.widgets.ControlLooks;
import sketchbook.studio.widgets.Menu;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.Names;

/** A control for each of the sketch's parameters, with its help beneath. */
@SuppressWarnings("serial")
public final class ParamPanel extends WidgetPanel {
  private static final int LINE = 30;
  private static final int VALUE_WIDTH = 54;

  private final Session session;
  private CompiledSketch built;
  private int top;

  public ParamPanel(Session session) {
    this.session = session;
  }

  /** A variable that the sketch sets itself is left out, since a value for it would not last. */
  static List<Parameter> shown(Composition composition) {
    CompiledSketch program = composition.program();
    return composition.parameters().stream()
        .filter(
            each ->
                !program.variables().contains(each) || !program.traits().overwrites(each.name()))
        .toList();
  }

  /** Builds the controls again if the code has changed. */
  public void follow() {
    if (built != session.composition().program()) {
      built = session.composition().program();
      clear();
      top = 12;
      List<Parameter> shown = shown(session.composition());
      shown.forEach(this::add);
      if (shown.isEmpty()) {
        decorate(
            brush ->
                brush.text(
                    "Top-level variables and @Param fields appear here.",
                    Brush.SMALL,
                    Brush.MUTED,
                    PanelColumns.LEFT,
                    24,
                    PanelColumns.WIDTH));
      }
      setPreferredSize(new Dimension(PanelColumns.WIDTH, top));
      revalidate();
    }
  }

  private void add(Parameter parameter) {
    String name = parameter.name();
    int start = top;
    Supplier<String> value = () -> session.keys.value(parameter);
    Consumer<String> change = typed -> session.set(name, typed);
    Rectangle place = PanelColumns.row(PanelColumns.MIDDLE, PanelColumns.RIGHT, top);
    switch (parameter.kind()) {
      case INT, FLOAT -> number(parameter, value, change);
      case BOOLEAN ->
          toggle(
              name + " switch",
              PanelColumns.between(PanelColumns.RIGHT - 36, PanelColumns.RIGHT, top + 3, 20),
              () -> Boolean.parseBoolean(value.get()),
              on -> change.accept(on.toString()));
      case ENUM ->
          Menu.add(
              this,
              name + " menu",
              place,
              ControlLooks.chooser(value, Brush.PLAIN),
              parameter::choices,
              change);
      case TEXT -> field(name + " field", place, "", value, change);
      case FILE, FONT -> file(name, value, change);
      case COLOUR -> colour(name, place, () -> Colours.colour(name, value.get()), change);
      case PALETTE -> palette(parameter, value, change);
    }
    keyMark(parameter, start);
    int helpAt = top + 35;
    decorate(
        brush -> {
          boolean changed = !value.get().equals(parameter.defaultValue());
          brush.text(
              Names.dashed(name).replace('-', ' '),
              Brush.PLAIN,
              changed ? Brush.ACCENT : Brush.TEXT,
              PanelColumns.LEFT,
              start + 13,
              PanelColumns.MIDDLE - PanelColumns.LEFT - 10);
          brush.text(
              parameter.help(),
              Brush.SMALL,
              Brush.MUTED,
              PanelColumns.LEFT,
              helpAt,
              PanelColumns.RIGHT - PanelColumns.LEFT);
        });
    top += parameter.help().isEmpty() ? LINE + 6 : LINE + 22;
    tip(
        PanelColumns.between(0, PanelColumns.MIDDLE, start, top - start),
        name + " (" + parameter.range() + ")  " + parameter.help());
  }

  /** A faint dot, until the parameter has keys. */
  private void keyMark(Parameter parameter, int rowTop) {
    Rectangle place = PanelColumns.row(1, PanelColumns.LEFT - 1, rowTop);
    button(
        parameter.name() + " key",
        place,
        (brush, width, height, hovered) -> {
          boolean here = session.keys.hasKeyHere(parameter);
          boolean moves = !session.keys.all().of(parameter.name()).isEmpty();
          brush.icon(
              here || moves || hovered ? Brush.Icon.KEY : Brush.Icon.SMALL_KEY,
              here ? Brush.ACCENT : hovered ? Brush.TEXT : moves ? Brush.DIM : Brush.HOVER,
              width / 2.0,
              height / 2.0);
        },
        () -> session.keys.toggle(parameter));
    tip(place, "Set or clear a key at this frame");
  }

  private void number(Parameter parameter, Supplier<String> value, Consumer<String> change) {
    SliderRange range = SliderRange.of(parameter, session.composition());
    boolean bounded = range.isBounded();
    field(
        parameter.name() + " field",
        PanelColumns.row(
            bounded ? PanelColumns.RIGHT - VALUE_WIDTH : PanelColumns.MIDDLE,
            PanelColumns.RIGHT,
            top),
        "",
        value,
        change);
    if (bounded) {

      slider(
          parameter.name() + " slider",
          PanelColumns.row(PanelColumns.MIDDLE, PanelColumns.RIGHT - VALUE_WIDTH - 14, top),
          () ->
              Math.max(
                  0, Math.min(1, (Double.parseDouble(value.get()) - range.min()) / range.span())),
          share -> {
            String next = range.rounded(range.min() + share * range.span());
            if (!next.equals(value.get())) {
              change.accept(next);
            }
          });
    }
  }

  private void file(String name, Supplier<String> value, Consumer<String> change) {
    field(
        name + " field",
        PanelColumns.row(PanelColumns.MIDDLE, PanelColumns.RIGHT - 36, top),
        "no file",
        value,
        change);
    button(
        name + " browse",
        PanelColumns.row(PanelColumns.RIGHT - 30, PanelColumns.RIGHT, top),
        ControlLooks.labelled(() -> "…"),
        () -> {
          FileDialog dialog = new FileDialog((JFrame) getTopLevelAncestor(), name);
          dialog.setVisible(true);
          Stream.of(dialog.getFiles()).map(File::getPath).forEach(change);
        });
  }

  private void colour(String name, Rectangle place, IntSupplier colour, Consumer<String> change) {
    Rectangle swatch = PanelColumns.row(place.x, place.x + 40, place.y);
    button(
        name + " swatch",
        swatch,
        ControlLooks.swatch(colour, () -> false),
        () ->
            ColourPicker.open(
                this, swatch, colour.getAsInt(), picked -> change.accept(Colours.text(picked))));
    field(
        name + " field",
        PanelColumns.row(place.x + 46, PanelColumns.RIGHT, place.y),
        "",
        () -> Colours.text(colour.getAsInt()),
        change);
  }

  /** A menu of the named palettes, a swatch for each colour, and a field for the chosen swatch. */
  private void palette(Parameter parameter, Supplier<String> value, Consumer<String> change) {
    String name = parameter.name();
    Supplier<Palette> palette = () -> Colours.palette(name, value.get());
    Menu.add(
        this,
        name + " menu",
        PanelColumns.row(PanelColumns.MIDDLE, PanelColumns.RIGHT, top),
        ControlLooks.chooser(() -> value.get().contains(",") ? "custom" : value.get(), Brush.PLAIN),
        parameter::choices,
        change);
    top += LINE + 2;
    AtomicInteger picked = new AtomicInteger();
    IntFunction<Integer> colour =
        index -> {
          List<Integer> colours = Colours.coloursOf(palette.get());
          return colours.get(index % colours.size());
        };
    int count = Math.max(6, Colours.coloursOf(palette.get()).size());
    Consumer<String> changePicked =
        typed -> {
          List<String> parts = Colours.partsOf(palette.get());
          session.set(name + "." + parts.get(picked.get() % parts.size()), typed);
        };
    int each = (PanelColumns.RIGHT - 84 - PanelColumns.LEFT) / count;
    for (int i = 0; i < count; i++) {
      int index = i;
      Rectangle swatch =
          PanelColumns.row(
              PanelColumns.LEFT + i * each, PanelColumns.LEFT + (i + 1) * each - 3, top);
      button(
          name + " swatch " + i,
          swatch,
          ControlLooks.swatch(() -> colour.apply(index), () -> picked.get() == index),
          () -> {
            picked.set(index);
            ColourPicker.open(
                this, swatch, colour.apply(index), rgb -> changePicked.accept(Colours.text(rgb)));
          });
    }
    field(
        name + " field",
        PanelColumns.row(PanelColumns.RIGHT - 80, PanelColumns.RIGHT, top),
        "",
        () -> Colours.text(colour.apply(picked.get())),
        changePicked);
  }
}
