package sketchbook.studio.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import sketchbook.BadInputException;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.history.KeptPictures;
import sketchbook.render.EditionRender;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;

/**
 * The kept pictures of the sketch that is open. They are read again after each change, and for
 * another sketch.
 */
public final class Stars {
  private final Session session;
  private final ReplacedFiles replaced = new ReplacedFiles(false);
  private SketchSource sketch;
  private KeptPictures kept;

  /** The answers of {@link #isKept}, which every repaint asks for. */
  private final Map<Composition, Boolean> known = new WeakHashMap<>();

  Stars(Session session) {
    this.session = session;
  }

  /** Null if one of their files cannot be read, which the user is then told. */
  private KeptPictures kept() {
    if (!session.composition().source().equals(sketch)) {
      sketch = session.composition().source();
      known.clear();
      try {
        kept = new KeptPictures(sketch, session.player::note);
      } catch (BadInputException e) {
        kept = null;
        session.player.note(e.getMessage());
      }
    }
    return kept;
  }

  public int count() {
    return kept() == null ? 0 : kept().all().size();
  }

  public boolean isKept(Composition picture) {
    return count() > 0 && known.computeIfAbsent(picture, asked -> kept.fileOf(asked).isPresent());
  }

  /** Whether the picture that is shown alone is. */
  public boolean isShownKept() {
    return count() > 0
        && kept.fileOf(
                session
                    .composition()
                    .withTake(session.player.take())
                    .atFrame(session.player.frame()))
            .isPresent();
  }

  /** Keeps a picture, or lets it go in a step that can be undone. */
  public void toggle(Composition picture) {
    session.state.attempt(
        () -> {
          KeptPictures onDisk = new KeptPictures(picture.source(), note -> {});
          Optional<Path> file = onDisk.fileOf(picture);
          try {
            if (file.isPresent()) {
              session.state.remember(remove(file.get(), picture.source()));
            } else {
              changed("Kept as presets/kept/" + onDisk.add(picture).getFileName());
            }
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot write in " + picture.source().keptFolder(), e);
          }
        });
  }

  /** The file waits in replaced/, so that it outlasts the studio too. */
  private Undo.FileChange remove(Path file, SketchSource of) throws IOException {
    Path copy = replaced.copy(file, of.folder());
    Files.delete(file);
    changed("Removed presets/kept/" + file.getFileName() + ". Undo brings it back.");
    return () -> {
      Path back = Files.move(copy, OutputFile.free(file));
      changed("Kept as presets/kept/" + back.getFileName());
      return () -> remove(back, of);
    };
  }

  private void changed(String message) {
    sketch = null;
    session.state.say(message);
  }

  public void toggleShown() {
    toggle(session.onScreen());
  }

  /**
   * Each of them as it is on disk now, numbered, with the present page and plot. Any thread may
   * make them.
   */
  public List<EditionRender.Print> prints() {
    sketch = null;
    KeptPictures all = kept();
    Composition like = session.composition();
    return IntStream.range(0, count())
        .mapToObj(
            i ->
                new EditionRender.Print(
                    KeptPictures.seedOf(all.all().get(i)),
                    () -> all.print(i, like, session.player::note)))
        .toList();
  }
}
