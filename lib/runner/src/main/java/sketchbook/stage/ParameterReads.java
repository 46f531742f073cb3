package sketchbook.stage;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import sketchbook.canvas.CanvasOptions;
import sketchbook.files.Writes;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;

/**
 * Finds the keyframed parameters that a sketch reads only as it starts, so that changing them in a
 * running sketch would not show. It watches a run of its own, whose code reports each read.
 */
final class ParameterReads implements RunPurpose {
  private final Set<String> watched;
  private final Set<String> inSetup = ConcurrentHashMap.newKeySet();
  private final Set<String> afterFirstFrame = ConcurrentHashMap.newKeySet();

  private ParameterReads(Set<String> watched) {
    this.watched = watched;
  }

  /**
   * Those that are read before draw(), or not after the first frame for as long as keys move them.
   * That includes any that the sketch reads only by reflection.
   */
  static Set<String> early(
      Composition composition, Animation animation, Function<Size, Page> paging, Writes writes) {
    ParameterReads reads = new ParameterReads(animation.names());
    RestartingRun probe =
        new RestartingRun(
            animation.fixedAt(1, name -> true),
            asked -> Page.scaled(paging.apply(asked).units(), 1),
            CanvasOptions.PLAIN,
            writes,
            reads);
    try {
      while (reads.hasUnseen()
          && probe.run().frame() < composition.keyframes().lastFrame()
          && !probe.stopped()) {
        probe.step();
      }
    } catch (SketchException laterFailure) {
      // The stage reports it, if it gets as far.
    } finally {
      probe.abandon();
    }
    return reads.watched.stream()
        .filter(name -> reads.inSetup.contains(name) || !reads.afterFirstFrame.contains(name))
        .collect(Collectors.toSet());
  }

  private boolean hasUnseen() {
    return watched.stream()
        .anyMatch(name -> !inSetup.contains(name) && !afterFirstFrame.contains(name));
  }

  @Override
  public Set<String> watchedFields() {
    return watched;
  }

  @Override
  public void read(String field, int frame) {
    if (frame != 1) {
      (frame == 0 ? inSetup : afterFirstFrame).add(field);
    }
  }
}
