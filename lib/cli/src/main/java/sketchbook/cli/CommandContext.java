package sketchbook.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import sketchbook.catalog.Catalog;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.history.SketchPlace;
import sketchbook.history.StoredRecipe;
import sketchbook.options.Options;
import sketchbook.recipe.SettingValues;
import sketchbook.render.EditedVideo;
import sketchbook.request.Resolver;
import sketchbook.source.SketchSource;

/**
 * What every command works with.
 *
 * @param out for the command's result and nothing else
 */
record CommandContext(Catalog catalog, Resolver resolver, PrintStream out, Terminal terminal) {
  /** What a command's words name. {@code trust} is its --trust. */
  Resolver.Result resolve(Resolver.Request request, boolean trust, SettingValues fallback) {
    Resolver.Result chosen =
        new Resolver(
                catalog,
                resolver.own(),
                terminal::note,
                problem -> trust || terminal.confirms(problem + " Run it, with all your rights?"))
            .resolve(request, fallback);
    resolver
        .recipeFile(request.sketch())
        .flatMap(
            file ->
                EditedVideo.note(
                    StoredRecipe.read(file, note -> {}), chosen.composition().program()))
        .ifPresent(terminal::note);
    return chosen;
  }

  /** Prints the path of something that was written. */
  void wrote(Path path) {
    terminal.endProgress();
    out.println(path);
  }

  void wrote(Destination export) {
    if (!export.written().equals(export.path())) {
      terminal.note(export.path() + " is held by another program, so the export has another name.");
    }
    wrote(export.written());
  }

  /** Prints the file of a new sketch. */
  void made(SketchSource sketch) {
    SketchPlace.made(sketch);
    wrote(sketch.file());
  }

  /** The folder exports/, as seen from the working directory if it lies below that. */
  Path exports() {
    Path here = Path.of("").toAbsolutePath();
    return catalog.exports().startsWith(here)
        ? here.relativize(catalog.exports())
        : catalog.exports();
  }

  /** A free name in there. */
  Path export(String name, String ending) {
    return OutputFile.free(exports(), name, ending);
  }

  /** Prints an export's path, and leaves the progress bar to go on. */
  void wroteOneOfMany(Destination export) {
    terminal.clearLine();
    out.println(export.written());
  }

  /** Tells the user a seed that they did not choose. */
  void noteSeed(Resolver.Result chosen) {
    if (Options.of(chosen.named()).seed() == null) {
      terminal.note("Seed " + chosen.composition().seed());
    }
  }
}
