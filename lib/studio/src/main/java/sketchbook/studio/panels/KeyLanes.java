package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import sketchbook.geometry.Ease;
import sketchbook.recipe.Keyframes;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Menu;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.Names;

/** The keys above the timeline, in a lane for each parameter. With no keys it is not there. */
@SuppressWarnings("serial")
public final class KeyLanes extends WidgetPanel {
  private static final int LANE = 20;
  private static final int MAX_HEIGHT = 140;
  private static final int REACH = 8;
  private static final String DELETE = "delete this key";
  private static final String DELETE_ALL = "delete all of its keys";

  private final Session session;
  private final Supplier<Rectangle> scrub;

  /**
   * The parameter and the frame of the key under the last press. The name is null if there was
   * none.
   */
  private String heldName;

  private int heldFrame;

  /** The timeline's length at that press, so that it holds still during a drag. */
  private int heldLength;

  private int pressedAt;
  private boolean dragged;

  public KeyLanes(Session session, Supplier<Rectangle> scrub) {
    this.session = session;
    this.scrub = scrub;
    decorate(this::paintLanes);
    tip(
        new Rectangle(10_000, MAX_HEIGHT + LANE),
        "Drag a key to move it. Right-click it to ease or delete it");
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            press(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            drag(event);
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            release(event);
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  private List<String> names() {
    return List.copyOf(session.keys.all().tracks().keySet());
  }

  private int lane() {
    return Math.min(LANE, MAX_HEIGHT / Math.max(1, names().size()));
  }

  /** Takes the height that its lanes need. */
  public void follow() {
    Dimension size = new Dimension(0, names().size() * lane() + 10);
    setVisible(!names().isEmpty());
    if (!size.equals(getPreferredSize())) {
      setPreferredSize(size);
      revalidate();
    }
  }

  private int length() {
    PreviewFrame shown = session.preview.shown();
    return heldName != null ? heldLength : shown == null ? 1 : shown.length();
  }

  /** Where a parameter's key at a frame is shown. */
  public Point keyPlace(String name, int frame) {
    Rectangle place = scrub.get();
    return new Point(
        place.x + (int) Math.round((frame - 1.0) * place.width / Math.max(1, length() - 1)),
        7 + names().indexOf(name) * lane() + lane() / 2);
  }

  private void paintLanes(Brush brush) {
    brush.box(Brush.RULE, 0, 0, getWidth(), 1, 0);
    int now = session.player.frame();
    brush.box(Brush.DIM, keyPlace("", now).x, 4, 1, getHeight() - 4, 0);
    for (String name : names()) {
      List<Keyframes.Key> keys = session.keys.all().of(name);
      Point first = keyPlace(name, keys.get(0).frame());
      brush.text(
          Names.dashed(name).replace('-', ' '),
          Brush.SMALL,
          Brush.MUTED,
          16,
          first.y,
          scrub.get().x - 30);
      brush.box(Brush.RULE, scrub.get().x, first.y, scrub.get().width, 1, 0);
      for (int i = 1; i < keys.size(); i++) {
        paintWay(
            brush,
            keyPlace(name, keys.get(i - 1).frame()),
            keyPlace(name, keys.get(i).frame()).x,
            keys.get(i).ease());
      }
      for (Keyframes.Key key : keys) {
        brush.icon(
            Brush.Icon.KEY,
            key.frame() == now ? Brush.TEXT : Brush.ACCENT,
            keyPlace(name, key.frame()).x + 0.5,
            first.y + 0.5);
      }
    }
  }

  /** A line that is thick where the value moves quickly. */
  private static void paintWay(Brush brush, Point from, int to, Keyframes.Easing ease) {
    for (int x = from.x; x < to; x++) {
      double span = to - from.x;
      double speed =
          Math.min(3, (ease.at((x + 1 - from.x) / span) - ease.at((x - from.x) / span)) * span);
      brush.box(Brush.DIM, x, from.y + 0.5 - 1.5 * speed, 1, 3 * speed, 0);
    }
  }

  private void press(MouseEvent event) {
    heldName = null;
    heldLength = length();
    pressedAt = event.getX();
    dragged = false;
    double nearest = REACH;
    for (String name : names()) {
      for (Keyframes.Key key : session.keys.all().of(name)) {
        double distance = keyPlace(name, key.frame()).distance(event.getPoint());
        if (distance < nearest) {
          nearest = distance;
          heldName = name;
          heldFrame = key.frame();
        }
      }
    }
  }

  private void drag(MouseEvent event) {
    dragged |= Math.abs(event.getX() - pressedAt) > 2;
    if (heldName != null && dragged && SwingUtilities.isLeftMouseButton(event)) {
      Rectangle place = scrub.get();
      int frame =
          1
              + (int)
                  Math.round(
                      Ease.clamp((event.getX() - place.x) / place.getWidth(), 0, 1)
                          * (heldLength - 1));
      heldFrame = session.keys.move(heldName, heldFrame, frame) ? frame : heldFrame;
    }
  }

  private void release(MouseEvent event) {
    String name = heldName;
    int frame = heldFrame;
    heldName = null;
    if (name != null
        && !dragged
        && (SwingUtilities.isRightMouseButton(event) || event.isControlDown())) {
      List<Keyframes.Easing> eases = List.of(Keyframes.Easing.values());
      List<String> options =
          Stream.concat(eases.stream().map(ease -> "ease: " + ease), Stream.of(DELETE, DELETE_ALL))
              .toList();
      Menu.open(
          this,
          new Rectangle(event.getX(), event.getY() - 8, 190, 16),
          options,
          chosen -> {
            switch (chosen) {
              case DELETE -> session.keys.delete(name, frame);
              case DELETE_ALL -> session.keys.deleteAll(name);
              default -> session.keys.ease(name, frame, eases.get(options.indexOf(chosen)));
            }
          });
    } else if (name != null && !dragged) {
      session.seek(frame);
    }
  }
}
