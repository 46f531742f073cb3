package sketchbook.runtime;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import sketchbook.files.RunFiles.Use;

/**
 * What a sketch's code calls before it opens a file through Java. Each method gets a name, a File
 * or a Path, and gives its place in the {@link RunFiles} as the same type. {@code mode} is the
 * call's argument that may say how the file is opened.
 */
public final class FileCalls {
  private FileCalls() {}

  private static Optional<SketchHost> host() {
    return SketchState.running().map(SketchState::host);
  }

  /** A library's file that is not the sketch's, and so has no other place. */
  private record Elsewhere(Object file) {}

  /** Comes before the other methods, in a library. The folders of jars are the libraries' own. */
  public static Object ofLibrary(Object file) {
    String path = whole(String.valueOf(file));
    return host()
            .map(host -> whole(host.folder().toString()))
            .filter(folder -> path.startsWith(folder))
            .filter(folder -> !path.startsWith(folder + "code" + File.separator))
            .filter(folder -> !path.startsWith(folder + "libraries" + File.separator))
            .isPresent()
        ? file
        : new Elsewhere(file);
  }

  private static String whole(String name) {
    try {
      return Path.of(name).toAbsolutePath().normalize() + File.separator;
    } catch (InvalidPathException noFile) {
      return "";
    }
  }

  public static Object read(Object file, Object mode) {
    return place(file, Use.READ);
  }

  public static Object list(Object folder, Object mode) {
    return place(folder, Use.LIST);
  }

  public static Object walk(Object folder, Object mode) {
    return place(folder, Use.WALK);
  }

  public static Object folder(Object folder, Object mode) {
    return place(folder, Use.FOLDER);
  }

  public static Object replace(Object file, Object mode) {
    return place(file, Use.REPLACE);
  }

  /** An image with no sketch takes only a whole path. Any other name goes through savePath(). */
  public static Object image(Object name, Object mode) {
    return name instanceof String text && !new File(text).isAbsolute() ? name : replace(name, mode);
  }

  public static Object edit(Object file, Object mode) {
    Collection<?> options = options(mode);
    boolean appends = options.contains(true) || options.contains(StandardOpenOption.APPEND);
    return place(file, appends ? Use.APPEND : Use.EDIT);
  }

  /** For the calls that only read, unless their mode says more. */
  public static Object open(Object file, Object mode) {
    return options(mode).stream().allMatch(option -> String.valueOf(option).matches("r|READ"))
        ? read(file, mode)
        : edit(file, mode);
  }

  private static Collection<?> options(Object mode) {
    return mode instanceof Object[] array
        ? Arrays.asList(array)
        : mode instanceof Collection<?> set ? set : Collections.singleton(mode);
  }

  /** Hears of a file or a folder that Java has just made among the system's temporary files. */
  public static void temporary(Object made) {
    host().ifPresent(host -> host.files().addTemporary(Path.of(made.toString())));
  }

  /** The sketch's exit is the end of its run, where the file can still be kept. */
  @Replaces(File.class)
  public static void deleteOnExit(File file) {
    host()
        .ifPresentOrElse(
            host -> host.atEnd(() -> ((File) place(host, file, Use.EDIT)).delete()),
            file::deleteOnExit);
  }

  private static Object place(Object file, Use use) {
    return file instanceof Elsewhere other ? other.file : place(host().orElse(null), file, use);
  }

  static Object place(SketchHost host, Object file, Use use) {
    boolean isOnDisk =
        file instanceof String
            || file instanceof File
            || file instanceof Path path && path.getFileSystem() == FileSystems.getDefault();
    if (host == null || !isOnDisk || file.toString().isEmpty()) {
      return file;
    }
    try {
      Path named = Path.of(file.toString());
      Path place = host.files().place(named, use);
      return place.equals(named)
          ? file
          : file instanceof Path ? place : file instanceof File ? place.toFile() : place.toString();
    } catch (InvalidPathException forTheCallToReport) {
      return file;
    }
  }
}
