package sketchbook.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.source.libraries.Library;
import sketchbook.source.text.JavaText;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Names;

/**
 * A sketch on disk.
 *
 * @param file the source of its class, or its main tab
 * @param ownsFolder whether all the code around that file is the sketch's. A loose file, as in a
 *     downloads folder, owns only the neighbours that it names.
 */
public record SketchSource(Path file, boolean ownsFolder) {
  private static final Pattern DECLARES_SKETCH =
      Pattern.compile(
          "(?<!abstract )\\bclass\\s+[\\p{L}\\w$]+\\s+extends\\s+(\\w+\\.)*(Sketch|PApplet)\\b");
  private static final Pattern TOP_LEVEL_TYPE =
      Pattern.compile("(?m)^(?:\\w+ )*(?:class|record|enum|interface) (\\w+)");

  /** The folder in the cache in which the sketches of old exports are put together again. */
  public static final String RESTORED = "originals";

  /** The folder of the sketches that the jar carries, in the jar and in the cache. */
  public static final String BUNDLED = "bundled-sketches";

  public SketchSource {
    file = file.toAbsolutePath().normalize();
  }

  /** Whether a file is source code, by its name. */
  public static boolean isCode(Path file) {
    return SourceFiles.ends(file, ".java") || SourceFiles.ends(file, ".pde");
  }

  /**
   * The sketch in a .java file, or the one that a tab is of. It owns a folder that has its name.
   */
  public static SketchSource ofFile(Path named) {
    Path file = SourceFiles.asListed(named.toAbsolutePath().normalize());
    Optional<Path> mainTab = new PdeTabs(file.getParent()).namedMain();
    if (SourceFiles.ends(file, ".java")
        && mainTab.isPresent()
        && !DECLARES_SKETCH.matcher(SourceFiles.readOrEmpty(file)).find()) {
      return new SketchSource(mainTab.get(), true);
    }
    return ofListed(file);
  }

  private static SketchSource ofListed(Path file) {
    SketchSource loose = new SketchSource(file, false);
    if (loose.isPde()) {
      PdeTabs tabs = new PdeTabs(loose.folder());
      List<Path> mains = tabs.mains();
      boolean standsAlone =
          !mains.contains(loose.file)
              && tabs.namedMain().isEmpty()
              && PdeTabs.holds(loose.file, tab -> tab.declaresMethod("draw"));
      return mains.size() == 1 && !standsAlone
          ? new SketchSource(mains.get(0), tabs.namedMain().isPresent())
          : loose;
    }
    String folder = Objects.toString(loose.folder().getFileName(), "");
    return new SketchSource(file, Names.key(folder).equals(Names.key(loose.name())));
  }

  /** The sketches in a folder: the one that has its name, or else all that there are. */
  public static List<SketchSource> in(Path relative) {
    Path folder = relative.toAbsolutePath().normalize();
    PdeTabs tabs = new PdeTabs(folder);
    List<SketchSource> all =
        SourceFiles.in(folder, 1, ".java").stream().map(SketchSource::ofListed).toList();
    List<SketchSource> named =
        tabs.namedMain().isPresent()
            ? List.of(new SketchSource(tabs.namedMain().get(), true))
            : all.stream().filter(SketchSource::ownsFolder).toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<SketchSource> sketches =
        all.stream()
            .filter(source -> DECLARES_SKETCH.matcher(SourceFiles.readOrEmpty(source.file)).find())
            .toList();
    List<SketchSource> pde =
        tabs.mains().stream().map(main -> new SketchSource(main, false)).toList();
    return sketches.size() == 1 && pde.isEmpty()
        ? List.of(new SketchSource(sketches.get(0).file, true))
        : Stream.concat(pde.stream(), sketches.stream()).toList();
  }

  public boolean isPde() {
    return SourceFiles.ends(file, ".pde");
  }

  public String className() {
    return SourceFiles.stem(file);
  }

  /** The name on the command line: wild-ivy for WildIvy. */
  public String name() {
    return Names.dashed(className());
  }

  public Path folder() {
    return file.getParent();
  }

  /** Whether it came out of the jar or the history, so that its folder is not the user's own. */
  public boolean isUnpacked() {
    Path parent = folder().getParent();
    return parent != null
        && (parent.endsWith(BUNDLED)
            || parent.endsWith(RESTORED)
                && folder().getFileName().toString().matches("[0-9a-f]{16}"));
  }

  public Path dataFolder() {
    return folder().resolve("data");
  }

