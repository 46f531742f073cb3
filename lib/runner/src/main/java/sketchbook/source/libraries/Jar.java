package sketchbook.source.libraries;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.lang.model.SourceVersion;
import sketchbook.BadInputException;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.ErrorText;
import sketchbook.support.Recent;

/**
 * The index of a library's jar. The file is open only while entries are read, so that the user can
 * replace or delete it at any time, on Windows too.
 *
 * @param manifest null if it has none
 * @param entries each entry's real name by its plain name. They differ in a multi-release jar.
 */
record Jar(Path file, Manifest manifest, Map<String, String> entries) {
  private static final Recent<String, Jar> BY_STAMP = new Recent<>();

  /** It is an error if the file is no jar. */
  static Jar of(Path file) {
    return BY_STAMP.get(SourceFiles.stamp(Stream.of(file)), stamp -> index(file));
  }

  private static Jar index(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      Map<String, String> entries = new HashMap<>();
      jar.versionedStream().forEach(entry -> entries.put(entry.getName(), entry.getRealName()));
      return new Jar(file, jar.getManifest(), entries);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read as a jar: " + ErrorText.of(e) + ".");
    }
  }

  Set<String> packages() {
    return entries.keySet().stream()
        .filter(name -> name.endsWith(".class") && name.contains("/"))
        .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
        .distinct()
        .filter(SourceVersion::isName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** This, and the jars that its manifest's Class-Path names. */
  Stream<Jar> withDependencies() {
    String named =
        manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    return Stream.concat(
        Stream.of(this),
        Stream.of(Objects.toString(named, "").split(" "))
            .map(name -> new File(file.toFile().getParent(), name.replace("%20", " ")))
            .filter(File::isFile)
            .map(other -> of(other.toPath())));
  }

  @SuppressWarnings("try")
  void whileOpen(Runnable work) {
    try (ZipFile open = new ZipFile(file.toFile())) {
      work.run();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  byte[] read(String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(entries.get(name));
      if (entry == null) {
        throw new NoSuchFileException(name);
      }
      return zip.getInputStream(entry).readAllBytes();
    }
  }

  /** The address of an entry, or of a folder. Libraries find the files beside their jar from it. */
  Optional<URL> find(String name) {
    return Optional.ofNullable(entries.getOrDefault(name, entries.get(name + "/")))
        .map(
            entry -> {
              try {
                return new URL(
                    "jar:"
                        + file.toUri().toURL()
                        + "!"
                        + new URI(null, null, "/" + entry, null).toASCIIString());
              } catch (MalformedURLException | URISyntaxException e) {
                throw new AssertionError(e);
              }
            });
  }
}
