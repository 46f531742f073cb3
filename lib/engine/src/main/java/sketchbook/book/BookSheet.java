package sketchbook.book;

import java.awt.Color;
import java.awt.Graphics2D;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.picture.Picture;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Size;
import sketchbook.support.Progress;

/** One labelled contact sheet of a book's sketches. */
public final class BookSheet {
  private static final int GUTTER = 14;
  private static final Color BOARD = new Color(0x141619);

  private BookSheet() {}

  public static void write(Book book, Destination destination, Progress progress) {
    if (!destination.format().isStill() || destination.isSequence()) {
      throw new BadInputException("A sheet is one still picture. Name its file as in sheet.png.");
    }
    destination.check();
    int count = book.entries().size();
    int side = count > 400 ? Thumbnail.SIDE / 2 : Thumbnail.SIDE;
    int columns = Math.min(count, (int) Math.ceil(Math.sqrt(count * 1.5)));
    int pitch = side + Thumbnail.LABEL + GUTTER;
    Size size =
        new Size(
            GUTTER + columns * (side + GUTTER), GUTTER + (count + columns - 1) / columns * pitch);
    destination.format().check(size);
    destination.prepare();
    Picture sheet = new Picture(size);
    sheet.fill(BOARD.getRGB());
    Graphics2D graphics = sheet.image().createGraphics();
    try (Thumbnails thumbnails = new Thumbnails()) {
      for (int i = 0; i < count; i++) {
        Book.Entry entry = book.entries().get(i);
        Thumbnail thumbnail = thumbnails.of(entry.sketch());
        thumbnail.paint(
            graphics,
            GUTTER + i % columns * (side + GUTTER),
            GUTTER + i / columns * pitch,
            side,
            entry.label());
        if (!thumbnail.reason().isEmpty()) {
          progress.note(entry.label() + ": " + thumbnail.reason());
        }
        progress.advanced(i + 1, count);
      }
    }
    sheet.touch();
    destination.write(sheet, SettingValues.NONE, "");
  }
}
