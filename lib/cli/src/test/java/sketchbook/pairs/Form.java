package sketchbook.pairs;

import java.util.List;
import sketchbook.recipe.Size;

/** One way to use a feature: the lines that it adds to a sketch, and its options. */
final class Form {
  static final String TICKER =
      "volatile int ticks; public void tick() { while (true) { delay(35); work(); ticks++; } }";
  static final String MOVIE = "processing.video.Movie film;";
  static final String PLAY = "film = new processing.video.Movie(this, \"film.mov\"); film.loop();";

  /** An event at a frame. The key is always A. */
  record Event(int frame, String action, int x, int y) {
    String json() {
      return action.startsWith("key ")
          ? "{'frame': " + frame + ", 'keyboard': '" + action.substring(4) + "', 'key': 'a'}"
          : "{'frame': " + frame + ", 'mouse': '" + action + "', 'x': " + x + ", 'y': " + y + "}";
    }
  }

  static final List<Event> GESTURE =
      List.of(
          new Event(2, "move", 30, 20),
          new Event(3, "press", 30, 20),
          new Event(6, "move", 70, 50),
          new Event(7, "key press", 0, 0));

  String members = "";
  String setup = "";
  String draw = "";
  String options = "";
  String preset = "";
  int enlargement = 1;

  /** Null for the sketch's own shape. */
  Size page;

  /** Null to start each frame with background(). */
  String wipe;

  /** The variable that keyframes move, or null. */
  String moved;

  List<Event> events = List.of();

  /** Whether Processing alone gives the same picture for it. */
  boolean isStock = true;

  Form members(String code) {
    members += code + "\n";
    return this;
  }

  Form setup(String code) {
    setup += code + "\n";
    return this;
  }

  Form draw(String code) {
    draw += code + "\n";
    return this;
  }

  Form wipe(String code) {
    wipe = code;
    return this;
  }

  Form options(String words) {
    options = words;
    return this;
  }

  Form preset(String members) {
    preset = members + ", ";
    return onlyOurs();
  }

  Form enlarged(int times) {
    enlargement = times;
    return onlyOurs();
  }

  Form page(int width, int height) {
    page = new Size(width, height);
    return this;
  }

  Form input(List<Event> take) {
    events = take;
    return this;
  }

  Form keyframes(String variable) {
    moved = variable;
    return onlyOurs();
  }

  Form onlyOurs() {
    isStock = false;
    return this;
  }
}
