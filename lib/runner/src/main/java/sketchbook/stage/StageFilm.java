package sketchbook.stage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import sketchbook.export.FilmPlace;
import sketchbook.export.FramePipeline;
import sketchbook.files.RunFiles;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;

/** A film that a sketch on the stage records itself. It is one of the run's files. */
final class StageFilm implements FilmPlace {
  /** What becomes of a film that is closed now. */
  enum Ending {
    FINISHED,
    /** A failure, a seek or a reload has ended the run, so the film must not take its name. */
    CUT_SHORT,
    /** The run starts again, and will record the same frames. */
    REPEATED
  }

  private final RunHost host;
  private final RunFiles files;
  private final boolean isInPlace;

  StageFilm(RunHost host) {
    this.host = host;
    files = host.files();
    isInPlace = files.isInPlace();
  }

  @Override
  public Optional<FramePipeline> start(
      Destination named, Function<Destination, FramePipeline> record) {
    if (!files.savesPictures()) {
      return Optional.empty();
    }
    boolean replaces =
        named.existing() == OutputFile.Existing.REPLACE || files.writes().areForced();
    Path file = isInPlace && !replaces ? free(named.path()) : named.path();
    FramePipeline film =
        record.apply(
            isInPlace
                ? new Destination(
                    file, OutputFile.Existing.REPLACE, each -> files.changeInPlace(each, false))
                : new Destination(
                    files.place(file, RunFiles.Use.REPLACE), OutputFile.Existing.REPLACE));
    host.atEnd(() -> end(film));
    return Optional.of(film);
  }

  private Path free(Path named) {
    Path file = named;
    for (int number = 2; isTaken(file); number++) {
      file =
          named.resolveSibling(
              named.getFileName().toString().replaceFirst("(?=\\.\\w+$)", "-" + number));
    }
    if (!file.equals(named)) {
      note(named.getFileName() + " exists, so the sketch's film is " + file.getFileName() + ".");
    }
    return file;
  }

  private boolean isTaken(Path file) {
    return new Destination(file, OutputFile.Existing.REFUSE)
        .filesOnDisk()
        .anyMatch(each -> Files.exists(files.place(each, RunFiles.Use.READ)));
  }

  @Override
  public void skip(Path file) {
    files.skip(file);
    if (files.isInPlace()) {
      host.note(
          "The sketch's film began in a seek or a reload, so it is not recorded. The render command"
              + " records it.");
    }
  }

  @Override
  public void end(FramePipeline film) {
    try (film) {
      if (host.filmEnding() == Ending.FINISHED) {
        film.finishIfAny();
      } else if (host.filmEnding() == Ending.REPEATED) {
        film.stop().ifPresent(partial -> partial.toFile().delete());
      }
    }
  }

  @Override
  public void note(String note) {
    if (isInPlace) {
      host.note(note);
    }
  }
}
