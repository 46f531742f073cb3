package sketchbook.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sketchbook.format.Destination;
import sketchbook.recipe.Take;
import sketchbook.recipe.TakeFile;
import sketchbook.stage.Composition;
import sketchbook.support.AtomicFile;
import sketchbook.support.ErrorText;
import sketchbook.support.Fingerprint;
import sketchbook.support.Progress;

/**
 * Puts into the history what an export is made from, and where it went. A failure costs only a
 * note.
 */
public final class ExportLog {
  private ExportLog() {}

  /** This comes before the drawing, so that an export that is cut short has its original too. */
  public static void keep(
      Composition composition, OriginalFiles original, Path export, Progress progress) {
    try {
      List<Path> left = new ArrayList<>(original.keep());
      for (Path file :
          Stream.concat(
                  composition.parameters().stream()
                      .flatMap(each -> composition.file(each).stream()),
                  composition.settings().files().values().stream()
                      .flatMap(file -> file.path().stream()))
              .toList()) {
        if (!OriginalFiles.keep(file, Fingerprint.of(file), OriginalFiles.MAX_BYTES)) {
          left.add(file);
        }
      }
      if (!left.isEmpty()) {
        progress.note(
            "The history keeps "
                + OriginalFiles.MAX_BYTES / 1_000_000
                + " MB of a sketch's files, and has no room for "
                + left.get(0).getFileName()
                + (left.size() > 1 ? " and " + (left.size() - 1) + " more" : "")
                + ". --original needs what is left out to stay where it is.");
      }
      SketchPlace.seen(composition.program(), true);
      History.noteExport(composition.source(), export);
    } catch (IOException e) {
      progress.note(failure(e));
    }
  }

  /** Writes a long take beside the frames of a sequence. Returns null for a short one. */
  public static TakeFile apart(Take take, Destination sequence, Progress progress) {
    TakeFile file = new TakeFile(take);
    if (!file.isLong()) {
      return null;
    }
    Path beside = sequence.folder().resolve(file.name());
    try {
      AtomicFile.write(beside, draft -> Files.write(draft, file.content()));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + beside, e);
    }
    try {
      History.keep(file);
    } catch (IOException e) {
      progress.note(failure(e));
    }
    return file;
  }

  private static String failure(IOException cause) {
    return "The sketch's code cannot be kept in "
        + History.folder()
        + ": "
        + ErrorText.of(cause)
        + ". So --original will not work for this export.";
  }
}
