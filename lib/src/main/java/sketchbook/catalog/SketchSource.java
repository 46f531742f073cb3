package sketchbook.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.text.Fingerprint;
import sketchbook.text.Names;
import sketchbook.text.Reasons;
import sketchbook.text.TextFile;

/**
 * A sketch on disk.
 *
 * @param file the source of its class
 * @param ownsFolder whether all the code around that file is the sketch's. A loose file, as in a
 *     downloads folder, owns only the neighbours that it names.
 */
public record SketchSource(Path file, boolean ownsFolder) {
  private static final Pattern DECLARES_SKETCH =
      Pattern.compile(
          "(?<!abstract )\\bclass\\s+[\\p{L}\\w$]+\\s+extends\\s+(\\w+\\.)*(Sketch|PApplet)\\b");
  private static final Pattern TOP_LEVEL_TYPE =
      Pattern.compile("(?m)^(?:\\w+ )*(?:class|record|enum|interface) (\\w+)");

  public SketchSource {
    file = file.toAbsolutePath().normalize();
  }

  /** The sketch in a .java file. It owns its folder if that has its name. */
  public static SketchSource ofFile(Path file) {
    SketchSource loose = new SketchSource(file, false);
    String folder = Objects.toString(loose.folder().getFileName(), "");
    return new SketchSource(file, Names.key(folder).equals(Names.key(loose.name())));
  }

  /** The sketches in a folder: the class that has its name, or else all that extend Sketch. */
  public static List<SketchSource> in(Path folder) {
    List<SketchSource> all = files(folder, 1, ".java").stream().map(SketchSource::ofFile).toList();
    List<SketchSource> named = all.stream().filter(SketchSource::ownsFolder).toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<SketchSource> sketches =
        all.stream().filter(source -> DECLARES_SKETCH.matcher(peek(source.file)).find()).toList();
    return sketches.size() == 1 ? List.of(new SketchSource(sketches.get(0).file, true)) : sketches;
  }

  String className() {
    return stem(file);
  }

  /** The name on the command line: wild-ivy for WildIvy. */
  public String name() {
    return Names.dashed(className());
  }

  public Path folder() {
    return file.getParent();
  }

  /** Whether it was unpacked from the jar, so that its folder is not the user's own. */
  public boolean isBundled() {
    return folder().getParent() != null && folder().getParent().endsWith(Catalog.BUNDLED);
  }

  public Path dataFolder() {
    return folder().resolve("data");
  }

  public List<Path> dataFiles() {
    return files(dataFolder(), Integer.MAX_VALUE, "");
  }

  /** The first sentence of the class's Javadoc, or nothing. */
  public String summary() {
    Matcher doc = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/").matcher(peek(file));
    return doc.find()
        ? doc.group(1)
            .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
            .strip()
            .replaceFirst("(?<=\\.) .*", "")
        : "";
  }

  /** The names of its presets. */
  public List<String> presets() {
    return presetFiles().stream().map(SketchSource::stem).toList();
  }

  /** The file of an existing preset. */
  public Path preset(String name) {
    return Names.choose("preset", name, presetFiles(), SketchSource::stem);
  }

  /** The preset that applies when none is chosen, if there is one. */
  public Optional<Path> defaultPreset() {
    return Names.find("default", presetFiles(), SketchSource::stem);
  }

  /** Where a preset of this name is saved. */
  public Path presetFile(String name) {
    return folder().resolve("presets").resolve(name + ".json");
  }

  /** Writes a preset, in place of any that has its name. */
  public void savePreset(String name, Recipe preset) throws IOException {
    Cache.put(presetFile(name), draft -> Files.writeString(draft, RecipeWriter.pretty(preset)));
  }

  List<Path> presetFiles() {
    return files(folder().resolve("presets"), 1, ".json");
  }

  /** The text of each of its source files, as they are now. */
  SortedMap<Path, String> code() {
    SortedMap<Path, String> code = new TreeMap<>(Map.of(file, read(file)));
    List<Path> others = new ArrayList<>(javaFiles());
    others.remove(file);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Path other : List.copyOf(others)) {
        if (ownsFolder || namedIn(code.values(), other)) {
          code.put(other, read(other));
          grew = others.remove(other);
        }
      }
    }
    return code;
  }

  private static boolean namedIn(Collection<String> code, Path other) {
    String names =
        Stream.concat(
                Stream.of(stem(other)),
                TOP_LEVEL_TYPE.matcher(peek(other)).results().map(type -> type.group(1)))
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    Pattern use = Pattern.compile("\\b(" + names + ")\\b");
    return code.stream()
        .map(JavaText::codeOnly)
        .anyMatch(text -> use.matcher(text).find() && !JavaText.declaresAny(text, names));
  }

  /** Something that changes whenever a source or data file is saved, added or removed. */
  public String stamp() {
    Fingerprint stamp = new Fingerprint();
    Stream.concat(javaFiles().stream(), dataFiles().stream())
        .map(Path::toFile)
        .forEach(each -> stamp.add(each + " " + each.lastModified() + " " + each.length()));
    return stamp.toString();
  }

  private List<Path> javaFiles() {
    return files(folder(), ownsFolder ? Integer.MAX_VALUE : 1, ".java").stream()
        .filter(path -> !path.startsWith(dataFolder()))
        .toList();
  }

  /**
   * The files with an ending, in an order that is the same on every system. Hidden ones are not.
   */
  private static List<Path> files(Path folder, int depth, String ending) {
    List<Path> found = new ArrayList<>();
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    Arrays.sort(names);
    for (String name : names) {
      Path path = folder.resolve(name);
      if (name.startsWith(".")) {
        continue;
      } else if (depth > 1 && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        found.addAll(files(path, depth - 1, ending));
      } else if (name.toLowerCase(Locale.ROOT).endsWith(ending) && Files.isRegularFile(path)) {
        found.add(path);
      }
    }
    return found;
  }

  private static String stem(Path path) {
    return path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  private static String read(Path path) {
    try {
      return TextFile.decode(Files.readAllBytes(path), path);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + path + ": " + Reasons.of(e) + ".");
    }
  }

  /** A file that may be someone else's is read only for hints, and its faults are not ours. */
  private static String peek(Path path) {
    try {
      return read(path);
    } catch (BadInputException unreadable) {
      return "";
    }
  }
}
