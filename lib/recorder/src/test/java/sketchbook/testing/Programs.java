package sketchbook.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs other programs, and waits for them. */
public final class Programs {
  private Programs() {}

  /** A string is split at its spaces. A path, or a list's items, stay whole. */
  public static List<String> words(Object... parts) {
    return Stream.of(parts)
        .flatMap(
            part ->
                part instanceof String text
                    ? Stream.of(text.split(" "))
                    : part instanceof List<?> list
                        ? list.stream().map(Object::toString)
                        : Stream.of(part.toString()))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Waits for a process to end. */
  public static Result finish(Process process) throws Exception {
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(
            () ->
                process
                    .errorReader(StandardCharsets.UTF_8)
                    .lines()
                    .collect(Collectors.joining("\n")));
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(process.waitFor(), out, err.get());
  }

  /** The output of a program that checks our files. Outside CI, the test is skipped without it. */
  public static String tool(Object... parts) throws Exception {
    List<String> command = words(parts);
    assumeTrue(
        System.getenv("CI") != null
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(
                    folder ->
                        new File(folder, command.get(0)).canExecute()
                            || new File(folder, command.get(0) + ".exe").canExecute()),
        command.get(0) + " is not installed");
    Result result = finish(new ProcessBuilder(command).start());
    assertThat(result.status()).as(result.err() + result.out()).isZero();
    assertThat(result.err()).isEmpty();
    return result.out();
  }

  /** Waits for something that another thread or process does. */
  public static void await(String what, Callable<Boolean> happened) throws Exception {
    for (int waited = 0; !happened.call(); waited += 10) {
      assertThat(waited).as("milliseconds waited for " + what).isLessThan(30_000);
      Thread.sleep(10);
    }
  }
}
