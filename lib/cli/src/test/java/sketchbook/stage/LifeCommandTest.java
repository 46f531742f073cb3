package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.testing.Result;

/** The cases of LifeTest that need whole commands. */
class LifeCommandTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"Sketch", "processing.core.PApplet"})
  void staticsOfAnyClassStartAfreshWhenAnIdeHasBuiltThem(String parent) throws Exception {
    Shell shell = new Shell(home);
    Path classes =
        shell.compile(
            shell.write(
                "a/Main.java",
                "package a; import sketchbook.*; public class Main extends "
                    + parent
                    + " { public void setup() { println(\"run\", ++b.Box.ONE.counts()[0]); } }"),
            shell.write(
                "b/Box.java",
                "package b; public record Box(int[] counts) { public static final Box ONE = new"
                    + " Box(new int[1]); }"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Result result = shell.runFrom(loader.loadClass("a.Main"), "sheet --seeds 1..3 --frame 1");
      assertThat(result.err()).contains("1").doesNotContain("2", "3");
      assertThat(result.written()).exists();
    }
  }
}
