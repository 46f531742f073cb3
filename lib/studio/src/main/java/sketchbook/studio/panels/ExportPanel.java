package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.studio.session.Exports;
import sketchbook.studio.session.Exports.Kind;
import sketchbook.studio.session.PlotView.Style;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.ControlLooks;
import sketchbook.studio.widgets.Menu;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.Names;

/** The foot of the panel: a tab for each output, what that one takes, and the latest message. */
@SuppressWarnings("serial")
public final class ExportPanel extends WidgetPanel {
  /** A tab, with its formats. */
  private record Output(String label, List<Kind> formats) {}

  /** A setting that is typed. The hint says what no value means, and the unit follows a value. */
  private record Field(Setting<?> setting, String label, String hint, String unit, String tip) {}

  private static final Output STILL =
      new Output("Still", List.of(Kind.STILL, Kind.JPEG, Kind.SVG, Kind.PDF));
  private static final Output CLIP =
      new Output("Clip", List.of(Kind.VIDEO, Kind.GIF, Kind.WEBM, Kind.MOV, Kind.FRAMES));
  private static final Output PLOT =
      new Output("Plot", List.of(Kind.PLOT, Kind.PDF_PLOT, Kind.STILL, Kind.JPEG));

  /** Those that a tab {@link #takes} are laid out in this order, two to a row. */
  private static final List<Field> FIELDS =
      List.of(
          new Field(Settings.DURATION, "Length", "auto", "s", "Such as 8s or 2min"),
          new Field(Settings.FRAMES, "Frames", "all", "", "The part to loop and export: 40..120"),
          new Field(Settings.RETIME, "Retime to", "off", "s", "Plays it all in this time: 6s"),
          new Field(Settings.FPS, "Frame rate", "auto", "", "Changes neither speed nor length"),
          new Field(Settings.SHUTTER, "Motion blur", "off", "°", "Film has 180. Pause to see it"),
          new Field(Settings.PEN, "Pen width", "auto", "", "In mm. Wider strokes take more passes"),
          new Field(Settings.MAX_FILE, "File limit", "none", "", "The largest file, such as 5MB"));

  private static final int FIRST_ROW = 39;
  private static final int ROW = 29;
  private static final String SKETCH_SIZE = "as in the sketch";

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

  private final Session session;
  private final Exports exports;
  private final BooleanSupplier showsKept;
  private final Map<Output, Kind> formats = new HashMap<>();
  private Output output;
  private Output besidesPlot = STILL;
  private SettingValues lastTiming = SettingValues.NONE;

  /** Leaving the plot's tab turns the plot off, and coming back restores this. */
  private SettingValues lastPlot = SettingValues.of(Settings.PLOTTER, true);

  /** How many half rows have been laid out. */
  private int cells;

  public ExportPanel(Session session, Exports exports, BooleanSupplier showsKept) {
    this.session = session;
    this.exports = exports;
    this.showsKept = showsKept;
    // One height for all outputs, so that the tabs stay under the pointer.
    setPreferredSize(new Dimension(PanelColumns.WIDTH, 268));
  }

  /** Shows the plot's tab just while there is a plot, and the clip's when it gets a new timing. */
  public void follow() {
    SettingValues timing =
        settings().only(List.of(Settings.DURATION, Settings.FRAMES, Settings.RETIME)::contains);
    if (!timing.equals(lastTiming) && !timing.given().isEmpty()) {
      besidesPlot = CLIP;
    }
    lastTiming = timing;
    Output wanted = Plotting.isAskedBy(settings()) ? PLOT : besidesPlot;
    if (wanted != output) {
      output = wanted;
      build();
    }
  }

  /** Exports an MP4, and turns to the clip's tab so that all that goes into it is seen. */
  public void exportVideo() {
    choose(CLIP);
    choose(Kind.VIDEO);
    exports.start(Kind.VIDEO);
  }

  private void choose(Output next) {
    besidesPlot = next == PLOT ? besidesPlot : next;
    if (next == PLOT && output != PLOT) {
      session.changeSettings(lastPlot::over);
      session.seek(session.player.frame());
    } else if (next != PLOT && output == PLOT) {
      lastPlot = settings().only(Plotting::isDetail).with(Settings.PLOTTER, true);
      session.plot.choose(Style.OFF);
    }
    follow();
  }

