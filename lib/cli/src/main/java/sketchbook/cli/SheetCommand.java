package sketchbook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sketchbook.BadInputException;
import sketchbook.book.Book;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.history.Resolver;
import sketchbook.recipe.Assignment;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.render.ContactSheet;
import sketchbook.render.Sheet;
import sketchbook.stage.Variation;
import sketchbook.support.Numbers;

@Command(
    name = "sheet",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Make a contact sheet over seeds, a parameter's values or both, or of a folder of"
            + " sketches.")
final class SheetCommand implements Runnable {
  private static final int MAX_CELLS = 1000;

  private final CommandContext context;

  @Mixin SketchOptions choices = new SketchOptions(Setting.Scope.SKETCH);

  @Option(
      names = "--seeds",
      paramLabel = "A..B",
      description =
          "The seeds, as a range or with commas. By default 1..24, or one seed with --vary.")
  String seeds;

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
    Book.named(choices.sketch, context.catalog()).ifPresentOrElse(this::ofBook, this::ofSketch);
  }

  private void ofBook(Book book) {
    if (seeds != null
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
    Destination destination = destination(book.title());
    book.writeSheet(destination, context.terminal());
    context.wrote(destination);
  }

  private Destination destination(String name) {
    Path path = output != null ? Path.of(output) : context.export(name + "-sheet", ".png");
    return new Destination(path, force ? OutputFile.Existing.REPLACE : OutputFile.Existing.REFUSE);
  }

  private void ofSketch() {
    Size cellSize = size == null ? null : Size.parse(size);
    Integer still = frame == null ? null : Settings.FRAME.read(frame);
    SettingValues options =
        choices
            .settings()
            .with(Settings.SIZE, cellSize)
            .with(Settings.FIT, fit == null ? null : Settings.FIT.read(fit));
    Resolver.Result chosen =
        context.resolver().resolve(choices.request(options), SettingValues.NONE);
    Variation variation = chosen.variation();
    boolean oneSeed = seeds == null && vary != null;
    if (oneSeed) {
      context.noteSeed(chosen);
    }
    List<Long> rows = oneSeed ? List.of(variation.seed()) : seeds(seeds == null ? "1..24" : seeds);
    Assignment varied = vary == null ? null : Assignment.parse("--vary", vary);
    List<String> values = varied == null ? List.of("") : List.of(varied.value().split(",", -1));
    checkCount((double) rows.size() * values.size());
    List<ContactSheet.Cell> cells = new ArrayList<>();
    for (long seed : rows) {
      for (String value : values) {
        Variation seeded = variation.with(Settings.SEED, seed);
        cells.add(
            varied == null
                ? new ContactSheet.Cell(seeded, "seed " + seed)
                : new ContactSheet.Cell(
                    seeded.with(varied.name(), value),
                    "seed " + seed + "   " + varied.name() + "=" + value));
      }
    }
    int columns =
        rows.size() > 1 && values.size() > 1 ? values.size() : Sheet.columnsFor(cells.size());
    Destination destination = destination(variation.source().name());
    new ContactSheet(cells, columns, cellSize, still, destination).run(context.terminal());
    context.wrote(destination);
  }

  private static List<Long> seeds(String text) {
    List<Long> seeds = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      String[] ends = Numbers.rangeEnds("--seeds", part);
      long first = Numbers.seed(ends[0]);
      long last = Numbers.seed(ends[1]);
      if (last < first) {
        throw new BadInputException(
            "The seeds " + part + " run backward. Write " + last + ".." + first + ".");
      }
      checkCount(seeds.size() + ((double) last - first) + 1);
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return seeds;
  }

  private static void checkCount(double cells) {
    if (cells > MAX_CELLS) {
      throw new BadInputException(
          "A sheet is limited to " + MAX_CELLS + " pictures. Ask for fewer seeds or values.");
    }
  }
}
