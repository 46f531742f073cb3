package sketchbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.format.Recipes;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.TestFolder;

/** What goes wrong on some machines only. */
class AnySystemTest {
  @TempDir Path home;

  @Test
  void anAsciiLocaleOrACodePageChangesNothing() throws Exception {
    assumeTrue(!OS.MAC.isCurrentOs(), "macOS always has UTF-8");
    Shell shell = new Shell(home);
    shell.sketch("Dots", TestFolder.DOTS);
    ProcessBuilder bare = shell.process("render dots --seed 1 --set title=Köln+蔦 -o grün.png");
    bare.environment().put("LC_ALL", "C");
    assertThat(Programs.finish(bare.start()).written()).hasToString("grün.png");
    assertThat(Recipes.read(shell.file("grün.png")).params().get("title").text())
        .isEqualTo("Köln+蔦");
  }

  @Test
  void aPresetInWindows1252IsReadWithANote() throws IOException {
    Shell shell = new Shell(home);
    shell.sketch("Dots", TestFolder.DOTS);
    Path preset =
        Files.write(
            shell.file("p.json"), "{\"params\": {\"title\": \"Café €\"}}".getBytes("windows-1252"));
    Result result = shell.run("render dots --preset", preset, "-o", shell.file("a.png"));
    assertThat(Recipes.read(result.written()).params().get("title").text()).isEqualTo("Café €");
    assertThat(result.err()).contains("read as Windows-1252");
  }

  @Test
  void deepJsonIsRefusedInPlainWords() throws IOException {
    Shell shell = new Shell(home);
    Result result = shell.run("info", shell.write("p.json", "{\"params\":" + "[".repeat(5000)));
    result.assertFails(2, "nested too deeply");
    assertThat(result.err()).doesNotContain("Constraints");
  }

  @Test
  void aStatelessSketchIsDrawnOnlyWhereItIsSeen() throws IOException {
    Shell shell = new Shell(home);
    shell.sketch("Lazy", "@Stateless public void draw() { println(\"drew \" + frameCount); }");
    assertThat(shell.run("render lazy --seed 1 --frame 50 -o", shell.file("a.png")).err().lines())
        .containsExactly("drew 1", "drew 50");
  }

  @Test
  void aLostLetterThatJavaTookForAWildcardIsStillTheCommandLines() {
    String command = "my art.jar render ?.png -o b.png";
    assertThat(
            WindowsArguments.endsWith(command, List.of("render", "a.png", "c.png", "-o", "b.png")))
        .isTrue();
    assertThat(WindowsArguments.endsWith(command, List.of("render", "koch"))).isFalse();
  }
}
