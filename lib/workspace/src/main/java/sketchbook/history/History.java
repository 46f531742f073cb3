package sketchbook.history;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import sketchbook.recipe.TakeFile;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Fingerprint;
import sketchbook.support.Folders;

/**
 * The user's lasting store: the files that exports were made from, where each export went, and
 * where the studio left off. A file in it is named after its content or replaced in one step, so
 * neither a second process nor a kill can leave half of one.
 */
public final class History {
  private static final long DAY_MILLIS = 86_400_000;

  private History() {}

  public static Path folder() {
    return Folders.named("XDG_DATA_HOME", ".local/share").resolve("sketchbook");
  }

  /** Where {@link TakeFile}s are. */
  public static Path takes() {
    return folder().resolve("takes");
  }

  /** Keeps a take, and returns its file. */
  public static Path keep(TakeFile take) throws IOException {
    Path file = takes().resolve(take.name());
    AtomicFile.write(file, draft -> Files.write(draft, take.content()));
    return file;
  }

  /** The name under which a sketch's bookmark and the list of its exports are kept. */
  static String keyOf(Path sketch) {
    return new Fingerprint().add(sketch.toString()).toString();
  }

  /** Where content is kept. The fingerprint is checked, since a recipe could put a path there. */
  static Path file(String fingerprint) {
    return folder().resolve("files").resolve(Fingerprint.checked(fingerprint));
  }

  static boolean holds(Path file, String fingerprint) {
    return Files.isRegularFile(file) && Fingerprint.of(file).equals(fingerprint);
  }

  /** Keeps some content, unless it is there already and unharmed. */
  static void keep(String fingerprint, AtomicFile.Content content) throws IOException {
    if (!holds(file(fingerprint), fingerprint)) {
      Path drafts = Files.createDirectories(folder().resolve("drafts"));
      sweep(drafts);
      Path draft = drafts.resolve(UUID.randomUUID().toString());
      try {
        content.writeTo(draft);
        if (!holds(draft, fingerprint)) {
          throw new IOException("a file changed while it was copied");
        }
        Files.createDirectories(file(fingerprint).getParent());
        AtomicFile.replace(draft, file(fingerprint));
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Deletes old drafts, which processes leave when they are killed. */
  private static void sweep(Path drafts) {
    SourceFiles.entries(drafts).stream()
        .map(Path::toFile)
        .filter(draft -> draft.lastModified() < System.currentTimeMillis() - DAY_MILLIS)
        .forEach(File::delete);
  }

  /** Remembers where an export of a sketch went. */
  public static void noteExport(SketchSource sketch, Path export) throws IOException {
    String place = export.toAbsolutePath().normalize().toString();
    AtomicFile.write(
        exportList(sketch.file()).resolve(new Fingerprint().add(place).toString()),
        draft -> Files.writeString(draft, place));
  }

  /** Where a sketch's exports were written. They may have gone since. */
  public static List<Path> exportsOf(SketchSource sketch) {
    return exportsOf(sketch.file());
  }

  static List<Path> exportsOf(Path sketch) {
    return SourceFiles.entries(exportList(sketch)).stream()
        .map(SourceFiles::readOrEmpty)
        .filter(place -> place.indexOf('\0') < 0)
        .map(Path::of)
        .toList();
  }

  private static Path exportList(Path sketch) {
    return folder().resolve("exports").resolve(keyOf(sketch));
  }
}
