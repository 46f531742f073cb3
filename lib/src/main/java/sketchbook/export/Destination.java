package sketchbook.export;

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
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.Internal;
import sketchbook.catalog.Cache;
import sketchbook.text.Fingerprint;
import sketchbook.text.Names;

/**
 * Where an export goes. It sees to it that nothing is overwritten unasked, and that a file has its
 * name only when it is whole.
 */
@Internal
public final class Destination {
  private static final Pattern NUMBER = Pattern.compile("(?s)(.*?)(#{2,})((?:(?!##).)*)");

  private final Path path;
  private final Existing existing;
  private volatile Path written;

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

  /** For a sequence, {@code path} is a PNG's name with ## or more where the frame number goes. */
  public Destination(Path path, Existing existing) {
    Format.of(path);
    if (File.separatorChar == '\\') {
      path.forEach(name -> Names.checkNotReserved(name.toString()));
    }
    this.path = path;
    this.existing = existing;
    written = path;
  }

  public Path path() {
    return path;
  }

  Existing existing() {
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

  public Format format() {
    return Format.of(path);
  }

  public boolean isSequence() {
    return !format().isVector() && !format().isVideo() && NUMBER.matcher(name()).matches();
  }

  /** Whether this takes many frames. */
  public boolean isClip() {
    return isSequence() || format().isVideo();
  }

  Path folder() {
    return path.toAbsolutePath().getParent();
  }

  private String name() {
    return path.getFileName().toString();
  }

  private String stem() {
    return name().substring(0, name().length() - format().extension().length());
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
  List<Integer> framesOnDisk() {
    Matcher parts = NUMBER.matcher(name());
    if (!parts.matches()) {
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

  /** Fails now for what would otherwise fail after the drawing. */
  void check(boolean transparent) {
    if (transparent && !format().keepsAlpha()) {
      throw new BadInputException(
          format() + " has no alpha, so it cannot be transparent. Use PNG, WebM, MOV or GIF.");
    }
    if (existing == Existing.RESUME && !isSequence()) {
      throw new BadInputException(
          "--resume finishes a PNG sequence, such as frames/f-####.png, and "
              + name()
              + " is none.");
    }
    if (format().isVector() && name().contains("##")) {
      throw new BadInputException(
          "Only PNG makes a sequence. " + format() + " holds one frame: choose it with --frame.");
    }
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + " is a folder. Name a file.");
    }
    if (!isSequence()) {
      checkFree(path);
    }
  }

  void checkFree(Path file) {
    if (existing == Existing.REFUSE && Files.exists(file)) {
      throw new BadInputException(
          file
              + " exists. Choose another name, or add --force to replace it"
              + (isSequence() ? " or --resume to finish the sequence." : "."));
    }
  }

  /** Makes the folder, and proves that it can be written in. */
  void prepare() {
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
    String extension = format().extension();
    return existing == Existing.REPLACE
        ? path.resolveSibling(stem() + ".partial" + extension)
        : free(folder(), stem(), ".partial" + extension);
  }

  /** A file's hidden name while it is written. It is always the same, so a later run clears it. */
  public static Path draft(Path file) {
    return file.resolveSibling(
        "." + new Fingerprint().add(file.getFileName().toString()) + ".draft");
  }

  /** Writes a file under its draft name, and then renames it. */
  public void write(Path file, Content content) {
    Path draft = draft(file);
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
        content.writeTo(out);
      }
      publish(draft, file);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    } finally {
      draft.toFile().delete();
    }
  }

  /**
   * Gives a whole file its name. On Windows a player may hold either name, and that loses nothing.
   */
  public void publish(Path whole, Path file) throws IOException {
    try {
      rename(whole, file);
    } catch (FileSystemException held) {
      if (isSequence() || !Files.exists(whole)) {
        throw held;
      }
      Path copy = draft(whole);
      try {
        Files.copy(whole, copy, StandardCopyOption.REPLACE_EXISTING);
        renameOrKeepBeside(copy);
      } finally {
        copy.toFile().delete();
      }
      whole.toFile().delete();
    }
  }

  private void renameOrKeepBeside(Path whole) throws IOException {
    try {
      rename(whole, path);
    } catch (FileSystemException held) {
      written = Files.move(whole, free(folder(), stem(), format().extension()));
    }
  }

  private void rename(Path whole, Path file) throws IOException {
    if (existing == Existing.REFUSE) {
      Files.move(whole, file);
    } else {
      Cache.replace(whole, file);
    }
  }
}
