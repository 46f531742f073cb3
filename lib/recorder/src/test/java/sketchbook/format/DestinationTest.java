package sketchbook.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.format.encoding.OutputFile;
import sketchbook.testing.TestFolder;

/** The file that an export ends up in. */
class DestinationTest {
  @TempDir Path home;

  @Test
  void anExportWhoseNameIsHeldIsKeptBesideIt() throws IOException {
    Destination export = new Destination(home.resolve("a.png"), OutputFile.Existing.REPLACE);
    // No system replaces a folder that is in use, as Windows replaces no file that is.
    Files.createDirectories(home.resolve("a.png/held"));
    export.write(export.path(), out -> out.write('x'));
    assertThat(export.written()).hasFileName("a-2.png").hasContent("x");
    assertThat(new TestFolder(home).list("")).containsExactly("a-2.png", "a.png");
  }
}
