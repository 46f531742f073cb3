package sketchbook.catalog;

import java.util.HashSet;
import java.util.Set;

/** What a sketch's class files tell of it before it runs. */
public final class Traits {
  boolean readsDate;
  boolean savesPictures;
  boolean reachesJava2d;
  boolean readsImage;

  /** Whether any of its classes had to be changed for the stage. */
  boolean rewritten;

  /** Whether a static field may start with a value from the seed, the date or the user. */
  boolean hasVaryingStatics;

  /** The fields of its main class that it sets itself, other than in answer to the user. */
  final Set<String> overwritten = new HashSet<>();

  /** Whether it calls second(), year() or any between. */
  public boolean readsDate() {
    return readsDate;
  }

  /** Whether it calls save() or saveFrame(). */
  public boolean savesPictures() {
    return savesPictures;
  }

  /** Whether one of its libraries reads the renderer's field g2, which nothing can see it do. */
  public boolean reachesJava2d() {
    return reachesJava2d || readsImage;
  }

  /** Whether one of its libraries reads the renderer's field image. */
  public boolean readsImage() {
    return readsImage;
  }

  public boolean overwrites(String variable) {
    return overwritten.contains(variable);
  }
}
