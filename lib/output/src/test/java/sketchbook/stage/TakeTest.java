package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.format.Recipes;
import sketchbook.history.History;
import sketchbook.recipe.Input;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Take;
import sketchbook.recipe.TakeFile;
import sketchbook.testing.Pictures;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** Recorded input, from a recipe to the sketch and into exports. */
class TakeTest {
  private static final String BRUSH =
      """
      void setup() { size(100, 100); background(255); noSmooth(); }
      void draw() { if (mousePressed) line(pmouseX, pmouseY, mouseX, mouseY); }
      void keyPressed() { if (key == 'c') background(255); }
      """;
  private static final String STROKE =
      """
      {"frame": 2, "mouse": "press", "x": 20, "y": 50}, {"frame": 9, "mouse": "move", "x": 80, "y": 50},
      {"frame": 12, "mouse": "release", "x": 80, "y": 50}\
      """;

  @TempDir Path home;

  private List<Object> input(String events) throws IOException {
    return List.of(
        "--preset", new Workshop(home).write("take.json", "{\"input\": [" + events + "]}"));
  }

  private static long ink(int[] pixels) {
    return IntStream.of(pixels).filter(pixel -> pixel != -1).count();
  }

  /** Ten minutes of a wandering pen, with two moves in every frame. */
  private static Take scribble() {
    Random chance = new Random(1);
    List<Input> events =
        new ArrayList<>(List.of(Input.Mouse.of(1, Input.MouseAction.PRESS, 50, 50)));
    for (int i = 4; i < 72_000; i++) {
      events.add(
          Input.Mouse.of(i / 2, Input.MouseAction.MOVE, chance.nextInt(100), chance.nextInt(100)));
    }
    return new Take(events);
  }

  @Test
  void anEventShowsInItsFrameAndNotBefore() throws IOException {
    Trial trial = Trial.of(home, BRUSH);
    List<Object> take =
        input(STROKE + ", {\"frame\": 15, \"keyboard\": \"press\", \"key\": \"c\"}");
    List<Long> inks = new ArrayList<>();
    for (int frame : new int[] {1, 2, 8, 9, 14, 15}) {
      inks.add(ink(trial.pixels(take, "--frame " + frame)));
    }
    assertThat(inks).containsExactly(0L, 1L, 1L, 61L, 61L, 0L);
  }

