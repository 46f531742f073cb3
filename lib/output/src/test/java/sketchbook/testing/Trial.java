package sketchbook.testing;

import java.io.IOException;
import java.nio.file.Path;

/** A .pde sketch in a folder of its own, and what comes of rendering it. */
public record Trial(Workshop workshop, Path folder) {
  public static Trial of(Path home, String code) throws IOException {
    Workshop workshop = new Workshop(home);
    return new Trial(workshop, workshop.write("trial/trial.pde", code).getParent());
  }

  /** Renders to a file, which must succeed, and returns what was said on the way. */
  public String render(String output, Object... choices) {
    Result result =
        workshop.tryRender(
            folder, "--seed 1 --force -o", workshop.file(output), Programs.words(choices));
    result.written();
    return result.err();
  }

  public int[] pixels(Object... choices) throws IOException {
    render("still.png", choices);
    return Pictures.pixels(workshop.file("still.png"));
  }

  /** A file that the sketch has written beside itself. */
  public Path own(String name) {
    return folder.resolve(name);
  }
}
