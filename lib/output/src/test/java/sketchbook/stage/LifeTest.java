package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;

/** What a sketch does beside drawing, from its first field to its end. */
class LifeTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({"a.png, --frame 5", "a.svg, --frame 5", "a.mp4, --frames 1..5"})
  void exitDisposeAndRegisteredMethodsRunOnceAtTheEnd(String output, String frames)
      throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            PrintWriter out;
            public class Closer { void dispose() { out.close(); println("closed"); } }
            void setup() { out = createWriter("tally.txt"); registerMethod("dispose", new Closer()); }
            void draw() { out.println(frameCount); }
            void exit() { println("exit"); super.exit(); }
            void dispose() { println("dispose", focused); super.dispose(); }
            """);
    assertThat(
            trial
                .render(output, frames)
                .lines()
                .map(line -> line.replaceFirst(" of its own.*", "")))
        .containsExactly("exit", "dispose true", "closed", "The sketch wrote 1 file");
    assertThat(trial.own("tally.txt")).hasContent("1\n2\n3\n4\n5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit()", "System.exit(0)"})
  void aSketchThatExitsEndsItsClip(String exit) throws IOException {
    Trial trial = Trial.of(home, "void draw() { if (frameCount == 3) " + exit + "; }");
    trial.render("f/##.png");
    assertThat(trial.workshop().list("f")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void setup() { surface.setSize(30, 12); } void draw() { FILL }",
        "void draw() { windowResize(30, 12); FILL }"
      })
  void aSketchMayResizeItself(String code) throws IOException {
    Trial trial =
        Trial.of(
            home,
            code.replace("FILL", "background(0); noStroke(); rect(0, 0, width, height);")
                + "void windowResized() { println(width); }");
    assertThat(trial.pixels("--frame 1")).hasSize(30 * 12).containsOnly(-1);
    assertThat(trial.render("a.mp4", "--frames 1..3").lines()).containsExactly("30");
    assertThat(Pictures.frames(home.resolve("a.mp4"), 30, 12)).hasSize(3);
  }

  @Test
  void aLaterSizeIsFittedIntoTheClips() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "void draw() { if (frameCount == 2) windowResize(200, 100); background(0); noStroke();"
                + " rect(0, 0, width, height); }");
    assertThat(trial.render("f/##.png", "--frames 1..2")).contains("fitted into 100x100");
    assertThat(IntStream.of(Pictures.pixels(home.resolve("f/02.png"))).filter(pixel -> pixel == -1))
        .hasSize(100 * 50);
  }

  @Test
  void aRateSetInDrawHoldsFromThatFrameOn() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "void draw() { frameRate(frameCount < 3 ? 4 : 1); background(frameCount, millis() /"
                + " 250, 0); }");
    trial.render("f/##.png");
    assertThat(trial.workshop().list("f")).hasSize(2 + 4 * 10);
    List<Integer> shown = new ArrayList<>();
    for (String name : trial.workshop().list("f").subList(0, 8)) {
      shown.add(Pictures.pixels(home.resolve("f/" + name))[0] >> 8 & 0xFFFF);
    }
    assertThat(shown).containsExactly(0x100, 0x201, 0x302, 0x302, 0x302, 0x302, 0x406, 0x406);

    trial.render("g/##.png", "--frames 4..4");
    assertThat(trial.workshop().list("g")).containsExactly("07.png", "08.png", "09.png", "10.png");
  }

  @Test
  void aFileDialogIsCancelledWithANote() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "void setup() { selectInput(\"Which?\", \"chosen\"); println(\"asked\"); } void"
                + " chosen(File file) { println(file); } void draw() {}");
    assertThat(trial.render("a.png")).containsSubsequence("file dialog", "asked", "null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"delay(10);", "{}"})
  void aSketchThatWaitsForItsDialogIsStopped(String idling) throws IOException {
    Trial trial =
        Trial.of(
            home,
            "File file; void setup() { selectFolder(\"\", \"chosen\"); while (file == null) "
                + idling
                + " } void chosen(File it) { file = it; }");
    trial.workshop().tryRender(trial.folder()).assertFails(2, "waits for a file");
  }

  @Test
  void aSketchThatCannotReachItsServerSaysWhatItLacks() throws IOException {
    String address;
    try (ServerSocket ours = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      address = "http://127.0.0.1:" + ours.getLocalPort() + "/a.png";
    }
    Trial trial = Trial.of(home, "image(loadImage(\"" + address + "\"), 0, 0);");
    trial
        .workshop()
        .tryRender(trial.folder())
        .assertFails(1, "needs the network, for " + address, "trial.pde:1");
  }
}
