package sketchbook.studio.session;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import sketchbook.picture.Picture;
import sketchbook.plot.Plot;
import sketchbook.studio.playback.Player;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.widgets.Brush;

/** The picture, with any error over it. The mouse reaches the sketch through here. */
@SuppressWarnings("serial")
public final class Preview extends JComponent implements Player.Listener {
  private static final int BORDER = 20;

  public final Viewport viewport = new Viewport(this);

  private final Session session;
  private final Runnable onFrame;

  /** Held while the frame is copied to the screen, so that the sketch does not paint over it. */
  private final Object showing = new Object();

  private volatile PreviewFrame shown;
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
    MouseAdapter mouse = new Pointer(session, this);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  /** The latest good picture, or null before the first. */
  public PreviewFrame shown() {
    return shown;
  }

  /** What is shown over the picture, or null. */
  public String error() {
    return session.state.compileError() != null ? session.state.compileError() : failure;
  }

  private void measure() {
    viewport.room().ifPresent(session.state::resize);
    repaint();
  }

  /** Zooms about a point of this component, or about its middle if that is null. */
  public void zoomBy(double factor, Point2D still) {
    if (shown != null) {
      viewport.zoomBy(
          factor,
          still != null ? still : new Point(getWidth() / 2, getHeight() / 2),
          shown.picture().size());
      measure();
    }
  }

  public void showAll() {
    viewport.showAll();
    measure();
  }

  @Override
  public Picture show(PreviewFrame next) {
    PreviewFrame last;
    synchronized (showing) {
      last = shown;
      shown = next;
    }
    if (failure != null
        || last == null
        || last.composition().options().isPlot()
        || !place(last).equals(place(next))) {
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
    SwingUtilities.invokeLater(() -> session.state.say(note));
  }

  @Override
  public void wantsNewSeed() {
    SwingUtilities.invokeLater(session::restart);
  }

  public Rectangle2D place(PreviewFrame of) {
    return viewport.place(of.picture().size());
  }

  @Override
  protected void paintComponent(Graphics plain) {
    Graphics2D graphics = (Graphics2D) plain.create();
    graphics.setColor(Brush.DESK);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    synchronized (showing) {
      if (shown != null) {
        Picture picture = session.plot.picture().orElse(shown.picture());
        Rectangle2D place = viewport.place(picture.size());
        double scale = place.getWidth() / picture.size().width();
        if (scale * viewport.density() < 0.99) {
          graphics.setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        graphics.drawImage(
            picture.opaque(),
            new AffineTransform(scale, 0, 0, scale, place.getX(), place.getY()),
            null);
      }
    }
    session.plot.plot().ifPresent(plot -> paintPens(new Brush(graphics), plot));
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

  /** Lists a plot's pens in the corner, with the time of it all. */
  private void paintPens(Brush brush, Plot plot) {
    List<Plot.UsedPen> pens =
        plot.usedPens().stream().sorted(Comparator.comparingInt(Plot.UsedPen::number)).toList();
    List<String> lines =
        Stream.concat(pens.stream().map(plot::report), Stream.of("In all, about " + plot.time()))
            .toList();
    double width =
        lines.stream().mapToDouble(line -> brush.width(line, Brush.SMALL)).max().orElseThrow();
    brush.box(new Color(0xE0141619, true), 6, 6, width + 38, 18 * lines.size() + 10, 5);
    for (int i = 0; i < lines.size(); i++) {
      if (i < pens.size()) {
        brush.box(pens.get(i).ink().colour(), 14, 15 + 18 * i, 10, 10, 5);
      }
      brush.text(lines.get(i), Brush.SMALL, Brush.TEXT, 32, 20 + 18 * i, width + 2);
    }
  }
}
