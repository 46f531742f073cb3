package sketchbook;

import java.util.function.Consumer;
import processing.core.PApplet;
import sketchbook.runtime.SketchState;

/** Lets a sketch tell its user something. */
public final class Notes {
  private Notes() {}

  /** Each note is shown once, in the terminal or in the studio. */
  public static Consumer<String> of(PApplet sketch) {
    return note ->
        SketchState.hostOf(sketch)
            .ifPresentOrElse(host -> host.note(note), () -> System.err.println(note));
  }
}
