package sketchbook.studio.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import sketchbook.compile.SketchTraits;
import sketchbook.options.Timing;
import sketchbook.picture.Picture;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Input;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;

/**
 * What the user wants to see: a composition, a frame and a take. A {@link SketchThread} draws it.
 * Only the latest request counts, so the window never waits and a dragged slider builds no backlog.
 */
public final class Player {
  /** What the player tells. These calls come on the sketch's thread. */
  public interface Listener {
    /** Takes a frame, and gives back a picture that is free to be painted again, or null. */
    Picture show(PreviewFrame shown);

    void failed(String message);

    void note(String note);

    void wantsNewSeed();
  }

  /** What a stage is made from, but for the take. A change to any of it starts the sketch again. */
  public record Subject(Composition composition, Size view) {}

  /**
   * What the sketch's thread is to do next.
   *
   * @param changedFrom the first frame whose events are not those of the last job's take
   * @param liveFrom the first frame whose events the user has made just now
   * @param unrecorded events that no take needs, since they can only ask for a new seed
   * @param seeks whether the frames on the way are not being watched
   */
  record Job(
      Subject subject,
      int frame,
      Take take,
      int changedFrom,
      int liveFrom,
      List<Input> unrecorded,
      boolean seeks) {}

  /** Playback skips up to this many pictures in a row to keep time, and then slows down. */
  private static final int MAX_SKIPPED = 4;

  private final Listener listener;
  private final FirstVisits firstVisits = new FirstVisits();
  private final TakeRecorder recorder = new TakeRecorder();
  private final List<Input> unrecorded = new ArrayList<>();
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  private Subject subject;
  private int frame = 1;
  private int liveFrom = Integer.MAX_VALUE;
  private boolean playing;

  /** Whether anything has been requested since the last job began. */
  private boolean requested;

  private long nextDue;
  private SketchThread thread;

  public Player(Listener listener) {
    this.listener = listener;
    startThread();
  }

  private void startThread() {
    thread = new SketchThread(this, listener, firstVisits);
    thread.start();
  }

  public synchronized void show(Subject next) {
    subject = next;
    unrecorded.clear();
    request();
  }

  /** Goes to a frame. One past the end means the last. */
  public synchronized void seek(int next) {
    flushTake();
    recorder.stop();
    frame = Math.max(1, next);
    request();
  }

  public synchronized void play(boolean next) {
    playing = next;
    request();
  }

  /** Hands on an event. If it begins a gesture in the take, this returns the take as it was. */
  public synchronized Optional<Take> post(Input event) {
    if (subject == null) {
      return Optional.empty();
    }
    notifyAll();
    SketchTraits traits = subject.composition.program().traits();
    if (!(event instanceof Input.Mouse ? traits.readsMouse() : traits.readsKeys())) {
      if ((event.isPress() || event.isRelease()) && unrecorded.size() < 1000) {
        unrecorded.add(event);
      }
    } else if (event.isRelease() || !recorder.isFull(frame)) {
      return recorder.offer(event, playing);
    } else {
      note("The take is full, and records no more. Export it, and then clear it.");
    }
    return Optional.empty();
  }

  public synchronized void forgetModifiers() {
    recorder.forgetModifiers();
  }

  public synchronized void releaseKeys() {
    recorder.releaseKeys();
    notifyAll();
  }

  public synchronized Take take() {
    return recorder.take();
  }

  /**
   * The take, once every event so far has a frame. The present frame moves on to the last of them.
   */
  public synchronized Take flushTake() {
    while (recorder.hasWaiting()) {
      record(++frame);
      request();
    }
    return recorder.take();
  }

  public synchronized void replaceTake(Take other) {
    recorder.replace(other);
    liveFrom = Integer.MAX_VALUE;
    request();
  }

  private void record(int at) {
    recorder.record(at);
    liveFrom = Math.min(liveFrom, at);
  }

  public synchronized int frame() {
    return frame;
  }

  public synchronized boolean isPlaying() {
    return playing;
  }

  public synchronized boolean isRecording() {
    return recorder.isRecording() && (playing || recorder.isHolding());
  }

  /** Whether it is paused, with nothing more to do. */
  synchronized boolean isResting() {
    return !playing && !requested && !recorder.hasWaiting();
  }

  synchronized boolean isOutOfDate() {
    return requested;
  }

  private void request() {
    requested = true;
    notifyAll();
  }

  /** Tells the listener, once. Returns whether this was the first time. */
  public boolean note(String note) {
    boolean isNew = said.add(note);
    if (isNew) {
      listener.note(note);
    }
    return isNew;
  }

