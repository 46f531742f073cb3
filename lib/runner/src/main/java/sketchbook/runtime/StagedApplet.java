package sketchbook.runtime;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import processing.core.PApplet;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.BadInputException;
import sketchbook.files.RunFiles.Use;
import sketchbook.format.jpeg.CmykJpeg;

/**
 * The superclass of every sketch on a stage. A plain PApplet gets it when it is loaded. It only
 * overrides, so that a sketch sees no names but Processing's, and off the stage it changes nothing.
 */
public abstract class StagedApplet extends PApplet {
  /** It sets the seed before the fields of the subclass can call random(). */
  @SuppressWarnings("this-escape")
  final SketchState state = SketchState.claim(this);

  private final SketchHost host = state.host();

  protected StagedApplet() {}

  final void handleEventsNow() {
    dequeueEvents();
  }

  final boolean wantsToDraw() {
    return looping || redraw;
  }

  @Override
  protected void handleMethods(String name, Object... args) {
    if (host != null) {
      // Processing has just measured the real rate, and draw() comes next.
      frameRate = state.clock().rate();
      if (name.equals("draw")) {
        host.afterDraw();
      }
    }
    super.handleMethods(name, args);
  }

  @Override
  public void registerMethod(String name, Object target) {
    boolean widgets =
        host != null && name.equals("draw") && WidgetMarker.isWidget(target.getClass().getName());
    if (widgets) {
      super.registerMethod(name, new WidgetMarker(host, true));
    }
    super.registerMethod(name, target);
    if (widgets) {
      super.registerMethod(name, new WidgetMarker(host, false));
    }
  }

  @Override
  public void frameRate(float framesPerSecond) {
    state.clock().setRate(framesPerSecond);
    if (host != null) {
      frameRate = state.clock().rate();
    } else {
      super.frameRate(framesPerSecond);
    }
  }

  @Override
  public int millis() {
    return host != null ? (int) state.waits().nowBetweenFrames() : super.millis();
  }

  @Override
  public void delay(int millis) {
    if (host != null) {
      host.waiting();
      state.waits().sleepQuietly(Math.max(0, millis));
    } else {
      super.delay(millis);
    }
  }

  @Override
  public void thread(String name) {
    if (host == null) {
      super.thread(name);
    } else {
      Thread thread = new Thread(() -> callByName(name), name);
      WaitCalls.startInTurn(thread, thread::start);
    }
  }

