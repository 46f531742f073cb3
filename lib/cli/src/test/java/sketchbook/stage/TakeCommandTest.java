package sketchbook.stage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.recipe.Input;
import sketchbook.recipe.Take;
import sketchbook.recipe.TakeFile;
import sketchbook.testing.Trial;

/** The cases of TakeTest that need whole commands. */
class TakeCommandTest {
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
    return List.of("--preset", new Shell(home).write("take.json", "{\"input\": [" + events + "]}"));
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
  void soIsTheFirstThatIsTooManyOrCutOff() throws IOException {
    Trial trial = Trial.of(home, BRUSH);
    Shell shell = Shell.of(trial);
    shell
        .run("render", trial.folder(), input((STROKE + ",").repeat(250_000)))
        .assertFails(2, "Event 200001", "limit");
    String packed = new String(new TakeFile(scribble()).content(), StandardCharsets.US_ASCII);
    shell
        .run("info", shell.write("cut.json", packed.substring(0, 5000) + "\"}"))
        .assertFails(2, "Event ", "damaged");
    shell
        .run("info", shell.write("far.json", "{\"input\": {\"fingerprint\": \"../../take\"}}"))
        .assertFails(2, "16 hex digits");
  }
}
