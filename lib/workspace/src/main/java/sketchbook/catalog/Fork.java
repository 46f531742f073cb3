package sketchbook.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import sketchbook.BadInputException;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.source.PdeTabs;
import sketchbook.source.SketchSource;
import sketchbook.source.text.JavaText;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Names;

/** Makes a new sketch folder: a copy of another sketch, or a small one to start from. */
public final class Fork {
  private static final String STARTER = "Ripples";
  private static final Set<String> RESERVED =
      Set.of("java", "javax", "processing", "sketchbook", ReplacedFiles.FOLDER);

  private final String className;
  private final String packageName;
  private final Catalog catalog;

  /** Checks that a name, such as wild-ivy, is free and can be a Java class and package. */
  public Fork(Catalog catalog, String name) {
    className =
        Stream.of(name.split("[-_ ]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    packageName = className.toLowerCase(Locale.ROOT);
    if (!className.matches("\\p{L}[\\p{L}\\d]{0,99}")) {
      throw new BadInputException(
          Names.quoted(name)
              + " cannot name a Java class. Start with a letter, and use letters, digits and"
              + " dashes.");
    }
    if (SourceVersion.isKeyword(packageName) || RESERVED.contains(packageName)) {
      throw new BadInputException(
          Names.quoted(name)
              + " is reserved, so it cannot name a Java package. Choose another name.");
    }
    Names.checkNotReserved(packageName);
    this.catalog = catalog;
    if (isTaken(catalog, name)) {
      throw new BadInputException("The name " + Names.quoted(name) + " is taken. Choose another.");
    }
  }

  private static boolean isTaken(Catalog catalog, String name) {
    return Names.find(name, catalog.sketches(), SketchSource::name).isPresent()
        || Stream.of(catalog.sketchFolders(), catalog.pdeFolders())
            .anyMatch(folder -> Files.exists(folder.resolve(Names.key(name))));
  }

  /** Under the first free name of vines-fork, vines-fork2 and so on. */
  public static Fork after(Catalog catalog, SketchSource original) {
    String stem =
        original.name().replaceFirst("-fork\\d*$", "").replaceAll("^\\P{L}+|[^\\p{L}\\d-]", "")
            + "-fork";

    String name = stem;
    for (int number = 2; isTaken(catalog, name); number++) {
      name = stem + number;
    }
    return new Fork(catalog, name);
  }

  /** Writes the small starting sketch. */
  public SketchSource starter() {
    return create(
        className + ".java",
        draft -> {
          try (InputStream in = Fork.class.getResourceAsStream(STARTER + ".java.txt")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            Files.writeString(
                draft.resolve(className + ".java"), rewritten(text, "ripples", STARTER));
          }
        });
  }

  /** Copies a sketch, with its presets, data and libraries. */
  public SketchSource copy(SketchSource original) {
    SortedMap<Path, String> code = original.code();
    String main = className + (original.isPde() ? ".pde" : ".java");
    String oldPackage = original.isPde() ? null : JavaText.packageOf(code.get(original.file()));
    // Rename the class in a .pde only if it is used as one: a variable may have the same name.
    Pattern asClass =
        Pattern.compile(
            "\\b"
                + Pattern.quote(original.className())
                + "(\\.this\\b|\\s+extends\\s+(PApplet|Sketch)\\b)");
    boolean renames =
        !original.isPde()
            || code.values().stream().anyMatch(text -> asClass.matcher(text).find())
            || code.keySet().stream().anyMatch(file -> SourceFiles.ends(file, ".java"));
    return create(
        main,
        draft -> {
          for (Path preset :
              Stream.concat(original.presetFiles().stream(), original.keptFiles().stream())
                  .toList()) {
            Files.copy(preset, place(draft, original.folder().relativize(preset)));
          }
          for (Map.Entry<Path, Path> file : new SketchAssets(original, code).files().entrySet()) {
            Files.copy(
                file.getValue(), place(draft, file.getKey()), StandardCopyOption.REPLACE_EXISTING);
          }
          for (Map.Entry<Path, String> file : code.entrySet()) {
            Path name =
                file.getKey().equals(original.file())
                    ? Path.of(main)
                    : original.folder().relativize(file.getKey());
            Files.writeString(
                place(draft, name),
                renames
                    ? rewritten(file.getValue(), oldPackage, original.className())
                    : file.getValue());
          }
          if (original.isPde()) {
            Files.writeString(draft.resolve(PdeTabs.PROPERTIES), "main=" + main + "\n");
          }
        });
  }

  /** {@code oldPackage} is null for a .pde sketch, which has none and gets none. */
  private String rewritten(String source, String oldPackage, String oldClass) {
    String code = JavaText.codeOnly(source);
    if (!className.equals(oldClass) && !JavaText.renamed(code, className, "").equals(code)) {
      throw new BadInputException(
          "The sketch's code already uses the name " + className + ". Choose another.");
    }
    String renamed = JavaText.renamed(source, oldClass, className);
    return oldPackage == null ? renamed : JavaText.repackaged(renamed, oldPackage, packageName);
  }

  private static Path place(Path draft, Path name) throws IOException {
    Files.createDirectories(draft.resolve(name).getParent());
    return draft.resolve(name);
  }

  /** Writes into a hidden folder and then renames it, so that a failure leaves no half sketch. */
  private SketchSource create(String main, AtomicFile.Content content) {
    Path folder =
        (main.endsWith(".pde") ? catalog.pdeFolders() : catalog.sketchFolders())
            .resolve(packageName);
    try {
      AtomicFile.write(folder, draft -> content.writeTo(Files.createDirectory(draft)));
      return new SketchSource(folder.resolve(main), true);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + folder, e);
    }
  }
}