  public List<Path> dataFiles() {
    return SourceFiles.in(dataFolder(), Integer.MAX_VALUE, "");
  }

  /** The shaders that lie beside its code, where Processing looks after the data folder. */
  public List<Path> shaders() {
    return SourceFiles.in(folder(), ownsFolder ? 2 : 1, "").stream()
        .filter(
            path ->
                Stream.of(".glsl", ".frag", ".vert").anyMatch(end -> SourceFiles.ends(path, end)))
        .toList();
  }

  public Library codeFolder() {
    return new Library(folder().resolve("code"));
  }

  /** The first sentence of the class's Javadoc, or nothing. */
  public String summary() {
    Matcher doc = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/").matcher(SourceFiles.readOrEmpty(file));
    return doc.find()
        ? doc.group(1)
            .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
            .strip()
            .replaceFirst("(?<=\\.) .*", "")
        : "";
  }

  /** The names of its presets. */
  public List<String> presets() {
    return presetFiles().stream().map(SourceFiles::stem).toList();
  }

  /** The file of an existing preset. */
  public Path preset(String name) {
    return name.startsWith("kept/")
        ? Names.choose("kept picture", name.substring(5), keptFiles(), SourceFiles::stem)
        : Names.choose("preset", name, presetFiles(), SourceFiles::stem);
  }

  /** The preset that applies when none is chosen, if there is one. */
  public Optional<Path> defaultPreset() {
    return Names.find("default", presetFiles(), SourceFiles::stem);
  }

  /** Where a preset of this name is saved. */
  public Path presetFile(String name) {
    return folder().resolve("presets").resolve(name + ".json");
  }

  /** Writes a preset, in place of any that has its name. */
  public void savePreset(String name, Recipe preset) throws IOException {
    AtomicFile.write(
        presetFile(name), draft -> Files.writeString(draft, RecipeWriter.pretty(preset)));
  }

  public List<Path> presetFiles() {
    return SourceFiles.in(folder().resolve("presets"), 1, ".json");
  }

  /** Where the presets of its kept pictures are. */
  public Path keptFolder() {
    return folder().resolve("presets").resolve("kept");
  }

  public List<Path> keptFiles() {
    return SourceFiles.in(keptFolder(), 1, ".json");
  }

  /** The text of each of its source files, as they are now. */
  public SortedMap<Path, String> code() {
    SortedMap<Path, String> code = new TreeMap<>(SourceFiles.ORDER);
    code.put(file, SourceFiles.read(file));
    List<Path> others = new ArrayList<>(codeFiles());
    List<Path> mains = isPde() && !ownsFolder ? new PdeTabs(folder()).mains() : List.of();
    others.removeAll(mains);
    others.remove(file);
    boolean onlySketch = mains.equals(List.of(file));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Path other : List.copyOf(others)) {
        if (ownsFolder
            || onlySketch && SourceFiles.ends(other, ".pde")
            || namedIn(code.values(), other)) {
          code.put(other, SourceFiles.read(other));
          grew = others.remove(other);
        }
      }
    }
    return code;
  }

  private static boolean namedIn(Collection<String> code, Path other) {
    String names =
        Stream.concat(
                Stream.of(SourceFiles.stem(other)),
                TOP_LEVEL_TYPE
                    .matcher(SourceFiles.readOrEmpty(other))
                    .results()
                    .map(type -> type.group(1)))
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    Pattern use = Pattern.compile("\\b(" + names + ")\\b");
    return code.stream()
        .map(JavaText::codeOnly)
        .anyMatch(text -> use.matcher(text).find() && !JavaText.declaresAny(text, names));
  }

  /**
   * Something that changes whenever a source file, a shader, a jar or a data file is saved, added
   * or removed.
   */
  public String stamp() {
    return SourceFiles.stamp(
        Stream.of(codeFiles(), codeFolder().jars(), dataFiles(), shaders()).flatMap(List::stream));
  }

  /** Processing takes tabs from the folder itself, and Java takes packages from below it too. */
  private List<Path> codeFiles() {
    return SourceFiles.in(folder(), ownsFolder && !isPde() ? Integer.MAX_VALUE : 1, "").stream()
        .filter(path -> isPde() ? isCode(path) : SourceFiles.ends(path, ".java"))
        .filter(path -> !path.startsWith(dataFolder()))
        .filter(path -> !path.startsWith(folder().resolve(ReplacedFiles.FOLDER)))
        .toList();
  }
}
