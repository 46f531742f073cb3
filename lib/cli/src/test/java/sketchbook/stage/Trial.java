package sketchbook.stage;

import java.io.IOException;
import java.nio.file.Path;
import sketchbook.cli.Shell;
import sketchbook.export.Pictures;

/** A .pde sketch in a folder of its own, and what comes of rendering it. */
public record Trial(Shell shell, Path folder) {
  public static Trial of(Path home, String code) throws IOException {
    Shell shell = new Shell(home);
    return new Trial(shell, shell.write("trial/trial.pde", code).getParent());
  }

  /** Renders to a file, which must succeed, and returns what was said on the way. */
  public String render(String output, Object... choices) {
    Shell.Result result =
        shell.run(
            "render", folder, "--seed 1 --force -o", shell.file(output), Shell.words(choices));
    result.written();
    return result.err();
  }

  public int[] pixels(Object... choices) throws IOException {
    render("still.png", choices);
    return Pictures.pixels(shell.file("still.png"));
  }

  /** A file that the sketch has written beside itself. */
  public Path own(String name) {
    return folder.resolve(name);
  }
}
