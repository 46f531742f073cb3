package sketchbook.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.support.ErrorText;
import sketchbook.support.JavaCommand;

/**
 * A film of a sketch that runs in Processing's own window. However the sketch ends, the film gets
 * its name. Processing's Stop button ends Java with no warning, so a second process waits for that.
 */
final class OwnWindowFilm implements FilmPlace {
  private static final int POLL_MILLIS = 20;

  private final Path sketchFolder;
  private final ReplacedFiles replaced = new ReplacedFiles(false);
  private Destination destination;
  private Process watcher;

  OwnWindowFilm(Path sketchFolder) {
    this.sketchFolder = sketchFolder;
  }

  private void keep(Path file) {
    replaced.keep(file, sketchFolder);
  }

  @Override
  public Optional<FramePipeline> start(
      Destination named, Function<Destination, FramePipeline> record) {
    Optional<Path> taken = named.filesOnDisk().findFirst();
    if (named.existing() == OutputFile.Existing.REFUSE && taken.isPresent()) {
      throw new BadInputException(
          taken.get() + " exists. Choose another name, or use FrameExporter.replace.");
    }
    destination = new Destination(named.path(), named.existing(), this::keep);
    Path partial = destination.partial();
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    FramePipeline film = record.apply(destination);
    film.atExit(() -> finishAtExit(film));
    List<String> command =
        JavaCommand.of(OwnWindowFilm.class, List.of("-Xmx32m", "-XX:TieredStopAtLevel=1"));
    // As URIs, names pass through a command line whatever its character set.
    Stream.of(sketchFolder, partial, named.path())
        .forEach(path -> command.add(path.toUri().toASCIIString()));
    ProcessHandle.current()
        .children()
        .filter(child -> !others.contains(child))
        .forEach(encoder -> command.add(Long.toString(encoder.pid())));
    try {
      watcher = named.format().isVideo() ? new ProcessBuilder(command).start() : null;
    } catch (IOException e) {
      note("If the sketch is stopped, its film will be " + partial + ": " + ErrorText.of(e));
    }
    return Optional.of(film);
  }

  /** Ctrl-C ends the encoder too, and then the film is what that had written. */
  private void finishAtExit(FramePipeline film) {
    try {
      film.finishIfAny();
    } catch (CancellationException | UncheckedIOException encoderGone) {
      film.stop().filter(Files::isRegularFile).ifPresent(this::publish);
    }
    end(film);
  }

  private void publish(Path partial) {
    try {
      destination.publish(partial, destination.path());
    } catch (IOException e) {
      note("What was recorded so far is in " + partial);
    }
  }

  @Override
  public void end(FramePipeline film) {
    try (film) {
      film.finishIfAny();
    } finally {
      if (watcher != null) {
        watcher.destroyForcibly();
      }
      replaced.finish().ifPresent(this::note);
    }
  }

  @Override
  public void note(String note) {
    System.err.println(note);
  }

  /**
   * The second process. Its input ends when the sketch does. The arguments are the sketch's folder,
   * the partial file, the film's own name, and the encoder's process.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    System.in.readAllBytes();
    List<Path> paths = Stream.of(args).limit(3).map(URI::create).map(Path::of).toList();
    while (Stream.of(args)
        .skip(3)
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
        .anyMatch(encoder -> encoder.info().command().isPresent())) {
      Thread.sleep(POLL_MILLIS);
    }
    if (paths.get(1).toFile().length() > 0) {
      OwnWindowFilm film = new OwnWindowFilm(paths.get(0));
      film.destination = new Destination(paths.get(2), OutputFile.Existing.REPLACE, film::keep);
      film.publish(paths.get(1));
    }
  }
}
