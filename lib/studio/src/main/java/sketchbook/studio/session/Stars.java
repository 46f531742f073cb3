package sketchbook.studio.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import sketchbook.BadInputException;
import sketchbook.catalog.SketchSource;
import sketchbook.history.KeptPictures;
import sketchbook.recipe.Settings;
import sketchbook.render.EditionRender;
import sketchbook.stage.Variation;

/**
 * The kept pictures of the sketch that is open. They are read again after each change, and for
 * another sketch.
 */
public final class Stars {
  private final Session session;
  private SketchSource sketch;
  private KeptPictures kept;

  /** The answers of {@link #isKept}, which every repaint asks for. */
  private final Map<Variation, Boolean> known = new WeakHashMap<>();

  Stars(Session session) {
    this.session = session;
  }

  /** Null if one of their files cannot be read, which the user is then told. */
  private KeptPictures kept() {
    if (!session.variation().source().equals(sketch)) {
      sketch = session.variation().source();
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

  public boolean isKept(Variation picture) {
    return count() > 0 && known.computeIfAbsent(picture, asked -> kept.fileOf(asked).isPresent());
  }

  /** Whether the picture that is shown alone is. */
  public boolean isShownKept() {
    return isKept(
        session.player.take().isEmpty()
            ? session.variation()
            : session.variation().with(Settings.INPUT, session.player.take()));
  }

  /** Keeps a picture, or lets it go. */
  public void toggle(Variation picture) {
    session.state.attempt(
        () -> {
          Path file = new KeptPictures(picture.source(), note -> {}).toggle(picture);
          sketch = null;
          session.state.say(
              (Files.exists(file) ? "Kept as " : "Removed ")
                  + "presets/kept/"
                  + file.getFileName());
        });
  }

  public void toggleShown() {
    toggle(
        session.player.isPlaying()
            ? session.onScreen().with(Settings.FRAME, null)
            : session.onScreen());
  }

  /**
   * Each of them as it is on disk now, numbered, with the present page and plot. Any thread may
   * make them.
   */
  public List<EditionRender.Print> prints() {
    sketch = null;
    KeptPictures all = kept();
    Variation like = session.variation();
    return IntStream.range(0, count())
        .mapToObj(
            i ->
                new EditionRender.Print(
                    all.all().get(i).settings().get(Settings.SEED).orElseThrow(),
                    () -> all.print(i, like, session.player::note)))
        .toList();
  }
}
