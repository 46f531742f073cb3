package sketchbook.catalog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.source.SketchSource;
import sketchbook.source.libraries.Libraries;
import sketchbook.source.libraries.Library;
import sketchbook.source.text.SourceFiles;

/**
 * What a sketch needs beside its code: data, shaders, jars, and the neighbours that it names in
 * quotes.
 */
public record SketchAssets(SketchSource sketch, Map<Path, String> code) {
  /** A name in one of these calls is of something that the sketch writes. */
  private static final Pattern SAVING =
      Pattern.compile(
          "\\b(save\\w*|create(Writer|Output|Graphics)|begin(Record|Raw)|FrameExporter\\.\\w+"
              + "|VideoExport|FileWriter|FileOutputStream|Print(Writer|Stream)|(Files|ImageIO)\\.write\\w*)"
              + "\\s*\\([^;{]*");

  /** Each file, by the place that it would have in a copy of the sketch's folder. */
  public Map<Path, Path> files() {
    Map<Path, Path> files = new LinkedHashMap<>();
    Stream.of(
            sketch.dataFiles(),
            sketch.codeFolder().files(),
            sketch.ownsFolder() ? sketch.shaders() : List.<Path>of(),
            named())
        .flatMap(List::stream)
        .filter(file -> !code.containsKey(file))
        .forEach(file -> files.put(sketch.folder().relativize(file), file));
    // The copy may be in a place from which the installed libraries would not be found.
    for (Library library : Libraries.of(sketch.folder(), code.values()).installed()) {
      Path libraries = library.folder().getParent().getParent();
      library
          .files()
          .forEach(
              file -> files.put(Path.of("libraries").resolve(libraries.relativize(file)), file));
    }
    return files;
  }

  private List<Path> named() {
    String reading = SAVING.matcher(String.join("\n", code.values())).replaceAll("");
    return SourceFiles.entries(sketch.folder()).stream()
        .filter(entry -> !entry.endsWith(ReplacedFiles.FOLDER))
        .filter(
            entry ->
                Stream.of("\"%s\"", "\"%s/", "\"./%s\"", "\"./%s/")
                    .anyMatch(
                        form ->
                            reading.contains(form.replace("%s", entry.getFileName().toString()))))
        .flatMap(
            entry ->
                Files.isDirectory(entry)
                    ? SourceFiles.in(entry, Integer.MAX_VALUE, "").stream()
                    : Stream.of(entry))
        .filter(Files::isRegularFile)
        .toList();
  }
}
