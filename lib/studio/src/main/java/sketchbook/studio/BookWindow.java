package sketchbook.studio;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import sketchbook.book.Book;
import sketchbook.catalog.Catalog;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.studio.wall.Wall;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.Scroller;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.ErrorText;
import sketchbook.support.Threads;

/**
 * The window of a book: a wall of thumbnails, which typing filters. A click opens the studio, and
 * closing that comes back.
 */
public final class BookWindow {
  final JFrame window = new JFrame();
  final Wall wall;
  final CompletableFuture<Void> closed = new CompletableFuture<>();

  /** Null while no sketch is open. */
  Studio studio;

  private final Book book;
  private final WidgetPanel header = new WidgetPanel();
  private final Catalog catalog;
  private final Function<SketchSource, Composition> starts;
  private final PrintStream out;
  private String filter = "";
  private String status = "";
  private boolean opening;

  /**
   * Returns when the window has closed. {@code starts} compiles a sketch, and says how the studio
   * opens it.
   */
  public static void run(
      Book book, Catalog catalog, Function<SketchSource, Composition> starts, PrintStream out) {
    Studio.needDisplay(
        "the book cannot open. Use list or sheet, which need none: sketch sheet FOLDER");
    open(book, catalog, starts, out).closed.join();
  }

  static BookWindow open(
      Book book, Catalog catalog, Function<SketchSource, Composition> starts, PrintStream out) {
    return CompletableFuture.supplyAsync(
            () -> new BookWindow(book, catalog, starts, out), SwingUtilities::invokeLater)
        .join();
  }

  private BookWindow(
      Book book, Catalog catalog, Function<SketchSource, Composition> starts, PrintStream out) {
    this.book = book;
    this.catalog = catalog;
    this.starts = starts;
    this.out = out;
    wall = new Wall(book, this::openSketch);
    header.setPreferredSize(new Dimension(0, 52));
    header.decorate(this::paintHeader);
    JScrollPane pane = Scroller.around(wall);
    pane.getVerticalScrollBar().setUnitIncrement(32);
    window.setTitle(book.title() + " - Sketchbook");
    window.add(header, BorderLayout.NORTH);
    window.add(pane);
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    window.setSize(Math.min(1500, screen.width - 24), Math.min(1000, screen.height - 24));
    window.setLocationRelativeTo(null);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    window.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyTyped(KeyEvent event) {
            if (!event.isMetaDown()) {
              type(event.getKeyChar());
            }
          }

          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_Q
                && (event.isMetaDown() || event.isControlDown())) {
              quit();
            }
          }
        });
    Studio.onQuit(this::quit);
    window.setFocusable(true);
    window.setVisible(true);
    window.requestFocus();
  }

  private void paintHeader(Brush brush) {
    brush.text(book.title(), Brush.LARGE, Brush.TEXT, 16, 26, 220);
    brush.box(Brush.WELL, 250, 12, 320, 28, 4);
    brush.text(
        filter.isEmpty() ? "Type to filter" : filter,
        Brush.PLAIN,
        filter.isEmpty() ? Brush.DIM : Brush.TEXT,
        260,
        26,
        300);
    String count =
        (filter.isEmpty() ? "" : wall.shown().size() + " of ")
            + book.entries().size()
            + " sketches. A click opens one.";
    brush.text(
        status.isEmpty() ? count : status,
        Brush.PLAIN,
        status.isEmpty() || opening ? Brush.MUTED : Brush.ALARM,
        586,
        26,
        header.getWidth() - 602);
    brush.box(Brush.RULE, 0, 51, header.getWidth(), 1, 0);
  }

  private void type(char key) {
    if (key == KeyEvent.VK_ESCAPE && filter.isEmpty()) {
      return;
    } else if (key == KeyEvent.VK_ENTER) {
      wall.shown().stream().findFirst().ifPresent(this::openSketch);
      return;
    } else if (key == KeyEvent.VK_ESCAPE || key == KeyEvent.VK_BACK_SPACE) {
      filter = key == KeyEvent.VK_ESCAPE ? "" : filter.replaceFirst(".$", "");
    } else if (!Character.isISOControl(key)) {
      filter += key;
    }
    status = "";
    wall.show(book.matching(filter));
    wall.scrollRectToVisible(new Rectangle(1, 1));
    header.repaint();
  }

  private void openSketch(Book.Entry entry) {
    if (!opening) {
      opening = true;
      status = "Opening " + entry.label() + "…";
      header.repaint();
      wall.pause();
      Threads.supply("opening", () -> starts.apply(entry.sketch()))
          .thenAcceptAsync(start -> showStudio(entry, start), SwingUtilities::invokeLater)
          .exceptionallyAsync(
              failure -> comeBack(entry, ErrorText.message(failure.getCause())),
              SwingUtilities::invokeLater);
    }
  }

  private void showStudio(Book.Entry entry, Composition start) {
    if (!closed.isDone()) {
      studio = new Studio(catalog, start, out, true);
      Studio.onQuit(this::quit);
      window.setVisible(false);
      studio.closed.thenRun(() -> comeBack(entry, ""));
    }
  }

  private Void comeBack(Book.Entry entry, String error) {
    studio = null;
    opening = false;
    status = error.lines().findFirst().orElse("");
    wall.resume(entry);
    window.setVisible(!closed.isDone());
    window.requestFocus();
    header.repaint();
    return null;
  }

  /** Closes the open sketch, once its export is done, and then the book. */
  void quit() {
    if (studio == null) {
      close();
    } else {
      studio.closed.thenRun(this::close);
      studio.close();
    }
  }

  void close() {
    wall.close();
    window.dispose();
    closed.complete(null);
  }
}
