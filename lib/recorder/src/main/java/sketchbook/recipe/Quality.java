package sketchbook.recipe;

import java.util.List;
import sketchbook.support.Names;

/** How a lossy format trades time and bytes for fidelity. */
public enum Quality {
  DRAFT,
  GOOD,
  BEST;

  static Quality parse(String name) {
    return Names.choose("quality", name, List.of(values()), Quality::toString);
  }

  @Override
  public String toString() {
    return Names.dashed(name());
  }
}
