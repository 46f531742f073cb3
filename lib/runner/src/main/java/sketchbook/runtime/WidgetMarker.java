package sketchbook.runtime;

import java.util.List;

/** Marks the start or the end of a widget library's drawing, which exports leave out. */
public record WidgetMarker(SketchHost host, boolean start) {
  private static final List<String> LIBRARIES =
      List.of("controlP5.", "tech.lity.rea.skatolo.", "g4p_controls.");

  /** Whether a class, by its name, belongs to a library of widgets. */
  public static boolean isWidget(String className) {
    return LIBRARIES.stream().anyMatch(className::startsWith);
  }

  /** Processing calls this just before or after the library's own draw(). */
  public void draw() {
    host.widgets(start);
  }
}
