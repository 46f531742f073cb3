package sketchbook.studio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import processing.event.Event;
import processing.event.MouseEvent;
import sketchbook.export.SketchFiles;
import sketchbook.recipe.Layout;
import sketchbook.recipe.Size;
import sketchbook.stage.Page;
import sketchbook.stage.Picture;
import sketchbook.stage.SketchException;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;
import sketchbook.text.Reasons;

/**
 * Runs the sketch on a thread of its own, and keeps it at the frame that is wanted. Only the latest
 * wish counts, so the window never waits for a sketch and a dragged slider builds no backlog.
 */
final class Player {
  /** What the player tells. These calls come on the sketch's thread. */
  interface Audience {
    /** Takes a shot, and gives back a picture that is free to be painted again, or null. */
    Picture show(PreviewFrame shot);

    void failed(String message);

    void note(String note);

    void wantsNewSeed();
  }

  /** What a stage is made from. A change to any of it starts the sketch again. */
  record Setting(Variation variation, Layout layout, Size view) {}

  /** One frame may take this long before the sketch counts as stuck. */
  private static final long STUCK_NANOS = 1_500_000_000;

  /** Work that is out of date is finished anyway for this long, so that a drag shows pictures. */
  private static final long PATIENCE_NANOS = 300_000_000;

  /** Playback skips up to this many pictures in a row to keep time, and then slows down. */
  private static final int MOST_SKIPPED = 4;

  private final Audience audience;
  private final Consumer<String> notes;
  private final Deque<Event> events = new ArrayDeque<>();
  private Setting setting;
  private int frame = 1;
  private boolean playing;

  /** Counts the wishes, so that the sketch's thread can tell whether it has met the latest. */
  private long wishes;

  private final Novelty novelty = new Novelty();
  private Run run = new Run();

  Player(Audience audience) {
    this.audience = audience;
    Set<String> said = ConcurrentHashMap.newKeySet();
    notes =
        note -> {
          if (said.add(note)) {
            audience.note(note);
          }
        };
    run.start();
  }

  synchronized void show(Setting next) {
    setting = next;
    events.clear();
    wish();
  }

  /** Goes to a frame. One past the end means the last. */
  synchronized void seek(int next) {
    frame = Math.max(1, next);
    wish();
  }

  synchronized void play(boolean next) {
    playing = next;
    wish();
  }

  synchronized void post(Event event) {
    if (events.size() < 1000) {
      events.add(event);
      notifyAll();
    }
  }

  synchronized int frame() {
    return frame;
  }

  synchronized boolean isPlaying() {
    return playing;
  }

  private void wish() {
    wishes++;
    notifyAll();
  }

  /** Call this now and then. It reports a stuck sketch, and leaves it once there is a newer one. */
  synchronized void checkPulse() {
    long since = run.busySince;
    if (since != 0 && System.nanoTime() - since > STUCK_NANOS) {
      if (run.staged.variation != setting.variation) {
        run.abandon();
        run = new Run();
        run.start();
      } else {
        audience.failed(
            "The sketch is taking long over one frame"
                + run.place()
                + ". If that is an endless loop, fix it and save.");
      }
    }
  }

