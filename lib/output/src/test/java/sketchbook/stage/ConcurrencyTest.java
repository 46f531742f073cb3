package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Trial;

/** Futures, pools, timers and parallel streams are on the sketch's clock, and find their run. */
class ConcurrencyTest {
  private static final String MEMBERS =
      """
      import java.util.*; import java.util.concurrent.*; import java.util.concurrent.locks.*;
      import java.util.stream.*; import java.time.*; import java.io.*;
      TimeUnit ms = TimeUnit.MILLISECONDS;
      int count;
      void mark() { println(millis()); }
      Callable<Integer> nap(int millis) { return () -> { Thread.sleep(millis); return millis; }; }
      class Sum extends RecursiveTask<Double> {
        int size;
        Sum(int size) { this.size = size; }
        protected Double compute() {
          if (size == 1) return Math.random();
          Sum left = new Sum(size / 2), right = new Sum(size / 2);
          if (size % 8 == 0) invokeAll(left, right); else { left.fork(); right.invoke(); }
          return left.join() + 2 * right.join();
        }
      }
      """;

  @TempDir Path home;

  private Trial sketch(String setup, String draw) throws IOException {
    return sketch(home, setup, draw);
  }

  static Trial sketch(Path home, String setup, String draw) throws IOException {
    return Trial.of(
        home,
        MEMBERS
            + "void setup() { size(16, 16); frameRate(10); try { "
            + setup
            + " } catch (Exception e) { throw new Error(e); } }\nvoid draw() { "
            + draw
            + " }");
  }

