package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.source.SketchSource;
import sketchbook.support.Folders;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Soak;
import sketchbook.testing.Trial;

/** Sketches that wait: for the time, with delay(), or for a thread. */
class WaitingTest {
  private static final String TIMER =
      """
      class Timer {
        int end; boolean over;
        Timer(int millis) { end = millis() + millis; }
        boolean isDone() { return left() <= 0; }
        int left() { return end - millis(); }
        void update() { over = millis() >= end; }
      }
      """;

  @TempDir Path home;

  private Trial sketch(String members, String setup, String draw) throws IOException {
    return Trial.of(
        home,
        members + "\nvoid setup() { size(16, 16); " + setup + " }\nvoid draw() { " + draw + " }");
  }

  /** The number that each picture of a clip has as its colour. */
  private List<Integer> film(Trial trial, String choices) throws IOException {
    Folders.delete(home.resolve("out"));
    trial.render("out/####.png", choices);
    List<Integer> numbers = new ArrayList<>();
    for (String name : trial.workshop().list("out")) {
      numbers.add(Pictures.pixels(home.resolve("out/" + name))[0] & 0xFFFFFF);
    }
    return numbers;
  }

  private static String show(String number) {
    return "background(0xFF000000 | " + number + ");";
  }

  private static int number(Trial trial, int frame) throws IOException {
    return trial.pixels("--frame", frame)[0] & 0xFFFFFF;
  }

  /** Each frame of a sketch that may wait is painted twice, so no other may count as one. */
  @Test
  void aSketchsOwnDelayIsNoWait() throws IOException {
    String members =
        "class Flake { float delay; int sleep() { return 1; } } Flake flake = new Flake();";
    assertThat(mayWait(sketch(members, "", "point(flake.delay, flake.sleep());"))).isFalse();
    assertThat(mayWait(sketch(members, "", "delay(flake.sleep());"))).isTrue();
  }

  @Test
  void aSketchsOwnSecondIsNoClock() throws IOException {
    String members = "int second(int of) { return of; } int started = millis();";
    assertThat(mayWait(sketch(members, "", "while (second(1) < 0) {}"))).isFalse();
    assertThat(mayWait(sketch(members, "", "while (second() < 0) {}"))).isTrue();
  }

