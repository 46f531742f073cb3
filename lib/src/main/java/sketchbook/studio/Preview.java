package sketchbook.studio;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import processing.core.PConstants;
import processing.event.Event;
import sketchbook.recipe.Size;
import sketchbook.stage.Picture;
import sketchbook.studio.widgets.Brush;

/** The picture, with any error over it. The mouse reaches the sketch through here. */
@SuppressWarnings("serial")
final class Preview extends JComponent implements Player.Audience {
  private static final int BORDER = 20;

  private final Session session;
  private final Runnable onFrame;

  /** Held while the shot's image is on its way to the screen, so that it is not painted over. */
  private final Object showing = new Object();

  private volatile PreviewFrame shot;
  private volatile String failure;

  Preview(Session session, Runnable onFrame) {
    this.session = session;
    this.onFrame = onFrame;
    setOpaque(true);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            measure();
          }
        });
    addPropertyChangeListener("graphicsConfiguration", moved -> measure());
    MouseAdapter mouse = new Pointer();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  /** The latest good picture, or null before the first. */
  PreviewFrame shot() {
    return shot;
  }

  /** What is shown over the picture, or null. */
  String error() {
    return session.compileError() != null ? session.compileError() : failure;
  }

  private double density() {
    return getGraphicsConfiguration() == null
        ? 1
        : getGraphicsConfiguration().getDefaultTransform().getScaleX();
  }

  private void measure() {
    if (Math.min(getWidth(), getHeight()) > 2 * BORDER) {
      session.resize(
          new Size(
              (int) ((getWidth() - 2 * BORDER) * density()),
              (int) ((getHeight() - 2 * BORDER) * density())));
    }
  }

  @Override
  public Picture show(PreviewFrame next) {
    PreviewFrame last;
    synchronized (showing) {
      last = shot;
      shot = next;
    }
    if (failure != null || last == null || !place(last).equals(place(next))) {
      failure = null;
      repaint();
    } else {
      repaint(place(next).getBounds());
    }
    onFrame.run();
    return last == null ? null : last.picture();
  }

  @Override
  public void failed(String message) {
    failure = message;
    repaint();
  }

  @Override
  public void note(String note) {
    SwingUtilities.invokeLater(() -> session.say(note));
  }

  @Override
  public void wantsNewSeed() {
    SwingUtilities.invokeLater(session::restart);
  }

  /** Where a shot lies: on whole pixels of the screen, and one for one if it was drawn to fit. */
  private Rectangle2D place(PreviewFrame of) {
    double density = density();
    BufferedImage image = of.image();
    double fit =
        Math.min(
            (getWidth() - 2.0 * BORDER) / image.getWidth(),
            (getHeight() - 2.0 * BORDER) / image.getHeight());
    double scale = Math.abs(fit * density - 1) < 0.01 ? 1 / density : fit;
    double width = image.getWidth() * scale;
    double height = image.getHeight() * scale;
    return new Rectangle2D.Double(
        Math.round((getWidth() - width) / 2 * density) / density,
        Math.round((getHeight() - height) / 2 * density) / density,
        width,
        height);
  }

  @Override
  protected void paintComponent(Graphics plain) {
    Graphics2D graphics = (Graphics2D) plain.create();
    graphics.setColor(Brush.DESK);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    synchronized (showing) {
      if (shot != null) {
        Rectangle2D place = place(shot);
        double scale = place.getWidth() / shot.image().getWidth();
        if (scale * density() < 0.99) {
          graphics.setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        graphics.drawImage(
            shot.picture().opaque(),
            new AffineTransform(scale, 0, 0, scale, place.getX(), place.getY()),
            null);
      }
    }
    String error = error();
    if (error != null) {
      paintError(new Brush(graphics), error);
    }
    graphics.dispose();
  }

  private void paintError(Brush brush, String error) {
    double width = getWidth() - 4 * BORDER;
    List<String> lines = brush.wrapped(error, Brush.PLAIN, width - 36);
    double height = 24 + 20 * lines.size();
    double top = getHeight() - 2 * BORDER - height;
    brush.box(new Color(0xF0201517, true), 2 * BORDER, top, width, height, 6);
    brush.box(Brush.ALARM, 2 * BORDER, top, 4, height, 2);
    for (int i = 0; i < lines.size(); i++) {
      brush.text(
          lines.get(i),
          Brush.PLAIN,
          i == 0 ? Brush.ALARM : Brush.TEXT,
          2 * BORDER + 20,
          top + 22 + 20 * i,
          width - 30);
    }
  }

  /** Hands the sketch a key, as Processing's own window would. */
  void forward(java.awt.event.KeyEvent event) {
    int action =
        switch (event.getID()) {
          case java.awt.event.KeyEvent.KEY_PRESSED -> processing.event.KeyEvent.PRESS;
          case java.awt.event.KeyEvent.KEY_RELEASED -> processing.event.KeyEvent.RELEASE;
          default -> processing.event.KeyEvent.TYPE;
        };
    session.player.post(
        new processing.event.KeyEvent(
            event,
            event.getWhen(),
            action,
            modifiers(event),
            event.getKeyChar(),
            event.getKeyCode()));
  }

  private static int modifiers(InputEvent event) {
    return (event.isShiftDown() ? Event.SHIFT : 0)
        | (event.isControlDown() ? Event.CTRL : 0)
        | (event.isMetaDown() ? Event.META : 0)
        | (event.isAltDown() ? Event.ALT : 0);
  }

  /**
   * Turns Swing's mouse events into Processing's. A drag that began on the picture may leave it.
   */
  private final class Pointer extends MouseAdapter {
    private boolean held;

    @Override
    public void mousePressed(MouseEvent event) {
      held = shot != null && place(shot).contains(event.getPoint());
      forward(event, processing.event.MouseEvent.PRESS);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      forward(event, processing.event.MouseEvent.RELEASE);
      held = false;
    }

    @Override
    public void mouseClicked(MouseEvent event) {
      forward(event, processing.event.MouseEvent.CLICK);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      forward(event, processing.event.MouseEvent.MOVE);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      forward(event, processing.event.MouseEvent.DRAG);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      forward(event, processing.event.MouseEvent.WHEEL);
    }

    private void forward(MouseEvent event, int action) {
      PreviewFrame now = shot;
      if (now != null && (held || place(now).contains(event.getPoint()))) {
        Rectangle2D place = place(now);
        double perPoint = now.image().getWidth() / place.getWidth();
        Point2D at =
            now.toUnits()
                .transform(
                    new Point2D.Double(
                        (event.getX() - place.getX()) * perPoint,
                        (event.getY() - place.getY()) * perPoint),
                    null);
        int x = (int) Math.floor(at.getX());
        int y = (int) Math.floor(at.getY());
        int button =
            SwingUtilities.isLeftMouseButton(event)
                ? PConstants.LEFT
                : SwingUtilities.isRightMouseButton(event)
                    ? PConstants.RIGHT
                    : SwingUtilities.isMiddleMouseButton(event) ? PConstants.CENTER : 0;
        int count =
            event instanceof MouseWheelEvent wheel
                ? wheel.getWheelRotation()
                : event.getClickCount();
        session.player.post(
            new processing.event.MouseEvent(
                event, event.getWhen(), action, modifiers(event), x, y, button, count));
      }
    }
  }
}
