package sketchbook.stage;

import sketchbook.BadInputException;

/** The sketch works on the canvas's pixels, and here they are not one to a unit. */
public final class NeedsOwnSizeException extends BadInputException {
  private static final long serialVersionUID = 1;

  public NeedsOwnSizeException() {
    super(
        "This sketch works on the canvas's pixels (pixels[], get, set, copy, filter or save), so"
            + " its drawing cannot be scaled. Leave out --size and --paper, and change its size()"
            + " instead.");
  }
}