  /** Calls a method of the sketch. method() would only print what that throws. */
  private void callByName(String name) {
    try {
      getClass().getMethod(name).invoke(this);
    } catch (InvocationTargetException e) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e.getCause());
    } catch (ReflectiveOperationException forProcessingToExplain) {
      method(name);
    }
  }

  @Override
  public void exit() {
    if (host != null) {
      finished = true;
      exitCalled = true;
    } else {
      super.exit();
    }
  }

  @Override
  public void exitActual() {
    if (host != null) {
      finished = true;
    } else {
      super.exitActual();
    }
  }

  @Override
  public void size(int width, int height) {
    if (!resizes(width, height, sketchRenderer())) {
      super.size(width, height);
    }
  }

  @Override
  public void size(int width, int height, String renderer) {
    if (!resizes(width, height, renderer)) {
      super.size(width, height, renderer);
    }
  }

  @Override
  public void size(int width, int height, String renderer, String path) {
    if (!resizes(width, height, renderer)) {
      super.size(width, height, renderer, path);
    }
  }

  /** After settings(), size() can still change the size, as it did before Processing 3. */
  private boolean resizes(int wide, int high, String renderer) {
    if (host == null || state.inSettings()) {
      return false;
    } else if (!renderer.equals(sketchRenderer())) {
      throw new BadInputException(
          "size() can choose a renderer only in settings(). Move it there: public void settings() {"
              + " size(...); }");
    }
    surface.setSize(wide, high);
    return true;
  }

  @Override
  public void pixelDensity(int density) {
    if (host == null) {
      super.pixelDensity(density);
    } else if (state.inSettings()) {
      pixelDensity = constrain(density, 1, 2);
    }
  }

  @Override
  public int displayDensity() {
    return host != null ? 1 : super.displayDensity();
  }

  @Override
  public int displayDensity(int display) {
    return host != null ? 1 : super.displayDensity(display);
  }

  @Override
  protected PGraphics makeGraphics(
      int width, int height, String renderer, String path, boolean primary) {
    PGraphics buffer = host == null || primary ? null : host.buffer(renderer).orElse(null);
    if (buffer == null && host != null && path != null && List.of(PDF, SVG).contains(renderer)) {
      // Whether the file is wanted is decided when it is written.
      buffer = super.makeGraphics(width, height, renderer, null, primary);
      buffer.setPath(sketchPath(path));
      return buffer;
    } else if (buffer == null) {
      return withRendererInSight(
          renderer, () -> super.makeGraphics(width, height, renderer, path, primary));
    }
    buffer.setParent(this);
    buffer.setPrimary(false);
    buffer.setSize(width, height);
    return buffer;
  }

  /**
   * Processing finds a renderer, such as DXF, through the thread's class loader. Only the sketch's
   * own loader knows its libraries.
   */
  private PGraphics withRendererInSight(String renderer, Supplier<PGraphics> make) {
    if (host == null) {
      return make.get();
    }
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try {
      getClass().getClassLoader().loadClass(renderer);
      thread.setContextClassLoader(getClass().getClassLoader());
      return make.get();
    } catch (ClassNotFoundException missing) {
      throw (Error) new NoClassDefFoundError(renderer).initCause(missing);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @Override
  public PImage createImage(int wide, int high, int format) {
    PImage image = super.createImage(wide, high, format);
    return host == null ? image : host.adopt(image);
  }

  @Override
  public PImage loadImage(String name, String extension) {
    PImage image = isCmyk(name) ? loadCmyk(name) : super.loadImage(name, extension);
    state.loaded(image);
    return host == null ? image : host.adopt(image);
  }

  private boolean isCmyk(String name) {
    return host != null && name != null && isFileName(name) && CmykJpeg.isIn(createInputRaw(name));
  }

  private PImage loadCmyk(String name) {
    try (InputStream in = createInput(name)) {
      PImage image = CmykJpeg.read(in);
      image.parent = this;
      return image;
    } catch (IOException e) {
      printStackTrace(e);
      return null;
    }
  }

  /** On the stage the image is there at once, so that no frame depends on the disk's speed. */
  @Override
  public PImage requestImage(String name, String extension) {
    if (host == null) {
      return super.requestImage(name, extension);
    }
    PImage image = loadImage(name, extension);
    if (image == null) {
      image = createImage(0, 0, ARGB);
      image.width = -1;
      image.height = -1;
    }
    return image;
  }

  private String place(String name, Use use) {
    return host == null || name == null
        ? name
        : FileCalls.place(host, sketchPath(name), use).toString();
  }

  /** Everything that Processing saves gets its place from here. */
  @Override
  public String savePath(String name) {
    return super.savePath(place(name, Use.REPLACE));
  }

  @Override
  public File[] listFiles(String folder, String... options) {
    return super.listFiles(place(folder, Use.WALK), options);
  }

  @Override
  public String[] listPaths(String folder, String... options) {
    return super.listPaths(place(folder, Use.WALK), options);
  }

  @Override
  public InputStream createInputRaw(String name) {
    if (host == null || name == null || isRemote(name) || !isFileName(name)) {
      return super.createInputRaw(name);
    }
    String inData = place(dataPath(name), Use.READ);
    String found = new File(inData).exists() ? inData : place(name, Use.READ);
    // Processing looks in more places, and checks the letter case, for a name that is as it was.
    InputStream in =
        super.createInputRaw(
            inData.equals(dataPath(name)) && List.of(inData, sketchPath(name)).contains(found)
                ? name
                : found);
    if (in != null) {
      host.closeAtEnd(in);
    }
    return in;
  }

  /** False for an address such as file:///a.txt, and for a name that this system forbids. */
  private static boolean isFileName(String name) {
    try {
      Path.of(name);
      return !name.matches("(?s)\\w\\w+:/.*");
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Processing fetches bytes, and so images, by another way than streams. */
  @Override
  public byte[] loadBytes(String name) {
    if (host == null || !isRemote(name)) {
      return super.loadBytes(name);
    }
    try (InputStream in = createInput(name)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      printStackTrace(e);
      return null;
    }
  }

  private boolean isRemote(String name) {
    boolean remote = name.matches("(?is)(https?|ftp)://.*");
    if (remote) {
      host.note(
          "The sketch needs the network, for " + name + ". A recipe cannot keep what it gets.");
    }
    return remote;
  }

  @Override
  protected void printStackTrace(Throwable failure) {
    if (host != null && failure instanceof IOException) {
      host.note("The sketch could not read or write: " + failure);
    } else {
      super.printStackTrace(failure);
    }
  }

  @Override
  public File dataFile(String name) {
    if (host != null) {
      // Processing would look beside the class file, and the stage's classes live in memory.
      return new File(name).isAbsolute() ? new File(name) : new File(sketchPath("data"), name);
    }
    File file = super.dataFile(name);
    return file.exists()
        ? file
        : ClassLocation.ofSketch(getClass())
            .map(folder -> folder.resolve("data").resolve(name).toFile())
            .filter(File::exists)
            .orElse(file);
  }
}
