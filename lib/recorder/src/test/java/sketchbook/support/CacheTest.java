package sketchbook.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final long DAY = 86_400_000;
  private final long now = System.currentTimeMillis();
  @TempDir Path cache;

  private Path entry(String name, int bytes, double daysAgo) throws IOException {
    Path file = cache.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, new byte[bytes]);
    FileTime used = FileTime.fromMillis(now - (long) (daysAgo * DAY));
    Files.getFileAttributeView(file, BasicFileAttributeView.class)
        .setTimes(FileTime.fromMillis(0), used, null);
    return file;
  }

  @Test
  void whatWasNotUsedForAMonthGoes() throws IOException {
    Path recent = entry("sounds/a", 10, 29);
    Path old = entry("classes/b", 10, 31);
    Path list = entry("running/c", 10, 90);
    Cache.trim(cache, 1000, now);
    assertThat(List.of(recent, list)).allMatch(Files::exists);
    assertThat(old).doesNotExist();
  }

  @Test
  void overTheLimitTheLeastRecentlyUsedGoButNothingOfToday() throws IOException {
    Path today = entry("sounds/a", 600, 0.5);
    Path second = entry("sounds/b", 300, 2);
    Path third = entry("classes/c", 300, 3);
    Cache.trim(cache, 1000, now);
    assertThat(second).exists();
    assertThat(third).doesNotExist();
    Cache.trim(cache, 10, now);
    assertThat(second).doesNotExist();
    assertThat(today).exists();
  }

  @Test
  void onlyTheLatestKeysAreRemembered() {
    Recent<Integer, String> recent = new Recent<>();
    IntStream.range(0, 1000).forEach(key -> recent.get(key, any -> "first"));
    assertThat(recent.get(999, any -> "again")).isEqualTo("first");
    assertThat(recent.get(0, any -> "again")).isEqualTo("again");
  }
}