  /** What a sketch prints in its first two seconds, with spaces between the lines. */
  private String printed(String setup) throws IOException {
    return String.join(" ", sketch(setup, "").render("a.png", "--frame 20").lines().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CompletableFuture.delayedExecutor(500, ms).execute(this::mark);",
        "CompletableFuture.runAsync(this::mark, CompletableFuture.delayedExecutor(500, ms,"
            + " Runnable::run));",
        "new CompletableFuture<>().completeOnTimeout(1, 500, ms).thenRun(this::mark);",
        "CompletableFuture.runAsync(() -> delay(900)).orTimeout(500, ms).whenComplete((v, e) ->"
            + " mark());",
        "CompletableFuture.completedFuture(1).thenRunAsync(() -> { delay(500); mark(); });",
        "CompletableFuture.allOf(new CompletableFuture<>()).orTimeout(500,"
            + " ms).whenCompleteAsync((v, e) -> mark());",
        "try { new CompletableFuture<>().get(500, ms); } catch (TimeoutException e) { mark(); }",
        "new Thread(() -> { LockSupport.parkNanos(500000000); mark(); }).start();",
        "LockSupport.parkUntil(System.currentTimeMillis() + 500); mark();",
        "Thread t = new Thread(() -> { LockSupport.park(); mark(); }); t.start(); delay(500);"
            + " LockSupport.unpark(t);",
        "Thread t = new Thread(() -> { LockSupport.parkNanos(this, 900000000); mark(); });"
            + " t.start(); delay(500); t.interrupt();",
        "Lock lock = new ReentrantLock(); lock.lock(); lock.newCondition().awaitNanos(500000000);"
            + " mark();",
        "ForkJoinPool.commonPool().execute(() -> { delay(500); mark(); });",
        "ForkJoinPool.commonPool().invokeAll(Collections.nCopies(20, nap(500))); mark();",
        "ForkJoinPool.commonPool().submit(nap(500)); ForkJoinPool.commonPool().awaitQuiescence(900,"
            + " ms); mark();",
        "Executors.newWorkStealingPool(2).invokeAll(Collections.nCopies(4, nap(250))); mark();",
        "var pool = new ForkJoinPool(3); pool.submit(nap(500)); pool.shutdown();"
            + " pool.awaitTermination(900, ms); mark();",
        "ForkJoinTask.adapt(nap(500)).fork().join(); mark();",
        "Executors.newFixedThreadPool(2).invokeAny(List.of(nap(800), nap(500)), 900, ms); mark();",
        "try { Executors.newFixedThreadPool(2).invokeAny(List.of(nap(800)), 500, ms); } catch"
            + " (TimeoutException e) { mark(); }",
        "var timer = new javax.swing.Timer(500, e -> mark()); timer.setRepeats(false);"
            + " timer.start();"
      })
  void itHappensAfterHalfASecondOfTheClip(String code) throws IOException {
    assertThat(printed(code)).isEqualTo("500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for (var f : Executors.newFixedThreadPool(2).invokeAll(List.of(nap(100), nap(900), nap(300), nap(300)), 500, ms)) println(f.isCancelled()); mark(); | false true false true 500
          var t = new javax.swing.Timer(300, e -> { mark(); if (++count == 3) ((javax.swing.Timer) e.getSource()).stop(); }); t.setInitialDelay(50); t.start(); delay(100); t.restart(); | 50 150 450
          Clock c = Clock.tickSeconds(ZoneOffset.UTC); long start = c.millis(); delay(61500); println(c.millis() - start); | 61000
          var f = CompletableFuture.supplyAsync(() -> 1, Executors.newFixedThreadPool(1)).orTimeout(500, ms); delay(600); println(f.get()); | 1
          println(CompletableFuture.failedFuture(new IOException()).handle((v, e) -> e).get()); | java.io.IOException
          """)
  void itDoesWhatJavaDoes(String code, String expected) throws IOException {
    assertThat(printed(code)).isEqualTo(expected);
  }

  @Test
  void aPoolCountsItsTasksAndKnowsThatItIsShutDown() throws IOException {
    String code =
        """
        var pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(2);
        for (int i = 0; i < 5; i++) pool.submit(nap(100));
        for (int i = 0; i < 4; i++) {
          println(pool.getTaskCount(), pool.getCompletedTaskCount(), pool.getActiveCount(),
              pool.getQueue().size(), pool.isShutdown(), pool.isTerminated() + ",");
          pool.shutdown();
          delay(110);
        }
        """;
    assertThat(printed(code))
        .isEqualTo(
            "5 0 2 3 false false, 5 2 2 1 true false, 5 4 1 0 true false, 5 5 0 0 true true,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var pool = new ThreadPoolExecutor(3, 3, 1, ms, new LinkedBlockingQueue<>()); for (int n ="
            + " 0; n < 6; n++) pool.execute(() -> { for (int i = 0; i < 99999; i++) count +="
            + " random(9); }); println(random(1), count);",
        "println(Arrays.hashCode(IntStream.range(0, 99999).parallel().mapToDouble(i ->"
            + " noise(i)).toArray()));",
        "println(new Sum(4096).invoke(), new ForkJoinPool().invoke(new Sum(4096)));",
        "double[] all = new double[99999]; Arrays.parallelSetAll(all, i -> random(1));"
            + " println(Arrays.hashCode(all));",
        "println(Collections.nCopies(99999, 1).parallelStream().map(i ->"
            + " random(1)).toList().hashCode());",
        "var pool = Executors.newFixedThreadPool(1); var first = pool.submit(() -> 1);"
            + " pool.submit(() -> { for (int i = 0; i < 999999; i++) random(1); }); first.get();"
            + " println(random(1));"
      })
  void workThatIsSharedOutGivesOneResultForASeed(String code) throws IOException {
    assertThat(printed(code)).isNotEmpty().isEqualTo(printed(code));
  }

  /** The source of a parallel stream is split before any step runs, and that of no other is. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .map(i -> noise(i) + new PVector(i, 1).mag()).toList()    | true
          .map(i -> shape.area(i)).filter(a -> a > 0).toArray()     | false
          .map(i -> new Square().side(i)).forEach(i -> {})          | true
          .map(i -> color(i)).toList()                              | false
          .forEach(i -> count++)                                    | false
          .forEach(step)                                            | false
          .map(i -> i * 0.1).reduce(Float::sum)                     | false
          """)
  void aStreamStaysParallelOnlyIfItsStepsOnlyCalculate(String steps, boolean stays)
      throws IOException {
    String code =
        """
        class Square { float side(int i) { return sqrt(i); } float area(int i) { return i; } }
        class Rough extends Square { float area(int i) { return random(i); } }
        Square shape = new Rough();
        java.util.function.Consumer<Integer> step = i -> random(1);
        boolean[] split = {false};
        List<Integer> items = new ArrayList<>() {
          public Spliterator<Integer> spliterator() {
            return new Spliterators.AbstractSpliterator<Integer>(999, 0) {
              public boolean tryAdvance(java.util.function.Consumer<? super Integer> next) { return false; }
              public Spliterator<Integer> trySplit() { split[0] = true; return null; }
            };
          }
        };
        items.parallelStream()STEPS;
        println(split[0]);
        """;
    assertThat(printed(code.replace("STEPS", steps))).isEqualTo(String.valueOf(stays));
  }

  @Test
  void aTimerWithNothingLeftToDoHoldsNoThread() throws IOException {
    Trial trial =
        sketch(
            "",
            "new Timer().schedule(new TimerTask() { public void run() {"
                + " used.add(Thread.currentThread()); } }, 10); if (frameCount == 30) { for (Thread"
                + " t : used) while (t.getState() != Thread.State.TERMINATED) count++;"
                + " println(used.size()); } } List<Thread> used = new ArrayList<>(); {");
    assertThat(trial.render("a.png", "--frame 30").strip()).isEqualTo("29");
  }

  @Test
  void aTimeoutStillEndsBesideAThreadThatNeverSleeps() throws IOException {
    assertThat(
            printed(
                "new Thread(() -> { while (true) count++; }).start(); delay(1); new"
                    + " Semaphore(0).tryAcquire(49, ms); mark();"))
        .contains("runs freely")
        .endsWith(" 50");
  }
}
