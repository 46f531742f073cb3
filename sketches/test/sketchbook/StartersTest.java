package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.canvas.CanvasOptions;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.Fork;
import sketchbook.compile.CompiledSketch;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.Recipes;
import sketchbook.format.encoding.OutputFile;
import sketchbook.picture.Page;
import sketchbook.plan.Planner;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.render.Render;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.support.Progress;

class StartersTest {
  private static final Catalog PROJECT = new Catalog(Pieces.HOME);

  @TempDir Path home;

  static Stream<String> starters() {
    return Stream.of("vines", "lattice", "circuits", "koch", "cells", "pde", "3d", "sound");
  }

  private Composition started(String starter) {
    if (starter.equals("3d")) {
      Pieces.needOpenGl();
    }
    return Composition.of(
        CompiledSketch.compile(new Fork(new Catalog(home), "mine").copy(PROJECT.starter(starter))),
        1);
  }

  @ParameterizedTest
  @MethodSource("starters")
  void itIsOneShortFileWithAFewParameters(String starter) throws IOException {
    Composition mine = started(starter);
    assertThat(
            mine.source()
                .folder()
                .toFile()
                .list((folder, name) -> !name.equals("sketch.properties")))
        .hasSize(1);
    assertThat(Files.readAllLines(mine.source().file())).hasSizeLessThanOrEqualTo(90);
    assertThat(mine.parameters()).hasSizeBetween(starter.equals("pde") ? 2 : 3, 6);
  }

  @ParameterizedTest
  @MethodSource("starters")
  void itRecordsStraightAway(String starter) {
    Composition mine = started(starter);
    for (String name : List.of("a.mp4", "a.svg")) {
      SettingValues small =
          SettingValues.of(Settings.SIZE, new Size(160, 90))
              .with(Settings.FRAMES, name.endsWith("mp4") ? new FrameRange(200, 203) : null);
      Render.run(
          Planner.plan(
              mine,
              small,
              new Destination(home.resolve(name), OutputFile.Existing.REFUSE),
              Writes.SCRATCH),
          Progress.SILENT);
      assertThat(Recipes.read(home.resolve(name)).sketch()).isEqualTo("mine");
    }
  }

  @ParameterizedTest
  @MethodSource("starters")
  void everySeedFillsTheMiddleAndLeavesTheEdge(String starter) {
    Composition mine = started(starter);
    for (int seed = 1; seed <= 12; seed++) {
      try (Stage stage =
          new Stage(
              mine.with(Settings.SEED, (long) seed),
              size -> Page.scaled(size, 100.0 / size.width()),
              CanvasOptions.PLAIN)) {
        stage.advanceToStill(() -> {});
        int[] pixels = stage.lastPicture().pixels();
        int[] inked =
            IntStream.range(0, pixels.length).filter(i -> pixels[i] != pixels[0]).toArray();
        assertThat(inked).as("seed %d", seed).hasSizeGreaterThan(pixels.length / 12);
        assertThat(IntStream.of(inked).filter(i -> i % 100 % 99 == 0 || i / 100 % 99 == 0).count())
            .as("pixels on the edge, seed %d", seed)
            .isLessThan(8);
      }
    }
  }
}
