package sketchbook.studio.wall;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sketchbook.book.Book;
import sketchbook.book.Thumbnail;
import sketchbook.studio.widgets.Brush;
import sketchbook.studio.widgets.WidgetPanel;

/** A book's thumbnails in rows. It paints and loads only those near the view. */
@SuppressWarnings("serial")
public final class Wall extends WidgetPanel implements AutoCloseable {
  private static final int LEAST_SIDE = 190;
  private static final int GUTTER = 16;

  private final transient ThumbnailLoader loader;
  private transient List<Book.Entry> shown;
  private int hovered = -1;

  public Wall(Book book, Consumer<Book.Entry> open) {
    shown = book.entries();
    loader = new ThumbnailLoader(shown, this::repaint);
    setBackground(Brush.DESK);
    decorate(this::paintTiles);
    onResize(() -> show(shown));
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            hovered =
                IntStream.range(0, shown.size())
                    .filter(i -> tile(i).contains(event.getPoint()))
                    .findFirst()
                    .orElse(-1);
          }

          @Override
          public void mousePressed(MouseEvent event) {
            mouseMoved(event);
            if (hovered >= 0 && event.getButton() == MouseEvent.BUTTON1) {
              open.accept(shown.get(hovered));
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  public void show(List<Book.Entry> entries) {
    shown = entries;
    hovered = -1;
    // With no width of its own, it takes that of the scroll pane.
    setPreferredSize(
        new Dimension(1, (entries.size() + columns() - 1) / columns() * pitch() + GUTTER));
    revalidate();
    repaint();
  }

  public List<Book.Entry> shown() {
    return shown;
  }

  private int columns() {
    return Math.max(1, (getWidth() - GUTTER) / (LEAST_SIDE + GUTTER));
  }

  private int side() {
    return Math.max(1, Math.min(Thumbnail.SIDE, (getWidth() - GUTTER) / columns() - GUTTER));
  }

  private int pitch() {
    return side() + Thumbnail.LABEL + GUTTER / 2;
  }

  /** Where one of the shown entries is. */
  public Rectangle tile(int index) {
    return new Rectangle(
        GUTTER + index % columns() * (side() + GUTTER),
        GUTTER + index / columns() * pitch(),
        side(),
        side() + Thumbnail.LABEL);
  }

  /** The index of the first entry in the row at a height, plus some rows. */
  private int indexAt(int y, int rows) {
    return Math.max(0, Math.min(shown.size(), (y / pitch() + rows) * columns()));
  }

  /** Whether every tile in view has its picture or its reason. */
  public boolean isFull() {
    Rectangle view = getVisibleRect();
    return !view.isEmpty()
        && shown.subList(indexAt(view.y, 0), indexAt(view.y + view.height - GUTTER, 1)).stream()
            .noneMatch(entry -> loader.get(entry) == Thumbnail.WAITING);
  }

  private void paintTiles(Brush brush) {
    Rectangle view = getVisibleRect();
    List<Book.Entry> near =
        new ArrayList<>(shown.subList(indexAt(view.y, 0), indexAt(view.y + view.height, 3)));
    near.addAll(shown.subList(indexAt(view.y, -2), indexAt(view.y, 0)));
    loader.want(near);
    for (int i = indexAt(view.y, -1); i < indexAt(view.y + view.height, 1); i++) {
      Rectangle tile = tile(i);
      if (brush.graphics().hitClip(tile.x - 4, tile.y - 4, tile.width + 8, tile.height + 8)) {
        loader
            .get(shown.get(i))
            .paint(brush.graphics(), tile.x, tile.y, tile.width, shown.get(i).label());
        if (i == hovered) {
          brush.frame(
              Brush.ACCENT, new Rectangle(tile.x - 2, tile.y - 2, tile.width + 4, tile.width + 4));
        }
      }
    }
  }

  /** Stops drawing thumbnails while a sketch is open. */
  public void pause() {
    loader.pause(true);
  }

  /** Goes on, with a new look at the sketch that was open. */
  public void resume(Book.Entry opened) {
    loader.forget(opened);
    loader.pause(false);
    repaint();
  }

  @Override
  public void close() {
    loader.close();
  }
}
