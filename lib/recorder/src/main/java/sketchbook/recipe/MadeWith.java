package sketchbook.recipe;

/** The versions of what made an export. */
public record MadeWith(String sketchbook, String commit, String processing, String java) {
  @Override
  public String toString() {
    return "Sketchbook "
        + sketchbook
        + " (commit "
        + commit
        + "), with Processing "
        + processing
        + ", on Java "
        + java;
  }
}
