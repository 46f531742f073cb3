package sketchbook.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.encoding.Encoding;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeReader;
import sketchbook.support.ErrorText;
import sketchbook.support.TextFile;

/** Gets the recipe out of any export, by what the file holds and not by its name. */
public final class Recipes {
  private Recipes() {}

  /** The recipe of an export, or the one that a JSON file is. */
  public static Recipe read(Path file) {
    return read(file, note -> {}, file.toAbsolutePath().getParent());
  }

  /**
   * Reads the recipe in a file. {@code notes} hears of any guess, and a long take may also be in
   * {@code takeFolder}.
   */
  public static Recipe read(Path file, Consumer<String> notes, Path takeFolder) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Name a recipe or an export.");
    }
    List<Path> takes = List.of(file.toAbsolutePath().getParent(), takeFolder);
    try (InputStream in = Files.newInputStream(file)) {
      String head = head(in);
      Optional<Encoding> encoding = formatOf(head).map(Format::encoding);
      if (encoding.isEmpty()) {
        if (TextFile.startsWith(head, '{')
            || file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
          return RecipeReader.read(file, notes, takes);
        }
        throw new BadInputException(file + " is not a sketch, a recipe or an export.");
      }
      String found =
          encoding
              .get()
              .recipe(file)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          file
                              + " holds no recipe. It is not the export of one sketch, or another"
                              + " program has saved it since."));
      return RecipeReader.parse(found.getBytes(StandardCharsets.UTF_8), file, takes);
    } catch (EOFException e) {
      throw new BadInputException(file + " is cut short, and its recipe is lost.");
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + ErrorText.of(e) + ".");
    }
  }

  /** The format of what a file holds, whatever its name. */
  public static Optional<Format> formatOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return formatOf(head(in));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static String head(InputStream in) throws IOException {
    return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
  }

  private static Optional<Format> formatOf(String head) {
    return Stream.of(Format.values()).filter(each -> each.encoding().recognises(head)).findFirst();
  }
}
