package sketchbook.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import sketchbook.book.SheetLayout;
import sketchbook.format.Destination;
import sketchbook.geometry.Outlines;
import sketchbook.plan.ExportRecipe;
import sketchbook.recipe.Size;
import sketchbook.stage.Composition;
import sketchbook.support.Progress;

/**
 * A contact sheet: a grid of labelled stills, drawn on all cores.
 *
 * @param cellSize the size that the compositions name, or null for thumbnails
 */
public record ContactSheet(List<Cell> cells, int columns, Size cellSize, Destination destination) {
  private static final int THUMBNAIL = 320;
  private static final SheetLayout.Look LOOK = new SheetLayout.Look(new Color(0x2A2C30), 12, 24);
  private static final Color LETTERS = new Color(0xDDDEE1);

  /** One still, and the words beneath it. {@code frame} is null for the sketch's still frame. */
  public record Cell(Composition composition, Integer frame, String label) {}

  /** Draws and writes. The sheet carries the recipe of its first still. */
  public void run(Progress progress) {

    Composition first = cells.get(0).composition;
    Size size = cellSize != null ? cellSize : thumbnail(first);
    SheetLayout sheet = new SheetLayout(cells.size(), columns, size, LOOK, destination);
    ExportRecipe recipe = new ExportRecipe(first, destination);
    recipe.keepOriginal(progress);
    AtomicInteger done = new AtomicInteger();
    AtomicReference<Still> firstStill = new AtomicReference<>();
    IntStream all = IntStream.range(0, cells.size());
    (first.program().traits().runsAtOnce() > 1 ? all.parallel() : all)
        .forEach(
            i -> {
              Still still = still(cells.get(i).composition, cells.get(i).frame, size);
              if (i == 0) {
                firstStill.set(still);
              }
              sheet.paint(i, graphics -> mount(graphics, still.picture().image(), i, size));
              progress.advanced(done.incrementAndGet(), cells.size());
            });
    sheet.write(recipe.ofSheet(size, firstStill.get().fit(), firstStill.get().frame()));
  }

  private static Size thumbnail(Composition composition) {
    return composition.layout().within(composition.size(), new Size(THUMBNAIL, THUMBNAIL)).pixels();
  }

  private Still still(Composition composition, Integer frame, Size size) {
    return Still.of(
        composition,
        asked ->
            cellSize != null
                ? composition.layout().page(asked)
                : composition.layout().within(asked, size),
        frame);
  }

  private void mount(Graphics2D graphics, BufferedImage picture, int index, Size size) {
    double fit =
        Math.min(
            (double) size.width() / picture.getWidth(),
            (double) size.height() / picture.getHeight());
    graphics.drawImage(picture, AffineTransform.getScaleInstance(fit, fit), null);
    graphics.setFont(Outlines.font().deriveFont(15f));
    graphics.setColor(LETTERS);
    graphics.drawString(cells.get(index).label, 0, size.height() + LOOK.label() - 6);
  }
}
