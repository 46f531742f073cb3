package sketchbook.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Rewrites jars of Java 5's class format in Java 7's. Java leaves the older classes out of the
 * archive that makes it start quickly, because they have no stack maps.
 *
 * <p>The time that this saves is small. But our classes that extend ASM's would be left out too,
 * and JDK 17 crashes on an archived lambda of a class that is nested in one that was left out.
 */
public final class OldJars {
  private static final int VERSION_AT = 7;

  private OldJars() {}

  /** Takes a folder of jars, and a folder for new copies of picocli and ASM. */
  public static void main(String[] args) throws IOException {
    Path copies = Files.createDirectories(Path.of(args[1]));
    try (var jars = Files.newDirectoryStream(Path.of(args[0]), "{picocli,asm}-*.jar")) {
      for (Path jar : jars) {
        rewrite(jar, copies.resolve(jar.getFileName()));
      }
    }
  }

  private static void rewrite(Path jar, Path copy) throws IOException {
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        byte[] bytes = in.getInputStream(entry).readAllBytes();
        boolean isOld = entry.getName().endsWith(".class") && bytes[VERSION_AT] < Opcodes.V1_7;
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(isOld ? withStackMaps(bytes) : bytes);
      }
    }
  }

  private static byte[] withStackMaps(byte[] bytes) {
    bytes[VERSION_AT] = (byte) Opcodes.V1_7;
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    new ClassReader(bytes).accept(writer, 0);
    return writer.toByteArray();
  }
}
