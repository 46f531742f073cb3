package sketchbook.testing;

import java.io.IOException;
import java.nio.file.Path;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.CompiledSketch;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;

/** A .pde sketch with the seed 1, which is run on a stage and never exported. */
public record Staged(Composition composition) {
  public static Staged of(Path home, String code) throws IOException {
    return in(new TestFolder(home).write("trial/trial.pde", code).getParent());
  }

  public static Staged in(Path folder) {
    return new Staged(Composition.of(CompiledSketch.compile(SketchSource.in(folder).get(0)), 1));
  }

  /** The pixels of a still, with some settings. Notes are printed. */
  public int[] pixels(Object... choices) {
    Composition chosen = composition.with(new Choices(choices).settings());
    CanvasOptions canvas = new CanvasOptions(false, false, false, System.err::println);
    try (Stage stage = new Stage(chosen, chosen.layout()::inPixels, canvas)) {
      if (chosen.timing().frame() == null) {
        stage.advanceToStill(() -> {});
      } else {
        stage.advanceTo(chosen.timing().frame());
      }
      return stage.lastPicture().pixels();
    }
  }
}
