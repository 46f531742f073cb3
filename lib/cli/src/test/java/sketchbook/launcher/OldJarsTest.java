package sketchbook.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import picocli.CommandLine;
import sketchbook.runtime.ClassLocation;

class OldJarsTest {
  @TempDir Path folder;

  /** Java 7's format has no second verifier to fall back on, so a wrong stack map is an error. */
  @ParameterizedTest
  @ValueSource(classes = {CommandLine.class, ClassReader.class})
  void everyClassOfACopyIsNewerAndPassesTheVerifier(Class<?> inJar) throws Exception {
    Path jar = ClassLocation.codeOf(inJar).orElseThrow();
    Files.copy(jar, folder.resolve(jar.getFileName()));
    OldJars.main(new String[] {folder.toString(), folder.resolve("new").toString()});

    Path copy = folder.resolve("new").resolve(jar.getFileName());
    try (ZipFile zip = new ZipFile(copy.toFile());
        URLClassLoader loader = new URLClassLoader(new URL[] {copy.toUri().toURL()}, null)) {
      List<? extends ZipEntry> classes =
          Collections.list(zip.entries()).stream()
              .filter(entry -> entry.getName().matches("[^-]*\\.class"))
              .toList();
      assertThat(classes).hasSizeGreaterThan(30);
      for (ZipEntry entry : classes) {
        assertThat((int) zip.getInputStream(entry).readAllBytes()[7]).isEqualTo(Opcodes.V1_7);
        Class.forName(entry.getName().replace(".class", "").replace('/', '.'), true, loader);
      }
    }
  }
}
