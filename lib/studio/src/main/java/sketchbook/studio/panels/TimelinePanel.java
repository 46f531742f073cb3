package sketchbook.studio.panels;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Input;
import sketchbook.studio.playback.Player;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.ControlLooks;
import sketchbook.studio.widgets.WidgetPanel;

/**
 * Play, step and scrub, with the sound behind and the take under the slider and the shortcuts
 * written beneath.
 */
@SuppressWarnings("serial")
public final class TimelinePanel extends WidgetPanel {
  /** The part that changes with each frame. */
  private static final int CONTROLS_HEIGHT = 44;

  private static final int SCRUB_LEFT = 180;

  /** Room for six digits twice, and the seconds. */
  private static final int COUNTER_WIDTH = 180;

  /** A key as the window names it, and what it does. */
  public record Hint(String keys, String what) {}

  private final Session session;
  private final Supplier<List<Hint>> hints;
  private final Waveform waveform = new Waveform(this::frameChanged);
  private boolean withTake;

  public TimelinePanel(Session session, Supplier<List<Hint>> hints) {
    this.session = session;
    this.hints = hints;
    setPreferredSize(new Dimension(0, 72));
    onResize(this::build);
  }

  /** Builds the controls again if the sketch has begun or ceased to read input. */
  public void follow() {
    if (withTake != session.composition().program().traits().readsInput()) {
      build();
    }
  }

  public void frameChanged() {
    repaint(0, 0, getWidth(), CONTROLS_HEIGHT);
  }

  private int length() {
    PreviewFrame shown = session.preview.shown();
    return shown == null ? 1 : shown.length();
  }

  /** Where the frames lie, from the first to the last. */
  public Rectangle scrubPlace() {
    return PanelColumns.row(
        SCRUB_LEFT,
        Math.max(SCRUB_LEFT + 50, getWidth() - COUNTER_WIDTH - (withTake ? 110 : 16)),
        14);
  }

  private void paintPart(Brush brush, PreviewFrame shown) {
    if (shown.composition().timing().range() != null) {
      double perFrame = scrubPlace().getWidth() / Math.max(1, shown.length() - 1);
      FrameRange part = shown.part();
      brush.box(
          Brush.RAISED,
          SCRUB_LEFT + (part.first() - 1) * perFrame - 1,
          13,
          (part.last() - part.first()) * perFrame + 2,
          28,
          3);
    }
  }

  private void addRecordButton() {
    Rectangle record = PanelColumns.row(132, 162, 14);
    button(
        "record keys",
        record,
        (brush, width, height, hovered) -> {
          ControlLooks.labelled(() -> "").paint(brush, width, height, hovered);
          brush.box(
              session.keys.isRecording() ? Brush.ALARM : Brush.MUTED,
              width / 2.0 - 4,
              height / 2.0 - 4,
              8,
              8,
              4);
        },
        session.keys::toggleRecording);
    tip(record, "Record: the sketch plays, and moving a slider writes keys");
  }

  private void build() {
    clear();
    Player player = session.player;
    withTake = session.composition().program().traits().readsInput();
    int right = scrubPlace().x + scrubPlace().width;
    if (withTake) {
      Rectangle place = PanelColumns.row(getWidth() - 98, getWidth() - 16, 14);
      button(
          "clear take",
          place,
          ControlLooks.labelled(() -> "Clear take", () -> !player.take().isEmpty()),
          session::clearTake);
      tip(place, "Forget the mouse and the keys that were recorded");
    }
    button(
        "back",
        PanelColumns.row(16, 46, 14),
        ControlLooks.icon(() -> Brush.Icon.BACK),
        () -> session.seek(player.frame() - 1));
    button(
        "play",
        PanelColumns.row(50, 94, 14),
        ControlLooks.icon(() -> player.isPlaying() ? Brush.Icon.PAUSE : Brush.Icon.PLAY),
        session::togglePlay);
    button(
        "forward",
        PanelColumns.row(98, 128, 14),
        ControlLooks.icon(() -> Brush.Icon.FORWARD),
        () -> session.seek(player.frame() + 1));
    addRecordButton();
    slider(
        "scrub",
        scrubPlace(),
        () -> (player.frame() - 1.0) / Math.max(1, length() - 1),
        share -> session.seek(1 + (int) Math.round(share * (length() - 1))));
    decorate(
        brush -> {
          brush.box(Brush.RULE, 0, 0, getWidth(), 1, 0);
          PreviewFrame shown = session.preview.shown();
          if (shown != null) {
            paintPart(brush, shown);
            waveform.paint(brush, shown, new Rectangle(SCRUB_LEFT, 11, right - SCRUB_LEFT, 32));
            paintTake(brush, shown, SCRUB_LEFT, right - SCRUB_LEFT);
            String count = shown.frame() + " / " + shown.length();
            String time = String.format(Locale.ROOT, "%.1f s", (shown.frame() - 1) / shown.rate());
            double timeLeft = right + COUNTER_WIDTH - brush.width(time, Brush.PLAIN);
            brush.text(count, Brush.PLAIN, Brush.TEXT, right + 16, 27, timeLeft - right - 22);
            brush.text(time, Brush.PLAIN, Brush.MUTED, timeLeft, 27, COUNTER_WIDTH);
          }
          if (brush.graphics().hitClip(0, CONTROLS_HEIGHT, getWidth(), getHeight())) {
            paintShortcuts(brush);
          }
        });
    repaint();
  }

  /**
   * Under the slider: a bar wherever something is held down, and a line where the pointer only
   * moves.
   */
  private void paintTake(Brush brush, PreviewFrame shown, int left, int width) {
    BitSet pressed = new BitSet();
    BitSet moved = new BitSet();
    boolean held = false;
    int since = 0;
    for (Input event : shown.take().events()) {
      int x = (int) ((event.frame() - 1L) * (width - 2) / Math.max(1, shown.length() - 1));
      (held || event.isPress() ? pressed : moved).set(held ? since : x, x + 2);
      held = event.isPress() || held && !event.isRelease();
      since = x;
    }
    Color colour = session.player.isRecording() ? Brush.ALARM : Brush.TEXT;
    moved.stream().forEach(x -> brush.box(Brush.DIM, left + x, 38, 1, 2, 0));
    pressed.stream().forEach(x -> brush.box(colour, left + x, 36, 1, 6, 0));
  }

  private void paintShortcuts(Brush brush) {
    double x = 16;
    for (Hint hint : hints.get()) {
      brush.text(hint.keys(), Brush.SMALL, Brush.TEXT, x, 56, 200);
      x += brush.width(hint.keys(), Brush.SMALL) + 5;
      brush.text(hint.what(), Brush.SMALL, Brush.MUTED, x, 56, 200);
      x += brush.width(hint.what(), Brush.SMALL) + (getWidth() < 760 ? 10 : 18);
    }
  }
}
