package sketchbook.format.encoding;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.support.AtomicFile;
import sketchbook.support.Fingerprint;
import sketchbook.support.Leftovers;
import sketchbook.support.Names;

/**
 * The file, or the numbered files, that an export is written to. Nothing is overwritten unasked,
 * and a file has its name only when it is whole.
 */
public class OutputFile {
  private static final Pattern NUMBER = Pattern.compile("(?s)(.*?)(#{2,})((?:(?!##).)*)");

  private final Path path;
  private final Existing existing;
  private final boolean isSequence;
  private volatile Path written;

  /** Hears of each file before it is replaced, so that it can be kept. Null if none need be. */
  private final Consumer<Path> keeper;

  /** What to do about files that are there already. */
  public enum Existing {
    REFUSE,
    REPLACE,
    RESUME
  }

  /** Makes the bytes of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** {@code numbered} says whether ## or more in the name stands for a frame's number. */
  public OutputFile(Path path, Existing existing, boolean numbered, Consumer<Path> keeper) {
    this.keeper = keeper;
    if (File.separatorChar == '\\') {
      path.forEach(name -> Names.checkNotReserved(name.toString()));
    }
    this.path = path;
    this.existing = existing;
    written = path;
    isSequence = numbered && NUMBER.matcher(name()).matches();
  }

  public Path path() {
    return path;
  }

  public Existing existing() {
    return existing;
  }

  /** Where the export is: at its path, or beside a file there that could not be replaced. */
  public Path written() {
    return written;
  }

  /** The first of NAME, NAME-2, NAME-3 and so on that is free in a folder. */
  public static Path free(Path folder, String name, String ending) {
    for (int number = 1; ; number++) {
      String stem = number == 1 ? name : name + "-" + number;
      if (!Files.exists(folder.resolve(stem + ending))
          && !Files.exists(folder.resolve(stem + ".partial" + ending))) {
        return folder.resolve(stem + ending);
      }
    }
  }

  /** A path if it is free, or else the first like it that is. */
  public static Path free(Path file) {
    String name = file.getFileName().toString();
    String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
    return Files.exists(file) ? free(file.getParent(), stem, name.substring(stem.length())) : file;
  }

  public boolean isSequence() {
    return isSequence;
  }

  public Path folder() {
    return path.toAbsolutePath().getParent();
  }

  private String name() {
    return path.getFileName().toString();
  }

  private String stem() {
    return name().substring(0, name().lastIndexOf('.'));
  }

  private String extension() {
    return name().substring(stem().length()).toLowerCase(Locale.ROOT);
  }

  /** The file of one frame of a sequence. */
  public Path frame(int number) {
    Matcher parts = NUMBER.matcher(name());
    if (!parts.matches()) {
      return path;
    }
    String digits = Integer.toString(number);
    return path.resolveSibling(
        parts.group(1)
            + "0".repeat(Math.max(0, parts.group(2).length() - digits.length()))
            + digits
            + parts.group(3));
  }

  /** The numbers of a sequence's frames that are on disk, in order. */
  public List<Integer> framesOnDisk() {
    Matcher parts = NUMBER.matcher(name());
    if (!isSequence || !parts.matches()) {
      return List.of();
    }
    Pattern numbered =
        Pattern.compile(
            Pattern.quote(parts.group(1)) + "(\\d{1,9})" + Pattern.quote(parts.group(3)));
    return Stream.of(Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
        .map(numbered::matcher)
        .filter(Matcher::matches)
        .filter(file -> frame(Integer.parseInt(file.group(1))).endsWith(file.group()))
        .map(file -> Integer.valueOf(file.group(1)))
        .sorted()
        .toList();
  }

  /** Refuses to replace a file that was not asked to be. */
  public void checkFree(Path file) {
    if (existing == Existing.REFUSE && Files.exists(file)) {
      throw new BadInputException(
          file
              + " exists. Choose another name, or add --force to replace it"
              + (isSequence() ? " or --resume to finish the sequence." : "."));
    }
  }

  /** Makes the folder, and checks that it can be written in. */
  public void prepare() {
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(folder()), ".probe", null));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + folder(), e);
    }
  }

  /**
   * Where a video grows, and stays if it is stopped. An earlier one is not written over unasked.
   */
  public Path partial() {
    String ending = ".partial" + extension();
    return existing == Existing.REPLACE && keeper == null
        ? path.resolveSibling(stem() + ending)
        : free(folder(), stem(), ending);
  }

  /** A file's hidden name while it is written. */
  public static Path draft(Path file) {
    return Leftovers.draft(file, new Fingerprint().add(file.getFileName().toString()));
  }

  /** Writes one of the export's files through a stream. */
  public void write(Path file, Content content) {
    try {
      writeWhole(
          file,
          draft -> {
            try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
              content.writeTo(out);
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }

  /** Has a file written under its draft name, and then renames it. */
  public void writeWhole(Path file, AtomicFile.Content content) throws IOException {
    AtomicFile.write(draft(file), content, draft -> publish(draft, file));
  }

  /** Renames a finished file. If a player on Windows holds the name, it gets a numbered one. */
  public void publish(Path whole, Path file) throws IOException {
    if (keeper != null) {
      keeper.accept(file);
    }
    try {
      rename(whole, file);
    } catch (FileSystemException held) {
      if (isSequence() || !Files.exists(whole)) {
        throw held;
      }
      AtomicFile.write(
          draft(whole),
          copy -> Files.copy(whole, copy, StandardCopyOption.REPLACE_EXISTING),
          this::renameOrKeepBeside);
      whole.toFile().delete();
    }
  }

  private void renameOrKeepBeside(Path whole) throws IOException {
    try {
      rename(whole, path);
    } catch (FileSystemException held) {
      written = Files.move(whole, free(folder(), stem(), extension()));
    }
  }

  private void rename(Path whole, Path file) throws IOException {
    if (existing == Existing.REFUSE) {
      Files.move(whole, file);
    } else {
      AtomicFile.replace(whole, file);
    }
  }
}
