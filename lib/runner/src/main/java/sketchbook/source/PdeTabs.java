package sketchbook.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.source.text.SourceFiles;
import sketchbook.source.text.Tokens;
import sketchbook.support.Names;

/** The .pde files in one folder, and which of them make a sketch together. */
public record PdeTabs(Path folder, List<Path> files) {
  public static final String PROPERTIES = "sketch.properties";

  PdeTabs(Path folder) {
    this(folder, SourceFiles.in(folder, 1, ".pde"));
  }

  /** The main tab as Processing knows it: named in sketch.properties, or else after the folder. */
  Optional<Path> namedMain() {
    return SourceFiles.setting(folder.resolve(PROPERTIES), "main")
        .flatMap(name -> Names.find(name, files, file -> file.getFileName().toString()))
        .or(() -> Names.find("" + folder.getFileName(), files, SourceFiles::stem));
  }

  /** The main tab of each sketch here. A folder such as Downloads may hold many sketches. */
  List<Path> mains() {
    return namedMain()
        .map(List::of)
        .orElseGet(
            () ->
                Stream.<Predicate<Tokens>>of(PdeTabs::starts, tab -> tab.declaresMethod("draw"))
                    .map(test -> files.stream().filter(file -> holds(file, test)).toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(files));
  }

  private static boolean starts(Tokens tab) {
    return tab.declaresMethod("setup") || tab.hasStatements();
  }

  static boolean holds(Path file, Predicate<Tokens> test) {
    String text = SourceFiles.readOrEmpty(file);
    try {
      return test.test(new Tokens("", text));
    } catch (BadInputException inTheMiddleOfAnEdit) {
      return text.contains("void setup");
    }
  }
}
