package sketchbook.studio;

import java.awt.AWTError;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.OverlayLayout;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.stage.Composition;
import sketchbook.studio.panels.ExportPanel;
import sketchbook.studio.panels.ExportStrip;
import sketchbook.studio.panels.HeaderPanel;
import sketchbook.studio.panels.KeyLanes;
import sketchbook.studio.panels.PanelColumns;
import sketchbook.studio.panels.ParamPanel;
import sketchbook.studio.panels.TimelinePanel;
import sketchbook.studio.panels.Toolbar;
import sketchbook.studio.panels.VariantGrid;
import sketchbook.studio.playback.SoundPlayer;
import sketchbook.studio.session.Exports;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Scroller;
import sketchbook.studio.widgets.TextBox;
import sketchbook.studio.widgets.WidgetPanel;

/** The studio's window, and its life from opening to closing. */
public final class Studio {
  final JFrame window = new JFrame();
  public final Session session;
  final Exports exports;
  final List<WidgetPanel> boards;
  public final VariantGrid grid;
  private final ExportStrip strip;

  /** All but the picture. */
  private final List<JComponent> surroundings = new ArrayList<>();

  final CompletableFuture<Void> closed = new CompletableFuture<>();

  private final ParamPanel params;
  final ExportPanel exportPanel;
  private final TimelinePanel timeline;
  private final Toolbar toolbar;
  final KeyLanes lanes;
  private final KeyboardShortcuts keys;
  private final SoundPlayer speaker;
  private final AWTEventListener clicks = this::leaveField;
  private final Timer watchdog;
  private final Timer autosave;
  private boolean closing;

  /**
   * Opens a sketch, and returns when the window has closed and every export is done.
   *
   * @param out gets the path of each export
   */
  public static void run(Catalog catalog, Composition start, PrintStream out) {
    needDisplay(
        "the studio cannot open. Use render, which needs none: sketch render "
            + start.source().name());
    open(catalog, start, out).closed.join();
  }

