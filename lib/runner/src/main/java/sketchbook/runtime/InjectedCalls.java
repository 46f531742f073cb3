package sketchbook.runtime;

import java.awt.Graphics2D;
import java.awt.Image;
import java.net.URL;
import java.util.Optional;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import processing.core.PGraphics;

/** The calls to the stage that are put into a sketch's code when it is compiled or loaded. */
public final class InjectedCalls {
  private InjectedCalls() {}

  /** Thrown to stop a sketch that has called System.exit(). */
  static final class Exit extends Error {
    private static final long serialVersionUID = 1;
  }

  private static Optional<SketchHost> host() {
    return SketchState.running().map(SketchState::host);
  }

  private static <T> T chosen(String variable, Class<T> type, T literal) {
    return host().flatMap(host -> host.chosen(variable)).map(type::cast).orElse(literal);
  }

  public static int intValue(String variable, int literal) {
    return chosen(variable, Integer.class, literal);
  }

  public static float floatValue(String variable, float literal) {
    return chosen(variable, Float.class, literal);
  }

  public static boolean booleanValue(String variable, boolean literal) {
    return chosen(variable, Boolean.class, literal);
  }

  public static String stringValue(String variable, String literal) {
    return chosen(variable, String.class, literal);
  }

  /** Replaces a read of the field g2, so that the canvas knows that it is drawn on directly. */
  public static Graphics2D g2(PGraphicsJava2D canvas) {
    canvas.getNative();
    return canvas.g2;
  }

  /** Replaces a read of the field image, so that the canvas paints what is waiting first. */
  public static Image image(PGraphics canvas) {
    if (canvas instanceof PGraphicsJava2D && canvas.image != null) {
      canvas.getNative();
      canvas.get(0, 0);
    }
    return canvas.image;
  }

  /**
   * Called before each read of a field, in a run that is watched to see when keyframes are read.
   */
  public static void read(String field) {
    host().ifPresent(host -> host.read(field));
  }

  public static void beginWidgets() {
    host().ifPresent(host -> host.widgets(true));
  }

  public static void endWidgets() {
    host().ifPresent(host -> host.widgets(false));
  }

  /** Called inside a loop that only waits for a file dialog, so that the dialog can answer. */
  public static void waiting() {
    host().ifPresent(SketchHost::waiting);
  }

  /** Called before a call whose result the seed cannot cover. */
  public static void beyondTheSeed(String source) {
    host()
        .ifPresent(
            host ->
                host.note("The sketch uses " + source + ". A recipe cannot keep what it gets."));
  }

  /** Called before an address is opened, which may be that of a file. */
  public static void opening(URL address) {
    if (String.valueOf(address).matches("(?is)(jar:)?(https?|ftp):.*")) {
      beyondTheSeed("the network");
    }
  }

  /** Ends the sketch, and not the program that is recording it. */
  @Replaces(System.class)
  public static void exit(int status) {
    SketchState.running().ifPresent(state -> state.exit(status));
    throw new Exit();
  }

  @Replaces(Runtime.class)
  public static void exit(Runtime runtime, int status) {
    exit(status);
  }

  @Replaces(Runtime.class)
  public static void halt(Runtime runtime, int status) {
    exit(status);
  }

  @Replaces(PApplet.class)
  public static void runSketch(String[] args, PApplet window) {
    host().ifPresent(host -> host.note("The sketch opens a second window, which is left out."));
  }
}
