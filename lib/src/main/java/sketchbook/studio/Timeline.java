package sketchbook.studio;

import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.Locale;
import sketchbook.studio.widgets.Board;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Faces;

/** Play, step and scrub, with the shortcuts written beneath. */
@SuppressWarnings("serial")
final class Timeline extends Board {
  /** The part that changes with each frame. */
  private static final int CONTROLS_HEIGHT = 44;

  private final Session session;
  private final List<Keys.Shortcut> shortcuts;

  Timeline(Session session, List<Keys.Shortcut> shortcuts) {
    this.session = session;
    this.shortcuts = shortcuts;
    setPreferredSize(new Dimension(0, 72));
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            build();
          }
        });
  }

  void frameChanged() {
    repaint(0, 0, getWidth(), CONTROLS_HEIGHT);
  }

  private int length() {
    PreviewFrame shot = session.preview.shot();
    return shot == null ? 1 : shot.length();
  }

  private void build() {
    clear();
    Player player = session.player;
    int right = Math.max(200, getWidth() - 150);
    button(
        "back",
        Grid.row(16, 46, 14),
        Faces.icon(() -> Brush.Icon.BACK),
        () -> session.seek(player.frame() - 1));
    button(
        "play",
        Grid.row(50, 94, 14),
        Faces.icon(() -> player.isPlaying() ? Brush.Icon.PAUSE : Brush.Icon.PLAY),
        session::togglePlay);
    button(
        "forward",
        Grid.row(98, 128, 14),
        Faces.icon(() -> Brush.Icon.FORWARD),
        () -> session.seek(player.frame() + 1));
    slider(
        "scrub",
        Grid.row(148, right, 14),
        () -> (player.frame() - 1.0) / Math.max(1, length() - 1),
        share -> session.seek(1 + (int) Math.round(share * (length() - 1))));
    decorate(
        brush -> {
          brush.box(Brush.RULE, 0, 0, getWidth(), 1, 0);
          PreviewFrame shot = session.preview.shot();
          if (shot != null) {
            brush.text(
                shot.frame() + " / " + shot.length(), Brush.PLAIN, Brush.TEXT, right + 18, 27, 84);
            brush.text(
                String.format(Locale.ROOT, "%.1f s", (shot.frame() - 1) / shot.rate()),
                Brush.PLAIN,
                Brush.MUTED,
                right + 100,
                27,
                48);
          }
          if (brush.graphics().hitClip(0, CONTROLS_HEIGHT, getWidth(), getHeight())) {
            paintShortcuts(brush);
          }
        });
    repaint();
  }

  private void paintShortcuts(Brush brush) {
    double x = 16;
    for (Keys.Shortcut shortcut : shortcuts) {
      if (!shortcut.keys().isEmpty()) {
        brush.text(shortcut.keys(), Brush.SMALL, Brush.TEXT, x, 56, 200);
        x += brush.width(shortcut.keys(), Brush.SMALL) + 5;
        brush.text(shortcut.what(), Brush.SMALL, Brush.MUTED, x, 56, 200);
        x += brush.width(shortcut.what(), Brush.SMALL) + 18;
      }
    }
  }
}
