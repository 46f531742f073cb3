package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import javax.swing.SwingUtilities;
import sketchbook.catalog.SketchSource;
import sketchbook.history.PastExport;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.Settings;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.Threads;

/** The sketch's past exports, the newest on top. A click reopens one. */
@SuppressWarnings("serial")
public final class ExportStrip extends WidgetPanel {
  public static final int WIDTH = 92;
  private static final int MAX = 40;
  private static final int SIDE = 68;
  private static final int ROW = SIDE + 24;

  private final Session session;
  private final ExecutorService reader = Threads.named("exports", 1);

  /** For the reader's thread. A file that has been written again is another key. */
  private final Map<Version, Optional<PastExport>> known = new HashMap<>();

  private SketchSource shown;

  private record Version(SketchSource sketch, Path file, long written) {}

  public ExportStrip(Session session) {
    this.session = session;
    build(List.of());
  }

  /** Looks again if the studio has turned to another sketch. */
  public void follow() {
    if (!session.variation().source().equals(shown)) {
      build(List.of());
      refresh();
    }
  }

  public void refresh() {
    SketchSource sketch = session.variation().source();
    shown = sketch;
    if (!reader.isShutdown()) {
      reader.execute(() -> read(sketch));
    }
  }

  private void read(SketchSource sketch) {
    List<PastExport> found = new ArrayList<>();
    for (Path file : PastExport.filesOf(sketch, session.catalog.exports())) {
      if (found.size() < MAX && !reader.isShutdown()) {
        known
            .computeIfAbsent(
                new Version(sketch, file, file.toFile().lastModified()),
                version -> PastExport.read(file, sketch, 2 * SIDE))
            .ifPresent(found::add);
        List<PastExport> soFar = List.copyOf(found);
        SwingUtilities.invokeLater(() -> build(sketch.equals(shown) ? soFar : List.of()));
      }
    }
  }

  private void build(List<PastExport> exports) {
    clear();
    decorate(
        brush ->
            brush.text(
                exports.isEmpty() ? "No exports" : "Exports",
                Brush.SMALL,
                exports.isEmpty() ? Brush.DIM : Brush.MUTED,
                12,
                18,
                WIDTH));
    for (int i = 0; i < exports.size(); i++) {
      PastExport export = exports.get(i);
      String name = export.file().getFileName().toString();
      String label =
          name.substring(name.lastIndexOf('.') + 1)
              + " "
              + export.recipe().settings().text(Settings.SEED).orElse("");
      Rectangle place = new Rectangle(12, 34 + i * ROW, SIDE, ROW - 6);
      button(
          "export " + i,
          place,
          (brush, width, height, hovered) -> {
            brush.box(Brush.WELL, 0, 0, SIDE, SIDE, 0);
            Rectangle2D box = brush.picture(export.picture(), 0, 0, SIDE, SIDE);
            if (hovered) {
              brush.frame(Brush.ACCENT, box);
            }
            brush.text(
                label, Brush.SMALL, hovered ? Brush.TEXT : Brush.MUTED, 0, SIDE + 10, SIDE + 2);
          },
          () -> session.reopen(new StoredRecipe(export.recipe(), export.file())));
      tip(place, export.file().toString());
    }
    setPreferredSize(new Dimension(WIDTH - 10, 34 + exports.size() * ROW));
    revalidate();
    repaint();
  }

  public void close() {
    reader.shutdown();
  }
}
