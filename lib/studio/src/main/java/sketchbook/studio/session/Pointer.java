package sketchbook.studio.session;

import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import javax.swing.SwingUtilities;
import processing.event.Event;
import sketchbook.compile.SketchTraits;
import sketchbook.recipe.Input;
import sketchbook.studio.playback.PreviewFrame;

/**
 * The mouse over the preview. It zooms and pans, and else goes to the sketch, in the sketch's
 * units. A drag that began on the picture may leave it.
 */
public final class Pointer extends MouseAdapter {
  private static final double ZOOM_A_NOTCH = 1.25;

  private final Session session;
  private final Preview preview;
  private boolean held;
  private boolean inside;

  /** The press of a drag that pans, until it has moved. */
  private MouseEvent perhapsClick;

  /** Where a drag that pans has got to, or null. */
  private Point panning;

  Pointer(Session session, Preview preview) {
    this.session = session;
    this.preview = preview;
  }

  public static int modifiers(InputEvent event) {
    return (event.isShiftDown() ? Event.SHIFT : 0)
        | (event.isControlDown() ? Event.CTRL : 0)
        | (event.isMetaDown() ? Event.META : 0)
        | (event.isAltDown() ? Event.ALT : 0);
  }

  private SketchTraits traits() {
    return session.composition().program().traits();
  }

  private boolean isOver(MouseEvent event) {
    PreviewFrame shown = preview.shown();
    return shown != null
        && preview.contains(event.getPoint())
        && preview.place(shown).contains(event.getPoint());
  }

  @Override
  public void mousePressed(MouseEvent event) {
    boolean forStudio =
        event.isControlDown() || event.isMetaDown() || SwingUtilities.isMiddleMouseButton(event);
    if (preview.viewport.zoom() > 1 && !held && (forStudio || !traits().readsMouse())) {
      session.player.forgetModifiers();
      panning = event.getPoint();
      perhapsClick = forStudio || !isOver(event) ? null : event;
    } else if (isOver(event)) {
      held = true;
      forward(event, Input.MouseAction.PRESS);
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (panning != null) {
      perhapsClick =
          perhapsClick != null && perhapsClick.getPoint().distance(event.getPoint()) < 4
              ? perhapsClick
              : null;
      preview.viewport.panBy(
          event.getX() - panning.x, event.getY() - panning.y, preview.shown().picture().size());
      panning = event.getPoint();
      preview.repaint();
    } else if (held) {
      mouseMoved(event);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (perhapsClick != null) {
      forward(perhapsClick, Input.MouseAction.PRESS);
    }
    if (held || perhapsClick != null) {
      forward(event, Input.MouseAction.RELEASE);
    }
    held &=
        (event.getModifiersEx()
                & (InputEvent.BUTTON1_DOWN_MASK
                    | InputEvent.BUTTON2_DOWN_MASK
                    | InputEvent.BUTTON3_DOWN_MASK))
            != 0;
    perhapsClick = null;
    panning = null;
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    cross(event, isOver(event));
    if (inside || held) {
      forward(event, Input.MouseAction.MOVE);
    }
  }

  @Override
  public void mouseEntered(MouseEvent event) {
    if (event.getModifiersEx() == 0) {
      mouseMoved(event);
    }
  }

  @Override
  public void mouseExited(MouseEvent event) {
    cross(event, false);
  }

  private void cross(MouseEvent event, boolean over) {
    if (over != inside) {
      inside = over;
      forward(event, over ? Input.MouseAction.ENTER : Input.MouseAction.EXIT);
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (event.isControlDown() || event.isMetaDown() || !traits().readsWheel()) {
      session.player.forgetModifiers();
      preview.zoomBy(Math.pow(ZOOM_A_NOTCH, -event.getPreciseWheelRotation()), event.getPoint());
    } else if (isOver(event) && event.getWheelRotation() != 0) {
      forward(event, Input.MouseAction.WHEEL);
    }
  }

  private void forward(MouseEvent event, Input.MouseAction action) {
    PreviewFrame shown = preview.shown();
    Rectangle2D place = preview.place(shown);
    double perPoint = shown.image().getWidth() / place.getWidth();
    Point2D at =
        shown
            .toUnits()
            .transform(
                new Point2D.Double(
                    (event.getX() - place.getX()) * perPoint,
                    (event.getY() - place.getY()) * perPoint),
                null);
    Input.Button button =
        switch (event.getButton()) {
          case MouseEvent.BUTTON2 -> Input.Button.CENTER;
          case MouseEvent.BUTTON3 -> Input.Button.RIGHT;
          default -> Input.Button.LEFT;
        };
    int count =
        event instanceof MouseWheelEvent wheel
            ? wheel.getWheelRotation()
            : Math.max(1, event.getClickCount());
    session.state.post(
        new Input.Mouse(
            0,
            action,
            (int) Math.floor(at.getX()),
            (int) Math.floor(at.getY()),
            button,
            count,
            modifiers(event)));
  }
}
