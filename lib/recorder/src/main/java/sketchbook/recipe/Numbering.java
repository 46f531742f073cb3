package sketchbook.recipe;

import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** A print's place in an edition. */
public record Numbering(int number, int size) {
  public static final int MAX_SIZE = 100_000;
  public static final Numbering ALONE = new Numbering(1, 1);

  /** Reads 3/8. */
  static Numbering parse(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2) {
      throw new BadInputException(
          "A print's number is written as 3/8, not " + Names.quoted(text) + ".");
    }
    int size = Numbers.whole("The edition's size", parts[1], 1, MAX_SIZE);
    return new Numbering(Numbers.whole("The print's number", parts[0], 1, size), size);
  }

  @Override
  public String toString() {
    return number + "/" + size;
  }
}
