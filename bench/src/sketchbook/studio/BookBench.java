package sketchbook.studio;

import bench.Subject;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import sketchbook.book.Book;
import sketchbook.catalog.Catalog;

/** The wall of a folder of 300 sketches, in a real window. */
public final class BookBench {
  private static final int SKETCHES = 300;

  private BookBench() {}

  public static void run(Path scratch) throws Exception {
    Path folder = scratch.resolve("book");
    for (int i = 0; i < SKETCHES; i++) {
      Path sketch =
          Files.createDirectories(
              folder.resolve("%d/%02d/day%d".formatted(2024 + i / 120, 1 + i / 10 % 12, i)));
      Files.writeString(
          sketch.resolve("day" + i + ".pde"),
          "size(400, 400); colorMode(HSB); background(%d, 60, 240); for (int i = 0; i < 200; i++) { fill(%d, random(255), 200, 90); circle(random(400), random(400), random(%d)); }"
              .formatted(i * 37 % 255, i * 53 % 255, 20 + i % 90));
    }
    double cold =
        Subject.seconds(
            new ProcessBuilder(
                "./sketch",
                "sheet",
                folder.toString(),
                "-o",
                scratch.resolve("book.png").toString()));
    Subject.table(
        "300 sketches",
        "all thumbnails, s",
        "window, s",
        "first screen, s",
        "a scroll step, ms",
        "heap after 1, 5 and 10 scrolls through, MB");
    long started = System.currentTimeMillis();
    Process wall =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@lib/java.options",
                "-cp",
                System.getProperty("java.class.path"),
                BookBench.class.getName(),
                folder.toString(),
                "" + started)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Subject.row("book | %.1f | %s", cold, wall.inputReader().readLine());
    wall.waitFor();
  }

  /**
   * In a process of its own, so that Java's start counts. It takes the folder and the time of that
   * start.
   */
  public static void main(String[] args) throws Exception {
    long started = Long.parseLong(args[1]);
    BookWindow book =
        BookWindow.open(Book.of(Path.of(args[0])), Catalog.here(), sketch -> null, System.out);
    long opened = System.currentTimeMillis();
    awaitFull(book);
    long full = System.currentTimeMillis();
    List<Double> steps = new ArrayList<>();
    List<String> heaps = new ArrayList<>();
    for (int pass = 1; pass <= 10; pass++) {
      for (int y = 0; y < book.wall.getHeight(); y += 96) {
        Rectangle place = new Rectangle(0, y, 1, 1);
        steps.add(
            Subject.seconds(
                () ->
                    SwingUtilities.invokeAndWait(
                        () -> {
                          book.wall.scrollRectToVisible(place);
                          book.wall.paintImmediately(book.wall.getVisibleRect());
                        })));
      }
      awaitFull(book);
      System.gc();
      if (pass == 1 || pass % 5 == 0) {
        heaps.add(
            ""
                + (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory())
                    / 1_000_000);
      }
    }
    Collections.sort(steps);
    System.out.printf(
        Locale.ROOT,
        "%.1f | %.1f | %.0f | %s%n",
        (opened - started) / 1e3,
        (full - started) / 1e3,
        1000 * steps.get(steps.size() / 2),
        String.join(", ", heaps));
    System.exit(0);
  }

  private static void awaitFull(BookWindow book) throws InterruptedException {
    while (!CompletableFuture.supplyAsync(book.wall::isFull, SwingUtilities::invokeLater).join()) {
      Thread.sleep(10);
    }
  }
}
