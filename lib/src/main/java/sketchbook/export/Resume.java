package sketchbook.export;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.format.Recipes;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.png.Png;
import sketchbook.recipe.FrameRates;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;

/** Decides what the frames that a sequence has on disk mean for a new render of it. */
final class Resume {
  private Resume() {}

  /**
   * The pictures that need not be drawn again. It refuses to replace or to mix in others. {@code
   * changed} names the parameters that are not at their defaults.
   */
  static BitSet framesDone(Destination sequence, Clip clip, Recipe recipe, List<String> changed) {
    BitSet done = new BitSet();
    for (int number : sequence.framesOnDisk()) {
      Path file = sequence.frame(number);
      if (clip.contains(number)) {
        sequence.checkFree(file);
      }
      if (sequence.existing() == OutputFile.Existing.RESUME && Png.isWhole(file)) {
        String difference = difference(Recipes.read(file), recipe, changed);
        if (difference != null) {
          throw new BadInputException(
              file
                  + " is a frame of another recipe: its "
                  + difference
                  + " differs. Use the same choices, or another folder.");
        }
        if (clip.contains(number)) {
          done.set(number);
          OutputFile.draft(file).toFile().delete();
        }
      }
    }
    return done;
  }

  /** The first thing that would make the two recipes' frames unlike, or null. */
  private static String difference(Recipe was, Recipe now, List<String> changed) {
    if (!Objects.equals(was.sketch(), now.sketch())) {
      return "sketch";
    } else if (!Objects.equals(was.conditions().seed(), now.conditions().seed())) {
      return "seed";
    } else if (was.conditions().clock() != null
        && !was.conditions().clock().equals(now.conditions().clock())) {
      return "clock";
    } else if (!Objects.equals(was.conditions().take(), now.conditions().take())) {
      return "input";
    } else if (!was.conditions().shutter().equals(now.conditions().shutter())) {
      return "motion blur";
    } else if (!same(was.sources().audio(), now.sources().audio())) {
      return "sound";
    }
    for (String name : now.params().keySet()) {
      // A version 1 recipe has no variables, which then had the values in the code.
      boolean unchanged =
          was.params().containsKey(name)
              ? now.params().get(name).equals(was.params().get(name))
              : !changed.contains(name);
      if (!unchanged) {
        return "parameter " + name;
      } else if (!same(was.sources().files().get(name), now.sources().files().get(name))) {
        return "input file " + name;
      }
    }
    if (!was.delivery().layout().equals(now.delivery().layout())) {
      return "size";
    } else if (!FrameRates.same(was.delivery().frames().fps(), now.delivery().frames().fps())) {
      return "fps";
    } else if (was.delivery().options().isTransparent()
        != now.delivery().options().isTransparent()) {
      return "transparency";
    }
    return !same(was.sources().code(), now.sources().code())
        ? "source code"
        : !same(was.sources().data(), now.sources().data()) ? "data folder" : null;
  }

  private static boolean same(InputFile a, InputFile b) {
    return a == null || b == null ? a == b : Objects.equals(a.fingerprint(), b.fingerprint());
  }
}
