package sketchbook.export;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import sketchbook.BadInputException;
import sketchbook.Internal;
import sketchbook.recipe.Reasons;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeReader;

/** Gets the recipe out of any export, by what the file holds and not by its name. */
@Internal
public final class Recipes {
  private Recipes() {}

  /** The recipe of an export, or the one that a JSON file is. */
  public static Recipe read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Name a recipe or an export.");
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.mark(256);
      String head = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
      in.reset();
      // Without its byte-order mark, zeros and spaces, text starts alike in every encoding.
      String text = head.replaceAll("[\\x00\\s\\xEF\\xBB\\xBF\\xFE\\xFF]", "");
      Optional<String> json;
      if (head.startsWith(Png.SIGNATURE)) {
        json = Png.recipe(in);
      } else if (head.startsWith("GIF8")) {
        json = GifSink.recipe(in);
      } else if (head.startsWith("%PDF")) {
        json = Pdf.recipe(file);
      } else if (head.startsWith("ftyp", 4)) {
        json = VideoSink.recipe(file, "mov");
      } else if (head.startsWith("\u001aE\u00df\u00a3")) {
        json = VideoSink.recipe(file, "matroska");
      } else if (text.startsWith("<")) {
        json = Svg.recipe(in);
      } else if (text.startsWith("{")
          || file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
        return RecipeReader.read(file);
      } else {
        throw new BadInputException(file + " is not a sketch, a recipe or an export.");
      }
      String found =
          json.orElseThrow(
              () ->
                  new BadInputException(
                      file
                          + " holds no recipe. Sketchbook did not make it, or another program has"
                          + " saved it since."));
      return RecipeReader.parse(found.getBytes(StandardCharsets.UTF_8), file);
    } catch (EOFException e) {
      throw new BadInputException(file + " is cut short, and its recipe is lost.");
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + Reasons.of(e) + ".");
    }
  }

  /** The recipe of the first whole frame that a sequence has on disk, if it has any. */
  public static Optional<Recipe> ofSequence(Destination sequence) {
    return sequence.framesOnDisk().stream()
        .map(sequence::frame)
        .filter(Png::isWhole)
        .findFirst()
        .map(Recipes::read);
  }
}
