package sketchbook.studio.wall;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sketchbook.book.Book;
import sketchbook.book.Thumbnail;
import sketchbook.book.Thumbnails;
import sketchbook.support.Threads;

/**
 * Fetches a wall's thumbnails, those in view first. One thread reads the cache, and another draws
 * what is not there. Only the latest are kept in memory.
 */
final class ThumbnailLoader implements AutoCloseable {
  private static final int KEPT = 150;

  private final List<Book.Entry> all;
  private final Runnable onLoad;
  private final Thumbnails thumbnails = new Thumbnails(true);
  private final Map<Book.Entry, Thumbnail> loaded = new LinkedHashMap<>(KEPT, 0.75f, true);
  private final Set<Book.Entry> notCached = new HashSet<>();
  private final Set<Book.Entry> drawn = new HashSet<>();
  private final List<Thread> threads;
  private List<Book.Entry> wanted = List.of();
  private boolean paused;

  /** {@code onLoad} is run on other threads. */
  ThumbnailLoader(List<Book.Entry> all, Runnable onLoad) {
    this.all = all;
    this.onLoad = onLoad;
    threads =
        List.of(
            Threads.start("thumbnails' cache", () -> work(this::nextToRead, this::read)),
            Threads.start("thumbnails", () -> work(this::nextToDraw, this::draw)));
  }

  synchronized Thumbnail get(Book.Entry entry) {
    return loaded.getOrDefault(entry, Thumbnail.WAITING);
  }

  /** Names the entries that are in view or near it. */
  synchronized void want(List<Book.Entry> entries) {
    wanted = entries;
    notifyAll();
  }

  /** While the studio is open, it gets the processor. */
  synchronized void pause(boolean now) {
    paused = now;
    notifyAll();
  }

  /** For a sketch that may have been edited. */
  synchronized void forget(Book.Entry entry) {
    loaded.remove(entry);
    drawn.remove(entry);
  }

  private Optional<Book.Entry> nextToRead() {
    return wanted.stream()
        .filter(entry -> !loaded.containsKey(entry) && !notCached.contains(entry))
        .findFirst();
  }

  /** Those out of view are drawn once all in view are there. */
  private Optional<Book.Entry> nextToDraw() {
    return wanted.stream()
        .filter(notCached::contains)
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(
                        entry ->
                            !drawn.contains(entry) && !wanted.isEmpty() && nextToRead().isEmpty())
                    .findFirst());
  }

  private void read(Book.Entry entry) {
    Optional<Thumbnail> cached = thumbnails.cached(entry.sketch());
    synchronized (this) {
      cached.ifPresentOrElse(thumbnail -> keep(entry, thumbnail), () -> notCached.add(entry));
      notifyAll();
    }
  }

  private void draw(Book.Entry entry) {
    Thumbnail thumbnail = thumbnails.of(entry.sketch());
    synchronized (this) {
      drawn.add(entry);
      notCached.remove(entry);
      if (wanted.contains(entry)) {
        keep(entry, thumbnail);
      }
      notifyAll();
    }
  }

  private void keep(Book.Entry entry, Thumbnail thumbnail) {
    loaded.put(entry, thumbnail);
    while (loaded.size() > Math.max(KEPT, 2 * wanted.size())) {
      loaded.remove(loaded.keySet().iterator().next());
    }
    onLoad.run();
  }

  private void work(Supplier<Optional<Book.Entry>> next, Consumer<Book.Entry> job) {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        job.accept(await(next));
      }
    } catch (InterruptedException | CancellationException | RejectedExecutionException closed) {
      // The wall has closed.
    }
  }

  private synchronized Book.Entry await(Supplier<Optional<Book.Entry>> next)
      throws InterruptedException {
    while (paused || next.get().isEmpty()) {
      wait();
    }
    return next.get().orElseThrow();
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    thumbnails.close();
  }
}
