package sketchbook.book;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sketchbook.canvas.CanvasOptions;
import sketchbook.catalog.Catalog;
import sketchbook.format.png.PngEncoder;
import sketchbook.history.Bookmarks;
import sketchbook.picture.Picture;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Size;
import sketchbook.request.Resolver;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.support.AtomicFile;
import sketchbook.support.ErrorText;

/**
 * The process that draws thumbnails, so that no sketch can hang or end the program that shows them.
 * It reads a sketch's path, a picture's, and whether to use the studio's bookmark, and answers with
 * the reason or an empty text.
 */
public final class ThumbnailWorker {
  /** A slow sketch is shown as far as it has got by then. */
  private static final long DRAWING_NANOS = 3_000_000_000L;

  private ThumbnailWorker() {}

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    DataInputStream in = new DataInputStream(System.in);
    DataOutputStream out = new DataOutputStream(System.out);
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    // A sketch that hangs would otherwise keep this process alive after its parent.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(0)));
    try {
      while (true) {
        String reason = draw(in.readUTF(), Path.of(in.readUTF()), in.readBoolean());
        out.writeUTF(reason.substring(0, Math.min(reason.length(), 600)));
        out.flush();
      }
    } catch (EOFException done) {
      Runtime.getRuntime().halt(0);
    }
  }

  private static String draw(String sketch, Path picture, boolean followsStudio) {
    try {
      Composition plain =
          new Resolver(Catalog.here(), null, note -> {})
              .resolve(
                  new Resolver.Request(sketch, false, null, SettingValues.NONE, List.of()),
                  Resolver.FIRST_SEED)
              .composition();
      Composition composition =
          followsStudio ? Bookmarks.last(plain, note -> {}).orElse(plain) : plain;
      Optional<Integer> frame = Optional.ofNullable(composition.timing().frame());
      Size room = new Size(Thumbnail.SIDE, Thumbnail.SIDE);
      try (Stage stage =
          new Stage(
              composition,
              asked -> composition.layout().within(asked, room),
              CanvasOptions.PLAIN)) {
        long end = System.nanoTime() + DRAWING_NANOS;
        do {
          stage.advanceTo(stage.frame() + 1);
        } while (stage.frame() < frame.orElse(stage.stillFrame())
            && !stage.stopped()
            && System.nanoTime() < end);
        String reason = stage.hasExited() ? "It exits at frame " + stage.frame() + "." : "";
        String recipe = Bookmarks.json(composition.atFrame(stage.frame()));
        Picture drawn = stage.lastPicture();
        AtomicFile.write(
            picture,
            draft -> {
              try (OutputStream file = Files.newOutputStream(draft)) {
                new PngEncoder(drawn.size(), false, 0).write(drawn, recipe, file);
              }
            });
        return reason;
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return ErrorText.message(e);
    }
  }
}
