package sketchbook.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static sketchbook.testing.Likeness.EDGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.cli.Shell;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.recipe.Size;
import sketchbook.testing.Likeness;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Sounds;

/**
 * Writes small sketches in which every two features meet, and holds them to rules that need no
 * stored picture. {@code -Dpairs=10} runs ten times as many, and {@code -Dmixture=REGEX} only those
 * of some names.
 */
class FeaturePairsTest {
  private static final String ALL = "--frames 1.." + Mixture.FRAMES;
  private static final String LAST = "--frame " + Mixture.FRAMES;

  /** Mixtures that are always tried, since they go wrong easily and chance seldom finds them. */
  private static final List<String> DELICATE =
      List.of(
          "P2D PIXELS1 TRAILS1",
          "JAVA2D BLUR2",
          "JAVA2D BLUR3 WAITS1 PIXELS3 SIZE1",
          "P3D BLUR3 WAITS3 RETIME1 EDITION1",
          "JAVA2D KEYFRAMES1 WAITS1 NO_LOOP1 RETIME2",
          "P3D CAMERA4 VECTORS1",
          "P3D INPUT2 TRAILS3 SIZE2 VECTORS1",
          "P3D SOUND1 TRAILS1 FIT1 VECTORS1");

  @TempDir static Path media;
  @TempDir Path home;
  private Shell shell;

  static Stream<Mixture> mixtures() {
    Stream<Mixture> byChance =
        IntStream.rangeClosed(1, Integer.getInteger("pairs", 1))
            .mapToObj(seed -> Mixture.coveringAllPairs(new Random(seed)))
            .flatMap(List::stream);
    return Stream.concat(DELICATE.stream().map(Mixture::named), byChance)
        .filter(mixture -> mixture.toString().matches(System.getProperty("mixture", ".*")));
  }

  @BeforeAll
  static void makeMedia() throws IOException {
    Sounds.write(media.resolve("swell.wav"), "sin(2000*t)*t", 1, 44100);
    new Ffmpeg(
            Ffmpeg.arguments(
                "-f lavfi -i color=red:s=32x24:r=25:d=1,hue=h=t*500 -c:v png",
                media.resolve("film.mov")))
        .finish();
  }