  static void needDisplay(String consequence) {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
      throw new BadInputException("There is no display, so " + consequence);
    }
  }

  static Studio open(Catalog catalog, Composition start, PrintStream out) {
    return CompletableFuture.supplyAsync(
            () -> new Studio(catalog, start, out, false), SwingUtilities::invokeLater)
        .join();
  }

  /** {@code fromBook} gives it a button that goes back there. */
  Studio(Catalog catalog, Composition start, PrintStream out, boolean fromBook) {
    UIManager.put("ToolTip.background", Brush.RAISED);
    UIManager.put("ToolTip.foreground", Brush.TEXT);
    UIManager.put("ToolTip.font", Brush.PLAIN);
    UIManager.put("ToolTip.border", BorderFactory.createEmptyBorder(4, 6, 4, 6));
    session = new Session(catalog, start, this::changed, this::frameChanged);
    grid = new VariantGrid(session);
    strip = new ExportStrip(session);
    exports = new Exports(session, out, this::progressed, strip::refresh, grid::showsKept);
    keys = new KeyboardShortcuts(this);
    speaker = new SoundPlayer(session.player::note);
    params = new ParamPanel(session);
    exportPanel = new ExportPanel(session, exports, grid::showsKept);
    timeline = new TimelinePanel(session, keys::hints);
    WidgetPanel header = new HeaderPanel(session);
    toolbar = new Toolbar(session, grid, this::toggleFullScreen, fromBook ? this::close : null);
    lanes = new KeyLanes(session, timeline::scrubPlace);
    boards = List.of(header, params, exportPanel, timeline, lanes, toolbar, grid, strip);
    watchdog = new Timer(250, tick -> checkBackgroundWork());
    autosave = new Timer(2000, tick -> session.save());
    arrange(header);
    listen();
    changed();
    window.setVisible(true);
  }

  private void arrange(WidgetPanel header) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(header, BorderLayout.NORTH);
    panel.add(Scroller.around(params));
    panel.add(exportPanel, BorderLayout.SOUTH);
    panel.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Brush.RULE));
    panel.setPreferredSize(new Dimension(PanelColumns.WIDTH + 1, 0));
    JPanel stage = new JPanel(new BorderLayout());
    JPanel middle = new JPanel();
    middle.setLayout(new OverlayLayout(middle));
    middle.add(session.preview);
    middle.add(grid);
    JScrollPane past = Scroller.around(strip);
    past.setBorder(BorderFactory.createMatteBorder(0, 0, 0, 1, Brush.RULE));
    past.setPreferredSize(new Dimension(ExportStrip.WIDTH + 1, 0));
    JPanel time = new JPanel(new BorderLayout());
    time.add(lanes, BorderLayout.NORTH);
    time.add(timeline);
    surroundings.addAll(List.of(panel, toolbar, time, timeline, past));
    stage.add(middle);
    stage.add(toolbar, BorderLayout.NORTH);
    stage.add(past, BorderLayout.WEST);
    stage.add(time, BorderLayout.SOUTH);
    window.add(stage);
    window.add(panel, BorderLayout.EAST);
    window.setBackground(Brush.DESK);
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int height = Math.min(1000, screen.height - 24);
    window.setSize(Math.min(screen.width - 24, height + PanelColumns.WIDTH + 200), height);
    window.setMinimumSize(new Dimension(1010, 520));
    window.setLocationRelativeTo(null);
  }

  private void listen() {
    window.setDefaultCloseOperation(JFrame.DO_NOTHING_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }

          @Override
          public void windowDeactivated(WindowEvent event) {
            session.player.releaseKeys();
          }
        });
    onQuit(this::close);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
    Toolkit.getDefaultToolkit().addAWTEventListener(clicks, AWTEvent.MOUSE_EVENT_MASK);
    watchdog.start();
    autosave.start();
  }

  /** Left to itself, Cmd+Q ends Java at once, and any export with it. */
  static void onQuit(Runnable close) {
    if (Desktop.isDesktopSupported()
        && Desktop.getDesktop().isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
      Desktop.getDesktop()
          .setQuitHandler(
              (quit, answer) -> {
                answer.cancelQuit();
                close.run();
              });
    }
  }

  Optional<TextBox> typingIn() {
    return boards.stream().flatMap(board -> board.typingIn().stream()).findFirst();
  }

  /** A press anywhere else ends the typing, and keeps what was typed. */
  private void leaveField(AWTEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED) {
      typingIn().filter(field -> !field.isHovered()).ifPresent(TextBox::commit);
      session.state.endGesture();
      boards.forEach(WidgetPanel::repaint);
    }
  }

  private void changed() {
    followWithSound();
    params.follow();
    exportPanel.follow();
    timeline.follow();
    lanes.follow();
    grid.follow();
    strip.follow();
    window.setTitle(session.composition().source().name() + " - Sketchbook");
    boards.forEach(WidgetPanel::repaint);
    session.preview.repaint();
    if (closing && !exports.isBusy()) {
      closing = false;
      // The window stays if the export failed, so that the reason is seen.
      if (!session.state.showsError()) {
        close();
      }
    }
  }

  private void followWithSound() {
    speaker.follow(session.player.isPlaying() ? session.preview.shown() : null);
  }

  private void frameChanged() {
    followWithSound();
    timeline.frameChanged();
    // Its star is of one frame.
    if (!session.player.isPlaying()) {
      toolbar.repaint();
    }
    if (lanes.isVisible()) {
      lanes.repaint();
      params.repaint();
    }
  }

  private void checkBackgroundWork() {
    session.player.checkForStuckSketch();
    session.plot.follow();
    session.plot.progress().ifPresent(share -> progressed());
  }

  private void progressed() {
    exportPanel.repaint();
  }

  boolean isFullScreen() {
    return !timeline.isVisible();
  }

  /** The picture alone, on the whole screen, or the window again. */
  void toggleFullScreen() {
    boolean full = !isFullScreen();
    surroundings.forEach(part -> part.setVisible(!full));
    window.getGraphicsConfiguration().getDevice().setFullScreenWindow(full ? window : null);
    window.validate();
  }

  /** Leaves the grid or full screen, or else closes, unless Esc may be for the sketch's widgets. */
  void escape() {
    if (grid.isVisible()) {
      grid.close();
    } else if (isFullScreen()) {
      toggleFullScreen();
    } else if (!session.composition().program().traits().hasWidgets()) {
      close();
    }
  }

  /** Closes now, or as soon as the exports are done. */
  void close() {
    if (exports.isBusy()) {
      closing = true;
      session.state.say("The studio will close when the export is done.");
      return;
    }
    watchdog.stop();
    autosave.stop();
    grid.close();
    strip.close();
    speaker.close();
    session.close();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
    Toolkit.getDefaultToolkit().removeAWTEventListener(clicks);
    window.dispose();
    closed.complete(null);
  }
}
