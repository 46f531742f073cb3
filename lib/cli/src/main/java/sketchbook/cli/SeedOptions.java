package sketchbook.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import picocli.CommandLine.Option;
import sketchbook.BadInputException;
import sketchbook.history.KeptPictures;
import sketchbook.history.StoredRecipe;
import sketchbook.options.Options;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.render.EditionRender;
import sketchbook.request.Resolver;
import sketchbook.stage.Composition;
import sketchbook.support.Numbers;

/** The options that name several pictures of one sketch. */
final class SeedOptions {
  @Option(
      names = "--seeds",
      paramLabel = "3,17,40..44",
      description = "A picture for each of these seeds.")
  String seeds;

  @Option(
      names = "--kept",
      description = "A picture for each that the studio has kept, in the order of their seeds.")
  boolean kept;

  boolean areGiven() {
    return seeds != null || kept;
  }

  /**
   * The pictures, where {@code first} is what the other words resolve to. Each is resolved as it
   * would be alone. {@code begun} has the settings of an edition that is resumed, of which kept
   * pictures take only the clock.
   */
  List<EditionRender.Print> prints(
      CommandContext context, Resolver.Request request, Composition first, SettingValues begun) {
    if (request.options().has(Settings.EDITION)
        || request.options().has(Settings.SEED)
        || kept && (seeds != null || request.preset() != null)) {
      throw new BadInputException(
          "Give just one of --seed, --seeds and --kept, with no --edition, and no --preset beside"
              + " --kept.");
    }
    SettingValues shared =
        begun
            .only(setting -> !kept || setting == Settings.CLOCK)
            .over(first.settings().only(Settings.CLOCK::equals));
    BiFunction<Long, String, EditionRender.Print> print =
        (seed, preset) ->
            new EditionRender.Print(
                seed,
                () ->
                    context
                        .resolver()
                        .resolve(
                            new Resolver.Request(
                                request.sketch(),
                                request.original(),
                                preset,
                                request.options().with(Settings.SEED, seed),
                                request.values(),
                                request.moves()),
                            shared,
                            first.program())
                        .composition());
    if (!kept) {
      return parse(seeds).stream().map(seed -> print.apply(seed, request.preset())).toList();
    }
    List<StoredRecipe> all = new KeptPictures(first.source(), context.terminal()::note).all();
    if (all.isEmpty()) {
      throw new BadInputException(
          first.source().name() + " has no kept pictures. Star some in the studio.");
    } else if (Options.of(request.options()).layout().pageShape().isPresent()
        && !request.options().has(Settings.FIT)) {
      context
          .terminal()
          .note(
              "On a page of another shape, each kept picture is centred. --fit cover fills the"
                  + " page, and --fit extend composes anew.");
    }
    return all.stream()
        .map(each -> print.apply(KeptPictures.seedOf(each), each.file().toString()))
        .toList();
  }

  static List<Long> parse(String text) {
    List<Long> seeds = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      String[] ends = Numbers.rangeEnds("--seeds", part);
      long first = Numbers.seed(ends[0]);
      long last = Numbers.seed(ends[1]);
      if (last < first) {
        throw new BadInputException(
            "The seeds " + part + " run backward. Write " + last + ".." + first + ".");
      } else if (seeds.size() + ((double) last - first) + 1 > Numbering.MAX_SIZE) {
        throw new BadInputException(
            "That is too many seeds. An edition is limited to "
                + Numbering.MAX_SIZE
                + " pictures, and a sheet to "
                + SheetCommand.MAX_CELLS
                + ".");
      }
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return seeds;
  }
}