  /**
   * Waits for a request or an event, or in playback for the next frame. The stage is null if there
   * is none.
   */
  synchronized Job awaitJob(Stage stage) throws InterruptedException {
    while (subject == null
        || !requested
            && (stage == null || !runs(stage) && !recorder.hasWaiting() && unrecorded.isEmpty())) {
      nextDue = 0;
      wait();
    }
    if (!requested && (runs(stage) || recorder.hasWaiting())) {
      tick(stage);
    }
    nextDue = requested ? 0 : nextDue;
    Job job =
        new Job(
            subject,
            frame,
            recorder.take(),
            recorder.changedFrom(),
            liveFrom,
            List.copyOf(unrecorded),
            requested && stage != null && frame > stage.frame() + 1);
    requested = false;
    liveFrom = Integer.MAX_VALUE;
    unrecorded.clear();
    return job;
  }

  /** Whether time passes by itself. A sketch that has called noLoop() waits for an event. */
  private boolean runs(Stage stage) {
    return playing && (frame < lastFrame(stage) || loops(stage));
  }

  private boolean loops(Stage stage) {
    return stage.loops() || hasClip();
  }

  /**
   * Whether the user has shaped a clip, with keys, a length or a part. That plays over and over.
   */
  private boolean hasClip() {
    Timing timing = subject.composition.timing();
    return !subject.composition.keyframes().isEmpty() || timing.namesClip() || timing.isRetimed();
  }

  private FrameRange part() {
    return subject.composition.timing().part();
  }

  /** Moves on when a frame is due. While paused, events alone move it, by a frame at a time. */
  private void tick(Stage stage) throws InterruptedException {
    long period =
        (long)
            Math.max(1, 1e6 * stage.slowing() * stage.clock().millisOf(Math.max(1, stage.frame())));
    long mostBehind = (long) (MAX_SKIPPED * period / Math.min(1, stage.slowing()));
    nextDue =
        nextDue == 0
            ? System.nanoTime() + period
            : Math.max(nextDue, System.nanoTime() - mostBehind);
    for (long left = nextDue - System.nanoTime();
        left > 0 && !requested;
        left = nextDue - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    if (requested) {
      return;
    }
    int frames = 1 + (int) ((System.nanoTime() - nextDue) / period);
    nextDue += frames * period;
    boolean isOutside = frame >= lastFrame(stage) || frame < part().first();
    if (playing && loops(stage) && isOutside && !recorder.isInGesture()) {
      recorder.stop();
      frame = part().first();
      return;
    }
    for (int i = 0; i < frames && (i == 0 || runs(stage) && frame < lastFrame(stage)); i++) {
      frame++;
      if (recorder.hasWaiting()) {
        record(frame);
      }
    }
  }

  /**
   * Where playing ends or starts over. A sketch that has no length and no sound plays on, as it
   * would in Processing.
   */
  private int lastFrame(Stage stage) {
    if (hasClip() && !(playing && recorder.isHolding())) {
      return part().endingBy(stage.askedLength().orElseGet(stage::length)).last();
    }
    boolean endless =
        !stage.hasDuration()
            && !stage.stopped()
            && !stage.loops()
            && subject.composition.audio().isEmpty();
    return endless || playing && recorder.isHolding() && !stage.stopped()
        ? Integer.MAX_VALUE
        : Math.max(stage.length(), recorder.take().lastFrame());
  }

  /** Whether a stage has yet to draw on, on its way to a frame. */
  synchronized boolean isShortOf(int target, Stage stage) {
    return stage.frame()
        < (hasClip() || !stage.hasDuration() && !stage.stopped()
            ? target
            : Math.min(target, lastFrame(stage)));
  }

  /** A job's picture is ready. */
  synchronized void reached(Stage stage) {
    if (!requested) {
      frame = stage.frame();
      playing &=
          runs(stage) || stage.stopped() && subject.composition.program().traits().readsInput();
    }
  }

  /** Reports a stuck sketch, and abandons its thread once there is newer code or a new value. */
  public synchronized void checkForStuckSketch() {
    if (thread.isStuck()) {
      if (thread.staged().composition != subject.composition) {
        thread.abandon();
        startThread();
        request();
      } else {
        listener.failed(
            "The sketch is taking long over one frame"
                + thread.place()
                + ". If that is an endless loop, fix it and save.");
      }
    }
  }

  /** Ends the sketch, and gives its dispose() a moment to finish. */
  public void close() {
    SketchThread last;
    synchronized (this) {
      last = thread;
      last.abandon();
    }
    try {
      last.join(TimeUnit.NANOSECONDS.toMillis(2 * SketchThread.STUCK_NANOS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
