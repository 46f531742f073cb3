package sketchbook.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;

/** A folder that "sketch init" has made a sketchbook. */
public final class OwnFolder {
  /** The file that marks it, and holds the id by which it is known after a move. */
  static final String MARKER = "sketchbook.properties";

  /** The files for Maven, git and the IDEs. Each is made from the resource of its last name. */
  private static final List<String> TEMPLATES =
      List.of("pom.xml", ".gitignore", ".vscode/launch.json", ".run/SketchInTheEditor.run.xml");

  private OwnFolder() {}

  static boolean isMarked(Path folder) {
    return Files.isRegularFile(folder.resolve(MARKER));
  }

  /** The nearest such folder at or above a path. */
  public static Optional<Path> around(Path path) {
    return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(OwnFolder::isMarked)
        .findFirst();
  }

  /** The id of the sketchbook that a path lies in. */
  public static Optional<String> idAround(Path path) {
    return around(path).flatMap(folder -> SourceFiles.setting(folder.resolve(MARKER), "id"));
  }

  /** Adds the files that a folder lacks, and a fresh copy of the library for its POM. */
  public static void init(Path folder, Consumer<String> notes) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file. Name a folder.");
    } else if (Files.exists(folder.resolve("lib/java.options"))) {
      throw new BadInputException(
          folder + " is Sketchbook itself. Name another folder for your sketches.");
    }
    try {
      boolean isNew = !isMarked(folder);
      Path local = Files.createDirectories(folder.resolve(".sketchbook"));
      Files.writeString(local.resolve(".gitignore"), "*\n");
      AtomicFile.write(local.resolve("sketchbook.jar"), LibraryJar::write);
      for (String name : TEMPLATES) {
        Path file = folder.resolve(name);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          try (InputStream in =
              OwnFolder.class.getResourceAsStream(
                  "init/" + name.replaceFirst(".*/|^\\.", "") + ".txt")) {
            AtomicFile.write(file, draft -> Files.copy(in, draft));
          }
        } else if (isNew) {
          notes.accept(
              "Your " + name + " stays as it is. For Sketchbook's, run init on an empty folder.");
        }
      }
      Files.createDirectories(folder.resolve("src"));
      if (isNew) {
        Files.writeString(
            folder.resolve(MARKER),
            "# This folder is a sketchbook. After a clone, run \"sketch init\" in it.\nid="
                + UUID.randomUUID()
                + "\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + folder, e);
    }
  }
}
