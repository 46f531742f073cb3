package sketchbook;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.canvas.CanvasOptions;
import sketchbook.catalog.Catalog;
import sketchbook.compile.CompiledSketch;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.history.StoredRecipe;
import sketchbook.parameter.Parameter;
import sketchbook.picture.Page;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.support.Names;

/** The four sketches, on a stage. */
public final class Pieces {
  /** The top of the project. */
  public static final Path HOME = Path.of("..").toAbsolutePath().normalize();

  private Pieces() {}

  /** A sketch with one of its presets, or with its defaults if that is null. */
  public static Composition composition(Class<? extends Sketch> sketch, String preset, long seed) {
    Composition composition = Composition.of(CompiledSketch.of(sketch, note -> {}), seed);
    return preset == null
        ? composition
        : StoredRecipe.read(composition.source().preset(preset), note -> {}).over(composition);
  }

  /** The values of some parameters, with spaces between. */
  public static String values(Composition composition, String... names) {
    return Stream.of(names)
        .map(
            name ->
                composition.value(
                    Names.choose("parameter", name, composition.parameters(), Parameter::name)))
        .collect(Collectors.joining(" "));
  }

  /** A stage that keeps shapes, at a frame. Frame 0 stands for the finished piece. */
  public static Stage stage(Composition composition, int frame) {
    Stage stage = new Stage(composition, size -> Page.scaled(size, 1), CanvasOptions.TRACED);
    stage.advanceTo(frame > 0 ? frame : stage.stillFrame());
    return stage;
  }

  /** What is on a layer, in the sketch's units. */
  public static List<Polyline> lines(Stage stage, String layer) {
    return stage.trace().layers().get(layer).stream()
        .flatMap(
            mark ->
                Outlines.of(mark.transform().createTransformedShape(mark.shape()), 0.1).stream())
        .toList();
  }

  public static double length(List<Polyline> lines) {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  /** Skips a test where there is no OpenGL. CI must have it. */
  static void needOpenGl() {
    Composition solid = Composition.of(CompiledSketch.compile(new Catalog(HOME).starter("3d")), 1);
    try {
      new Stage(solid, size -> Page.scaled(size, 1), CanvasOptions.PLAIN).close();
    } catch (BadInputException none) {
      assumeTrue(System.getenv("CI") != null, none.getMessage());
    }
  }
}
