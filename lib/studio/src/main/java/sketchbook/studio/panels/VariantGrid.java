package sketchbook.studio.panels;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sketchbook.recipe.Size;
import sketchbook.render.EditionRender;
import sketchbook.render.Still;
import sketchbook.stage.Composition;
import sketchbook.studio.session.Session;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.WidgetPanel;
import sketchbook.support.ErrorText;
import sketchbook.support.Threads;

/**
 * A page of seeds, mutations or kept pictures in place of the picture. Each shows as soon as it is
 * drawn. A click takes it, and its star keeps it.
 */
@SuppressWarnings("serial")
public final class VariantGrid extends WidgetPanel {
  public static final int CELLS = 12;
  private static final int COLUMNS = 4;
  private static final int GAP = 12;
  private static final int LABEL = 24;
  private static final int HEAD = 22;

  /** A trackpad sends many small turns, which must not each be a page. */
  private static final long WHEEL_MILLIS = 250;

  private enum Kind {
    SEEDS,
    MUTATIONS,
    KEPT
  }

  private final Session session;
  private final List<Cell> cells = new ArrayList<>();
  private final RandomMutation mutation = new RandomMutation(new Random());
  private ExecutorService painters;
  private Kind kind;
  private int page;
  private long lastWheel;
  private Composition base;
  private Integer frame;
  private boolean wasPlaying;

  private static final class Cell {
    volatile Composition composition;

    /** With the frame that is drawn, which a star keeps. Null until that is known. */
    volatile Composition drawn;

    volatile BufferedImage picture;
    volatile String label = "";
  }

  public VariantGrid(Session session) {
    this.session = session;
    setBackground(Brush.DESK);
    setVisible(false);
    onResize(this::build);
    addMouseWheelListener(
        wheel -> {
          if (wheel.getWheelRotation() != 0 && wheel.getWhen() - lastWheel > WHEEL_MILLIS) {
            lastWheel = wheel.getWhen();
            turn(Integer.signum(wheel.getWheelRotation()));
          }
        });
  }

  public void showSeeds() {
    show(Kind.SEEDS, isVisible() && kind == Kind.SEEDS ? page + 1 : 0);
  }

  void showMutations() {
    if (!RandomMutation.candidates(session.composition()).isEmpty()) {
      show(Kind.MUTATIONS, 0);
    }
  }

  void showKept() {
    if (showsKept()) {
      close();
    } else if (session.stars.count() > 0) {
      show(Kind.KEPT, 0);
    }
  }

  /** While it does, an export is of all the kept pictures. */
  public boolean showsKept() {
    return isVisible() && kind == Kind.KEPT;
  }

  /** Goes some pages on, or back. */
  public void turn(int pages) {
    int next =
        kind == Kind.KEPT
            ? Math.max(0, Math.min(page + pages, (session.stars.count() - 1) / CELLS))
            : page + pages;
    if (isVisible() && next != page) {
      show(kind, next);
    }
  }

  /** How many cells have their pictures. */
  public int filled() {
    return (int) cells.stream().filter(cell -> cell.picture != null).count();
  }

  private void show(Kind wanted, int number) {
    kind = wanted;
    page = number;
    if (isVisible()) {
      painters.shutdownNow();
    } else {
      wasPlaying = session.player.isPlaying();
      // While playing, show each variant's finished picture and not the frame that was passing.
      frame = wasPlaying ? null : session.onScreen().timing().frame();
      session.player.play(false);
    }
    Composition now = session.onScreen().atFrame(frame).asPrint(null);
    base = session.composition();
    setBounds(session.preview.getBounds());
    session.preview.setVisible(false);
    setVisible(true);
    painters = Threads.named("grid", now.program().traits().runsAtOnce());
    double density = session.preview.viewport.density();
    Size room =
        new Size(
            (int) Math.max(1, place(0).width * density),
            (int) Math.max(1, (place(0).height - LABEL) * density));
    cells.clear();
    for (Supplier<Composition> variant : variants(now)) {
      Cell cell = new Cell();
      cells.add(cell);
      painters.execute(() -> draw(cell, variant, now, room));
    }
    painters.shutdown();
    build();
  }

  private List<Supplier<Composition>> variants(Composition now) {
    long first = now.seed() + 1 + (long) page * CELLS;
    return switch (kind) {
      case SEEDS ->
          IntStream.range(0, CELLS)
              .<Supplier<Composition>>mapToObj(i -> () -> now.withSeed(first + i))
              .toList();
      case MUTATIONS -> Collections.nCopies(CELLS, () -> mutation.of(now));
      case KEPT ->
          session.stars.prints().stream()
              .skip((long) page * CELLS)
              .limit(CELLS)
              .map(EditionRender.Print::composition)
              .toList();
    };
  }