  /** Ends the sketch, and gives its dispose() a moment to finish. */
  void close() {
    Run last;
    synchronized (this) {
      last = run;
      last.abandon();
    }
    try {
      last.join(TimeUnit.NANOSECONDS.toMillis(2 * STUCK_NANOS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The sketch's thread. */
  private final class Run extends Thread {
    private volatile long busySince;
    private volatile boolean abandoned;
    private volatile Setting staged;
    private Stage stage;
    private Picture spare;

    private long met;
    private long nextDue;

    Run() {
      super("sketch");
      setDaemon(true);
    }

    @Override
    public void run() {
      while (!abandoned) {
        try {
          step();
        } catch (InterruptedException | CancellationException e) {
          break;
        } catch (RuntimeException | OutOfMemoryError e) {
          stage = null;
          if (!abandoned) {
            audience.failed(Reasons.message(e));
          }
        } finally {
          busySince = 0;
        }
      }
      Thread.interrupted();
      novelty.answer(false, this::closeStage);
    }

    private void closeStage() {
      Stage old = stage;
      stage = null;
      try {
        if (old != null) {
          old.close();
        }
      } catch (RuntimeException e) {
        System.err.println(Reasons.message(e));
      }
    }

    private void step() throws InterruptedException {
      Setting wanted;
      int target;
      List<Event> waiting;
      synchronized (Player.this) {
        awaitWork();
        novelty.seeking(met != wishes && stage != null && frame > stage.frame() + 1);
        met = wishes;
        wanted = setting;
        target = frame;
        waiting = List.copyOf(events);
        events.clear();
      }
      long started = System.nanoTime();
      busySince = started;
      if (stage == null || wanted != staged || target < stage.frame()) {
        novelty.seeking(true);
        closeStage();
        novelty.start(wanted.variation.source().file(), target);
        staged = wanted;
        Stage.Options options =
            new Stage.Options(false, false, true, new SketchFiles(novelty::isNew), notes);
        stage = new Stage(wanted.variation, asked -> page(asked, wanted), options);
      }
      // Events come between frames, and there is no frame before the first.
      stage.advanceTo(1);
      waiting.forEach(
          event -> novelty.answer(event.getAction() == MouseEvent.PRESS, () -> stage.post(event)));
      if (stage.wantsNewSeed() && !waiting.isEmpty()) {
        audience.wantsNewSeed();
        return;
      }
      while (stage.frame() < (endless() ? target : Math.min(target, stage.length()))) {
        busySince = System.nanoTime();
        if (busySince - started > PATIENCE_NANOS && isOutOfDate()) {
          return;
        }
        stage.advanceTo(stage.frame() + 1);
      }
      novelty.reached(stage.frame());
      present();
    }

    /** Waits for a wish or an event, or in playback until the next frame is due. */
    private void awaitWork() throws InterruptedException {
      while (setting == null || met == wishes && (stage == null || !playing && events.isEmpty())) {
        Player.this.wait();
      }
      if (met != wishes || !playing) {
        nextDue = 0;
        return;
      }
      long period = (long) (1e9 / stage.rate());
      nextDue =
          nextDue == 0
              ? System.nanoTime() + period
              : Math.max(nextDue, System.nanoTime() - MOST_SKIPPED * period);
      for (long left = nextDue - System.nanoTime();
          left > 0 && met == wishes;
          left = nextDue - System.nanoTime()) {
        TimeUnit.NANOSECONDS.timedWait(Player.this, left);
      }
      if (met == wishes) {
        int frames = 1 + (int) ((System.nanoTime() - nextDue) / period);
        nextDue += frames * period;
        frame = stage.loops() && frame >= stage.length() ? 1 : frame + frames;
      }
    }

    /** A sketch that names no length plays on, as it would in Processing. */
    private boolean endless() {
      return !stage.hasDuration() && !stage.stopped();
    }

    private boolean isOutOfDate() {
      synchronized (Player.this) {
        return met != wishes;
      }
    }

    private Page page(Size asked, Setting wanted) {
      Size units = Page.of(asked, wanted.layout).units();
      double fit =
          Math.min(
              (double) wanted.view.width() / units.width(),
              (double) wanted.view.height() / units.height());
      // What the sketch saves must not be less sharp for a small window.
      return Page.scaled(
          units, wanted.variation.program().traits().savesPictures() ? Math.max(1, fit) : fit);
    }

    private void present() {
      Size size = stage.page().pixels();
      Picture picture = spare != null && spare.size().equals(size) ? spare : new Picture(size);
      stage.paint(picture);
      synchronized (Player.this) {
        if (abandoned) {
          return;
        } else if (met == wishes) {
          frame = stage.frame();
          playing &= endless() || stage.loops() || frame < stage.length();
        }
      }
      spare =
          audience.show(
              new PreviewFrame(
                  picture,
                  staged.variation,
                  stage.page().units(),
                  stage.toUnits(),
                  stage.frame(),
                  Math.max(stage.frame(), stage.length()),
                  stage.rate()));
    }

    /** The line of the sketch that is running, in words. */
    String place() {
      return Stream.of(getStackTrace())
          .filter(SketchException::isInSketch)
          .findFirst()
          .map(line -> ", at " + staged.variation.program().origin(line))
          .orElse("");
    }

    /**
     * A loop that draws ends at the interrupt. Any other ends only where Java can still stop it.
     */
    void abandon() {
      abandoned = true;
      interrupt();
      setPriority(MIN_PRIORITY);
      try {
        if (busySince != 0 && System.nanoTime() - busySince > STUCK_NANOS) {
          Thread.class.getMethod("stop").invoke(this);
        }
      } catch (ReflectiveOperationException java20OrNewer) {
        // It spins on, unseen, until the studio closes.
      }
    }
  }
}