  private void choose(Kind format) {
    formats.put(output, format);
    build();
  }

  private Kind format() {
    return formats.getOrDefault(output, output.formats.get(0));
  }

  private SettingValues settings() {
    return session.composition().settings();
  }

  private void build() {
    clear();
    int left = PanelColumns.LEFT;
    for (Output each : List.of(STILL, CLIP, PLOT)) {
      Face face = ControlLooks.tab(each.label, each == output);
      button(each.label, new Rectangle(left, 2, 100, 30), face, () -> choose(each));
      left += 100;
    }
    cells = 0;
    addPage();
    if (output == PLOT) {
      addPlot();
    }
    for (Field each : FIELDS.stream().filter(field -> takes(field.setting)).toList()) {
      Rectangle place = place(each.label, 1, each.tip);
      field(each.label, place, each.hint, () -> shown(each), typed -> enter(each.setting, typed));
    }
    addButtons(FIRST_ROW + (cells + 1) / 2 * ROW + 3);
    repaint();
  }

  private boolean takes(Setting<?> setting) {
    if (setting == Settings.MAX_FILE) {
      return List.of(Kind.JPEG, Kind.VIDEO, Kind.GIF, Kind.WEBM).contains(format());
    }
    return output == PLOT
        ? Plotting.isDetail(setting)
        : !Plotting.isDetail(setting) && (output == CLIP || setting == Settings.SHUTTER);
  }

  /** Writes a label in the next one or two cells, and returns the place for its control. */
  private Rectangle place(String label, int span, String tip) {
    int top = FIRST_ROW + cells / 2 * ROW;
    boolean first = cells % 2 == 0;
    cells += span;
    int left = first ? PanelColumns.LEFT : 174;
    int right = cells % 2 == 0 ? PanelColumns.RIGHT : 164;
    decorate(brush -> brush.text(label, Brush.PLAIN, Brush.MUTED, left, top + 13, 120));
    tip(PanelColumns.row(left, span == 1 ? right : 94, top), tip);
    return PanelColumns.row(first ? 94 : 246, right, top);
  }

  /** A field's value, or nothing if it is off. */
  private String shown(Field field) {
    return settings().isOn(field.setting)
        ? settings().text(field.setting).orElseThrow() + field.unit
        : "";
  }

  private void enter(Setting<?> setting, String typed) {
    if (setting == Settings.DURATION || setting == Settings.FRAMES) {
      // As an option, a length cancels a part and a part a length. Here both hold.
      session.changeSettings(
          now -> typed.isBlank() ? now.without(setting) : now.withText(setting, typed));
    } else if (setting == Settings.PEN) {
      session.plot.pen(typed);
    } else {
      boolean megabytes = setting == Settings.MAX_FILE && typed.matches("[\\d.]+");
      session.set(setting, megabytes ? typed + "MB" : typed);
    }
  }

