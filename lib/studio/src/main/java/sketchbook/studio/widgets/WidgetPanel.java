package sketchbook.studio.widgets;

import java.awt.AWTEvent;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javax.swing.JComponent;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import processing.core.PConstants;
import tech.lity.rea.skatolo.Skatolo;
import tech.lity.rea.skatolo.gui.Controller;
import tech.lity.rea.skatolo.gui.controllers.Button;
import tech.lity.rea.skatolo.gui.controllers.Slider;
import tech.lity.rea.skatolo.gui.controllers.Toggle;

/**
 * A Swing component that holds widgets of Skatolo, a fork of ControlP5. They paint straight onto
 * the window, so they are sharp at any scale, and each reads its value when it is painted, so none
 * can be out of date.
 */
@SuppressWarnings("serial")
public class WidgetPanel extends JComponent {
  /** Paints a control, with its top left at the origin. */
  public interface Face {
    void paint(Brush brush, int width, int height, boolean hovered);
  }

  private record Control(Controller<?> widget, Rectangle place, Runnable beforePress) {}

  private final Map<String, Control> controls = new LinkedHashMap<>();
  private final List<Consumer<Brush>> decorations = new ArrayList<>();
  private final Map<Rectangle, String> tips = new LinkedHashMap<>();
  private final Surface surface = new Surface();
  private final BufferedImage scratchImage = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);

  /** Actions run after the event is handled, because one may rebuild this board. */
  private final Deque<Runnable> actions = new ArrayDeque<>();

  private PApplet applet;
  private Skatolo toolkit;

  /** True while painting the screen, and false while drawing only to deliver a mouse event. */
  private boolean painting;

  /** Processing's renderer, drawing on a given Graphics2D. */
  private static final class Surface extends PGraphicsJava2D {
    Graphics2D target;

    @Override
    public Graphics2D checkImage() {
      return (Graphics2D) target.create();
    }

    @Override
    public void resetMatrix() {
      g2.setTransform(target.getTransform());
    }
  }

  public WidgetPanel() {
    setOpaque(true);
    setBackground(Brush.PANEL);
    clear();
    enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    setToolTipText("");
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    if (event.getID() != MouseEvent.MOUSE_CLICKED && event.getID() != MouseEvent.MOUSE_ENTERED) {
      handleMouse(event);
    }
    super.processMouseEvent(event);
  }

  @Override
  protected void processMouseMotionEvent(MouseEvent event) {
    handleMouse(event);
    super.processMouseMotionEvent(event);
  }

  public final void onResize(Runnable build) {
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            build.run();
          }
        });
  }

  /** Removes all controls, decorations and tooltips. */
  public final void clear() {
    typingIn().ifPresent(TextBox::abandon);
    controls.clear();
    decorations.clear();
    tips.clear();
    applet = new PApplet();
    applet.g = surface;
    surface.setParent(applet);
    PrintStream out = System.out;
    // Skatolo's constructor prints a banner.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      toolkit = new Skatolo(applet, applet);
    } finally {
      System.setOut(out);
    }
    toolkit.setAutoDraw(false);
  }

  /**
   * Skatolo reads the mouse only when it draws, so a click within one frame would be lost. Every
   * event therefore draws the widgets once, to a scratch image.
   */
  private void handleMouse(MouseEvent event) {
    boolean press = event.getID() == MouseEvent.MOUSE_PRESSED;
    boolean gone = event.getID() == MouseEvent.MOUSE_EXITED && event.getModifiersEx() == 0;
    applet.mouseX = gone ? -1 : event.getX();
    applet.mouseY = gone ? -1 : event.getY();
    drawWidgets(scratchImage.createGraphics());
    if (event.getButton() == MouseEvent.BUTTON1) {
      if (press) {
        controls.values().forEach(control -> control.beforePress.run());
      }
      toolkit
          .getWindow()
          .mouseEvent(
              new processing.event.MouseEvent(
                  event,
                  0,
                  press ? processing.event.MouseEvent.PRESS : processing.event.MouseEvent.RELEASE,
                  0,
                  event.getX(),
                  event.getY(),
                  PConstants.LEFT,
                  1));
      drawWidgets(scratchImage.createGraphics());
    }
    if (press || event.getID() == MouseEvent.MOUSE_DRAGGED) {
      typingIn().ifPresent(box -> box.point(event));
    }
    while (!actions.isEmpty()) {
      actions.remove().run();
    }
    repaint();
  }

  private void drawWidgets(Graphics2D graphics) {
    surface.target = graphics;
    surface.beginDraw();
    toolkit.draw();
    surface.g2.dispose();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(getBackground());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    Brush brush = new Brush((Graphics2D) graphics.create());
    decorations.forEach(decoration -> decoration.accept(brush));
    painting = true;
    drawWidgets((Graphics2D) graphics);
    painting = false;
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    return tips.entrySet().stream()
        .filter(tip -> tip.getKey().contains(event.getPoint()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  /** Adds something that is painted behind the widgets. */
  public final void decorate(Consumer<Brush> decoration) {
    decorations.add(decoration);
  }

  public final void tip(Rectangle place, String text) {
    tips.put(place, text);
  }

  public final void button(String name, Rectangle place, Face face, Runnable action) {
    Button button = new Button(toolkit, address());
    button.setView((graphics, it) -> paint(face, it));
    add(name, button, place);
    button.addListener(event -> actions.add(action));
  }

  public final void toggle(
      String name, Rectangle place, BooleanSupplier value, Consumer<Boolean> change) {
    Toggle toggle = new Toggle(toolkit, address());
    toggle.setView((graphics, it) -> paint(ControlLooks.toggle(value.getAsBoolean()), it));
    add(name, toggle, place);
    toggle.addListener(event -> actions.add(() -> change.accept(!value.getAsBoolean())));
  }

  /** A slider whose value is a share from 0 to 1. */
  public final void slider(
      String name, Rectangle place, DoubleSupplier value, DoubleConsumer change) {
    Slider slider =
        new Slider(
            toolkit,
            toolkit.getDefaultTab(),
            address(),
            0,
            1,
            0,
            place.x,
            place.y,
            place.width,
            place.height);
    slider.setView((graphics, it) -> paint(ControlLooks.slider(value.getAsDouble()), it));
    // A slider ignores a press at the value that it holds, so update that value before each press.
    controls.put(
        name, new Control(slider, place, () -> slider.setValue((float) value.getAsDouble())));
    slider.addListener(
        event -> {
          if (slider.isMousePressed() && !painting) {
            actions.add(() -> change.accept(slider.getValue()));
          }
        });
  }

  /** A text field that shows a value, and hands over what was typed on Enter or on leaving it. */
  public final void field(
      String name, Rectangle place, String hint, Supplier<String> value, Consumer<String> change) {
    add(name, new TextBox(toolkit, address(), hint, value, change), place);
  }

  /** The field that the keyboard is writing in, if it is on this board. */
  public final Optional<TextBox> typingIn() {
    return controls.values().stream()
        .map(Control::widget)
        .filter(TextBox.class::isInstance)
        .map(TextBox.class::cast)
        .filter(TextBox::isEditing)
        .findFirst();
  }

  /** Where a control is, if this board has one of that name. */
  public final Optional<Rectangle> placeOf(String name) {
    return Optional.ofNullable(controls.get(name)).map(Control::place);
  }

  /** Skatolo calls any method that is named like a widget, so use names that match none. */
  private String address() {
    return "control" + controls.size();
  }

  private void add(String name, Controller<?> widget, Rectangle place) {
    widget.setPosition(place.x, place.y);
    widget.setSize(place.width, place.height);
    controls.put(name, new Control(widget, place, () -> {}));
  }

  private void paint(Face face, Controller<?> widget) {
    if (painting) {
      face.paint(new Brush(surface.g2), widget.getWidth(), widget.getHeight(), widget.isInside());
    }
  }
}
