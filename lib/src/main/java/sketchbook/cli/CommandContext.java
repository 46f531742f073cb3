package sketchbook.cli;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.SketchSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.support.Names;

/**
 * What every command works with.
 *
 * @param own the sketch whose main was run, or null
 * @param out for the command's result and nothing else
 */
record CommandContext(Catalog catalog, Class<?> own, PrintStream out, Terminal terminal) {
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

  /** A free name in exports/, as seen from the working directory if it lies below that. */
  Path export(String name, String ending) {
    Path here = Path.of("").toAbsolutePath();
    Path path = OutputFile.free(catalog.exports(), name, ending);
    return path.startsWith(here) ? here.relativize(path) : path;
  }

  /** The recipe or export that a command's SKETCH names, if it names one and not a sketch. */
  Optional<Path> recipeFile(String sketch) {
    boolean file =
        own == null
            && Files.isRegularFile(Path.of(sketch))
            && !SketchSource.isCode(Path.of(sketch));
    return file && Names.find(sketch, catalog.sketches(), SketchSource::name).isEmpty()
        ? Optional.of(Path.of(sketch))
        : Optional.empty();
  }

  /** The sketch of a name or a path, compiled. */
  CompiledSketch program(String sketch) {
    return own != null ? CompiledSketch.of(own) : CompiledSketch.compile(catalog.find(sketch));
  }
}
