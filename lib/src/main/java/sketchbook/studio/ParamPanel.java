package sketchbook.studio;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.Rectangle;
import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import sketchbook.Palette;
import sketchbook.catalog.Program;
import sketchbook.recipe.Parameter;
import sketchbook.studio.widgets.Board;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Faces;
import sketchbook.studio.widgets.Menu;
import sketchbook.text.Colours;
import sketchbook.text.Names;
import sketchbook.text.Numbers;

/** A control for each of the sketch's parameters, with its help beneath. */
@SuppressWarnings("serial")
final class ParamPanel extends Board {
  private static final int LINE = 30;
  private static final int VALUE_WIDTH = 54;

  private final Session session;
  private Program built;
  private int top;

  /** The ends of a slider. */
  private record Reach(double min, double max) {
    /** A variable has no bounds, so its slider runs from 0 to a few times its literal. */
    static Reach around(Parameter variable) {
      double usual = Double.parseDouble(variable.defaultValue());
      double far = usual != 0 ? 4 * usual : variable.kind() == Parameter.Kind.INT ? 100 : 1;
      return new Reach(Math.min(0, far), Math.max(0, far));
    }
  }

  ParamPanel(Session session) {
    this.session = session;
  }

  /** Builds the controls again if the code has changed. */
  void follow() {
    if (built != session.variation().program()) {
      built = session.variation().program();
      clear();
      top = 12;
      List<Parameter> shown =
          session.variation().parameters().stream()
              .filter(
                  each ->
                      !built.variables().contains(each) || !built.traits().overwrites(each.name()))
              .toList();
      shown.forEach(this::add);
      if (shown.isEmpty()) {
        decorate(
            brush ->
                brush.text(
                    "Top-level variables and @Param fields appear here.",
                    Brush.SMALL,
                    Brush.MUTED,
                    Grid.LEFT,
                    24,
                    Grid.WIDTH));
      }
      setPreferredSize(new Dimension(Grid.WIDTH, top));
      revalidate();
    }
  }

  private void add(Parameter parameter) {
    String name = parameter.name();
    int start = top;
    Supplier<String> value = () -> session.variation().value(parameter);
    Consumer<String> change = typed -> session.set(name, typed);
    Rectangle place = Grid.row(Grid.MIDDLE, Grid.RIGHT, top);
    switch (parameter.kind()) {
      case INT, FLOAT -> number(parameter, value, change);
      case BOOLEAN ->
          toggle(
              name + " switch",
              Grid.between(Grid.RIGHT - 36, Grid.RIGHT, top + 3, 20),
              () -> Boolean.parseBoolean(value.get()),
              on -> change.accept(on.toString()));
      case ENUM ->
          Menu.add(
              this,
              name + " menu",
              place,
              Faces.chooser(value, Brush.PLAIN),
              parameter::choices,
              change);
      case TEXT -> field(name + " field", place, "", value, change);
      case FILE, FONT -> file(name, value, change);
      case COLOUR -> colour(name, place, () -> Colours.colour(name, value.get()), change);
      case PALETTE -> palette(parameter, value, change);
    }
    int helpAt = top + 35;
    decorate(
        brush -> {
          boolean changed = !value.get().equals(parameter.defaultValue());
          brush.text(
              Names.dashed(name).replace('-', ' '),
              Brush.PLAIN,
              changed ? Brush.ACCENT : Brush.TEXT,
              Grid.LEFT,
              start + 13,
              Grid.MIDDLE - Grid.LEFT - 10);
          brush.text(
              parameter.help(),
              Brush.SMALL,
              Brush.MUTED,
              Grid.LEFT,
              helpAt,
              Grid.RIGHT - Grid.LEFT);
        });
    top += parameter.help().isEmpty() ? LINE + 6 : LINE + 22;
    tip(
        Grid.between(0, Grid.MIDDLE, start, top - start),
        name + " (" + parameter.range() + ")  " + parameter.help());
  }

  private void number(Parameter parameter, Supplier<String> value, Consumer<String> change) {
    Reach reach =
        built.variables().contains(parameter)
            ? Reach.around(parameter)
            : new Reach(parameter.min(), parameter.max());
    double span = reach.max - reach.min;
    boolean bounded = Double.isFinite(span) && span > 0;
    field(
        parameter.name() + " field",
        Grid.row(bounded ? Grid.RIGHT - VALUE_WIDTH : Grid.MIDDLE, Grid.RIGHT, top),
        "",
        value,
        change);
    if (bounded) {
      // A hundred to a thousand stops, each a round number.
      int decimals =
          parameter.kind() == Parameter.Kind.INT ? 0 : 2 - (int) Math.floor(Math.log10(span));
      slider(
          parameter.name() + " slider",
          Grid.row(Grid.MIDDLE, Grid.RIGHT - VALUE_WIDTH - 14, top),
          () -> Math.max(0, Math.min(1, (Double.parseDouble(value.get()) - reach.min) / span)),
          share -> {
            double round =
                BigDecimal.valueOf(reach.min + share * span)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .doubleValue();
            String next = Numbers.text(Math.max(reach.min, Math.min(reach.max, round)));
            if (!next.equals(value.get())) {
              change.accept(next);
            }
          });
    }
  }

  private void file(String name, Supplier<String> value, Consumer<String> change) {
    field(name + " field", Grid.row(Grid.MIDDLE, Grid.RIGHT - 36, top), "no file", value, change);
    button(
        name + " browse",
        Grid.row(Grid.RIGHT - 30, Grid.RIGHT, top),
        Faces.labelled(() -> "…"),
        () -> {
          FileDialog dialog = new FileDialog((JFrame) getTopLevelAncestor(), name);
          dialog.setVisible(true);
          Stream.of(dialog.getFiles()).map(File::getPath).forEach(change);
        });
  }

  private void colour(String name, Rectangle place, IntSupplier colour, Consumer<String> change) {
    decorate(
        brush ->
            brush.box(new Color(colour.getAsInt(), true), place.x, place.y, 40, place.height, 5));
    field(
        name + " field",
        Grid.row(place.x + 46, Grid.RIGHT, place.y),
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
        Grid.row(Grid.MIDDLE, Grid.RIGHT, top),
        Faces.chooser(() -> value.get().contains(",") ? "custom" : value.get(), Brush.PLAIN),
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
    int each = (Grid.RIGHT - 84 - Grid.LEFT) / count;
    for (int i = 0; i < count; i++) {
      int index = i;
      button(
          name + " swatch " + i,
          Grid.row(Grid.LEFT + i * each, Grid.LEFT + (i + 1) * each - 3, top),
          (brush, width, height, hovered) -> {
            brush.box(picked.get() == index ? Brush.TEXT : Brush.HOVER, 0, 0, width, height, 5);
            brush.box(new Color(colour.apply(index)), 1, 1, width - 2, height - 2, 4);
          },
          () -> picked.set(index));
    }
    field(
        name + " field",
        Grid.row(Grid.RIGHT - 80, Grid.RIGHT, top),
        "",
        () -> Colours.text(colour.apply(picked.get())),
        typed -> {
          List<String> parts = Colours.partsOf(palette.get());
          session.set(name + "." + parts.get(picked.get() % parts.size()), typed);
        });
  }
}
