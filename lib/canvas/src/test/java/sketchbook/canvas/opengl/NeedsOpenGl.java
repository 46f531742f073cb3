package sketchbook.canvas.opengl;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import sketchbook.BadInputException;

/** Skips tests, with the reason, where there is no OpenGL. CI must have it. */
public final class NeedsOpenGl implements BeforeEachCallback {
  @Override
  public void beforeEach(ExtensionContext context) {
    try {
      OpenGlDriver.open().destroy();
    } catch (BadInputException none) {
      assumeTrue(System.getenv("CI") != null, none.getMessage());
    }
  }
}
