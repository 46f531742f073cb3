package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.format.Recipes;
import sketchbook.recipe.Settings;
import sketchbook.testing.Trial;

/** The seed covers all chance, and the recipe the date. */
class SeedTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Math.random()",
        "Early.VALUE",
        "new Random().nextLong()",
        "new Random() {}.nextLong()",
        "new SplittableRandom().nextLong()",
        "((Supplier<Random>) Random::new).get().nextLong()",
        "((Supplier<Double>) Math::random).get()",
        "PVector.random2D()",
        "PVector.random3D(new PVector())",
        "shuffled(IntList.fromRange(50), IntList::shuffle)",
        "shuffled(new FloatList(float(IntList.fromRange(50).toArray())), list -> list.shuffle())",
        "shuffled(new StringList(str(IntList.fromRange(50).toArray())), list -> list.shuffle())",
        "shuffled(new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9)), list ->"
            + " Collections.shuffle(list))",
        "IntList.fromRange(99999).choice()",
        "ThreadLocalRandom.current().nextDouble(3, 9)",
        "ThreadLocalRandom.current().ints(4, 0, 9999).sum()",
        "((Function<ThreadLocalRandom, Long>) Random::nextLong).apply(ThreadLocalRandom.current())",
        "UUID.randomUUID()",
        "java.util.random.RandomGenerator.getDefault().nextLong()",
        "java.util.random.RandomGenerator.of(\"Xoshiro256PlusPlus\").nextLong()",
        "java.util.stream.IntStream.range(0, 99999).parallel().mapToDouble(i -> i *"
            + " Math.random()).sum()"
      })
  void oneSeedGivesOneValueAndLeavesRandomAsItWas(String chance) throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            import java.util.*; import java.util.function.*; import java.util.concurrent.*;
            static class Early { static final double VALUE = Math.random(); }
            <T> T shuffled(T list, Consumer<T> shuffle) { shuffle.accept(list); return list; }
            void setup() { println("" + CHANCE); println(random(1), noise(0.5)); }
            """
                .replace("CHANCE", chance));
    List<String> first = trial.render("a.png").lines().toList();
    assertThat(trial.render("a.png").lines()).isEqualTo(first);
    assertThat(trial.render("a.png", "--seed 2").lines()).doesNotContain(first.get(0));
    assertThat(first.get(1)).isEqualTo("0.16490203 0.2656158");
  }

  @Test
  void threadLocalRandomAndUuidsLeaveMathRandomAsItWas() throws IOException {
    String print = "println(Math.random());";
    String others =
        "java.util.concurrent.ThreadLocalRandom.current().nextInt(); java.util.UUID.randomUUID();";
    String alone = Trial.of(home, print).render("a.png");
    assertThat(Trial.of(home, others + print).render("a.png")).isEqualTo(alone);
  }

  @Test
  void secureRandomAndTheNetworkGetOneNoteAndAFilesAddressGetsNone() throws IOException {
    assertThat(Trial.of(home, "new java.security.SecureRandom().nextInt();").render("a.png"))
        .containsOnlyOnce("uses SecureRandom");
    String opens = "try { new java.net.URL(ADDRESS).openConnection(); } catch (IOException e) {}";
    // Java makes no connection until one is read.
    assertThat(Trial.of(home, opens.replace("ADDRESS", "\"http://127.0.0.1/\"")).render("a.png"))
        .containsOnlyOnce("uses the network");
    assertThat(Trial.of(home, opens.replace("ADDRESS", "\"file:a.txt\"")).render("a.png"))
        .isEmpty();
  }

  @Test
  void aSketchsOwnMethodOfSuchANameIsLeftAlone() throws IOException {
    assertThat(
            Trial.of(home, "static int hour() { return 77; } void setup() { println(hour()); }")
                .render("a.png"))
        .contains("77");
    assertThat(Recipes.read(home.resolve("a.png")).settings().get(Settings.CLOCK)).isEmpty();
  }

  @Test
  void aRequestedImageIsThereAtOnce() throws IOException {
    Trial trial =
        Trial.of(home, "println(requestImage(\"a.png\").width, requestImage(\"none.png\").width);");
    ImageIO.write(
        new BufferedImage(7, 5, BufferedImage.TYPE_INT_RGB), "png", trial.own("a.png").toFile());
    assertThat(trial.render("a.png")).contains("7 -1");
  }

  @Test
  void theDateRunsOnTheVirtualClockAndIsKeptForAResume() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "class Face { int now() { return second(); } } void setup() { frameRate(1); } void"
                + " draw() { println(year(), month(), day(), hour(), minute(), new Face().now());"
                + " }");
    LocalDateTime before = LocalDateTime.now().minusSeconds(1);
    trial.render("now.png", "--frame 1");
    assertThat(Recipes.read(home.resolve("now.png")).settings().get(Settings.CLOCK).orElseThrow())
        .isBetween(before, LocalDateTime.now());

    Path preset = trial.workshop().write("eve.json", "{\"clock\": \"1999-12-31T23:59:59\"}");
    assertThat(trial.render("f/##.png", "--frames 1..2 --preset", preset).lines())
        .containsExactly("1999 12 31 23 59 59", "2000 1 1 0 0 0");
    assertThat(
            trial
                .workshop()
                .tryRender(trial.folder(), "--frames 1..3 --resume -o", home.resolve("f/##.png"))
                .err())
        .contains("2000 1 1 0 0 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.currentTimeMillis()",
        "new Date().getTime()",
        "Calendar.getInstance().getTimeInMillis()",
        "new GregorianCalendar() {}.getTimeInMillis()",
        "Instant.now().toEpochMilli()",
        "Clock.systemUTC().millis()",
        "Clock.tickMillis(ZoneOffset.UTC).millis()",
        "InstantSource.system().millis()",
        "LocalDateTime.now().toInstant(ZoneOffset.UTC).toEpochMilli()",
        "ZonedDateTime.now(ZoneOffset.ofHours(9)).toInstant().toEpochMilli()",
        "((Supplier<Date>) Date::new).get().getTime()",
        "((Supplier<Instant>) Instant::now).get().toEpochMilli()",
        "System.nanoTime() / 1000000 + 86400000"
      })
  void everySourceOfTheTimeStartsAtTheClockAndTheRecipeKeepsIt(String millis) throws IOException {
    Trial trial =
        Trial.of(
            home,
            "import java.util.*; import java.time.*; import java.util.function.*;\n"
                + "void draw() { if (frameCount == 290) println(\"at\", "
                + millis
                + "); }");
    String expected = "at " + (86_400_000 + 1000 + 4816);
    assertThat(trial.render("a.png", "--frame 290 --clock 1970-01-02T00:00:01")).contains(expected);
    assertThat(trial.workshop().tryRender(home.resolve("a.png"), "-o", home.resolve("b.png")).err())
        .contains(expected);
  }
}
