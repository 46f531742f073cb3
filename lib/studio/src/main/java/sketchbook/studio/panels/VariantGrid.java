package sketchbook.studio.panels;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import sketchbook.picture.Page;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.render.Still;
import sketchbook.stage.Variation;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.ErrorText;
import sketchbook.support.Threads;

/**
 * Twelve seeds or mutations in place of the picture. Each shows as soon as it is drawn, and a click
 * takes it.
 */
@SuppressWarnings("serial")
public final class VariantGrid extends WidgetPanel {
  public static final int CELLS = 12;
  private static final int COLUMNS = 4;
  private static final int GAP = 12;
  private static final int LABEL = 20;

  private final Session session;
  private final List<Cell> cells = new ArrayList<>();
  private final RandomMutation mutation = new RandomMutation(new Random());
  private ExecutorService painters;
  private Variation base;
  private Integer frame;
  private boolean wasPlaying;
  private long lastSeed;

  private static final class Cell {
    volatile Variation variation;
    volatile BufferedImage picture;
    volatile String label = "";
  }

  public VariantGrid(Session session) {
    this.session = session;
    setBackground(Brush.DESK);
    setVisible(false);
    onResize(this::build);
  }

  public void showSeeds() {
    long first = isVisible() ? lastSeed + 1 : session.variation().seed() + 1;
    fill((now, index) -> now.with(Settings.SEED, first + index));
    lastSeed = first + CELLS - 1;
  }

  void showMutations() {
    if (!RandomMutation.candidates(session.variation()).isEmpty()) {
      fill((now, index) -> mutation.of(now));
      lastSeed = base.seed();
    }
  }

  /** How many cells have their pictures. */
  public int filled() {
    return (int) cells.stream().filter(cell -> cell.picture != null).count();
  }

  private void fill(BiFunction<Variation, Integer, Variation> variant) {
    Variation now = session.onScreen();
    if (isVisible()) {
      painters.shutdownNow();
    } else {
      wasPlaying = session.player.isPlaying();
      // While playing, show each variant's finished picture and not the frame that was passing.
      frame = wasPlaying ? null : session.player.frame();
      session.player.play(false);
    }
    base = session.variation();
    setBounds(session.preview.getBounds());
    session.preview.setVisible(false);
    setVisible(true);
    painters = Threads.named("grid", Runtime.getRuntime().availableProcessors());
    Rectangle place = place(0);
    double density = session.preview.viewport.density();
    Size room =
        new Size(
            (int) Math.max(1, place.width * density),
            (int) Math.max(1, (place.height - LABEL) * density));
    cells.clear();
    for (int i = 0; i < CELLS; i++) {
      Cell cell = new Cell();
      int index = i;
      cells.add(cell);
      painters.execute(() -> draw(cell, () -> variant.apply(now, index), now, room));
    }
    painters.shutdown();
    build();
    session.state.say("Click a picture to take it. Esc goes back.");
  }

  private void draw(Cell cell, Supplier<Variation> variant, Variation now, Size room) {
    try {
      Variation variation = variant.get();
      cell.label =
          variation.seed() != now.seed()
              ? "seed " + variation.seed()
              : variation.parameters().stream()
                  .filter(each -> !variation.value(each).equals(now.value(each)))
                  .map(each -> each.name() + " " + variation.value(each))
                  .collect(Collectors.joining(", "));
      cell.variation = variation;
      cell.picture =
          Still.of(variation, asked -> Page.within(asked, now.settings(), room), frame)
              .picture()
              .opaque();
    } catch (RuntimeException | Error e) {
      cell.label = ErrorText.message(e);
    }
    repaint();
  }

  private Rectangle place(int index) {
    int width = (getWidth() - GAP) / COLUMNS;
    int height = (getHeight() - GAP) / (CELLS / COLUMNS);
    return new Rectangle(
        GAP + index % COLUMNS * width,
        GAP + index / COLUMNS * height,
        width - GAP,
        height - GAP / 2);
  }

  private void build() {
    clear();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      button(
          "cell " + i,
          place(i),
          (brush, width, height, hovered) -> paint(cell, brush, width, height, hovered),
          () -> {
            if (cell.variation != null) {
              close();
              session.choose(cell.variation);
            }
          });
    }
    repaint();
  }

  private static void paint(Cell cell, Brush brush, int width, int height, boolean hovered) {
    Rectangle2D box = new Rectangle(width, height - LABEL);
    if (cell.picture == null) {
      brush.box(Brush.PANEL, 0, 0, width, height - LABEL, 4);
    } else {
      box = brush.picture(cell.picture, 0, 0, width, height - LABEL);
    }
    if (hovered) {
      brush.frame(Brush.ACCENT, box);
    }
    brush.text(
        cell.label,
        Brush.SMALL,
        hovered ? Brush.TEXT : Brush.MUTED,
        box.getX(),
        box.getMaxY() + 11,
        width - box.getX());
  }

  /** Closes if the choices that it varies are no longer the present ones. */
  public void follow() {
    if (isVisible() && (session.variation() != base || session.player.isPlaying())) {
      close();
    }
  }

  /** Goes back to the picture. */
  public void close() {
    if (isVisible()) {
      painters.shutdownNow();
      cells.clear();
      clear();
      base = null;
      setVisible(false);
      session.preview.setVisible(true);
      session.player.play(wasPlaying || session.player.isPlaying());
      session.state.say("");
    }
  }
}
