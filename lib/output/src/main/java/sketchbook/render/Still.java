package sketchbook.render;

import java.util.function.Function;
import sketchbook.canvas.CanvasOptions;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Size;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;

/** One picture of a sketch, with its frame and its fit. */
public record Still(Picture picture, int frame, Fit fit) {
  /** Runs a sketch to a frame, or to its own still frame if that is null. It writes no file. */
  public static Still of(Composition composition, Function<Size, Page> paging, Integer frame) {
    try (Stage stage = new Stage(composition, paging, CanvasOptions.PLAIN)) {
      if (frame != null) {
        stage.advanceTo(frame);
      } else {
        stage.advanceToStill(() -> {});
      }
      return new Still(MotionBlur.lastPicture(stage, null), stage.frame(), stage.fit());
    }
  }
}
