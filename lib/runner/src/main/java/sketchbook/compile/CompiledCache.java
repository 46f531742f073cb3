package sketchbook.compile;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Cache;
import sketchbook.support.Fingerprint;

/** A sketch's compiled classes: from the cache if its source is unchanged, and else compiled. */
final class CompiledCache {
  private CompiledCache() {}

  /** The cache has one zip a sketch, whose comment says what it was compiled from and against. */
  static Map<String, byte[]> classes(SketchSource source, JavaSources java, List<Path> classPath) {
    Fingerprint code = new Fingerprint();
    java.files().forEach((file, text) -> code.add(file.toString()).add(text));
    String key =
        code + " " + Runtime.version().feature() + " " + SourceFiles.stamp(classPath.stream());
    Map<String, byte[]> classes = null;
    try {
      Path zip = Cache.file("classes/" + new Fingerprint().add(source.file().toString()) + ".zip");
      classes = read(zip, key);
      if (classes == null) {
        Map<String, byte[]> compiled = Javac.compile(java, classPath, source.folder());
        classes = compiled;
        AtomicFile.write(zip, draft -> write(draft, key, compiled));
      }
    } catch (IOException noCache) {
      // The cache only saves time.
    }
    return classes != null ? classes : Javac.compile(java, classPath, source.folder());
  }

  private static Map<String, byte[]> read(Path file, String key) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (!key.equals(zip.getComment())) {
        return null;
      }
      Map<String, byte[]> classes = new TreeMap<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        classes.put(entry.getName(), in.readAllBytes());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          return null;
        }
      }
      return classes;
    } catch (IOException | IllegalArgumentException missingOrDamaged) {
      return null;
    }
  }

  private static void write(Path file, String key, Map<String, byte[]> classes) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setComment(key);
      for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
  }
}
