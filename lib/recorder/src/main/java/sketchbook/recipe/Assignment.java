package sketchbook.recipe;

import sketchbook.BadInputException;
import sketchbook.support.Names;

/** A parameter's name and a value for it, as a user typed them. */
public record Assignment(String name, String value) {
  /** Splits NAME=VALUE at its first equals sign. */
  public static Assignment parse(String option, String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw new BadInputException(option + " takes NAME=VALUE, not " + Names.quoted(text) + ".");
    }
    return new Assignment(parts[0], parts[1]);
  }
}
