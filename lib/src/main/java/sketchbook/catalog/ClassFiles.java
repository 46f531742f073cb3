package sketchbook.catalog;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import sketchbook.Folders;
import sketchbook.Sketch;
import sketchbook.text.Fingerprint;

/** A sketch's compiled classes: from the cache if its source is unchanged, and else compiled. */
final class ClassFiles {
  private final Map<String, byte[]> byName;

  private ClassFiles(Map<String, byte[]> byName) {
    this.byName = byName;
  }

  /** The cache has one zip a sketch, whose comment says what it was compiled from and against. */
  static ClassFiles of(SketchSource source, Map<Path, String> code, String fingerprint) {
    File library = Folders.codeOf(Sketch.class).map(Path::toFile).orElse(new File(""));
    String key =
        fingerprint
            + " "
            + Runtime.version().feature()
            + " "
            + library
            + " "
            + library.lastModified();
    Map<String, byte[]> classes = null;
    try {
      Path zip = Cache.file("classes/" + new Fingerprint().add(source.file().toString()) + ".zip");
      classes = read(zip, key);
      if (classes == null) {
        Map<String, byte[]> compiled = Javac.compile(code);
        classes = compiled;
        Cache.put(zip, draft -> write(draft, key, compiled));
      }
    } catch (IOException noCache) {
      // The cache only saves time.
    }
    return new ClassFiles(classes != null ? classes : Javac.compile(code));
  }

  private static Map<String, byte[]> read(Path file, String key) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (!key.equals(zip.getComment())) {
        return null;
      }
      Map<String, byte[]> classes = new TreeMap<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        classes.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
      return classes;
    } catch (IOException missingOrDamaged) {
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

  Set<String> names() {
    return byName.keySet();
  }

  /** A new loader for these classes. They win over the older copies that an IDE has built. */
  ClassLoader newLoader() {
    return new ClassLoader(Sketch.class.getClassLoader()) {
      @Override
      protected synchronized Class<?> loadClass(String name, boolean resolve)
          throws ClassNotFoundException {
        byte[] bytes = byName.get(name);
        if (bytes == null) {
          return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
      }
    };
  }
}