  private void draw(Cell cell, Supplier<Composition> variant, Composition now, Size room) {
    try {
      Composition composition = variant.get();
      String values =
          composition.parameters().stream()
              .filter(each -> !composition.value(each).equals(now.value(each)))
              .map(each -> each.name() + " " + composition.value(each))
              .collect(Collectors.joining(", "));
      Integer shown = composition.timing().frame();
      String seed = "seed " + composition.seed();
      cell.label =
          switch (kind) {
            case SEEDS -> seed;
            case MUTATIONS -> values;
            case KEPT ->
                composition.options().edition()
                    + "   "
                    + seed
                    + (shown == null ? "" : ", frame " + shown)
                    + "   "
                    + values;
          };
      cell.composition = composition;
      cell.drawn = kind == Kind.KEPT || frame != null ? composition : null;
      Still still = Still.of(composition, asked -> composition.layout().within(asked, room), shown);
      cell.drawn = cell.drawn != null ? cell.drawn : composition.atFrame(still.frame());
      cell.picture = still.picture().opaque();
    } catch (RuntimeException | Error e) {
      cell.label = ErrorText.message(e);
    }
    repaint();
  }

  private Rectangle place(int index) {
    int width = (getWidth() - GAP) / COLUMNS;
    int height = (getHeight() - GAP - HEAD) / (CELLS / COLUMNS);
    return new Rectangle(
        GAP + index % COLUMNS * width,
        HEAD + GAP + index / COLUMNS * height,
        width - GAP,
        height - GAP / 2);
  }

  private void build() {
    clear();
    String first =
        kind == Kind.KEPT
            ? "Export now makes all " + session.stars.count() + " kept pictures."
            : "The star or K keeps a picture, and a click opens it.";
    decorate(
        brush ->
            brush.text(
                first + "  ← → or the wheel turn the page. Esc goes back.",
                Brush.PLAIN,
                Brush.MUTED,
                GAP,
                17,
                getWidth() - 2 * GAP));
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      Rectangle all = place(i);
      button(
          "cell " + i,
          new Rectangle(all.x, all.y, all.width, all.height - LABEL),
          (brush, width, height, hovered) -> paint(cell, brush, width, height, hovered),
          () -> take(cell));
      button(
          "star " + i,
          new Rectangle(all.x, all.y + all.height - LABEL, all.width, LABEL),
          (brush, width, height, hovered) -> {
            boolean kept = cell.drawn != null && session.stars.isKept(cell.drawn);
            brush.icon(
                Brush.Icon.STAR,
                kept ? Brush.ACCENT : hovered ? Brush.TEXT : Brush.DIM,
                9,
                height / 2.0);
            brush.text(
                cell.label,
                Brush.SMALL,
                hovered || kept ? Brush.TEXT : Brush.MUTED,
                22,
                height / 2.0,
                width - 22);
          },
          () -> toggleKept(cell));
    }
    repaint();
  }

  private void take(Cell cell) {
    if (cell.composition != null) {
      close();
      if (kind == Kind.KEPT) {
        session.goBackTo(cell.composition);
      } else {
        session.choose(cell.composition);
      }
    }
  }

  private void toggleKept(Cell cell) {
    if (cell.drawn != null) {
      session.stars.toggle(cell.drawn);
      build();
    }
  }

  /**
   * Keeps the picture under the pointer, or the one that is shown alone. One that is kept is let
   * go.
   */
  public void toggleKept() {
    Point pointer = getMousePosition();
    if (!isVisible()) {
      session.stars.toggleShown();
    } else if (pointer != null) {
      IntStream.range(0, cells.size())
          .filter(i -> place(i).contains(pointer))
          .findFirst()
          .ifPresent(i -> toggleKept(cells.get(i)));
    }
  }

  private static void paint(Cell cell, Brush brush, int width, int height, boolean hovered) {
    Rectangle2D box = new Rectangle(width, height);
    if (cell.picture == null) {
      brush.box(Brush.PANEL, 0, 0, width, height, 4);
    } else {
      // At the left and the foot, so that its label is right under it.
      double scale =
          Math.min(
              (double) width / cell.picture.getWidth(), (double) height / cell.picture.getHeight());
      box =
          brush.picture(
              cell.picture,
              0,
              height - scale * cell.picture.getHeight(),
              scale * cell.picture.getWidth(),
              scale * cell.picture.getHeight());
    }
    if (hovered) {
      brush.frame(Brush.ACCENT, box);
    }
  }

  /**
   * Closes if the choices that it varies are no longer the present ones. Kept pictures are drawn
   * again instead.
   */
  public void follow() {
    if (showsKept() && session.composition() != base && !session.player.isPlaying()) {
      show(kind, page);
    } else if (isVisible() && (session.composition() != base || session.player.isPlaying())) {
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
