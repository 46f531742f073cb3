package sketchbook.stage;

import sketchbook.recipe.Settings;

/**
 * For a stage whose keyframes cannot change a running sketch, so that each picture has a run of its
 * own. The stage's frame then only counts, and the run is made when a picture is asked for.
 */
final class FreshRuns {
  private final Animation animation;

  /** The sketch's frame that every picture shows, or null for each picture's own. */
  private final Integer held;

  /** The stage's frame. */
  int frame;

  /** Whether the sketch has been seen to stop drawing, so that no value can move within a run. */
  boolean stops;

  /** The time, in frames, of the values that the present run has. */
  private double runAt = 1;

  FreshRuns(Variation variation) {
    animation = new Animation(variation);
    held = variation.settings().get(Settings.HOLD).orElse(null);
  }

  /**
   * Whether they are needed from the start. A sketch that stops drawing needs them from then on.
   */
  boolean areNeeded() {
    return held != null || animation.needsFreshRuns();
  }

  boolean hasKeys() {
    return !animation.isEmpty();
  }

  boolean isHeld() {
    return held != null;
  }

  /** Moves to a share of the way to the next frame, and says whether that takes another run. */
  boolean moveTo(double between) {
    double before = runAt;
    runAt = Math.max(1, frame) + between;
    return runAt != before && hasKeys();
  }

  Variation variation() {
    return animation.forFreshRun(runAt, isHeld() || stops);
  }

  /** The frame that the run must be played to. */
  int playedTo() {
    return isHeld() ? held : frame;
  }
}
