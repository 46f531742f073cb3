package sketchbook.format.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.TestFolder;

class ReplacedFilesTest {
  @TempDir Path sketch;
  private final ReplacedFiles replaced = new ReplacedFiles(false);
  private Path file;

  @BeforeEach
  void writeTheArtistsFile() throws IOException {
    file = new TestFolder(sketch).write("out/a.txt", "mine");
  }

  private void replace(String text) throws IOException {
    replaced.keep(file, sketch);
    Files.writeString(file, text);
  }

  private List<Path> copies() throws IOException {
    try (Stream<Path> all = Files.walk(sketch)) {
      return all.filter(each -> each.startsWith(sketch.resolve("replaced")))
          .filter(Files::isRegularFile)
          .toList();
    }
  }

  @Test
  void theCopyIsThereBeforeTheFileChangesAndHasItsPlace() throws IOException {
    replaced.keep(file, sketch);
    assertThat(copies()).hasSize(1);
    assertThat(copies().get(0)).hasContent("mine").endsWith(Path.of("out", "a.txt"));
  }

  @Test
  void onlyWhatWasThereFirstIsKept() throws IOException {
    replace("one");
    replace("second");
    assertThat(replaced.finish()).contains("The earlier a.txt is kept as " + copies().get(0) + ".");
    assertThat(copies()).map(Files::readString).containsExactly("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine", "mine, and more"})
  void aFileThatKeepsItsBytesLeavesNoCopyAndNoFolder(String text) throws IOException {
    replace(text);
    assertThat(replaced.finish()).isEmpty();
    assertThat(sketch.resolve("replaced")).doesNotExist();
  }

  @Test
  void deletedFilesAreKeptAndCounted() throws IOException {
    for (Path each : List.of(file, Files.writeString(sketch.resolve("b.txt"), "also"))) {
      replaced.keep(each, sketch);
      Files.delete(each);
    }
    assertThat(replaced.finish().orElseThrow()).startsWith("2 files were replaced or deleted");
    assertThat(copies()).map(Files::readString).containsExactlyInAnyOrder("mine", "also");
  }

  @Test
  void aChangeDuringAPauseIsTheArtistsAndIsKeptToo() throws IOException {
    replace("one");
    assertThat(replaced.pause()).isPresent();
    replace("second");
    assertThat(replaced.pause()).isEmpty();
    Files.writeString(file, "retouched");
    replace("third");
    assertThat(copies()).map(Files::readString).containsExactlyInAnyOrder("mine", "retouched");
  }

  @Test
  void forcedItKeepsNothing() throws IOException {
    new ReplacedFiles(true).keep(file, sketch);
    assertThat(copies()).isEmpty();
  }

  @Test
  void aCopyThatCannotBeMadeIsAnError() throws IOException {
    Files.writeString(sketch.resolve("replaced"), "in the way");
    assertThatThrownBy(() -> replace("one"))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("Cannot keep");
    assertThat(file).hasContent("mine");
  }
}
