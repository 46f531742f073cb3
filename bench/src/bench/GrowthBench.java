package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sketchbook.canvas.CanvasOptions;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Vec;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.recipe.Settings;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;

/** How the time to grow a piece rises with its size. Growing is all that setup() does. */
final class GrowthBench {
  private static final int SEEDS = 8;

  private GrowthBench() {}

  static void run(Path scratch) throws Exception {
    Subject.table("Growth", "parts", "ms", "more parts", "ms", "time for ten times the parts");
    Composition vines = Subject.composition("vines").with("generations", "400");
    compare("vines, branches", "stems", vines, vines.with("canvas", "2400"));
    Composition circuits = Subject.composition("circuits");
    compare("circuits, legs of traces", "traces", circuits, circuits.with("canvas", "2530"));
    Composition lattice = Subject.composition("lattice");
    compare(
        "lattice, trellis segments",
        "trellis",
        lattice.with("svg", drawing(scratch, 3)),
        lattice.with("svg", drawing(scratch, 30)).with("canvas", "2530"));
  }

  /** So many rings of 100 segments, on a grid. */
  private static String drawing(Path scratch, int rings) throws IOException {
    int across = (int) Math.ceil(Math.sqrt(rings));
    StringBuilder svg = new StringBuilder("<svg viewBox='0 0 " + across + " " + across + "'>");
    for (int ring = 0; ring < rings; ring++) {
      Vec centre = new Vec(ring % across + 0.5, ring / across + 0.5);
      svg.append(
          IntStream.range(0, 100)
              .mapToObj(i -> centre.moved(3.6 * i, 0.4))
              .map(p -> p.x() + "," + p.y())
              .collect(Collectors.joining(" ", "<polygon points='", "'/>")));
    }
    return Files.writeString(scratch.resolve(rings + ".svg"), svg + "</svg>").toString();
  }

  private static void compare(String name, String layer, Composition small, Composition large)
      throws Exception {
    milliseconds(large);
    milliseconds(small);
    double fewTime = 0;
    double manyTime = 0;
    int few = 0;
    int many = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      fewTime += milliseconds(small.with(Settings.SEED, (long) seed));
      manyTime += milliseconds(large.with(Settings.SEED, (long) seed));
      few += parts(small.with(Settings.SEED, (long) seed), layer);
      many += parts(large.with(Settings.SEED, (long) seed), layer);
    }
    Subject.row(
        "%s | %d | %.1f | %d | %.1f | %.1fx",
        name,
        few / SEEDS,
        fewTime / SEEDS,
        many / SEEDS,
        manyTime / SEEDS,
        manyTime / fewTime * 10 * few / many);
  }

  private static double milliseconds(Composition composition) throws Exception {
    return 1000
        * Subject.median(
            7,
            () ->
                Subject.seconds(
                    () ->
                        new Stage(
                            composition, asked -> Page.scaled(asked, 0.01), CanvasOptions.PLAIN)));
  }

  private static int parts(Composition composition, String layer) {
    Stage stage = new Stage(composition, asked -> Page.scaled(asked, 1), CanvasOptions.TRACED);
    stage.advanceTo(stage.length());
    List<DrawnShape> shapes = stage.trace().layers().get(layer);
    return layer.equals("trellis")
        ? shapes.stream()
            .flatMap(mark -> Outlines.of(mark.shape(), 1).stream())
            .mapToInt(line -> line.segments().size())
            .sum()
        : shapes.size();
  }
}
