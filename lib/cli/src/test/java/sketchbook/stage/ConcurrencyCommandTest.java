package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/** The cases of ConcurrencyTest that need whole commands. */
class ConcurrencyCommandTest {
  @TempDir Path home;

  /** A sheet draws its pictures on the threads of Java's common pool. */
  @Test
  void aSheetsTimedWaitsEnd() throws IOException {
    Trial trial =
        ConcurrencyTest.sketch(
            home,
            "var queue = new LinkedBlockingQueue<Integer>(); new Thread(() -> { delay(200);"
                + " queue.add(7); }).start(); println(queue.poll(900, ms),"
                + " ForkJoinPool.commonPool().submit(nap(100)).get(), millis());",
            "");
    assertThat(sheet(trial)).containsExactly("7 100 300", "7 100 300", "7 100 300");
  }

  private List<String> sheet(Trial trial) {
    Result result =
        Shell.of(trial)
            .run(
                "sheet",
                trial.folder(),
                "--seeds 1..3 --frame 1 --force -o",
                home.resolve("sheet.png"));
    result.written();
    return result.err().lines().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IntStream.range(0, 50).parallel().forEach(i -> job.run());",
        "ForkJoinPool.commonPool().submit(job).get();",
        "var map = new ConcurrentHashMap<Integer, Integer>(); for (int i = 0; i < 50; i++)"
            + " map.put(i, i); map.forEach(1, (k, v) -> job.run());",
        "java.awt.EventQueue.invokeAndWait(job);"
      })
  void codeOnAnyThreadFindsItsOwnRun(String start) throws IOException {
    Trial trial =
        ConcurrencyTest.sketch(
            home,
            """
            delay((int) random(99999));
            long now = System.nanoTime();
            Set<Boolean> same = Collections.synchronizedSet(new HashSet<>());
            Runnable job = () -> {
              same.add(System.nanoTime() == now);
              try { new FileWriter(sketchPath("log.txt")).close(); } catch (IOException e) { throw new Error(e); }
            };
            START println(same);
            """
                .replace("START", start),
            "");
    assertThat(sheet(trial)).containsExactly("[true]", "[true]", "[true]");
    assertThat(trial.own("log.txt")).doesNotExist();
  }
}
