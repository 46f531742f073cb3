package sketchbook.source.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.format.Recipes;
import sketchbook.recipe.Settings;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** The time, the chance and the files of a library's jar are those of the sketch's run. */
class ClockedLibrariesTest {
  private Workshop workshop;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    workshop = new Workshop(home);
  }

  private Path library(String members, String body) throws IOException {
    return library(workshop, members, body);
  }

  /** Builds a jar whose class ink.Ink has some members, and a method go() with a body. */
  static Path library(Workshop workshop, String members, String body) throws IOException {
    return workshop.jar(
        "trial/code/ink.jar",
        workshop.write(
            "ink/Ink.java",
            "package ink; import java.io.*; import java.net.*; import java.nio.file.*; import"
                + " java.util.*; import java.util.concurrent.*; public class Ink { "
                + members
                + " static Object work(String path) throws Exception { "
                + body
                + " } public static Object go(String path) { try { return work(path); } catch"
                + " (Exception e) { throw new Error(e); } } }"));
  }

  private Trial sketch(String code) throws IOException {
    return Trial.of(workshop.home(), code);
  }

  @Test
  void aLibrarysThreadTicksOnTheClockInEveryRun() throws IOException {
    library(
        "static int ticks; static { new Thread(() -> { try { for (;; ticks++) Thread.sleep(100); }"
            + " catch (InterruptedException e) {} }).start(); }",
        "return ticks;");
    Trial trial =
        sketch(
            "void setup() { Ink.go(null); } void draw() { if (frameCount == 125)"
                + " println(Ink.go(null)); }");
    assertThat(trial.render("a.png", "--frame 125").strip()).isEqualTo("20");
    assertThat(trial.render("a.png", "--frame 125").strip()).isEqualTo("20");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Math.random()",
        "KEPT.nextLong()",
        "(System.nanoTime() + System.identityHashCode(KEPT)) - System.nanoTime()",
        "ThreadLocalRandom.current().nextLong()"
      })
  void aLibrarysChanceFollowsTheSeedAndLeavesTheSketchsAsItWas(String chance) throws IOException {
    String alone = sketch("println(Math.random());").render("a.png");
    library("static final Random KEPT = new Random();", "return " + chance + ";");
    Trial trial = sketch("println(Ink.go(null)); println(Math.random());");
    String first = trial.render("a.png");
    assertThat(first).endsWith(alone).isEqualTo(trial.render("a.png"));
    assertThat(trial.render("a.png", "--seed 2"))
        .doesNotContain(first.lines().findFirst().orElseThrow());
  }

  @Test
  void aSketchCanWaitForALibrarysThreadBesideALibraryWithNativeCode() throws IOException {
    library(
        "public static volatile boolean ready;",
        "new Thread(() -> { try { Thread.sleep(300); } catch (InterruptedException e) {} ready ="
            + " true; }).start(); return 0;");
    workshop.jar(
        "libraries/usb/library/usb.jar",
        workshop.write("usb/Usb.java", "package usb; public class Usb {}"));
    workshop.write("libraries/usb/library/linux32/libusb.so", "for another machine");
    Trial trial =
        sketch("import usb.*; new Usb(); Ink.go(null); while (!Ink.ready) {} println(millis());");
    assertThat(trial.render("a.png").strip()).isEqualTo("300");
  }

  /** Version 48 is Java 1.4's, which has neither stack maps nor invokedynamic. */
  @ParameterizedTest
  @ValueSource(ints = {48, 50, 61})
  void aLibraryOfAnyAgeWaitsOnTheClock(int version) throws IOException {
    Path jar =
        library(
            "",
            "long end = System.currentTimeMillis() + 200; while (System.currentTimeMillis() < end)"
                + " {} return new Semaphore(0).tryAcquire(2, 300, TimeUnit.MILLISECONDS);");
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      byte[] bytes = Files.readAllBytes(entries.getPath("ink/Ink.class"));
      bytes[7] = (byte) version;
      Files.write(entries.getPath("ink/Ink.class"), bytes);
    }
    assertThat(sketch("println(Ink.go(null), millis());").render("a.png").strip())
        .isEqualTo("false 500");
    assertThat(Recipes.read(workshop.file("a.png")).settings().get(Settings.CLOCK)).isPresent();
  }

  @Test
  void aLibraryWithNativeCodeIsLoadedOnceAndStillFollowsTheSeed() throws IOException {
    library("static int runs;", "return ++runs + \" \" + Math.random();");
    workshop.write("trial/code/linux32/libink.so", "for another machine");
    Trial trial = sketch("println(Ink.go(null));");
    String first = trial.render("a.png");
    assertThat(first).startsWith("1 0.");
    assertThat(trial.render("a.png")).isEqualTo("2" + first.substring(1));
  }

  @Test
  void aLibraryThatListensHoldsUpNeitherAFrameNorTheClock() throws IOException {
    library(
        "static DatagramSocket socket;",
        "if (socket != null) { socket.close(); return 0; } socket = new DatagramSocket(0,"
            + " InetAddress.getLoopbackAddress()); new Thread(() -> { try { socket.receive(new"
            + " DatagramPacket(new byte[1], 1)); } catch (IOException closed) {} }).start(); return"
            + " 0;");
    assertThat(
            sketch(
                    "void draw() { if (frameCount != 2) Ink.go(null); else"
                        + " java.util.concurrent.locks.LockSupport.parkNanos(3600000000000L); }")
                .render("a.png", "--frame 3"))
        .contains("uses the network")
        .doesNotContain("runs freely");
  }
}
