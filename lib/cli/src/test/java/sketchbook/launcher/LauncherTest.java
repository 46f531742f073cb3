package sketchbook.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;

/**
 * Runs this system's launcher in a project whose Maven is a script, which counts the builds and
 * supplies a program that prints its arguments. The scripts in .ci run the launchers with Maven.
 */
class LauncherTest {
  private static final boolean WINDOWS = OS.WINDOWS.isCurrentOs();
  private static final String BUILD = "lib/cli/src/main/java/sketchbook/launcher/Build.java";

  private Shell project;

  @BeforeEach
  void copyTheLaunchers(@TempDir Path folder) throws IOException {
    project = new Shell(folder.resolve("my sketchbook"));
    for (String name :
        List.of(
            "sketch",
            "sketch.cmd",
            "lib/java.options",
            "pom.xml",
            "lib/pom.xml",
            "sketches/pom.xml",
            BUILD)) {
      Files.createDirectories(project.file(name).getParent());
      Files.copy(Path.of("../..", name), project.file(name));
    }
    project.jar(
        "echo.jar",
        project.write(
            "Sketchbook.java",
            "package sketchbook.cli; public class Sketchbook { public static void main(String[] a)"
                + " { System.out.print(String.join(\"|\", a)); System.exit(a.length); } }"));
    maven(
        WINDOWS
            ? "mkdir .launcher\\build\\jars\r\ncopy echo.jar .launcher\\build\\jars"
            : "mkdir -p .launcher/build/jars; cp echo.jar .launcher/build/jars");
  }

  private void maven(String commands) throws IOException {
    project.write("bin/mvn.cmd", "@echo off\r\necho built>>builds\r\n" + commands + "\r\n");
    project
        .write("bin/mvn", "#!/bin/sh\necho built >>builds\n" + commands + "\n")
        .toFile()
        .setExecutable(true);
  }

  private Process start(Object... arguments) throws IOException {
    return launcher(arguments).start();
  }

  private ProcessBuilder launcher(Object... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Programs.words(
                    WINDOWS ? "cmd /c ..\\sketch.cmd" : "sh ../sketch", Programs.words(arguments)))
            .directory(project.file("lib").toFile());
    builder.environment().keySet().removeIf("PATH"::equalsIgnoreCase);
    builder
        .environment()
        .put("PATH", project.file("bin") + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(project.file("builds"));
  }

  @Test
  void startsThatComeTogetherShareOneBuildAndKeepTheirArgumentsAndStatus() throws Exception {
    for (Process each :
        List.of(
            start("render", List.of("a b")),
            start("render", List.of("a b")),
            start("render", List.of("a b")))) {
      Result result = Programs.finish(each);
      assertThat(result.out()).as(result.err()).isEqualTo("render|a b");
      assertThat(result.status()).isEqualTo(2);
    }
    assertThat(builds()).hasSize(1);
  }

  @Test
  void onlyAChangeToTheLibraryBuildsAgain() throws Exception {
    Programs.finish(start());
    project.write("sketches/src/pond/Pond.java", "edited");
    assertThat(Programs.finish(start()).err()).isEmpty();

    project.write("lib/cli/src/main/java/Added.java", "");
    assertThat(Programs.finish(start()).err()).contains("Building");
    assertThat(builds()).hasSize(2);
  }

  @Test
  void aFailedBuildShowsMavensWordsAndIsTriedAgain() throws Exception {
    maven(WINDOWS ? "echo no network\r\nexit /b 1" : "echo no network; exit 1");
    Programs.finish(start("list")).assertFails(1, "no network");
    Programs.finish(start("list")).assertFails(1, "no network");
    assertThat(builds()).hasSize(2);
  }

  /**
   * With a JAVA_HOME that is wrong, a java that fails as the stub of macOS does, and a home of its
   * own.
   */
  private Result withNoJavaInSight() throws Exception {
    project.write("bin/java", "#!/bin/sh\nexit 1\n").toFile().setExecutable(true);
    ProcessBuilder builder = launcher("list");
    builder.environment().put("JAVA_HOME", project.file("none").toString());
    builder.environment().put("HOME", project.home().toString());
    return Programs.finish(builder.start());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itTakesMavensJdkOrProcessingsOrSaysWhatToInstall() throws Exception {
    String jdk = System.getProperty("java.home");
    String build = "mkdir -p .launcher/build/jars; cp echo.jar .launcher/build/jars";
    maven(
        "if [ $2 = -v ]; then echo 'Java version: 17, vendor: X, runtime: "
            + jdk
            + "'; else "
            + build
            + "; fi");
    assertThat(withNoJavaInSight().out()).isEqualTo("list");

    maven("true");
    Result none = withNoJavaInSight();
    assumeTrue(none.out().isEmpty(), "This machine has a Processing, whose JDK was taken");
    assertThat(none.err().lines()).singleElement().asString().contains("JDK 17", "install");

    Files.createSymbolicLink(
        Files.createDirectories(project.file("processing-4.5/lib/app/resources")).resolve("jdk"),
        Path.of(jdk));
    assertThat(withNoJavaInSight().out()).isEqualTo("list");
  }
}
