package sketchbook.catalog;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import sketchbook.BadInputException;
import sketchbook.text.Names;

/** Makes a new sketch folder: a copy of another sketch, or a small one to start from. */
public final class Fork {
  private static final String STARTER = "Ripples";
  private static final Set<String> LIBRARY_PACKAGES =
      Set.of("java", "javax", "processing", "sketchbook");

  private final String className;
  private final String packageName;
  private final Path folder;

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
    if (SourceVersion.isKeyword(packageName) || LIBRARY_PACKAGES.contains(packageName)) {
      throw new BadInputException(
          Names.quoted(name)
              + " is reserved, so it cannot name a Java package. Choose another name.");
    }
    folder = catalog.sketchFolders().resolve(packageName);
    if (Files.exists(folder)
        || Names.find(name, catalog.sketches(), SketchSource::name).isPresent()) {
      throw new BadInputException("The name " + Names.quoted(name) + " is taken. Choose another.");
    }
  }

  /** Writes the small starting sketch. */
  public SketchSource starter() {
    return create(
        draft -> {
          try (InputStream in = Fork.class.getResourceAsStream(STARTER + ".java.txt")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            Files.writeString(
                draft.resolve(className + ".java"), rewritten(text, "ripples", STARTER));
          }
        });
  }

  /** Copies a sketch, with its presets and data. */
  public SketchSource copy(SketchSource original) {
    SortedMap<Path, String> code = original.code();
    String oldPackage = JavaText.packageOf(code.get(original.file()));
    return create(
        draft -> {
          for (Path file :
              Stream.concat(original.presetFiles().stream(), original.dataFiles().stream())
                  .toList()) {
            Files.copy(file, place(draft, original.folder().relativize(file)));
          }
          for (Map.Entry<Path, String> file : code.entrySet()) {
            Path name =
                file.getKey().equals(original.file())
                    ? Path.of(className + ".java")
                    : original.folder().relativize(file.getKey());
            Files.writeString(
                place(draft, name), rewritten(file.getValue(), oldPackage, original.className()));
          }
        });
  }

  private String rewritten(String source, String oldPackage, String oldClass) {
    String code = JavaText.codeOnly(source);
    if (!className.equals(oldClass) && !JavaText.renamed(code, className, "").equals(code)) {
      throw new BadInputException(
          "The sketch's code already uses the name " + className + ". Choose another.");
    }
    return JavaText.repackaged(
        JavaText.renamed(source, oldClass, className), oldPackage, packageName);
  }

  private static Path place(Path draft, Path name) throws IOException {
    Files.createDirectories(draft.resolve(name).getParent());
    return draft.resolve(name);
  }

  /** The folder gets its name only when it is whole. */
  private SketchSource create(Cache.Content content) {
    Path draft = folder.resolveSibling("." + packageName + "-" + ProcessHandle.current().pid());
    try {
      content.writeTo(Files.createDirectories(draft));
      Files.move(draft, folder);
      return new SketchSource(folder.resolve(className + ".java"), true);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + folder, e);
    } finally {
      delete(draft.toFile());
    }
  }

  private static void delete(File file) {
    Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(Fork::delete);
    file.delete();
  }
}