  private static boolean mayWait(Trial trial) throws IOException {
    return CompiledSketch.compile(SketchSource.ofFile(trial.folder().resolve("trial.pde")))
        .traits()
        .mayWait();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int start = millis(); while (millis() - start < 250) {}",
        "int end = millis() + 250; do {} while (millis() < end);",
        "int now = millis(), end = now + 250; while (now < end) now = millis();",
        "long end = millis() + 250; while (true) { if (millis() >= end) break; }",
        "double end = millis() + 250; for (int i = 0; i < 1e9 && millis() < end; i++) {}",
        "Timer timer = new Timer(250); while (!timer.isDone()) {}",
        "Timer timer = new Timer(250); while (!timer.over) timer.update();",
        "delay(100); delay(150);",
        "try { Thread.sleep(250); } catch (InterruptedException e) {}",
        "try { java.util.concurrent.TimeUnit.MILLISECONDS.sleep(250); } catch (Exception e) {}",
        "long end = System.currentTimeMillis() + 250; while (System.currentTimeMillis() < end)"
            + " delay(10);",
        "long end = System.nanoTime() + 250000000; while (System.nanoTime() < end) {}",
        "var end = java.time.Instant.now().plusMillis(250); while"
            + " (java.time.Instant.now().isBefore(end)) {}",
        "try { synchronized (this) { wait(250); } } catch (InterruptedException e) {}",
        "try { new java.util.concurrent.Semaphore(0).tryAcquire(250,"
            + " java.util.concurrent.TimeUnit.MILLISECONDS); } catch (Exception e) {}"
      })
  void everyWayToWaitHoldsThePicture(String wait) throws IOException {
    Trial trial = sketch(TIMER, "", wait + show("frameCount"));
    assertThat(film(trial, "--duration 1s --fps 8")).containsExactly(1, 1, 2, 2, 3, 3, 4, 4);
  }

  /** This loop is taken for a wait only when it has gone round millions of times. */
  @Test
  @Soak
  void soDoesALoopThatEndsOnAFlag() throws IOException {
    everyWayToWaitHoldsThePicture(
        "int end = millis() + 250; boolean done = false; while (!done) { if (millis() >= end) done"
            + " = true; }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; i < 500000; i++) sum += millis();",
        "for (int i = 0; i < 1000 + millis() * 50; i++) sum++;",
        "int next = -90000; while (next < millis()) next += 10;",
        "for (int i = 0; i < 9000; i++) { if (millis() < 50) continue; sum++; }",
        "for (int born : new int[9000]) { if (millis() < born) break; }",
        "while (sum < 1e6) sum += 1 + millis() * 0;",
        "for (int i = 0; i < 9000; i++) { int turns = 0; while (millis() < 0) turns++; }"
      })
  void aLoopThatOnlyReadsTheTimeSeesOneValue(String loop) throws IOException {
    assertThat(number(sketch("", "", "float sum = 0; " + loop + show("millis()")), 7))
        .isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"isAlive()", "isDone() == false", "life > 0"})
  void aLoopOnTheSketchsOwnObjectIsWorkWhateverItsMethodsAreCalled(String test) throws IOException {
    String walker =
        "class Thing { int life = 30000; boolean isAlive() { return life > 0; } boolean isDone() {"
            + " return life <= 0; } } class Walker extends Thing { float x; void step() { x ="
            + " noise(millis()); life--; } } void tick() { while (true) delay(100); }";
    String walk = "Walker one = new Walker(); while (one." + test + ") one.step();";
    assertThat(number(sketch(TIMER + walker, "thread(\"tick\");", walk + show("millis()")), 7))
        .isEqualTo(100);
  }

  @Test
  void aTimeBudgetGetsAFewHundredTurnsAMillisecondAndKeepsTheRate() throws IOException {
    Trial trial =
        sketch(
            "",
            "",
            "int turns = 0, end = millis() + 12; while (millis() < end) turns++;" + show("turns"));
    assertThat(film(trial, "--duration 0.1s")).hasSize(6).containsOnly(3600);
  }

  @Test
  void aPictureAppearsWhenItsDrawEndsAndSetupAddsNothing() throws IOException {
    Trial trial =
        sketch(
            "",
            "frameRate(10); delay(60000);",
            "if (frameCount == 3) delay(300);" + show("frameCount"));
    assertThat(film(trial, "--duration 0.8s")).containsExactly(1, 2, 2, 2, 2, 4, 5, 6);
    assertThat(number(sketch("", "delay(60000);", show("millis()")), 1)).isEqualTo(60000);
  }

  @Test
  void theRangesOfAWaitingSketchMakeUpItsWholeClip() throws IOException {
    Trial trial =
        sketch("", "frameRate(10);", show("frameCount") + "delay(100 + frameCount % 3 * 200);");
    List<Integer> parts = new ArrayList<>(film(trial, "--frames 1..3"));
    parts.addAll(film(trial, "--frames 4..6"));
    assertThat(parts)
        .isEqualTo(film(trial, "--frames 1..6"))
        .hasSize(18)
        .startsWith(1, 1, 1, 1, 1, 2, 3, 3, 3, 4);
    assertThat(film(trial, "--frames 1..6 --shutter 180")).isEqualTo(parts);
  }

  @Test
  void withNoLengthASlideShowLastsTenSeconds() throws IOException {
    Trial trial = sketch("", "", show("frameCount") + "delay(500);");
    assertThat(film(trial, "--fps 2")).hasSize(20).endsWith(20);
    assertThat(trial.pixels()[0] & 255).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "thread(\"tick\");",
        "new Thread(() -> tick()).start();",
        "new Thread() { public void run() { tick(); } }.start();",
        "Thread own = new Thread() { public void start() { ticks = 0; super.start(); } public void"
            + " run() { tick(); } }; own.start();"
      })
  void aThreadWakesOnTheClockAndEndsWithItsRun(String start) throws Exception {
    Trial trial =
        sketch(
            "int ticks; void tick() { Thread.currentThread().setName(\"ticker\"); while (true) {"
                + " delay(7); ticks++; } }",
            start,
            show("ticks"));
    assertThat(film(trial, "--frames 200..210"))
        .isEqualTo(IntStream.range(199, 210).mapToObj(before -> before * 1000 / 60 / 7).toList());
    Programs.await(
        "the thread to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("ticker")));
  }

  @Test
  void aThreadRunsAfterTheCodeThatStartedItAndBeforeTheNextFrame() throws IOException {
    Trial trial =
        sketch(
            "int value; void load() { for (int i = 0; i < 3e7; i++) value = value % 1000 + 2; value"
                + " = 7; }",
            "thread(\"load\"); value = 1;", show("value"));
    assertThat(number(trial, 1)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (!ready) {}", "while (!ready) delay(10);", "while (!ready) Thread.yield();",
        "while (worker.isAlive()) {}", "worker.join();", "latch.await();"
      })
  void theSketchCanWaitForItsThread(String wait) throws IOException {
    Trial trial =
        sketch(
            "volatile boolean ready; java.util.concurrent.CountDownLatch latch = new"
                + " java.util.concurrent.CountDownLatch(1);",
            "Thread worker = new Thread(() -> { delay(900); ready = true; latch.countDown(); });"
                + " worker.start(); try { "
                + wait
                + " } catch (Exception e) {}",
            show("millis()"));
    assertThat(number(trial, 1)).isEqualTo(900);
  }

  private static final String WORK =
      """
      import java.util.concurrent.*;
      volatile double sum;
      Object lock = new Object();
      void tick() { while (true) delay(10); }
      void work() { double all = 0; for (int i = 0; i < 5000000; i++) all += Math.sqrt(i); sum = all; }
      void nap() { work(); delay(50); work(); }
      """;

  private int millisAfter(String wait) throws IOException {
    String twice =
        "for (int n = 0; n < 2; n++) try { "
            + wait
            + " } catch (Exception e) { throw new Error(e); }";
    return number(sketch(WORK, "thread(\"tick\"); " + twice, show("millis()")), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Executors.newSingleThreadExecutor().submit(this::JOB).get();",
        "var pool = Executors.newFixedThreadPool(3); for (int i = 0; i < 3; i++)"
            + " pool.execute(this::JOB); pool.shutdown(); pool.awaitTermination(1,"
            + " TimeUnit.HOURS);",
        "Executors.newCachedThreadPool().invokeAll(java.util.Collections.nCopies(9,"
            + " Executors.callable((Runnable) this::JOB)));",
        "var done = new CountDownLatch(1); new ThreadPoolExecutor(1, 1, 1, TimeUnit.SECONDS, new"
            + " LinkedBlockingQueue<Runnable>()).execute(() -> { JOB(); done.countDown(); });"
            + " done.await();",
        "CompletableFuture.allOf(CompletableFuture.runAsync(() ->"
            + " {}).thenRunAsync(this::JOB)).join();",
        "var out = new SynchronousQueue<Integer>(); new Thread(() -> { try { for (int i = 0; i <"
            + " 200; i++) out.put(i); JOB(); out.put(-1); } catch (Exception e) {} }).start();"
            + " while (out.take() >= 0) {}",
        "synchronized (lock) { new Thread(() -> { JOB(); synchronized (lock) { lock.notify(); }"
            + " }).start(); lock.wait(); }",
        "var in = new Semaphore(0); new Thread(() -> { synchronized (lock) { in.release(); JOB(); }"
            + " }).start(); in.acquire(); synchronized (lock) { sum = 0; }"
      })
  void waitingForAnotherThreadTakesItsSleepAndNoneOfItsWork(String wait) throws IOException {
    assertThat(millisAfter(wait.replace("JOB", "work"))).isZero();
    assertThat(millisAfter(wait.replace("JOB", "nap"))).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.util.stream.IntStream.range(0, 8).parallel().forEach(i -> work());",
        "var done = new CountDownLatch(1); new ForkJoinPool().execute(() -> { work();"
            + " done.countDown(); }); done.await();"
      })
  void workInAForkJoinPoolMovesNoClock(String wait) throws IOException {
    assertThat(millisAfter(wait)).isZero();
  }

  @Test
  void aThreadsLongWorkIsWaitedForHoweverSlowItIs() throws IOException {
    Trial trial =
        sketch(
            "volatile boolean ready; void load() { var cpu ="
                + " java.lang.management.ManagementFactory.getRuntimeMXBean(); long end ="
                + " cpu.getUptime() + 4000; for (long i = 0; i < Long.MAX_VALUE && cpu.getUptime()"
                + " < end; i++) noise(i, i, i); ready = true; }",
            "thread(\"load\"); while (!ready) delay(10);",
            show("millis()"));
    assertThat(number(trial, 1)).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new java.util.Timer().scheduleAtFixedRate(task, 500, 500);                               | 9
          new java.util.Timer("a", true) {}.schedule(task, new Date(System.currentTimeMillis() + 4000), 100); | 9
          var timer = new java.util.Timer(); timer.schedule(task, 0, 100); later.schedule(timer::cancel, 450, ms); | 5
          new java.util.Timer().schedule(task, 0, 100); later.schedule(task::cancel, 250, ms);     | 3
          later.scheduleWithFixedDelay(() -> { task.run(); delay(500); }, 0, 500, ms);            | 5
          new ScheduledThreadPoolExecutor(2).scheduleAtFixedRate(task, 0, 1, TimeUnit.SECONDS);    | 5
          later.schedule(task, 4800, ms); later.schedule(task, 4900, ms); later.shutdown();        | 1
          """)
  void timersAndScheduledExecutorsRunOnTheClock(String start, int beats) throws IOException {
    Trial trial =
        sketch(
            "import java.util.*; import java.util.concurrent.*; int beats; TimeUnit ms ="
                + " TimeUnit.MILLISECONDS; TimerTask task = new TimerTask() { public void run() {"
                + " beats++; } }; ScheduledExecutorService later ="
                + " Executors.newSingleThreadScheduledExecutor();",
            start,
            show("beats"));
    assertThat(number(trial, 290)).isEqualTo(beats);
  }

  @Test
  void anInterruptWakesAThreadAndAThreadWakesASketch() throws IOException {
    Trial trial =
        sketch(
            "Thread sleeper = new Thread(() -> { try { Thread.sleep(99999); } catch"
                + " (InterruptedException e) { delay(500); redraw(); } });",
            "sleeper.start(); noLoop();",
            "sleeper.interrupt();" + show("frameCount"));
    assertThat(film(trial, "--frames 1..60 --fps 5")).containsExactly(1, 1, 1, 2, 2);
  }

  @Test
  void aThreadThatNeverSleepsRunsFreelyWithANote() throws Exception {
    Trial trial =
        sketch("long turns; void spin() { while (true) turns++; }", "thread(\"spin\");", "");
    assertThat(trial.render("a.png", "--frame 50")).contains("runs freely");
    Programs.await(
        "the thread to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("spin")));
  }

  @Test
  @Soak
  void aVeryLongFrameHasItsLineNamedAndGoesOn() throws IOException {
    Trial trial =
        sketch(
            "",
            "",
            "if (frameCount == 2)\n"
                + "try (var real = java.nio.channels.Selector.open()) { real.select(12_000); }"
                + " catch (IOException e) {}\n");
    assertThat(trial.render("a.png", "--frame 3"))
        .containsOnlyOnce("trial.pde:4")
        .contains("at frame 2");
  }

  @Test
  void aGifTakesEvenStepsAndAnUnevenRateGetsANote() throws IOException {
    Trial trial = sketch("", "", "background(frameCount * 10);");
    assertThat(trial.render("a.gif", "--frames 1..12")).doesNotContain("uneven");
    assertThat(
            Pictures.frames(home.resolve("a.gif"), 16, 16).stream()
                .map(pixels -> pixels[0] & 255)
                .distinct())
        .containsExactly(10, 30, 50, 70, 90, 110);
    assertThat(trial.render("b.gif", "--frames 1..12 --fps 25"))
        .contains("uneven", "--fps 30 is even");
    assertThat(trial.workshop().tryRender(home.resolve("b.gif"), "-o", home.resolve("c.gif")).err())
        .contains("At 25 fps");
    assertThat(trial.render("d.gif", "--frames 1..12 --fps 20")).doesNotContain("uneven");
  }
}
