package bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import sketchbook.format.video.VideoBench;
import sketchbook.recipe.Size;
import sketchbook.studio.BookBench;
import sketchbook.studio.StudioBench;
import sketchbook.support.Names;

/** Runs the measurements. Arguments narrow it to some jobs, sketches or sizes. */
public final class Benchmark {
  private static final List<String> JOBS =
      List.of(
          "marks",
          "kinds",
          "png",
          "mp4",
          "movie",
          "blur",
          "still",
          "sharp",
          "pde",
          "opengl",
          "length",
          "growth",
          "hiding",
          "geometry",
          "edition",
          "book",
          "studio");
  private static final List<String> SKETCHES =
      List.of("vines", "lattice", "circuits", "koch", "bubbles");
  private static final List<String> SIZES = List.of("1920x1080", "3840x2160");

  private Benchmark() {}

  public static void main(String[] args) throws Exception {
    List<String> words = List.of(args);
    List<String> known = Stream.of(JOBS, SKETCHES, SIZES).flatMap(List::stream).toList();
    words.forEach(word -> Names.choose("job, sketch or size", word, known, name -> name));
    List<String> sketches = chosen(SKETCHES, words);
    Path scratch = Files.createTempDirectory("sketchbook-bench");
    List<Subject> subjects =
        chosen(SIZES, words).stream()
            .flatMap(
                size ->
                    sketches.stream().map(sketch -> new Subject(sketch, Size.parse(size), scratch)))
            .toList();
    System.out.println(
        Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.name")
            + ", Java "
            + Runtime.version());
    try {
      for (String job : chosen(JOBS, words)) {
        switch (job) {
          case "marks" -> MarksBench.run(scratch);
          case "kinds" -> MarksBench.kinds(scratch);
          case "png" -> PngBench.run(subjects);
          case "mp4" -> VideoBench.run(subjects);
          case "movie" -> MovieBench.run(scratch);
          // Bubbles counts whole frames, and has nothing between them.
          case "blur" ->
              ProcessBench.blur(
                  subjects.subList(0, sketches.size()).stream()
                      .filter(subject -> !subject.sketch().equals("bubbles"))
                      .toList());
          case "still" -> ProcessBench.stills(subjects);
          case "sharp" -> SharpBench.run(scratch);
          case "pde" -> PdeBench.run(scratch);
          case "opengl" -> OpenGlBench.run(scratch);
          case "length" -> ProcessBench.lengths(subjects.subList(0, sketches.size()));
          case "growth" -> GrowthBench.run(scratch);
          case "book" -> BookBench.run(scratch);
          case "geometry" -> GeometryBench.run();
          case "edition" -> ProcessBench.edition(scratch);
          case "hiding" -> HidingBench.run();
          default ->
              StudioBench.run(
                  sketches.stream().filter(name -> !name.equals("bubbles")).toList(), scratch);
        }
      }
    } finally {
      Subject.delete(scratch);
    }
    System.exit(0);
  }

  private static List<String> chosen(List<String> all, List<String> words) {
    return Collections.disjoint(all, words) ? all : all.stream().filter(words::contains).toList();
  }
}
