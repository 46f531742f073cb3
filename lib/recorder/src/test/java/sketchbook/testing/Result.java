package sketchbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** What a command, a render or a process left behind. */
public record Result(int status, String out, String err) {
  /** The path that a command printed, which must have succeeded. */
  public Path written() {
    assertThat(status).as(err).isZero();
    return Path.of(out.strip());
  }

  /** Checks for an error that names its cause, with no result and no stack trace. */
  public void assertFails(int expectedStatus, String... cause) {
    assertThat(err).contains(cause).doesNotContain("\tat ", "at sketchbook.");
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
  }
}
