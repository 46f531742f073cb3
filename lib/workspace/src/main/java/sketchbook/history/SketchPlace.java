package sketchbook.history;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.OwnFolder;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.Recipe;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Fingerprint;
import sketchbook.support.Folders;

/**
 * What the history knows of the sketch at one place, so that it can follow a move. A sketch at a
 * new place is one that has gone from its old place if it has that one's code, or its name in the
 * same sketchbook.
 *
 * @param book the id of the user's own sketchbook that it lies in, or empty
 * @param code the fingerprints of its code when last seen, as it was and without its own name
 * @param names every name that it has had
 * @param exported the fingerprint of each code that has been exported
 */
public record SketchPlace(
    Path file, String book, List<String> code, List<String> names, List<String> exported) {
  private static Path folder() {
    return History.folder().resolve("places");
  }

  private static Path entry(Path sketch) {
    return folder().resolve(History.keyOf(sketch));
  }

  private static Optional<SketchPlace> read(Path entry) {
    List<List<String>> lines =
        SourceFiles.readOrEmpty(entry)
            .lines()
            .map(
                line ->
                    Stream.of(line.split(" "))
                        .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                        .toList())
            .toList();
    return lines.size() < 5
        ? Optional.empty()
        : Optional.of(
            new SketchPlace(
                Path.of(lines.get(0).get(0)),
                lines.get(1).get(0),
                lines.get(2),
                lines.get(3),
                lines.get(4)));
  }

  private void write() throws IOException {
    String text =
        Stream.of(List.of(file.toString()), List.of(book), code, names, exported)
            .map(
                words ->
                    words.stream()
                        .map(word -> URLEncoder.encode(word, StandardCharsets.UTF_8))
                        .collect(Collectors.joining(" ", "", "\n")))
            .collect(Collectors.joining());
    AtomicFile.write(entry(file), draft -> Files.writeString(draft, text));
  }

  private static Stream<SketchPlace> newestFirst() {
    return Folders.list(folder().toFile())
        .filter(entry -> !entry.isHidden())
        .map(entry -> Map.entry(entry.toPath(), -entry.lastModified()))
        .sorted(Map.Entry.comparingByValue())
        .flatMap(entry -> read(entry.getKey()).stream());
  }

  private static SketchPlace of(SketchSource sketch, Collection<String> texts) {
    String name = "(?i)\\b" + Pattern.quote(sketch.className()) + "\\b";
    Fingerprint nameless = new Fingerprint();
    texts.stream().map(text -> text.replaceAll(name, "")).sorted().forEach(nameless::add);
    return new SketchPlace(
        sketch.file(),
        OwnFolder.idAround(sketch.folder()).orElse(""),
        List.of(CompiledSketch.fingerprint(texts), nameless.toString()),
        List.of(sketch.name()),
        List.of());
  }

  private boolean isMovedTo(SketchPlace now) {
    boolean isInSameBook =
        !book.isEmpty() && book.equals(now.book) && names.contains(now.names.get(0));
    return (isInSameBook || !Collections.disjoint(code, now.code)) && !Files.exists(file);
  }

  private static List<String> both(List<String> one, List<String> other) {
    return Stream.concat(one.stream(), other.stream()).distinct().toList();
  }

  /** Notes a sketch that has just been made, which is no earlier one however like it it is. */
  public static void made(SketchSource sketch) {
    try {
      Bookmarks.keep(sketch);
      Files.deleteIfExists(Bookmarks.file(sketch));
      of(sketch, sketch.code().values()).write();
    } catch (IOException readOnlyHistory) {
      // Then there is nothing that it could be taken for.
    }
  }

  /** Notes a sketch's code. If it has moved, its bookmark and the list of its exports follow it. */
  public static synchronized void seen(CompiledSketch program, boolean isExported)
      throws IOException {
    SketchPlace now = of(program.source(), program.code().values());
    Optional<SketchPlace> here = read(entry(now.file));
    if (program.source().isUnpacked() || program.code().isEmpty() || !Files.exists(now.file)) {
      return;
    }
    SketchPlace was =
        here.or(
                () ->
                    newestFirst()
                        .filter(old -> old.isMovedTo(now))
                        .max(Comparator.comparing(old -> old.names.contains(now.names.get(0)))))
            .orElse(now);
    SketchPlace next =
        new SketchPlace(
            now.file,
            now.book,
            now.code,
            both(now.names, was.names),
            both(was.exported, now.code.subList(0, isExported ? 1 : 0)));
    if (!was.file.equals(now.file)) {
      was.handOver(program.source());
    }
    if (!here.equals(Optional.of(next))) {
      next.write();
    }
  }

  private void handOver(SketchSource to) throws IOException {
    for (Path export : History.exportsOf(file)) {
      History.noteExport(to, carried(export, to.file()));
    }
    Bookmarks.copy(file, to, path -> carried(path, to.file()));
    Files.deleteIfExists(entry(file));
  }

  /** Where a file is if a folder that held both it and the sketch has moved. */
  private Path carried(Path other, Path sketchNow) {
    Path from = file.getParent();
    for (Path to = sketchNow.getParent(); from != null && to != null; to = to.getParent()) {
      if (other.startsWith(from) && !Files.exists(from)) {
        return to.resolve(from.relativize(other));
      }
      from = from.getParent();
    }
    return other;
  }

  /** The names under which a sketch's exports may have been made. */
  static List<String> namesOf(SketchSource sketch) {
    return read(entry(sketch.file())).map(SketchPlace::names).orElse(List.of(sketch.name()));
  }

  /** The sketch of an export, which neither the export's paths nor its name lead to. */
  public static Optional<SketchSource> sourceOf(Recipe export, Catalog catalog) {
    String code = export.isOfExport() ? export.sources().code().fingerprint() : null;
    if (code == null) {
      return Optional.empty();
    }
    SketchPlace was =
        newestFirst()
            .filter(each -> each.exported.contains(code) && each.names.contains(export.sketch()))
            .findFirst()
            .orElse(
                new SketchPlace(folder().resolve("gone"), "", List.of(code), List.of(), List.of()));
    return Files.exists(was.file)
        ? Optional.of(SketchSource.ofFile(was.file))
        : catalog.sketches().stream()
            .filter(each -> !Collections.disjoint(was.code, of(each, each.code().values()).code))
            .findFirst();
  }
}
