package sketchbook;

/**
 * Something the user asked for cannot be done. The message gives the cause and the cure, and is
 * shown with no stack trace. A sketch may throw it for values that make no sense together.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }
}
