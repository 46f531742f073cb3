package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.studio.session.Exports;
import sketchbook.studio.session.PlotView;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.ControlLooks;
import sketchbook.studio.widgets.Menu;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.Names;

/**
 * The foot of the panel: the size, the blur, the plot, the export buttons, and what came of the
 * last action.
 */
@SuppressWarnings("serial")
public final class ExportPanel extends WidgetPanel {
  /** The first kinds of export have a button each, and the others share a menu. */
  private static final int BUTTONS = 4;

  private static final int SIZE_RIGHT = PanelColumns.RIGHT - 104;

  private static final String SKETCH_SIZE = "the sketch's own";

  /** The size is the last word. */
  private static final List<String> SIZES =
      List.of(
          SKETCH_SIZE,
          "1:1, a square post: 1080x1080",
          "4:5, a tall post: 1080x1350",
          "9:16, a story or reel: 1080x1920",
          "16:9, a video: 1920x1080",
          "16:9, a 4K video: 3840x2160",
          "A4",
          "A4-landscape",
          "A3");

  public ExportPanel(Session session, Exports exports) {
    setPreferredSize(new Dimension(PanelColumns.WIDTH, 268));
    addClipRow(session);
    field(
        "size",
        PanelColumns.row(PanelColumns.LEFT + 34, SIZE_RIGHT - 34, 14),
        "its own",
        () ->
            shown(session, Settings.SIZE)
                + session.variation().settings().get(Settings.PAPER).map(Paper::name).orElse(""),
        session::setSize);
    Menu.add(
        this,
        "sizes",
        PanelColumns.row(SIZE_RIGHT - 30, SIZE_RIGHT, 14),
        ControlLooks.icon(() -> Brush.Icon.DOWN),
        () -> SIZES,
        size -> session.setSize(size.equals(SKETCH_SIZE) ? "" : size.replaceFirst(".* ", "")));
    Rectangle blur = PanelColumns.row(PanelColumns.RIGHT - 58, PanelColumns.RIGHT, 14);
    field(
        "shutter",
        blur,
        "off",
        () -> shown(session, Settings.SHUTTER).replaceFirst(".+", "$0°"),
        typed -> session.set(Settings.SHUTTER, typed));
    tip(blur, "Motion blur, as a shutter angle: film has 180. It shows while paused");
    addFitRow(session);
    addPlotRow(session);
    int each = (PanelColumns.RIGHT - 30 - PanelColumns.LEFT) / BUTTONS;
    List<Exports.Kind> kinds = List.of(Exports.Kind.values());
    for (Exports.Kind kind : kinds.subList(0, BUTTONS)) {
      int left = PanelColumns.LEFT + kind.ordinal() * each;
      button(
          kind.label,
          PanelColumns.row(left, left + each - 4, 144),
          ControlLooks.labelled(() -> kind.label),
          () -> exports.start(kind));
    }
    Menu.add(
        this,
        "formats",
        PanelColumns.row(PanelColumns.RIGHT - 30, PanelColumns.RIGHT, 144),
        ControlLooks.icon(() -> Brush.Icon.DOWN),
        () -> kinds.stream().skip(BUTTONS).map(kind -> kind.label).toList(),
        label -> exports.start(Names.choose("format", label, kinds, kind -> kind.label)));
    int split = PanelColumns.LEFT + 3 * each;
    button(
        "copy",
        PanelColumns.row(PanelColumns.LEFT, split - 4, 176),
        ControlLooks.labelled(() -> "Copy the render command"),
        exports::copyCommand);
    button(
        "cancel",
        PanelColumns.row(split, PanelColumns.RIGHT, 176),
        ControlLooks.labelled(() -> "Cancel", exports::isBusy),
        exports::cancel);
    decorate(brush -> paintStatus(brush, session, exports));
  }

  /** A setting's value, or nothing if it is off. */
  private static String shown(Session session, Setting<?> setting) {
    SettingValues settings = session.variation().settings();
    return settings.isOn(setting) ? settings.text(setting).orElseThrow() : "";
  }

  private void addClipRow(Session session) {
    Rectangle length = PanelColumns.row(PanelColumns.LEFT + 34, PanelColumns.LEFT + 90, 110);
    field(
        "length",
        length,
        "length",
        () -> shown(session, Settings.DURATION).replaceFirst(".+", "$0s"),
        typed -> setBeside(session, Settings.DURATION, typed));
    tip(length, "The clip's length, such as 8s or 2min");
    Rectangle part = PanelColumns.row(PanelColumns.LEFT + 94, PanelColumns.LEFT + 162, 110);
    field(
        "part",
        part,
        "frames",
        () -> shown(session, Settings.FRAMES),
        typed -> setBeside(session, Settings.FRAMES, typed));
    tip(part, "The frames to loop and export, such as 40..120");
    Rectangle time = PanelColumns.row(PanelColumns.LEFT + 166, PanelColumns.LEFT + 222, 110);
    field(
        "retime",
        time,
        "retime",
        () -> shown(session, Settings.RETIME).replaceFirst(".+", "in $0s"),
        typed -> session.set(Settings.RETIME, typed.replaceFirst("^\\s*in", "")));
    tip(time, "Plays the whole piece in this time, such as 6s. A loop keeps its seam");
    Rectangle rate = PanelColumns.row(PanelColumns.RIGHT - 44, PanelColumns.RIGHT, 110);
    field(
        "fps",
        rate,
        "own",
        () -> shown(session, Settings.FPS),
        typed -> session.set(Settings.FPS, typed));
    tip(rate, "The rate of exports. It changes neither speed nor length");
  }

