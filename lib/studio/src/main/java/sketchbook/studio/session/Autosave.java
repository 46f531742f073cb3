package sketchbook.studio.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.compile.CompiledSketch;
import sketchbook.history.Bookmarks;
import sketchbook.history.History;
import sketchbook.history.SketchPlace;
import sketchbook.source.text.SourceFiles;
import sketchbook.stage.Composition;
import sketchbook.support.AtomicFile;
import sketchbook.support.Threads;

/** Writes the studio's bookmarks to the history, in order and away from the window's thread. */
final class Autosave {
  private final Consumer<String> failed;
  private final ExecutorService writer = Threads.named("autosave", 1);
  private String last;
  private CompiledSketch lastCode;

  Autosave(Consumer<String> failed) {
    this.failed = failed;
  }

  void save(Composition bookmark) {
    if (!writer.isShutdown()) {
      writer.execute(() -> write(bookmark));
    }
  }

  private void write(Composition bookmark) {
    Path file = Bookmarks.file(bookmark.source());
    try {
      String json = Bookmarks.json(bookmark);
      if (bookmark.program() != lastCode) {
        lastCode = bookmark.program();
        SketchPlace.seen(lastCode, false);
      }
      if (!(file + json).equals(last)) {
        // It is an earlier visit's, or that of another studio which is open too.
        if (!(file + SourceFiles.readOrEmpty(file)).equals(last)) {
          Bookmarks.keep(bookmark.source());
        }
        last = file + json;
        AtomicFile.write(file, draft -> Files.writeString(draft, json));
      }
    } catch (IOException | BadInputException e) {
      failed.accept("The studio cannot keep its state in " + History.folder() + ".");
    }
  }

  void finish() {
    if (!writer.isShutdown()) {
      Threads.await(writer.submit(writer::shutdown));
    }
  }
}
