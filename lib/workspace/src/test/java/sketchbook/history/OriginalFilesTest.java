package sketchbook.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.compile.CompiledSketch;
import sketchbook.source.SketchSource;
import sketchbook.support.Fingerprint;

/** The copies of a sketch's files that the history keeps. */
class OriginalFilesTest {
  @TempDir Path home;

  @Test
  void rendersAtOnceLeaveOneWholeCopy() throws Exception {
    List<CompletableFuture<List<Path>>> keepers = new ArrayList<>();
    Files.createDirectories(home.resolve("trial/data"));
    Path sketch = Files.writeString(home.resolve("trial/trial.pde"), "background(9);");
    Path large =
        Files.writeString(
            home.resolve("trial/data/large.txt"), UUID.randomUUID().toString().repeat(100_000));
    OriginalFiles original = new OriginalFiles(CompiledSketch.compile(SketchSource.ofFile(sketch)));
    for (int i = 0; i < 6; i++) {
      keepers.add(
          CompletableFuture.supplyAsync(
              () ->
                  assertDoesNotThrow(
                      () -> {
                        return original.keep();
                      }),
              work -> new Thread(work).start()));
    }
    keepers.forEach(keeper -> assertThat(keeper.join()).isEmpty());
    assertThat(History.file(new Fingerprint().add(large).toString())).hasSameBinaryContentAs(large);
  }
}