  private void prepare(Mixture mixture) throws IOException {
    if (!mixture.renderer().equals("JAVA2D")) {
      new NeedsOpenGl().beforeEach(null);
    }
    shell = new Shell(home);
    for (String name : List.of("swell.wav", "film.mov")) {
      Files.copy(
          media.resolve(name), Files.createDirectories(shell.file("mixed/data")).resolve(name));
    }
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void featuresThatPassAlonePassTogether(Mixture mixture) throws Exception {
    prepare(mixture);
    render(mixture, "whole/##.png", ALL);
    assertAll(
        mixture.toString(),
        () -> anEventThatIsOnlyNotedChangesNoPixel(mixture),
        () -> aRangeAResumeAndAReopenedExportEqualTheWhole(mixture),
        () -> aSlowRunEqualsAQuickOne(mixture),
        () -> keyframesShow(mixture),
        () -> aLargePictureReducedIsTheSmallOne(mixture),
        () -> anotherShapeShowsTheSamePixels(mixture),
        () -> aVideoFitsItsLimitAndKeepsItsPictures(mixture),
        () -> aPrintOfAnEditionIsThatSeedAlone(mixture),
        () -> penTextTakesLessLine(mixture));
    // Where rsvg-convert is missing this is skipped, which assertAll would count as a failure.
    anSvgIsThePng(mixture);
  }

  private Path render(Mixture mixture, String output, String options, Form.Event... more)
      throws IOException {
    return run(mixture, output, "--seed 1 " + options, more).written();
  }

  private Result run(Mixture mixture, String output, String options, Form.Event... more)
      throws IOException {
    return shell.run(
        "render",
        shell.write("mixed/Mixed.java", mixture.code()),
        "--clock 2025-03-21T14:30:00 --preset",
        shell.write("preset.json", mixture.preset(List.of(more))),
        mixture.options(),
        options,
        "-o",
        shell.file(output));
  }

  private int[] still(Mixture mixture) throws IOException {
    return Pictures.pixels(render(mixture, "still.png", LAST + " --force"));
  }

  private void assertSame(Path picture, String inWhole, String rule) throws IOException {
    int[] whole = Pictures.pixels(shell.file("whole/" + inWhole));
    assertThat(Arrays.mismatch(Pictures.pixels(picture), whole))
        .as("%s: the first pixel that differs in %s", rule, inWhole)
        .isEqualTo(-1);
  }

  private void assertSame(String folder, List<String> names) throws IOException {
    assertThat(shell.list(folder)).as(folder).containsAll(names);
    for (String name : names) {
      assertSame(shell.file(folder + "/" + name), name, folder);
    }
  }

  private void anEventThatIsOnlyNotedChangesNoPixel(Mixture mixture) throws IOException {
    Form.Event[] noted =
        IntStream.of(1, 2, 5, 6)
            .mapToObj(at -> new Form.Event(at, "key release", 0, 0))
            .toArray(Form.Event[]::new);

    render(mixture, "noted/##.png", ALL, noted);
    assertSame("noted", shell.list("whole"));
  }

  private void aRangeAResumeAndAReopenedExportEqualTheWhole(Mixture mixture) throws IOException {
    List<String> names = shell.list("whole");
    String late = names.get(names.size() * 2 / 3);
    if (names.size() > 1) {
      render(mixture, "parts/##.png", "--frames 4.." + Mixture.FRAMES);
      render(mixture, "parts/##.png", "--frames 1..3 --force");
      assertThat(shell.list("parts")).as("two ranges").isEqualTo(names);
      assertSame("parts", names);
    }
    Files.createDirectories(shell.file("resumed"));
    for (String name : names) {
      if (!name.equals(late) && names.indexOf(name) != 2) {
        Files.copy(shell.file("whole/" + name), shell.file("resumed/" + name));
      }
    }
    render(mixture, "resumed/##.png", ALL + " --resume");
    assertSame("resumed", names);
    assertSame(shell.render("reopened.png", shell.file("whole/" + late)), late, "reopened");
  }

  private void aSlowRunEqualsAQuickOne(Mixture mixture) throws IOException {
    render(
        mixture,
        "slow/##.png",
        ALL + " --set slow=" + (mixture.has(Part.WAITS) ? 6_000_000 : 500_000));
    assertThat(shell.list("slow")).as("slow").isEqualTo(shell.list("whole"));
    assertSame("slow", shell.list("whole"));
  }

  /** At the last key, the picture is that of the key's value, unless earlier frames still show. */
  private void keyframesShow(Mixture mixture) throws IOException {
    if (mixture.has(Part.KEYFRAMES)) {
      Mixture plain = mixture.without(Part.TRAILS).without(Part.BLUR);
      String fixed = LAST + " --set " + mixture.parts().get(Part.KEYFRAMES).moved + "=70";
      assertThat(Arrays.mismatch(still(plain), Pictures.pixels(render(plain, "set.png", fixed))))
          .as("keyframes: the first pixel that differs")
          .isEqualTo(-1);
    }
  }

  private void aLargePictureReducedIsTheSmallOne(Mixture mixture) throws IOException {
    if (mixture.has(Part.SIZE)) {
      assertThat(unlike(still(mixture), still(mixture.without(Part.SIZE)), mixture.page()))
          .as("large and small")
          .isLessThan(EDGES);
    }
  }

  private void anotherShapeShowsTheSamePixels(Mixture mixture) throws IOException {
    if (mixture.has(Part.FIT)) {
      Mixture small = mixture.without(Part.SIZE);
      int[] own = still(small.without(Part.FIT));
      int[] fitted = still(small);
      Size page = mixture.page();
      int top = (90 - page.height()) / 2;
      int left = (page.width() - 120) / 2;
      assertThat(
              IntStream.range(0, 120 * page.height())
                  .filter(
                      i -> own[120 * top + i] != fitted[i / 120 * page.width() + left + i % 120])
                  .count())
          .as("another shape: the pixels that differ")
          .isZero();
    }
  }

  private void aVideoFitsItsLimitAndKeepsItsPictures(Mixture mixture) throws IOException {
    if (mixture.has(Part.MAX_FILE)) {
      Path video = render(mixture, "small.mp4", ALL + " --max-file 9kB");
      Size size = Pictures.size(shell.file("whole/01.png"));
      assertThat(Files.size(video)).isLessThanOrEqualTo(9000);
      assertThat(Pictures.frames(video, size.width(), size.height()))
          .hasSameSizeAs(shell.list("whole"));
    }
  }

  private void aPrintOfAnEditionIsThatSeedAlone(Mixture mixture) throws IOException {
    if (mixture.has(Part.EDITION)) {
      assertThat(run(mixture, "print{n}/##.png", ALL + " --seeds 1..3").status()).isZero();
      assertSame("print1", shell.list("whole"));
    }
  }

  private void penTextTakesLessLine(Mixture mixture) throws IOException {
    if (mixture.has(Part.TEXT)) {
      List<Double> lengths = new ArrayList<>();
      for (String text : List.of("--no-pen-text", "--pen-text")) {
        String report =
            run(
                    mixture.without(Part.BLUR),
                    "plot.svg",
                    LAST + " --seed 1 --force --plotter " + text)
                .err();
        lengths.add(Double.valueOf(report.replaceFirst("(?s).* for (\\d+) units of line.*", "$1")));
      }
      assertThat(lengths.get(1)).as("the line of pen text").isLessThan(lengths.get(0));
    }
  }

  private void anSvgIsThePng(Mixture mixture) throws Exception {
    if (mixture.has(Part.VECTORS)) {
      Mixture sharp = mixture.without(Part.BLUR);
      Path svg = render(sharp, "still.svg", LAST);
      int[] png = still(sharp);
      Path drawn = shell.file("svg.png");
      Programs.tool(
          "rsvg-convert -w",
          3 * mixture.page().width(),
          "-h",
          3 * mixture.page().height(),
          "-o",
          drawn,
          svg);
      assertThat(unlike(Pictures.pixels(drawn), png, mixture.page()))
          .as("SVG and PNG")
          .isLessThan(EDGES);
      assertThat(Arrays.mismatch(Pictures.pixels(shell.render("again.png", svg)), png))
          .as("a reopened SVG: the first pixel that differs")
          .isEqualTo(-1);
    }
  }

  /** What is left of the mixtures without the features that Processing alone lacks. */
  static Stream<Mixture> stockMixtures() {
    return mixtures()
        .map(mixture -> mixture.only((part, form) -> form.isStock && form.options.isEmpty()))
        .map(stock -> stock.without(Part.VECTORS))
        .filter(stock -> stock.has(Part.INPUT) || stock.parts().size() > 1)
        .distinct();
  }

  /** It is a test of its own so that it is reported as skipped where no window may be opened. */
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("stockMixtures")
  @ExtendWith(NeedsDesktop.class)
  void thePictureIsStockProcessings(Mixture stock) throws Exception {

    prepare(stock);
    assertThat(Arrays.mismatch(still(stock), StockProcessing.pixels(shell, stock)))
        .as("%s in stock Processing: the first pixel that differs", stock)
        .isEqualTo(-1);
  }

  /** Averages a picture down to a size. */
  private static int[] reduced(int[] large, Size size) {
    int width = size.width();
    int factor = (int) Math.round(Math.sqrt(large.length / (double) (width * size.height())));
    int[] small = new int[width * size.height()];
    for (int i = 0; i < small.length; i++) {
      int corner = (i / width * width * factor + i % width) * factor;
      for (int shift = 0; shift < 32; shift += 8) {
        int sum = 0;
        for (int n = 0; n < factor * factor; n++) {
          sum += large[corner + n / factor * width * factor + n % factor] >> shift & 255;
        }
        small[i] |= sum / (factor * factor) << shift;
      }
    }
    return small;
  }

  private static double unlike(int[] first, int[] second, Size size) {
    return Likeness.unlike(reduced(first, size), reduced(second, size), size.width());
  }
}
