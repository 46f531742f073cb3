package sketchbook.book;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.SketchFolders;
import sketchbook.format.Destination;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.support.Progress;

/**
 * Some sketches to leaf through.
 *
 * @param title what they are, in words
 */
public record Book(String title, List<Entry> entries) {
  /** A sketch, and the words under its thumbnail. */
  public record Entry(SketchSource sketch, String label) {}

  /** A sketchbook's sketches, or the examples if it has none yet. */
  public static Book of(Catalog catalog) {
    List<SketchSource> own = catalog.isOwn() ? catalog.sketches() : List.of();
    return own.isEmpty()
        ? new Book(
            "Sketchbook",
            catalog.examples().stream().map(sketch -> new Entry(sketch, sketch.name())).toList())
        : of(catalog.home(), own);
  }

  private static Book of(Path folder, List<SketchSource> sketches) {
    return new Book(
        Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "sketches"),
        sketches.stream()
            .map(sketch -> new Entry(sketch, SketchFolders.label(sketch, folder)))
            .toList());
  }

  public static Book of(Path folder) {
    Book book = of(folder, SketchFolders.under(folder));
    if (book.entries.isEmpty()) {
      throw new BadInputException(
          folder
              + " holds no sketch at any depth: no .pde file, and no class that extends PApplet.");
    }
    return book;
  }

  /** The book that a command's SKETCH names, if that is a folder of sketches and not one sketch. */
  public static Optional<Book> named(String name, Catalog catalog) {
    boolean isFolder =
        name != null
            && !name.isEmpty()
            && Files.isDirectory(Path.of(name))
            && catalog.named(name).isEmpty();
    return isFolder && SketchSource.in(Path.of(name)).size() != 1
        ? Optional.of(of(Path.of(name)))
        : Optional.empty();
  }

  /** The entries whose labels have every one of some words, in any letter case. */
  public List<Entry> matching(String words) {
    List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).split(" "));
    return entries.stream()
        .filter(entry -> wanted.stream().allMatch(entry.label.toLowerCase(Locale.ROOT)::contains))
        .toList();
  }

  /** Writes one contact sheet of all the entries. */
  public void writeSheet(Destination destination, Progress progress) {
    int count = entries.size();
    int side = count > 400 ? Thumbnail.SIDE / 2 : Thumbnail.SIDE;
    SheetLayout.Look look = new SheetLayout.Look(new Color(0x141619), 14, Thumbnail.LABEL);
    SheetLayout sheet =
        new SheetLayout(
            count, SheetLayout.columnsFor(count), new Size(side, side), look, destination);
    try (Thumbnails thumbnails = new Thumbnails(false)) {
      for (int i = 0; i < count; i++) {
        Entry entry = entries.get(i);
        Thumbnail thumbnail = thumbnails.of(entry.sketch);
        sheet.paint(i, graphics -> thumbnail.paint(graphics, 0, 0, side, entry.label));
        if (!thumbnail.reason().isEmpty()) {
          progress.note(entry.label + ": " + thumbnail.reason());
        }
        progress.advanced(i + 1, count);
      }
    }
    sheet.write("");
  }
}
