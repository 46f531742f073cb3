package sketchbook.cli;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import sketchbook.catalog.Catalog;
import sketchbook.testing.Prints;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** A sketchbook in a folder of its own, and the commands run on it. */
public final class Shell extends Workshop {
  public Shell(Path home) {
    super(home);
  }

  /** In the sketchbook that holds a trial. */
  public static Shell of(Trial trial) {
    return new Shell(trial.workshop().home());
  }

  /** Runs a command in this process. */
  public Result run(Object... parts) {
    return runFrom(null, parts);
  }

  /** Runs a command as the main of a sketch does. */
  public Result runFrom(Class<?> sketch, Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Prints err = new Prints()) {
      int status =
          Sketchbook.execute(
              new Catalog(home()),
              sketch,
              Programs.words(parts),
              new PrintStream(out, true, StandardCharsets.UTF_8),
              err.stream());
      return new Result(status, out.toString(StandardCharsets.UTF_8), err.text());
    }
  }

  @Override
  public Result tryRender(Object... choices) {
    return run("render", Programs.words(choices));
  }

  /** A command in a process of its own. */
  public ProcessBuilder process(Object... parts) {
    return java(Sketchbook.class.getName(), Programs.words(parts));
  }
}