  /** As an option, a length cancels a part and a part a length. Here both hold. */
  private static void setBeside(Session session, Setting<?> setting, String typed) {
    session.changeSettings(
        now -> typed.isBlank() ? now.without(setting) : now.withText(setting, typed));
  }

  private void addFitRow(Session session) {
    BooleanSupplier hasPage = () -> session.variation().layout().pageShape().isPresent();
    for (Fit fit : Fit.values()) {
      int left = PanelColumns.LEFT + 34 + 55 * fit.ordinal();
      Rectangle place = PanelColumns.row(left, left + 52, 46);
      button(
          fit.toString(),
          place,
          ControlLooks.choice(fit.toString(), () -> session.fit() == fit, hasPage),
          () ->
              session.changeSettings(
                  now -> hasPage.getAsBoolean() ? now.with(Settings.FIT, fit) : now));
      tip(
          place,
          switch (fit) {
            case EXTEND -> "The sketch composes a new picture for this shape";
            case CONTAIN -> "The whole picture, centred on its background";
            case COVER -> "The picture's middle fills the page";
          });
    }
    Rectangle limit = PanelColumns.row(PanelColumns.RIGHT - 58, PanelColumns.RIGHT, 46);
    field(
        "max file",
        limit,
        "MB",
        () -> shown(session, Settings.MAX_FILE),
        typed -> session.set(Settings.MAX_FILE, typed.replaceFirst("^[\\d.]+$", "$0MB")));
    tip(limit, "The largest file for MP4, WebM, GIF and JPEG, such as 5MB");
  }

  private void addPlotRow(Session session) {
    PlotView plot = session.plot;
    List<PlotView.Style> styles = List.of(PlotView.Style.values());
    Rectangle menu = PanelColumns.row(PanelColumns.LEFT + 34, SIZE_RIGHT - 34, 78);
    Menu.add(
        this,
        "plot",
        menu,
        ControlLooks.chooser(() -> plot.style().label, Brush.PLAIN),
        () -> styles.stream().map(style -> style.label).toList(),
        label -> plot.choose(Names.choose("plot", label, styles, style -> style.label)));
    tip(menu, "Shows what a pen plotter would draw, while paused");
    Rectangle text = PanelColumns.row(PanelColumns.RIGHT - 44, PanelColumns.RIGHT, 78);
    button(
        "pen text",
        text,
        ControlLooks.choice(
            "text", () -> session.variation().settings().isOn(Settings.PEN_TEXT), () -> true),
        plot::togglePenText);
    tip(text, "Plots text() in single strokes");
    Rectangle pen = PanelColumns.row(SIZE_RIGHT + 4, PanelColumns.RIGHT - 48, 78);
    field("pen", pen, "mm", () -> shown(session, Settings.PEN).replace("mm", ""), plot::pen);
    tip(pen, "The pen's width in millimetres. Wider strokes are built up from passes");
  }

  private void paintStatus(Brush brush, Session session, Exports exports) {
    brush.box(Brush.RULE, 0, 0, getWidth(), 1, 0);
    brush.text("Size", Brush.PLAIN, Brush.MUTED, PanelColumns.LEFT, 27, 60);
    brush.text("Blur", Brush.PLAIN, Brush.MUTED, SIZE_RIGHT + 12, 27, 40);
    brush.text("Fit", Brush.PLAIN, Brush.MUTED, PanelColumns.LEFT, 59, 60);
    brush.text("Max", Brush.PLAIN, Brush.MUTED, SIZE_RIGHT + 12, 59, 40);
    brush.text("Plot", Brush.PLAIN, Brush.MUTED, PanelColumns.LEFT, 91, 60);
    brush.text("Pen", Brush.PLAIN, Brush.MUTED, SIZE_RIGHT - 26, 91, 40);
    brush.text("Clip", Brush.PLAIN, Brush.MUTED, PanelColumns.LEFT, 123, 60);
    brush.text("Fps", Brush.PLAIN, Brush.MUTED, SIZE_RIGHT + 34, 123, 40);
    int room = PanelColumns.RIGHT - PanelColumns.LEFT;
    Optional<Double> done =
        exports.isBusy() ? Optional.of(exports.progress()) : session.plot.progress();
    if (done.isPresent()) {
      brush.box(Brush.HOVER, PanelColumns.LEFT, 208, room, 3, 1.5);
      brush.box(Brush.ACCENT, PanelColumns.LEFT, 208, room * done.get(), 3, 1.5);
    }
    List<String> lines = brush.wrapped(session.state.status(), Brush.SMALL, room);
    for (int i = 0; i < Math.min(3, lines.size()); i++) {
      brush.text(
          lines.get(i),
          Brush.SMALL,
          session.state.showsError() ? Brush.ALARM : Brush.MUTED,
          PanelColumns.LEFT,
          222 + 15 * i,
          room);
    }
  }
}