  @Test
  void handlersHearWhatProcessingsWindowWouldTellThem() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            StringList log = new StringList();
            void draw() { translate(7, 0); }
            void mouseEntered() { log.append("entered"); }
            void mouseExited() { log.append("exited"); }
            void mouseMoved() { log.append("moved " + mouseX); }
            void mouseDragged() { log.append("dragged " + pmouseX + " " + mouseX + " " + (mouseButton == RIGHT)); }
            void mousePressed() { log.append("pressed " + frameCount + " " + screenX(0, 0)); }
            void mouseClicked() { log.append("clicked"); }
            void mouseWheel(MouseEvent e) { log.append("wheel " + e.getCount() + " " + e.isShiftDown()); }
            void keyPressed() { log.append("key " + keyCode + " " + (key == CODED)); }
            void keyTyped() { log.append("typed " + key); }
            void dispose() { saveStrings("log.txt", log.toArray()); }
            """);
    trial.pixels(
        "--frame 20 --size 300x300",
        input(
            """
            {"frame": 2, "mouse": "enter"}, {"frame": 3, "mouse": "press", "x": 5, "y": 5},
            {"frame": 4, "mouse": "release"}, {"frame": 5, "mouse": "press", "button": "right"},
            {"frame": 6, "mouse": "release", "button": "right", "x": 9, "y": 5},
            {"frame": 7, "mouse": "wheel", "count": -2, "with": "shift"}, {"frame": 10, "mouse": "exit"},
            {"frame": 8, "keyboard": "press", "key": "up"}, {"frame": 9, "keyboard": "press", "key": "a"}\
            """));
    assertThat(Files.readAllLines(trial.own("log.txt")))
        .containsExactly(
            "entered",
            "moved 5",
            "pressed 2 7.0",
            "clicked",
            "pressed 4 7.0",
            "dragged 5 9 true",
            "wheel -2 true",
            "key 38 true",
            "key 65 false",
            "typed a",
            "exited");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P2D", "P3D"})
  @ExtendWith(NeedsOpenGl.class)
  void aHandlerDrawsOnOpenGlWithTheMatrixThatDrawLeft(String renderer) throws IOException {

    Trial trial =
        Trial.of(
            home,
            "void setup() { size(100, 100, "
                + renderer
                + "); background(255); noStroke(); fill(0); }\n"
                + "void draw() { translate(0, 30); }\n"
                + "void mousePressed() { rect(mouseX, mouseY, 10, 10); }");
    int[] pixels = trial.pixels(input(STROKE), "--frame 5");
    assertThat(ink(pixels)).isEqualTo(100);
    assertThat(pixels[85 * 100 + 25]).isEqualTo(0xFF000000);
  }

  @Test
  void aSketchLastsAsLongAsItsTakeEvenAfterNoLoop() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "void setup() { noLoop(); }\n"
                + "void draw() { background(mouseX); }\n"
                + "void mouseMoved() { redraw(); }");
    assertThat(trial.pixels(input("{\"frame\": 700, \"mouse\": \"move\", \"x\": 33, \"y\": 0}"))[0])
        .isEqualTo(0xFF212121);
    assertThat(
            Recipes.read(trial.workshop().file("still.png"))
                .settings()
                .get(Settings.FRAME)
                .orElseThrow())
        .isEqualTo(700);
  }

  @Test
  void aRestingPointerGoesIntoTheRecipeAndSilencesTheNote() throws IOException {
    Trial trial = Trial.of(home, "void draw() { background(mouseX, pmouseY, 0); }");
    assertThat(trial.render("none.png")).contains("reads the mouse", "--mouse X,Y");
    assertThat(trial.render("rest.png", "--frame 1 --mouse 10,20")).isEmpty();
    assertThat(
            Pictures.pixels(
                trial.workshop().render("again.png", trial.workshop().file("rest.png")))[0])
        .isEqualTo(0xFF0A1400);
    trial.workshop().tryRender(trial.folder(), "--mouse 10").assertFails(2, "X,Y");
  }

  @Test
  void aSketchThatOnlyAsksForANewSeedGetsNoInput() throws IOException {
    Workshop workshop = new Workshop(home);
    workshop.sketch(
        "Dots", TestFolder.DOTS + "char key2; public void mousePressed() { newSeed(); }");
    assertThat(workshop.tryRender("dots --seed 1 -o", workshop.file("a.png")).err()).isEmpty();
    assertThat(
            Recipes.read(workshop.render("b.png", "dots --mouse 1,1"))
                .settings()
                .get(Settings.INPUT))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.png", "x.svg", "x.pdf", "x.mp4", "x.webm", "x.mov", "x.gif"})
  void tenMinutesFitInEveryFormat(String name) throws IOException {
    Trial trial = Trial.of(home, BRUSH);
    Take take = scribble();
    Path preset = Files.write(home.resolve("take.json"), new TakeFile(take).content());
    trial.render(name, "--frame 3 --preset", preset);
    assertThat(Recipes.read(home.resolve(name)).settings().get(Settings.INPUT)).contains(take);
  }

  @Test
  void theFramesOfASequenceShareALongTake() throws IOException {
    Trial trial = Trial.of(home, BRUSH);
    Workshop workshop = trial.workshop();
    Path preset =
        workshop.write(
            "take.json",
            RecipeWriter.pretty(Recipe.of(SettingValues.of(Settings.INPUT, scribble()))));
    trial.render("f/##.png", "--frames 1..3 --preset", preset);
    assertThat(Files.size(workshop.file("f/03.png"))).isLessThan(3000);
    Path alone =
        Files.copy(
            workshop.file("f/03.png"),
            Files.createDirectory(workshop.file("g")).resolve("alone.png"));
    assertThat(Pictures.pixels(workshop.render("a.png", alone))).isEqualTo(Pictures.pixels(alone));
    Files.delete(History.takes().resolve(new TakeFile(scribble()).name()));
    assertThat(Pictures.pixels(workshop.render("b.png", workshop.file("f/03.png"))))
        .isEqualTo(Pictures.pixels(alone));
    workshop.tryRender(alone).assertFails(2, "take-", "beside the frames");
    workshop
        .tryRender(trial.folder(), "--mouse 1,1 --resume -o", workshop.file("f/##.png"))
        .assertFails(2, "input differs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"frame": 0, "mouse": "press"}                      | frame must be
          {"mouse": "press"}                                  | needs "frame"
          {"frame": 1, "mouse": "prses"}                      | Did you mean 'press'
          {"frame": 1, "mouse": "move", "x": 1}               | needs "y"
          {"frame": 1, "mouse": "move", "x": NaN, "y": 1}     | x must be a number
          {"frame": 1, "mouse": "move", "x": 1e9, "y": 1}     | x must be
          {"frame": 1, "keyboard": "press", "key": "abcdefg"} | abcdefg
          {"frame": 1, "keyboard": "press", "kye": "a"}       | kye
          {"frame": 1}                                        | "mouse" or "keyboard"
          7                                                   | JSON object
          """)
  void aDamagedEventIsNamed(String event, String cause) throws IOException {
    Trial trial = Trial.of(home, BRUSH);
    trial
        .workshop()
        .tryRender(trial.folder(), input(STROKE + ", " + event))
        .assertFails(2, "Event 4 of input", cause);
  }
}
