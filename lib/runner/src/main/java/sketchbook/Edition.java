package sketchbook;

import processing.core.PApplet;
import sketchbook.recipe.Numbering;
import sketchbook.runtime.SketchState;
import sketchbook.runtime.StagedApplet;

/**
 * Which print a sketch is drawing, for its caption. {@code render --seeds} and {@code --kept} make
 * an edition, and each export's recipe keeps its number.
 */
public final class Edition {
  private final long seed;
  private final Numbering numbering;

  private Edition(long seed, Numbering numbering) {
    this.seed = seed;
    this.numbering = numbering;
  }

  /**
   * The print of any sketch that Sketchbook runs, or of a {@link Sketch} anywhere.
   *
   * @throws IllegalArgumentException for a plain PApplet in its own window, which has no seed
   */
  public static Edition of(PApplet sketch) {
    if (!(sketch instanceof StagedApplet staged)) {
      throw new IllegalArgumentException(
          "A plain PApplet has a seed only when Sketchbook runs it. Extend Sketch.");
    }
    SketchState state = SketchState.of(staged);
    return new Edition(state.seed(), state.numbering());
  }

  /** The seed, as {@code --seed} takes it. */
  public long seed() {
    return seed;
  }

  /** This print's number, from 1. Outside an edition it is 1. */
  public int number() {
    return numbering.number();
  }

  /** How many prints the edition has. Outside an edition it is 1. */
  public int size() {
    return numbering.size();
  }

  /** As a caption has it: 3/8. */
  @Override
  public String toString() {
    return numbering.toString();
  }
}
