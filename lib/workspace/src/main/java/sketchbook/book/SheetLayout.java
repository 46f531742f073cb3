package sketchbook.book;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.options.FileOptions;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** The board of a contact sheet: labelled cells in rows, in one still picture. */
public final class SheetLayout {
  /** The board's colour, the gap between cells, and the height of the label under each. */
  public record Look(Color board, int gutter, int label) {}

  private final Look look;
  private final int columns;
  private final Size cell;
  private final Destination destination;
  private final Picture picture;

  /** Refuses a file that cannot take the sheet. */
  public SheetLayout(int count, int columns, Size cell, Look look, Destination destination) {
    if (!destination.format().isStill() || destination.isSequence()) {
      throw new BadInputException("A sheet is one still picture. Name its file as in sheet.png.");
    }
    destination.check();
    this.look = look;
    this.columns = columns;
    this.cell = cell;
    this.destination = destination;
    Size whole =
        new Size(
            start(columns, cell.width()),
            start((count + columns - 1) / columns, cell.height() + look.label));
    destination.format().check(whole);
    destination.prepare();
    picture = new Picture(whole);
    picture.fill(look.board.getRGB());
  }

  /** The columns that make a sheet of some cells a little wider than it is high. */
  public static int columnsFor(int count) {
    return Math.min(count, (int) Math.ceil(Math.sqrt(count * 1.5)));
  }

  private int start(int index, int side) {
    return (int) Math.min(Integer.MAX_VALUE, look.gutter + (long) index * (side + look.gutter));
  }

  /** Draws in a cell, whose corner is the origin. Any thread may. */
  public void paint(int index, Consumer<Graphics2D> drawing) {
    Graphics2D graphics = picture.image().createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.translate(
        start(index % columns, cell.width()), start(index / columns, cell.height() + look.label));
    graphics.clipRect(0, 0, cell.width(), cell.height() + look.label);
    drawing.accept(graphics);
    graphics.dispose();
  }

  /** {@code recipe} is empty for none. */
  public void write(String recipe) {
    picture.touch();
    destination.write(picture, FileOptions.USUAL, recipe);
  }
}
