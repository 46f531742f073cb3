package sketchbook.catalog;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import sketchbook.runtime.ClassLocation;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Cache;
import sketchbook.support.Fingerprint;

/** The running library as one jar, with the sources of the sketches that come with it. */
final class LibraryJar {

  /** What describes one of the jars, and would be wrong for all of them together. */
  private static final Pattern LEFT_OUT =
      Pattern.compile("(.*/)?module-info\\.class|META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|RSA|DSA))");

  private final ZipOutputStream out;
  private final Set<String> names = new HashSet<>();

  private LibraryJar(ZipOutputStream out) {
    this.out = out;
  }

  static void write(Path file) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      // Packing would take seconds, and the file is never passed on.
      out.setLevel(Deflater.NO_COMPRESSION);
      LibraryJar jar = new LibraryJar(out);
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        jar.add(Path.of(entry), "");
      }
      jar.add(Catalog.ofLauncher().sketchFolders(), SketchSource.BUNDLED + "/");
    }
  }

  private void add(Path source, String prefix) throws IOException {
    for (Path file :
        Files.isDirectory(source)
            ? SourceFiles.in(source, Integer.MAX_VALUE, "")
            : List.<Path>of()) {
      try (InputStream in = Files.newInputStream(file)) {
        add(prefix + SourceFiles.slashed(source.relativize(file)), in);
      }
    }
    if (Files.isRegularFile(source)) {
      try (ZipFile zip = new ZipFile(source.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          add(entry.getName(), zip.getInputStream(entry));
        }
      }
    }
  }

  private void add(String name, InputStream content) throws IOException {
    if (!LEFT_OUT.matcher(name).matches() && names.add(name)) {
      out.putNextEntry(new ZipEntry(name));
      content.transferTo(out);
    }
  }

  /** The jar's own sketches, unpacked into the cache. */
  static Optional<Path> unpackedSketches() {
    Path jar = ClassLocation.codeOf(Catalog.class).orElse(null);
    if (jar == null || !Files.isRegularFile(jar)) {
      return Optional.empty();
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(
                  entry ->
                      entry.getName().startsWith(SketchSource.BUNDLED + "/")
                          && !entry.isDirectory())
              .toList();
      if (entries.isEmpty()) {
        return Optional.empty();
      }
      Fingerprint content = new Fingerprint();
      entries.forEach(entry -> content.add(entry.getName() + entry.getCrc()));
      Path root = Cache.file("bundled/" + content);
      for (ZipEntry entry : entries) {
        Path file = root.resolve(entry.getName());
        if (file.toFile().length() != entry.getSize() || !Files.exists(file)) {
          AtomicFile.write(file, draft -> Files.copy(zip.getInputStream(entry), draft));
        }
      }
      return Optional.of(root.resolve(SketchSource.BUNDLED));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot unpack the sketches of " + jar, e);
    }
  }
}
