package sketchbook.canvas.opengl;

import com.jogamp.common.jvm.JNILibLoaderBase;
import com.jogamp.nativewindow.NativeWindowFactory;
import com.jogamp.nativewindow.egl.EGLGraphicsDevice;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.GLRendererQuirks;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import processing.opengl.PJOGL;
import sketchbook.BadInputException;

/** Finds this machine's OpenGL: through the display if that has one, and else through EGL alone. */
final class OpenGlDriver {
  private static final int SIDE = 16;

  private static GLDrawableFactory factory;

  /** Why there is no factory. JOGL tells the cause only the first time that it is asked. */
  private static Throwable failure;

  private OpenGlDriver() {}

  /** A new context. Its drawable is tiny, since Processing draws into its own framebuffers. */
  static synchronized GLOffscreenAutoDrawable open() {
    if (failure != null) {
      throw cannotStart(failure);
    }
    try {
      if (factory == null) {
        find();
      }
      GLCapabilities wanted = new GLCapabilities(profile());
      wanted.setOnscreen(false);
      wanted.setFBO(true);
      wanted.setDoubleBuffered(false);
      GLOffscreenAutoDrawable drawable =
          factory.createOffscreenAutoDrawable(null, wanted, null, SIDE, SIDE);
      drawable.display();
      return drawable;
    } catch (RuntimeException | LinkageError e) {
      failure = factory == null ? e : null;
      throw cannotStart(e);
    }
  }

  /** The version that the sketch has chosen with PJOGL.profile, as Processing reads that. */
  private static GLProfile profile() {
    try {
      return switch (PJOGL.profile) {
        case 1 -> GLProfile.getGL2ES1();
        case 2 -> GLProfile.getGL2ES2();
        case 3 -> GLProfile.getGL2GL3();
        case 4 -> GLProfile.getGL4ES3();
        default ->
            throw new IllegalArgumentException(
                "PJOGL.profile must be 1 to 4, not " + PJOGL.profile);
      };
    } catch (GLException notOnThisMachine) {
      return GLProfile.getMaxProgrammable(true);
    }
  }

  private static BadInputException cannotStart(Throwable failure) {
    Throwable deepest = failure;
    for (Throwable inner = failure; inner != null; inner = inner.getCause()) {
      deepest = inner.getMessage() == null ? deepest : inner;
    }
    String cause =
        deepest.toString().lines().findFirst().orElseThrow().replaceFirst("^[\\w.]*\\.", "");
    BadInputException error =
        new BadInputException(
            "P2D and P3D need OpenGL, and it did not start: "
                + cause
                + ". "
                + (Platform.isLinux()
                    ? "If Mesa is missing, install it: on Debian or Ubuntu, libegl1 libegl-mesa0"
                        + " libgl1 libgles2 libgl1-mesa-dri."
                    : "If your graphics card's driver is missing or old, install it."));
    error.initCause(failure);
    return error;
  }

  private static void find() {
    boolean headless = Platform.isLinux() && !displayHasOpenGl();
    // JOGL prints a stack trace on standard error for each feature that it cannot find.
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      if (headless) {
        prepareEgl();
      }
      GLProfile usual = GLProfile.getGL2ES2();
      factory = headless ? GLDrawableFactory.getEGLFactory() : GLDrawableFactory.getFactory(usual);
    } finally {
      System.setErr(errors);
    }
  }

  /** Checked first, since JOGL cannot retry, and DISPLAY may be stale or have no GLX. */
  private static boolean displayHasOpenGl() {
    if (Objects.toString(System.getenv("DISPLAY"), "").isEmpty()) {
      return false;
    }
    try {
      NativeLibrary x11 = NativeLibrary.getInstance("libX11.so.6");
      NativeLibrary gl = NativeLibrary.getInstance("libGL.so.1");
      Pointer display = x11.getFunction("XOpenDisplay").invokePointer(new Object[] {null});
      if (display == null) {
        return false;
      }
      int found = gl.getFunction("glXQueryExtension").invokeInt(new Object[] {display, null, null});
      x11.getFunction("XCloseDisplay").invokeInt(new Object[] {display});
      return found != 0;
    } catch (UnsatisfiedLinkError noSuchLibrary) {
      return false;
    }
  }

  private static void prepareEgl() {
    // Mesa reads these from the process's environment, which Java cannot change.
    setEnvironment("EGL_PLATFORM", "surfaceless");
    setEnvironment("EGL_LOG_LEVEL", "fatal");
    System.setProperty("nativewindow.ws.name", ".egl");
    System.setProperty("jogl.quirks.ignore", "GLES3ViaEGLES2Config");
    NativeWindowFactory.initSingleton();
    GLRendererQuirks.addStickyDeviceQuirk(
        new EGLGraphicsDevice(), GLRendererQuirks.NoSurfacelessCtx);
    // JOGL loads the desktop OpenGL bindings by itself only when there is a window system.
    Bindings.load();
  }

  private static void setEnvironment(String name, String value) {
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("setenv")
        .invokeInt(new Object[] {name, value, 1});
  }

  private static final class Bindings extends JNILibLoaderBase {
    static void load() {
      addNativeJarLibsJoglCfg(new Class<?>[] {GLProfile.class});
      loadLibrary("jogl_desktop", false, GLProfile.class.getClassLoader());
    }
  }
}
