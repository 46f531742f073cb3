package sketchbook.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.geometry.Outlines;
import sketchbook.history.ExportLog;
import sketchbook.history.OriginalFiles;
import sketchbook.history.RecipeBuilder;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.stage.Variation;
import sketchbook.support.Progress;

/**
 * A contact sheet: a grid of labelled stills, drawn on all cores.
 *
 * @param cellSize the size of each still, or null for a thumbnail of the sketch's own shape
 * @param frame the frame to show, or null for each sketch's still frame
 */
public record ContactSheet(
    List<Cell> cells, int columns, Size cellSize, Integer frame, Destination destination) {
  private static final int THUMBNAIL = 320;
  private static final int GUTTER = 12;
  private static final int LABEL = 24;
  private static final Color BOARD = new Color(0x2A2C30);
  private static final Color LETTERS = new Color(0xDDDEE1);

  /** One still, and the words beneath it. */
  public record Cell(Variation variation, String label) {}

  /** Draws and writes. The sheet carries the recipe of its first still. */
  public void run(Progress progress) {
    if (!destination.format().isStill() || destination.isSequence()) {
      throw new BadInputException("A sheet is one still picture. Name its file as in sheet.png.");
    }
    destination.check();
    Variation first = cells.get(0).variation;
    Size size = cellSize != null ? cellSize : thumbnail(first);
    int rows = (cells.size() + columns - 1) / columns;
    Size whole =
        new Size(
            (int) Math.min(Integer.MAX_VALUE, GUTTER + (long) columns * (size.width() + GUTTER)),
            (int)
                Math.min(
                    Integer.MAX_VALUE, GUTTER + (long) rows * (size.height() + LABEL + GUTTER)));
    destination.format().check(whole);
    destination.prepare();
    OriginalFiles original = new OriginalFiles(first.program());
    ExportLog.keep(first, original, destination.path(), progress);
    Picture sheet = new Picture(whole);
    Arrays.fill(sheet.pixels(), BOARD.getRGB());
    AtomicInteger done = new AtomicInteger();
    int[] frames = new int[cells.size()];
    IntStream.range(0, cells.size())
        .parallel()
        .forEach(
            i -> {
              Still still = still(cells.get(i).variation, size);
              frames[i] = still.frame();
              mount(sheet.image(), still.picture().image(), i, size);
              progress.advanced(done.incrementAndGet(), cells.size());
            });
    SettingValues stored =
        first
            .usedSettings()
            .in(Setting.Scope.SKETCH)
            .withDefaults()
            .with(Settings.SIZE, size)
            .with(Settings.FRAME, frames[0]);
    destination.write(
        sheet,
        SettingValues.NONE,
        RecipeWriter.compact(
            new RecipeBuilder(first, destination.folder()).whole(stored, original)));
  }

  private static Size thumbnail(Variation variation) {
    Size own = variation.size();
    return Page.scaled(own, (double) THUMBNAIL / Math.max(own.width(), own.height())).pixels();
  }

  private Still still(Variation variation, Size size) {
    Function<Size, Page> fitted =
        asked ->
            cellSize != null
                ? Page.of(asked, SettingValues.of(Settings.SIZE, size))
                : Page.within(asked, size);
    return Still.of(variation, fitted, frame);
  }

  private void mount(BufferedImage sheet, BufferedImage picture, int index, Size size) {
    Graphics2D graphics = sheet.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.translate(
        GUTTER + index % columns * (size.width() + GUTTER),
        GUTTER + index / columns * (size.height() + LABEL + GUTTER));
    graphics.clipRect(0, 0, size.width(), size.height() + LABEL);
    double fit =
        Math.min(
            (double) size.width() / picture.getWidth(),
            (double) size.height() / picture.getHeight());
    graphics.drawImage(picture, AffineTransform.getScaleInstance(fit, fit), null);
    graphics.setFont(Outlines.font().deriveFont(15f));
    graphics.setColor(LETTERS);
    graphics.drawString(cells.get(index).label, 0, size.height() + LABEL - 6);
    graphics.dispose();
  }
}
