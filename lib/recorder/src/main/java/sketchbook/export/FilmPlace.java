package sketchbook.export;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import sketchbook.Internal;
import sketchbook.format.Destination;

/** Where one film that a sketch records itself goes, and how it ends. */
@Internal
public interface FilmPlace {
  /** A sketch's surface that decides this for its films, as the stage's does. */
  interface Source {
    FilmPlace newFilm();
  }

  /**
   * Starts the film, unless this run has no need of it.
   *
   * @param named the file that the sketch has named, and whether it means to replace one
   */
  Optional<FramePipeline> start(Destination named, Function<Destination, FramePipeline> record);

  /** Hears of each file that a film which was not started would have had. */
  default void skip(Path file) {}

  /** Ends a film that was started. */
  void end(FramePipeline film);

  void note(String note);
}
