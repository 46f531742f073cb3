package sketchbook.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.FileInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.testing.TestFolder;

/** Replacing a file that another reader holds. */
class AtomicFileTest {
  @TempDir Path home;

  @Test
  void aFileThatIsOpenIsReplacedOnceItIsClosedAndAtOnceIfItIsTheSame() throws Exception {
    Path file = new TestFolder(home).write("held.txt", "old");
    CompletableFuture<Void> replaced;
    try (InputStream held = new FileInputStream(file.toFile())) {
      AtomicFile.write(file, draft -> Files.writeString(draft, "old"));
      replaced =
          CompletableFuture.runAsync(
              () ->
                  assertDoesNotThrow(
                      () -> AtomicFile.write(file, draft -> Files.writeString(draft, "new"))));
      Thread.sleep(200);
      assertThat(held).hasContent("old");
    }
    replaced.join();
    assertThat(file).hasContent("new");
  }
}
