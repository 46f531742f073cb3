package sketchbook.runtime;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;

/**
 * Finds a class's project and sources from where it was compiled to, whatever directory we are in.
 */
public final class ClassLocation {
  private static final List<String> SOURCE_ROOTS =
      List.of("src", "sketches/src", "src/main/java", "src/test/java", "test");

  private ClassLocation() {}

  /** The jar or the directory that a class was loaded from. */
  public static Optional<Path> codeOf(Class<?> type) {
    try {
      CodeSource code = type.getProtectionDomain().getCodeSource();
      return code == null || code.getLocation() == null
          ? Optional.empty()
          : Optional.of(Path.of(code.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The source file of a class, if it lies in the project that the class was built in. */
  public static Optional<Path> sourceOf(Class<?> type) {
    String file = type.getName().replace('.', '/') + ".java";
    for (Path dir = codeOf(type).orElse(null); dir != null; dir = dir.getParent()) {
      for (String root : SOURCE_ROOTS) {
        if (Files.isRegularFile(dir.resolve(root).resolve(file))) {
          return Optional.of(dir.resolve(root).resolve(file));
        }
      }
    }
    return Optional.empty();
  }

  static Optional<Path> ofSketch(Class<?> type) {
    return sourceOf(type).map(Path::getParent);
  }
}
