package sketchbook.recipe;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sketchbook.BadInputException;
import sketchbook.support.Names;

/**
 * Something that a picture was made from: the sketch's source, its data folder, or the file of a
 * parameter or a setting.
 *
 * @param paths where it was, relative to the export and to the working directory
 */
public record InputFile(String fingerprint, List<String> paths) {
  /** Cancels the file of a preset. */
  public static final InputFile NONE = new InputFile(null, List.of());

  public InputFile {
    paths = List.copyOf(paths);
  }

  /** A file at a known place on this machine. */
  public static InputFile at(Path file) {
    return new InputFile(null, List.of(file.toAbsolutePath().normalize().toString()));
  }

  /** The file that an option names, or none. */
  static InputFile named(String option, String text) {
    if (text.matches("(?s)\\w\\w+://.*")) {
      throw new BadInputException(
          option + " takes a file on this machine, not the address " + Names.quoted(text) + ".");
    }
    return text.equalsIgnoreCase("none") ? NONE : at(Path.of(text));
  }

  /** Its first path, which for a file from {@link #at} is its place. */
  public Optional<Path> path() {
    return paths.stream().findFirst().map(Path::of);
  }

  /**
   * Notes where a file lies as seen from some folders. A path that would climb to the file system's
   * root is left out, since it would spell out the absolute one.
   */
  public static InputFile of(String fingerprint, Path file, List<Path> folders) {
    Path target = file.toAbsolutePath().normalize();
    return new InputFile(
        fingerprint,
        folders.stream()
            .map(folder -> folder.toAbsolutePath().normalize())
            .filter(folder -> folder.startsWith(target.getRoot().resolve(target.getName(0))))
            .map(folder -> folder.relativize(target).toString().replace(File.separatorChar, '/'))
            .distinct()
            .toList());
  }

  /** The files that exist today at any of the paths, as seen from any of the folders. */
  public List<Path> candidates(List<Path> folders) {
    List<Path> found = new ArrayList<>();
    for (String path : paths) {
      for (Path folder : folders) {
        try {
          if (Files.isRegularFile(folder.resolve(path))) {
            found.add(folder.resolve(path).toAbsolutePath().normalize());
          }
        } catch (InvalidPathException fromAnotherSystem) {
          // Linux allows names that Windows does not, so there is no such file here.
        }
      }
    }
    return found;
  }
}