  private void addPage() {
    Rectangle size = place("Size", 2, "Pixels, a shape such as 4:5, or a paper such as A4");
    field(
        "size",
        PanelColumns.row(size.x, PanelColumns.RIGHT - 34, size.y),
        SKETCH_SIZE,
        () ->
            settings().text(Settings.SIZE).orElse("")
                + settings().get(Settings.PAPER).map(Paper::name).orElse(""),
        session::setSize);
    Menu.add(
        this,
        "sizes",
        PanelColumns.row(PanelColumns.RIGHT - 30, PanelColumns.RIGHT, size.y),
        ControlLooks.icon(() -> Brush.Icon.DOWN),
        () -> SIZES,
        text -> session.setSize(text.equals(SKETCH_SIZE) ? "" : text.replaceFirst(".* ", "")));
    BooleanSupplier hasPage = () -> session.composition().layout().pageShape().isPresent();
    Rectangle fits = place("Fit", 2, "How the picture meets a size of another shape");
    for (Fit fit : Fit.values()) {
      Rectangle place = new Rectangle(fits.x + 75 * fit.ordinal(), fits.y, 72, fits.height);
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
  }

  private void addPlot() {
    List<Style> styles = Stream.of(Style.values()).filter(style -> style != Style.OFF).toList();
    Menu.add(
        this,
        "Lines",
        place("Lines", 2, "What the pen draws. Pause to see it"),
        ControlLooks.chooser(() -> session.plot.style().label, Brush.PLAIN),
        () -> styles.stream().map(style -> style.label).toList(),
        label -> session.plot.choose(Names.choose("plot", label, styles, style -> style.label)));
    Rectangle text = place("Pen lettering", 1, "Plots text() in single strokes");
    toggle(
        "Pen lettering",
        new Rectangle(text.x + 6, text.y + 4, 34, 18),
        () -> settings().isOn(Settings.PEN_TEXT),
        on -> session.plot.togglePenText());
  }

  private void addButtons(int top) {
    Menu.add(
        this,
        "format",
        new Rectangle(PanelColumns.LEFT, top, 84, 28),
        ControlLooks.chooser(() -> format().label, Brush.PLAIN),
        () -> output.formats.stream().map(kind -> kind.label).toList(),
        label -> choose(Names.choose("format", label, output.formats, kind -> kind.label)));
    button(
        "export",
        new Rectangle(PanelColumns.LEFT + 88, top, 108, 28),
        ControlLooks.primary(
            () ->
                showsKept.getAsBoolean() ? "Export " + session.stars.count() + " kept" : "Export"),
        () -> exports.start(format()));
    Rectangle copy = new Rectangle(PanelColumns.RIGHT - 100, top, 100, 28);
    button("copy", copy, ControlLooks.small("Copy command"), exports::copyCommand);
    tip(copy, "Copies the command that renders this frame");
    button(
        "cancel",
        new Rectangle(PanelColumns.RIGHT - 60, top + 38, 60, 22),
        (brush, width, height, hovered) -> {
          if (exports.isBusy()) {
            ControlLooks.small("Cancel").paint(brush, width, height, hovered);
          }
        },
        exports::cancel);
    decorate(brush -> paintStatus(brush, top + 31));
  }

  /** Names what is set and has no control on this tab, since it may still change the picture. */
  public String otherSettings() {
    List<String> others = new ArrayList<>();
    for (Field field : FIELDS) {
      if (placeOf(field.label).isEmpty() && !shown(field).isEmpty()) {
        others.add(field.label + " " + shown(field));
      }
    }
    Stream.of(Settings.DPI, Settings.MARGIN, Settings.BLEED, Settings.HOLD, Settings.PENS)
        .filter(settings()::isOn)
        .forEach(each -> others.add(each.flag() + " " + settings().text(each).orElseThrow()));
    return others.isEmpty() ? "" : "Also set: " + String.join(", ", others);
  }

  private void paintStatus(Brush brush, int top) {
    brush.box(Brush.RULE, 0, 0, getWidth(), 1, 0);
    int width = PanelColumns.RIGHT - PanelColumns.LEFT;
    Optional<Double> done =
        exports.isBusy() ? Optional.of(exports.progress()) : session.plot.progress();
    if (done.isPresent()) {
      brush.box(Brush.HOVER, PanelColumns.LEFT, top, width, 3, 1.5);
      brush.box(Brush.ACCENT, PanelColumns.LEFT, top, width * done.get(), 3, 1.5);
    }
    int room = exports.isBusy() ? width - 66 : width;
    List<String> lines = brush.wrapped(otherSettings(), Brush.SMALL, room);
    int others = lines.size();
    lines.addAll(brush.wrapped(session.state.status(), Brush.SMALL, room));
    for (int i = 0, y = top + 12; i < lines.size() && y + 7 <= getHeight(); i++, y += 15) {
      brush.text(
          lines.get(i),
          Brush.SMALL,
          i < others ? Brush.ACCENT : session.state.showsError() ? Brush.ALARM : Brush.MUTED,
          PanelColumns.LEFT,
          y,
          room);
    }
  }
}
