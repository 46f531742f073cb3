package sketchbook.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import sketchbook.catalog.Catalog;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.support.AtomicFile;
import sketchbook.testing.Programs;

/** A studio with no window. Its sketch runs, reloads and is exported as in one. */
final class Headless implements AutoCloseable {
  final Session session;

  Headless(Path home, Path sketch, long seed) {
    this(home, Composition.of(CompiledSketch.compile(SketchSource.in(sketch).get(0)), seed));
  }

  Headless(Path home, Composition start) {
    session = read(() -> new Session(new Catalog(home), start, () -> {}, () -> {}));
    act(open -> open.state.resize(new Size(128, 96)));
  }

  static <T> T read(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater).join();
  }

  void act(Consumer<Session> action) {
    CompletableFuture.runAsync(() -> action.accept(session), SwingUtilities::invokeLater).join();
  }

  /** Waits for a picture of the present choices. The sketch must not fail. */
  void await(Predicate<PreviewFrame> wanted) throws Exception {
    Programs.await(
        "a picture",
        () ->
            read(
                () -> {
                  PreviewFrame shown = session.preview.shown();
                  assertThat(session.preview.error()).isNull();
                  return shown != null
                      && shown.composition() == session.composition()
                      && wanted.test(shown);
                }));
  }

  void seek(int frame) throws Exception {
    act(open -> open.seek(frame));
    await(shown -> shown.frame() == frame);
  }

  /** Saves the sketch's code with a change, and waits for that to run. */
  void edit(UnaryOperator<String> change) throws Exception {
    CompiledSketch was = read(() -> session.composition().program());
    Path file = was.source().file();
    String next = change.apply(Files.readString(file));
    AtomicFile.write(file, draft -> Files.writeString(draft, next));
    await(shown -> shown.composition().program() != was);
  }

  @Override
  public void close() {
    act(Session::close);
  }

  /** Plays the sketch in a folder until it is killed. */
  public static void main(String[] args) throws InterruptedException {
    new Headless(Path.of(""), Path.of(args[0]), Long.parseLong(args[1]));
    Thread.sleep(60_000);
  }
}
