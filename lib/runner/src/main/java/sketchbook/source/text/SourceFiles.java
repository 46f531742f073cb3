package sketchbook.source.text;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.support.ErrorText;
import sketchbook.support.Fingerprint;
import sketchbook.support.TextFile;

/** Lists and reads the files in a sketch's folder. */
public final class SourceFiles {
  /** Linux's order of paths, on every system. A Path's own order ignores letter case on Windows. */
  public static final Comparator<Path> ORDER =
      Comparator.comparing(
          path -> slashed(path).getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);

  private SourceFiles() {}

  /** A path with / between its names, on every system. */
  public static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The file's name as spelt on disk, since Windows and macOS accept any letter case. */
  public static Path asListed(Path file) {
    String name = String.valueOf(file.getFileName());
    List<Path> alike =
        !Files.exists(file)
            ? List.of()
            : entries(file.getParent()).stream()
                .filter(entry -> entry.getFileName().toString().equalsIgnoreCase(name))
                .toList();
    return alike.size() == 1 ? alike.get(0) : file;
  }

  /** The files with an ending, except hidden ones, in the same order on every system. */
  public static List<Path> in(Path folder, int depth, String ending) {
    List<Path> found = new ArrayList<>();
    for (Path path : entries(folder)) {
      if (depth > 1 && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        found.addAll(in(path, depth - 1, ending));
      } else if (ends(path, ending) && Files.isRegularFile(path)) {
        found.add(path);
      }
    }
    return found;
  }

  /** A folder's files and folders, but for hidden ones. */
  public static List<Path> entries(Path folder) {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(name -> !name.startsWith("."))
        .sorted()
        .map(folder::resolve)
        .toList();
  }

  public static boolean ends(Path path, String ending) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  public static String stem(Path path) {
    return path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  public static String read(Path path) {
    try {
      return TextFile.decode(Files.readAllBytes(path), path);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + path + ": " + ErrorText.of(e) + ".");
    }
  }

  /** A file's text, or nothing if it is unreadable. For files that give only hints. */
  public static String readOrEmpty(Path path) {
    try {
      return read(path);
    } catch (BadInputException unreadable) {
      return "";
    }
  }

  /** A value in a file of lines such as main=Vines.pde, which Processing writes with no escapes. */
  public static Optional<String> setting(Path file, String key) {
    return readOrEmpty(file)
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2 && pair[0].strip().equals(key))
        .map(pair -> pair[1].strip())
        .findFirst();
  }

  /** Something that changes whenever one of the files is saved, added or removed. */
  public static String stamp(Stream<Path> files) {
    Fingerprint stamp = new Fingerprint();
    files.map(Fingerprint::stamp).forEach(stamp::add);
    return stamp.toString();
  }
}
