package sketchbook.book;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.SketchFolders;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.history.PastExport;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.ErrorText;
import sketchbook.support.Progress;

/** The exports in a folder, at any depth. Reading them runs no sketch. */
public record ExportFolder(Path folder, List<StoredRecipe> exports) {
  private static final SheetLayout.Look LOOK =
      new SheetLayout.Look(new Color(0x141619), 14, Thumbnail.LABEL + 18);

  /**
   * The folder that a command names, if that holds exports and no sketch. A sequence counts once.
   */
  public static Optional<ExportFolder> named(String name, Catalog catalog) {
    if (name == null
        || name.isEmpty()
        || !Files.isDirectory(Path.of(name))
        || !catalog.named(name).isEmpty()
        || !SketchFolders.under(Path.of(name)).isEmpty()) {
      return Optional.empty();
    }
    Map<Object, StoredRecipe> found = new LinkedHashMap<>();
    for (Path file : SourceFiles.in(Path.of(name), Integer.MAX_VALUE, "")) {
      try {
        Format format = Format.of(file);
        StoredRecipe export = StoredRecipe.read(file, note -> {});
        boolean isFrame =
            format.isStill()
                && (export.recipe().settings().has(Settings.FRAMES)
                    || export.recipe().settings().has(Settings.DURATION));
        found.put(
            isFrame
                ? List.of(
                    file.getParent(),
                    export.recipe().with(export.recipe().settings().only(Setting::changesPixels)))
                : file,
            export);
      } catch (BadInputException noExport) {
        // Other files may lie among them.
      }
    }
    return Optional.of(new ExportFolder(Path.of(name), List.copyOf(found.values())))
        .filter(each -> !found.isEmpty());
  }

  public String title() {
    return Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "exports");
  }

  /** An export's file, sketch, seed, size and changed values. */
  public List<String> columns(StoredRecipe export) {
    SettingValues settings = export.recipe().settings();
    return List.of(
        SourceFiles.slashed(folder.relativize(export.file())),
        Objects.toString(export.recipe().sketch(), ""),
        "seed "
            + settings.text(Settings.SEED).orElse("?")
            + settings.text(Settings.EDITION).map(print -> ", " + print).orElse(""),
        settings
            .get(Settings.PAPER)
            .map(Paper::name)
            .or(() -> settings.text(Settings.SIZE))
            .orElse(""),
        export.recipe().params().entrySet().stream()
            .filter(value -> isChanged(export.recipe(), value.getKey()))
            .map(value -> value.getKey() + "=" + value.getValue().text().replace("\n", "\\n"))
            .collect(Collectors.joining(" ")));
  }

  /**
   * A recipe up to version 3 does not say. Then it is whether the value differs among that sketch's
   * exports here.
   */
  private boolean isChanged(Recipe recipe, String name) {
    if (recipe.sources().madeWith() != null) {
      return List.of(recipe.settings().get(Settings.CHANGED).orElse("").split(",")).contains(name);
    }
    return exports.stream()
        .map(StoredRecipe::recipe)
        .anyMatch(
            other ->
                Objects.equals(other.sketch(), recipe.sketch())
                    && !recipe.params().get(name).equals(other.params().get(name)));
  }

  /** Writes one contact sheet of the files as they are. */
  public void writeSheet(Destination destination, Progress progress) {
    int side = exports.size() > 400 ? Thumbnail.SIDE / 2 : Thumbnail.SIDE;
    SheetLayout sheet =
        new SheetLayout(
            exports.size(),
            SheetLayout.columnsFor(exports.size()),
            new Size(side, side),
            LOOK,
            destination);
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, exports.size())
        .parallel()
        .forEach(
            i -> {
              Thumbnail thumbnail = thumbnail(exports.get(i), side);
              List<String> columns = columns(exports.get(i));
              sheet.paint(
                  i,
                  graphics -> {
                    thumbnail.paint(
                        graphics, 0, 0, side, String.join("   ", columns.subList(1, 4)));
                    graphics.setColor(Color.GRAY);
                    graphics.drawString(columns.get(4), 0, side + LOOK.label() - 8);
                  });
              progress.advanced(done.incrementAndGet(), exports.size());
            });
    sheet.write("");
  }

  private static Thumbnail thumbnail(StoredRecipe export, int side) {
    try {
      return new Thumbnail(
          PastExport.withPicture(export.file(), export.recipe(), side).picture(), "");
    } catch (IOException | RuntimeException e) {
      return new Thumbnail(null, ErrorText.message(e));
    }
  }
}
