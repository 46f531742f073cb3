package sketchbook.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.catalog.SketchAssets;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Sources;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Cache;
import sketchbook.support.Fingerprint;
import sketchbook.support.Names;

/**
 * A sketch's files as they were for an export. The {@link History} has each under its fingerprint,
 * and also a list of them, whose own fingerprint goes into the recipe.
 */
public final class OriginalFiles {
  /** The most that is kept of one sketch's data, or of one parameter's file. */
  public static final long MAX_BYTES = 256_000_000;

  private final List<Part> parts = new ArrayList<>();

  /** A file under its name in the sketch's folder. Code has {@code text}, as it was compiled. */
  private record Part(String name, String fingerprint, Path file, byte[] text) {}

  public OriginalFiles(CompiledSketch program) {
    this(program.source(), program.code());
  }

  /** The main file comes first. */
  public OriginalFiles(SketchSource source, Map<Path, String> code) {
    Stream.concat(Stream.of(source.file()), code.keySet().stream())
        .distinct()
        .filter(code::containsKey)
        .forEach(
            file -> {
              byte[] text = code.get(file).getBytes(StandardCharsets.UTF_8);
              parts.add(
                  new Part(
                      SourceFiles.slashed(source.folder().relativize(file)),
                      new Fingerprint().add(text).toString(),
                      file,
                      text));
            });
    if (!code.isEmpty()) {
      new SketchAssets(source, code)
          .files()
          .forEach(
              (name, file) ->
                  parts.add(new Part(SourceFiles.slashed(name), Fingerprint.of(file), file, null)));
    }
  }

  private static byte[] list(List<Part> parts) {
    return parts.stream()
        .map(
            part ->
                part.fingerprint
                    + " "
                    + URLEncoder.encode(part.name, StandardCharsets.UTF_8)
                    + "\n")
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** Null for a class that came with no source. */
  public String fingerprint() {
    return parts.isEmpty() ? null : new Fingerprint().add(list(parts)).toString();
  }

  /**
   * Whether these are the files of a recipe's original. Recipes up to version 2 counted only the
   * jars of a library, and not its native code.
   */
  public boolean matches(String fingerprint) {
    String library = "(code|libraries/[^/]+/library)/";
    List<Part> withJarsOnly =
        parts.stream()
            .filter(
                part ->
                    !part.name.matches(library + ".*")
                        || part.name.matches(library + "[^/]+\\.(?i:jar)"))
            .toList();
    return fingerprint.equals(fingerprint())
        || fingerprint.equals(new Fingerprint().add(list(withJarsOnly)).toString());
  }

  /** Whether the history has the files of an original, which may be null. */
  public static boolean areKept(String fingerprint) {
    return fingerprint != null && History.holds(History.file(fingerprint), fingerprint);
  }

  /** Keeps the files, the smallest first, and returns those that are over the limit. */
  public List<Path> keep() throws IOException {
    List<Path> left = new ArrayList<>();
    long room = MAX_BYTES;
    for (Part part :
        parts.stream()
            .sorted(Comparator.comparingLong(each -> each.file.toFile().length()))
            .toList()) {
      if (part.text != null) {
        History.keep(part.fingerprint, draft -> Files.write(draft, part.text));
      } else if (keep(part.file, part.fingerprint, room)) {
        room -= part.file.toFile().length();
      } else {
        left.add(part.file);
      }
    }
    if (!parts.isEmpty()) {
      History.keep(fingerprint(), draft -> Files.write(draft, list(parts)));
    }
    return left;
  }

  /** Keeps a file if it fits in some room, and else only where it is. Says whether it fitted. */
  public static boolean keep(Path file, String fingerprint, long room) throws IOException {
    boolean fits = Files.size(file) <= room;
    if (fits) {
      History.keep(fingerprint, draft -> Files.copy(file, draft));
    } else {
      AtomicFile.write(
          pointer(fingerprint),
          draft -> Files.writeString(draft, file.toAbsolutePath().toString()));
    }
    return fits;
  }

  private static Path pointer(String fingerprint) {
    return Path.of(History.file(fingerprint) + ".place");
  }

  /** Puts a recipe's sketch together again in the cache. {@code export} is for errors to name. */
  public static SketchSource restore(Recipe recipe, Path export) {
    String fingerprint = recipe.sources().original();
    if (fingerprint == null) {
      throw new BadInputException(
          export
              + " was made without keeping its code, so it has no original. Leave out --original.");
    }
    Path list = History.file(fingerprint);
    if (!History.holds(list, fingerprint)) {
      throw new BadInputException(
          "The code of "
              + export
              + " is not in "
              + History.folder()
              + ". An export's code stays on the machine that made it.");
    }
    List<Path> files =
        SourceFiles.read(list)
            .lines()
            .map(line -> line.split(" ", 2))
            .map(
                part ->
                    restore(
                        fingerprint, URLDecoder.decode(part[1], StandardCharsets.UTF_8), part[0]))
            .toList();
    return new SketchSource(files.get(0), true);
  }

  /** A recipe whose parameters and settings point to their files as they were. */
  public static Recipe withFilesRestored(Recipe recipe) {
    Map<String, InputFile> files = new LinkedHashMap<>();
    recipe
        .sources()
        .files()
        .forEach(
            (name, file) -> {
              String value =
                  recipe.params().containsKey(name) ? recipe.params().get(name).text() : name;
              files.put(name, restored(file, value));
            });
    Sources was = recipe.sources();
    return new Recipe(
        recipe.sketch(),
        recipe
            .settings()
            .withFiles(
                file -> file.fingerprint() == null ? file : restored(file, file.paths().get(0))),
        recipe.params(),
        new Sources(was.code(), was.data(), files, was.original(), was.madeWith()));
  }

  private static InputFile restored(InputFile file, String path) {
    Path restored =
        restore(file.fingerprint(), path.replaceFirst("(?s).*[/\\\\]", ""), file.fingerprint());
    return new InputFile(file.fingerprint(), List.of(restored.toString()));
  }

  private static Path restore(String folderName, String name, String fingerprint) {
    try {
      Path folder =
          Cache.file(SketchSource.RESTORED + "/" + Fingerprint.checked(folderName))
              .toAbsolutePath()
              .normalize();
      Path file = folder.resolve(name).normalize();
      if (!file.startsWith(folder) || file.equals(folder)) {
        throw new BadInputException(Names.quoted(name) + " cannot name a file of a sketch.");
      } else if (!History.holds(file, fingerprint)) {
        Path kept =
            Stream.of(
                    History.file(fingerprint),
                    Path.of(SourceFiles.readOrEmpty(pointer(fingerprint))))
                .filter(place -> History.holds(place, fingerprint))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "The original "
                                + Names.quoted(name)
                                + " is not in "
                                + History.folder()
                                + ". It was too large to keep, or it has been damaged."));
        AtomicFile.write(file, draft -> Files.copy(kept, draft));
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot restore " + name, e);
    }
  }
}
