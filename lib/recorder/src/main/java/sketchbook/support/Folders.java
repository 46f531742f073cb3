package sketchbook.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the user's folders and programs, and deletes folders. */
public final class Folders {
  private Folders() {}

  /** The folder in an environment variable, or else one below the user's home. */
  public static Path named(String variable, String otherwise) {
    String chosen = Objects.toString(System.getenv(variable), "");
    return chosen.isBlank() ? Path.of(System.getProperty("user.home"), otherwise) : Path.of(chosen);
  }

  /** The programs on the PATH that have one of some names. */
  public static Stream<File> onPath(String... names) {
    return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute());
  }

  /** What is in a folder, or nothing if it cannot be read. */
  public static Stream<File> list(File folder) {
    return Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]));
  }

  /** Deletes a file, or a folder and all in it, as far as it can. It follows no link. */
  public static void delete(Path path) {
    if (!Files.isSymbolicLink(path)) {
      list(path.toFile()).forEach(each -> delete(each.toPath()));
    }
    path.toFile().delete();
  }
}
