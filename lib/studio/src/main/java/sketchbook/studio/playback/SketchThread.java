package sketchbook.studio.playback;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import sketchbook.canvas.CanvasOptions;
import sketchbook.files.Writes;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.media.Playback;
import sketchbook.media.PlayedSound;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Input;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.render.MotionBlur;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.stage.Stage;
import sketchbook.support.ErrorText;

/** Runs the sketch for a {@link Player}, one job after another. */
final class SketchThread extends Thread {
  /** One frame may take this long before the sketch counts as stuck. */
  static final long STUCK_NANOS = 1_500_000_000;

  /** Work that is out of date is finished anyway for this long, so that a drag shows pictures. */
  private static final long TIMEOUT_NANOS = 300_000_000;

  private final Player player;
  private final Player.Listener listener;
  private final FirstVisits firstVisits;
  private final ReplacedFiles replaced = new ReplacedFiles(false);
  private volatile long busySince;
  private volatile boolean abandoned;
  private volatile Player.Subject staged;
  private Stage stage;
  private Writes writes = Writes.SCRATCH;
  private Picture spare;

  SketchThread(Player player, Player.Listener listener, FirstVisits firstVisits) {
    super("sketch");
    this.player = player;
    this.listener = listener;
    this.firstVisits = firstVisits;
    setDaemon(true);
  }

  @Override
  public void run() {
    while (!abandoned) {
      try {
        work(player.awaitJob(stage));
        replaced.pause().ifPresent(this::noteKept);
      } catch (InterruptedException | CancellationException e) {
        break;
      } catch (RuntimeException | Error e) {
        if (!abandoned) {
          closeStage();
          listener.failed(ErrorText.message(e));
        }
      } finally {
        busySince = 0;
      }
    }
    // The interrupt that ends this thread must not reach what dispose() writes.
    synchronized (this) {
      Thread.interrupted();
    }
    firstVisits.answer(false, this::closeStage);
  }

  private void closeStage() {
    Stage old = stage;
    stage = null;
    try {
      if (old != null) {
        old.close();
      }
    } catch (RuntimeException e) {
      System.err.println(ErrorText.message(e));
    }
    writes.finish(this::noteKept);
  }

  /** The window may be closing, so this is printed too. */
  private void noteKept(String note) {
    if (player.note(note)) {
      System.err.println(note);
    }
  }

  private void work(Player.Job job) {
    long started = System.nanoTime();
    busySince = started;
    firstVisits.seeking(job.seeks());
    Composition performed = job.subject().composition().withTake(job.take());
    if (stage == null
        || job.subject() != staged
        || Math.min(job.frame(), job.changedFrom() - 1) < stage.frame()) {
      firstVisits.seeking(true);
      closeStage();
      firstVisits.start(performed.source().file(), job.frame());
      staged = job.subject();
      writes = Writes.inPlace(replaced, firstVisits::isNew);
      stage =
          new Stage(
              performed, this::page, new CanvasOptions(false, false, true, player::note), writes);
    }
    stage.follow(performed);
    // Events come between frames, and there is no frame before the first.
    stage.advanceTo(1);
    if (!job.unrecorded().isEmpty()
        && answerAsksForSeed(job.unrecorded(), () -> stage.post(job.unrecorded()))) {
      return;
    }
    while (player.isShortOf(job.frame(), stage)) {
      busySince = System.nanoTime();
      int next = stage.frame() + 1;
      if (next >= job.liveFrom()) {
        if (answerAsksForSeed(job.take().at(next), () -> stage.advanceTo(next))) {
          return;
        }
      } else if (busySince - started > TIMEOUT_NANOS && player.isOutOfDate()) {
        return;
      } else {
        stage.advanceTo(next);
      }
    }
    firstVisits.reached(stage.frame());
    present(job.take(), stage::paint);
    // The picture without blur is shown first, so that scrubbing stays quick.
    if (performed.timing().isBlurred() && player.isResting()) {
      busySince = 0;
      try {
        present(
            job.take(),
            picture -> MotionBlur.paint(stage, picture, null, () -> !player.isResting()));
      } catch (CancellationException movedOn) {
        // The next job shows another picture, or finds this thread interrupted.
      }
    }
  }

  /**
   * Runs the sketch's answer to what the user has just done. A newSeed() from before does not
   * count.
   */
  private boolean answerAsksForSeed(List<Input> events, Runnable answer) {
    int before = stage.seedRequests();
    firstVisits.answer(events.stream().anyMatch(Input::isPress), answer);
    boolean asks = stage.seedRequests() > before;
    if (asks) {
      listener.wantsNewSeed();
    }
    return asks;
  }

  private Page page(Size asked) {
    Page fitted = staged.composition().layout().within(asked, staged.view());
    // What the sketch saves must not be less sharp for a small window.
    return fitted.scale() < 1 && staged.composition().program().traits().savesPictures()
        ? Page.scaled(fitted.units(), 1)
        : fitted;
  }

  private void present(Take take, Consumer<Picture> painting) {
    Size size = stage.page().pixels();
    Picture picture = spare != null && spare.size().equals(size) ? spare : new Picture(size);
    painting.accept(picture);
    if (!abandoned) {
      player.reached(stage);
      spare =
          listener.show(
              new PreviewFrame(
                  picture,
                  staged.composition(),
                  take,
                  stage.toUnits(),
                  stage.fit(),
                  stage.frame(),
                  stage.askedLength().orElseGet(stage::length),
                  stage.rate(),
                  stage.clock().millisAt(stage.frame()) * stage.slowing(),
                  stage
                      .playback()
                      .map(Playback::played)
                      .filter(PlayedSound::hasSound)
                      .orElse(null)));
    }
  }

  Player.Subject staged() {
    return staged;
  }

  boolean isStuck() {
    long since = busySince;
    return since != 0 && System.nanoTime() - since > STUCK_NANOS;
  }

  /** The line of the sketch that is running, in words. */
  String place() {
    return SketchException.lineOf(this, staged.composition().program())
        .map(line -> ", at " + line)
        .orElse("");
  }

  /** A loop that draws ends at the interrupt. Any other ends only where Java can still stop it. */
  void abandon() {
    synchronized (this) {
      abandoned = true;
      interrupt();
    }
    setPriority(MIN_PRIORITY);
    try {
      if (isStuck()) {
        Thread.class.getMethod("stop").invoke(this);
      }
    } catch (ReflectiveOperationException java20OrNewer) {
      // The thread keeps running until the studio closes.
    }
  }
}
