package sketchbook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sketchbook.BadInputException;
import sketchbook.book.Book;
import sketchbook.book.ExportFolder;
import sketchbook.book.SheetLayout;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.recipe.Assignment;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.render.ContactSheet;
import sketchbook.render.EditionRender;
import sketchbook.request.Resolver;
import sketchbook.stage.Composition;
import sketchbook.support.Progress;

@Command(
    name = "sheet",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Make a contact sheet over seeds (by default 1..24), a parameter's values or both, or of a"
            + " folder of sketches or exports.")
final class SheetCommand implements Runnable {
  static final int MAX_CELLS = 1000;

  private final CommandContext context;

  @Mixin SketchOptions choices = new SketchOptions(Setting.Scope.SKETCH);

  @Mixin SeedOptions several = new SeedOptions();

  @Option(
      names = "--vary",
      paramLabel = "NAME=A,B,C",
      description = "A parameter and its values, a column each.")
  String vary;

  @Option(names = "--size", paramLabel = "WxH", description = "The pixels of each picture.")
  String size;

  @Option(
      names = "--fit",
      paramLabel = "extend|contain|cover",
      description = "What another shape does to each picture.")
  String fit;

  @Option(names = "--frame", paramLabel = "N", description = "The frame to show.")
  String frame;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.png",
      description = "By default exports/SKETCH-sheet.png.")
  String output;

  @Option(names = "--force", description = "Replace the file if it exists.")
  boolean force;

  SheetCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Optional<ExportFolder> exports = ExportFolder.named(choices.sketch, context.catalog());
    if (exports.isPresent()) {
      ofFolder(exports.get().title(), exports.get()::writeSheet);
    } else {
      Book.named(choices.sketch, context.catalog())
          .ifPresentOrElse(book -> ofFolder(book.title(), book::writeSheet), this::ofSketch);
    }
  }

  private void ofFolder(String title, BiConsumer<Destination, Progress> sheet) {
    if (several.areGiven()
        || vary != null
        || size != null
        || fit != null
        || frame != null
        || choices.preset != null
        || !choices.sets.isEmpty()
        || !choices.moves.isEmpty()
        || !choices.settings().given().isEmpty()) {
      throw new BadInputException(
          "The sheet of a folder takes only -o and --force. For the other options, name one"
              + " sketch.");
    }
    Destination destination = destination(title);
    sheet.accept(destination, context.terminal());
    context.wrote(destination);
  }

  private Destination destination(String name) {
    Path path = output != null ? Path.of(output) : context.export(name + "-sheet", ".png");
    return new Destination(path, force ? OutputFile.Existing.REPLACE : OutputFile.Existing.REFUSE);
  }

  private void ofSketch() {
    Size cellSize = size == null ? null : Size.parse(size);
    Integer still = frame == null ? null : Settings.FRAME.read(frame);
    Resolver.Request request =
        choices.request(
            choices
                .settings()
                .with(Settings.SIZE, cellSize)
                .with(Settings.FIT, fit == null ? null : Settings.FIT.read(fit)));
    Resolver.Result chosen = context.resolve(request, choices.trust, SettingValues.NONE);
    Composition composition = chosen.composition();
    List<Supplier<Composition>> rows;
    if (several.kept) {
      rows =
          several.prints(context, request, composition, SettingValues.NONE).stream()
              .map(EditionRender.Print::composition)
              .toList();
    } else if (several.seeds == null && vary != null) {
      context.noteSeed(chosen);
      rows = List.of(() -> composition);
    } else {
      rows =
          SeedOptions.parse(several.seeds == null ? "1..24" : several.seeds).stream()
              .<Supplier<Composition>>map(seed -> () -> composition.withSeed(seed))
              .toList();
    }
    Assignment varied = vary == null ? null : Assignment.parse("--vary", vary);
    List<String> values = varied == null ? List.of("") : List.of(varied.value().split(",", -1));
    if ((double) rows.size() * values.size() > MAX_CELLS) {
      throw new BadInputException(
          "A sheet is limited to " + MAX_CELLS + " pictures. Ask for fewer seeds or values.");
    }
    List<ContactSheet.Cell> cells = new ArrayList<>();
    for (Supplier<Composition> row : rows) {
      Composition seeded = row.get();
      Integer shown =
          still != null || !several.kept
              ? still
              : seeded.settings().get(Settings.FRAME).orElse(null);
      for (String value : values) {
        cells.add(
            varied == null
                ? new ContactSheet.Cell(seeded, shown, "seed " + seeded.seed())
                : new ContactSheet.Cell(
                    seeded.with(varied.name(), value),
                    shown,
                    "seed " + seeded.seed() + "   " + varied.name() + "=" + value));
      }
    }
    int columns =
        rows.size() > 1 && values.size() > 1 ? values.size() : SheetLayout.columnsFor(cells.size());
    Destination destination = destination(composition.source().name());
    new ContactSheet(cells, columns, cellSize, destination).run(context.terminal());
    context.wrote(destination);
  }
}
