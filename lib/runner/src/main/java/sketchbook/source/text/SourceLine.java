package sketchbook.source.text;

import sketchbook.BadInputException;

/** A line of a source file, counted from 1. */
public record SourceLine(String file, int line) {
  /** The error for a fault here. */
  public BadInputException error(String cause) {
    return new BadInputException(this + ": " + cause);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
