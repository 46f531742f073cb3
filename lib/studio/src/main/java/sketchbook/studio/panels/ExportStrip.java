package sketchbook.studio.panels;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import javax.swing.SwingUtilities;
import sketchbook.compile.CompiledSketch;
import sketchbook.history.OriginalFiles;
import sketchbook.history.PastExport;
import sketchbook.history.StoredRecipe;
import sketchbook.options.Options;
import sketchbook.source.SketchSource;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.ControlLooks;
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

  private CompiledSketch shown;

  /** {@code isOutdated} if the sketch has been edited since. */
  private record Tile(PastExport export, boolean isOutdated) {}

  private record Version(SketchSource sketch, Path file, long written) {}

  public ExportStrip(Session session) {
    this.session = session;
    build(List.of());
  }

  /** Looks again if the studio has turned to another sketch, or to newer code. */
  public void follow() {
    if (shown == null || !session.composition().source().equals(shown.source())) {
      build(List.of());
    }
    if (session.composition().program() != shown) {
      refresh();
    }
  }

  public void refresh() {
    CompiledSketch code = session.composition().program();
    shown = code;
    if (!reader.isShutdown()) {
      reader.execute(() -> read(code));
    }
  }

  private void read(CompiledSketch code) {
    SketchSource sketch = code.source();
    List<Tile> found = new ArrayList<>();
    OriginalFiles today = null;
    for (Path file : PastExport.filesOf(sketch, session.catalog.exports())) {
      if (found.size() < MAX && !reader.isShutdown()) {
        PastExport export =
            known
                .computeIfAbsent(
                    new Version(sketch, file, file.toFile().lastModified()),
                    version -> PastExport.read(file, sketch, 2 * SIDE))
                .orElse(null);
        if (export != null) {
          today = today != null ? today : new OriginalFiles(code);
          String original = export.recipe().sources().original();
          found.add(new Tile(export, original != null && !today.matches(original)));
        }
        List<Tile> soFar = List.copyOf(found);
        SwingUtilities.invokeLater(
            () -> {
              if (code == shown) {
                build(soFar);
              }
            });
      }
    }
  }

  private void build(List<Tile> exports) {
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
    int top = 34;
    for (int i = 0; i < exports.size(); i++) {
      PastExport export = exports.get(i).export();
      String name = export.file().getFileName().toString();
      String label =
          name.substring(name.lastIndexOf('.') + 1)
              + " "
              + Objects.toString(Options.of(export.recipe().settings()).seed(), "");
      Rectangle place = new Rectangle(12, top, SIDE, ROW - 6);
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
      top += ROW;
      if (exports.get(i).isOutdated()) {
        Rectangle under = new Rectangle(12, top - 4, SIDE, 20);
        button(
            "original " + i,
            under,
            ControlLooks.small("as it was"),
            () -> session.openOriginal(export.file()));
        tip(under, "The sketch has changed since. This opens the export with its original code");
        top += 26;
      }
    }
    setPreferredSize(new Dimension(WIDTH - 10, top));
    revalidate();
    repaint();
  }

  public void close() {
    reader.shutdown();
  }
}
