package sketchbook.compile;

import java.util.List;
import java.util.Optional;

/** Names that earlier versions of Processing had, and what to write in their place today. */
final class OldProcessingNames {
  private static final String WINDOW =
      "windowTitle(), windowResizable(), windowResize() or windowMove()";

  /** {@code names} is a pattern. */
  private record Change(String names, String today) {}

  private static final List<Change> CHANGES =
      List.of(
          new Change("frame", WINDOW),
          new Change("sketchPath", "sketchPath()"),
          new Change("screen|screenWidth|screenHeight", "displayWidth and displayHeight"),
          new Change("getWidth|getHeight", "width and height"),
          new Change("online", "false, since sketches no longer run as applets"),
          new Change("framerate", "frameRate"),
          new Change("openStream", "createInput()"),
          new Change("open", "launch()"),
          new Change(
              "(un)?register(Pre|Draw|Post|Size|Dispose|MouseEvent|KeyEvent)",
              "registerMethod() and unregisterMethod()"),
          new Change("addMouseWheelListener", "void mouseWheel(MouseEvent event)"),
          new Change("getClickCount|getAmount", "getCount()"),
          new Change("sketchFullScreen", "fullScreen() in setup()"),
          new Change("sketch(Width|Height|Renderer)", "size() in setup()"),
          new Change("breakShape", "beginContour() and endContour()"),
          new Change("NORMALIZED", "NORMAL"),
          new Change("CENTER_RADIUS", "RADIUS"),
          new Change("CENTER_DIAMETER", "CENTER"),
          new Change("unhint", "hint() with the opposite constant"),
          new Change("(EN|DIS)ABLE_OPENGL_[24]X_SMOOTH", "smooth() or noSmooth()"),
          new Change("(JAVA2D|P2D|P3D)_2X|ENABLE_RETINA_PIXELS", "pixelDensity(2)"),
          new Change("beginGL|endGL", "beginPGL() and endPGL()"),
          new Change("XMLElement|processing\\.xml", "XML and loadXML(), which need no import"),
          new Change("PGraphicsJava2D", "processing.awt.PGraphicsJava2D"),
          new Change("javax\\.media\\.opengl(\\..*)?", "com.jogamp.opengl"));

  private OldProcessingNames() {}

  /** The advice for a variable, a method, a class or a package that javac did not accept. */
  static Optional<String> advice(String name) {
    return CHANGES.stream()
        .filter(change -> name.matches(change.names))
        .findFirst()
        .map(
            change ->
                name
                    + " is from an older Processing. In Processing 4, write "
                    + change.today
                    + ".");
  }
}
