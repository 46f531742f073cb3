package sketchbook.geometry;

/** A text or a drawing gives no outlines. The message names the cause, in words for a user. */
public final class OutlineException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  OutlineException(String message) {
    super(message);
  }
}
