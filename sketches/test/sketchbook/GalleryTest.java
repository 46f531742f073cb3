package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.catalog.Catalog;
import sketchbook.compile.CompiledSketch;
import sketchbook.format.Recipes;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.Recipe;
import sketchbook.stage.Composition;

/** The README tells its readers to render the gallery's files, so their recipes must be current. */
class GalleryTest {
  static Stream<Path> exports() {
    return Stream.of(
            Pieces.HOME
                .resolve("exports/gallery")
                .toFile()
                .listFiles((folder, name) -> name.matches("(?!studio).*\\.(png|gif)")))
        .map(File::toPath);
  }

  @ParameterizedTest
  @MethodSource("exports")
  void nothingHasChangedSinceItWasMade(Path export) {
    Recipe recipe = Recipes.read(export);
    Composition today =
        Composition.of(
            CompiledSketch.compile(new Catalog(Pieces.HOME).find(recipe, export).orElseThrow()), 1);
    StoredRecipe stored = new StoredRecipe(recipe, export);
    assertThat(stored.changesIn(stored.over(today)))
        .as("Run exports/gallery/make after editing a sketch")
        .isEmpty();
  }
}
