package sketchbook.stage;

import java.awt.FileDialog;
import java.io.File;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import processing.awt.ShimAWT;
import processing.core.PApplet;
import processing.core.PSurfaceNone;
import sketchbook.BadInputException;
import sketchbook.compile.CompiledSketch;
import sketchbook.export.FilmPlace;
import sketchbook.recipe.Size;

/** Takes the place of a window for a sketch on the stage. */
final class StageSurface extends PSurfaceNone implements FilmPlace.Source {
  /** A loop that does nothing for this long, after its dialog was cancelled, will never end. */
  private static final long TIMEOUT_NANOS = 1_000_000_000;

  private static final int FEWEST_IDLE_TURNS = 1000;

  /** The user's answers last as long as the studio, so that a seek or an export asks no more. */
  private static final Map<Question, File> ANSWERS = new ConcurrentHashMap<>();

  /** The code that last asked each question. */
  private static final Map<Question, WeakReference<CompiledSketch>> ASKED_BY =
      new ConcurrentHashMap<>();

  private record Question(String folder, int frame, String callback) {}

  private final RunHost host;
  private final CompiledSketch program;
  private final Consumer<Size> resize;
  private final Deque<Runnable> callbacks = new ArrayDeque<>();
  private long cancelledAt;
  private long idleTurns;
  private boolean stopped;

  StageSurface(PApplet sketch, CompiledSketch program, RunHost host, Consumer<Size> resize) {
    super(null);
    this.sketch = sketch;
    this.host = host;
    this.program = program;
    this.resize = resize;
  }

  @Override
  public FilmPlace newFilm() {
    return new StageFilm(host);
  }

  @Override
  public void setSize(int width, int height) {
    resize.accept(new Size(Math.max(1, width), Math.max(1, height)));
  }

  @Override
  public void setFrameRate(float rate) {
    sketch.frameRate(rate);
  }

  /** Processing disposes of the canvas and the libraries the one time that this is true. */
  @Override
  public boolean stopThread() {
    boolean wasRunning = !stopped;
    stopped = true;
    return wasRunning;
  }

  @Override
  public boolean isStopped() {
    return stopped;
  }

  /** Only notes the link, since each seek would open the browser again. */
  @Override
  public boolean openLink(String url) {
    host.note("The sketch links to " + url);
    return true;
  }

  @Override
  public void selectInput(String prompt, String callback, File file, Object target) {
    select(
        callback,
        target,
        answer -> ShimAWT.selectImpl(prompt, file, null, FileDialog.LOAD, answer));
  }

  @Override
  public void selectOutput(String prompt, String callback, File file, Object target) {
    select(
        callback,
        target,
        answer -> ShimAWT.selectImpl(prompt, file, null, FileDialog.SAVE, answer));
  }

  @Override
  public void selectFolder(String prompt, String callback, File file, Object target) {
    select(callback, target, answer -> ShimAWT.selectFolderImpl(prompt, file, null, answer));
  }

  private synchronized void select(
      String callback, Object target, Consumer<Consumer<File>> dialog) {
    Question question = new Question(sketch.sketchPath(), sketch.frameCount, callback);
    if (host.isPreview() && !ANSWERS.containsKey(question) && isAskedAnew(question)) {
      CompletableFuture.runAsync(
              () -> dialog.accept(file -> ANSWERS.compute(question, (asked, none) -> file)),
              SwingUtilities::invokeLater)
          .join();
    }
    File chosen = ANSWERS.get(question);
    if (chosen == null) {
      cancelledAt = System.nanoTime();
      if (!host.isPreview()) {
        host.note(
            "The sketch opens a file dialog, which a recording cannot show, so it is told that"
                + " the dialog was cancelled. Name the file in its code instead.");
      }
    }
    callbacks.add(() -> PApplet.selectCallback(chosen, callback, target));
  }

  /** A dialog that was cancelled opens again after a save or a press, but not for a seek. */
  private boolean isAskedAnew(Question question) {
    WeakReference<CompiledSketch> last = ASKED_BY.put(question, new WeakReference<>(program));
    return last == null || last.get() != program || host.files().isInPlace();
  }

  /** Calls the callbacks of the sketch's dialogs. Processing, too, calls them later. */
  private synchronized void answer() {
    // A callback may ask again, and must then wait its turn.
    for (int waiting = callbacks.size(); waiting > 0 && !callbacks.isEmpty(); waiting--) {
      callbacks.remove().run();
    }
  }

  synchronized void endFrame() {
    answer();
    cancelledAt = 0;
    idleTurns = 0;
  }

  /** The sketch is idling. If that is for a file that will never come, this ends it. */
  synchronized void waiting() {
    long since = cancelledAt;
    answer();
    cancelledAt = since;
    if (since != 0
        && ++idleTurns > FEWEST_IDLE_TURNS
        && System.nanoTime() - since > TIMEOUT_NANOS) {
      throw new BadInputException(
          "The sketch waits for a file from a dialog, and none was chosen. Name the file in its"
              + " code instead.");
    }
  }
}
