package sketchbook.studio.session;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import sketchbook.canvas.CanvasOptions;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.plot.Plot;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.support.ErrorText;
import sketchbook.support.Progress;
import sketchbook.support.Threads;

/**
 * The plot that the user has asked for, which takes the place of the picture while that is paused.
 * It is worked out in the background, from a run of its own.
 */
public final class PlotView {
  /** The choices of the menu. */
  public enum Style {
    OFF("off", false, false),
    OUTLINES("all outlines", false, false),
    HIDDEN("hide lines", true, false),
    HATCHED("hatch", false, true),
    BOTH("hide and hatch", true, true);

    public final String label;
    private final boolean hides;
    private final boolean hatches;

    Style(String label, boolean hides, boolean hatches) {
      this.label = label;
      this.hides = hides;
      this.hatches = hatches;
    }
  }

  /** All that a plot depends on. */
  private record Subject(Variation variation, Take take, int frame) {}

  private record Wish(Subject subject, Size room) {}

  private record DrawnPlot(Subject subject, Plot plot, Picture picture) {}

  private final Session session;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Threads.threads("plot"));

  private Wish asked;
  private Future<?> work;
  private DrawnPlot sheet;
  private volatile double progress;

  PlotView(Session session) {
    this.session = session;
  }

  public Style style() {
    SettingValues settings = session.variation().settings();
    Plotting plotting = Plotting.of(settings);
    return Stream.of(Style.values())
        .skip(1)
        .filter(
            style ->
                Plotting.isAskedBy(settings)
                    && style.hides == plotting.hidesLines()
                    && style.hatches == plotting.hatches())
        .findFirst()
        .orElse(Style.OFF);
  }

  public void choose(Style style) {
    session.changeSettings(
        now ->
            style == Style.OFF
                ? Plotting.removedFrom(now)
                : new Plotting(style.hides, style.hatches, Plotting.of(now).pen())
                    .settings()
                    .over(now));
    pauseIfOn();
  }

  /** Takes a length, or nothing for the usual pen. A bare number is millimetres. */
  public void pen(String typed) {
    session.set(Settings.PEN, typed);
    pauseIfOn();
  }

  private void pauseIfOn() {
    if (style() != Style.OFF) {
      session.seek(session.player.frame());
    } else if (!session.showsError()) {
      session.say("");
    }
  }

  /** What to show in place of the sketch's picture. */
  public Optional<Picture> picture() {
    return sheet != null && sheet.subject.equals(subject())
        ? Optional.of(sheet.picture)
        : Optional.empty();
  }

  /** From 0 to 1, while it is at work. */
  public Optional<Double> progress() {
    return work == null || work.isDone() ? Optional.empty() : Optional.of(progress);
  }

  private Subject subject() {
    PreviewFrame shot = session.preview.shot();
    return shot == null
            || !Plotting.isAskedBy(shot.variation().settings())
            || session.player.isPlaying()
        ? null
        : new Subject(shot.variation(), shot.take(), shot.frame());
  }

  /** Call this now and then. It starts on what is wanted, and drops what no longer is. */
  public void follow() {
    Subject subject = subject();
    Wish wish =
        subject == null
            ? null
            : session.preview.viewport.room().map(room -> new Wish(subject, room)).orElse(null);
    if (!Objects.equals(wish, asked)) {
      asked = wish;
      if (work != null) {
        work.cancel(true);
      }
      Plot known = picture().isPresent() ? sheet.plot : null;
      progress = 0;
      work = wish == null ? null : worker.submit(() -> draw(wish, known));
    }
  }

  private void draw(Wish wish, Plot known) {
    try {
      Plot plot = known != null ? known : plot(wish.subject);
      DrawnPlot drawn = new DrawnPlot(wish.subject, plot, plot.preview(wish.room));
      whileWanted(
          wish,
          () -> {
            sheet = drawn;
            session.say("Plotting takes about " + plot.time() + ". " + plot.warning().orElse(""));
          });
    } catch (RuntimeException | OutOfMemoryError e) {
      whileWanted(wish, () -> session.report(ErrorText.message(e), true));
    }
  }

  private void whileWanted(Wish wish, Runnable news) {
    SwingUtilities.invokeLater(
        () -> {
          if (wish == asked) {
            news.run();
          }
        });
  }

  private Plot plot(Subject subject) {
    SettingValues settings = subject.variation.settings();
    AtomicReference<Page> page = new AtomicReference<>();
    Function<Size, Page> paging =
        size -> Page.scaled(page.updateAndGet(old -> Page.of(size, settings)).units(), 1);
    try (Stage stage =
        new Stage(
            subject.variation.with(Settings.INPUT, subject.take), paging, CanvasOptions.TRACED)) {
      stage.advanceTo(subject.frame);
      return new Plot(
          stage.trace(),
          page.get(),
          settings.has(Settings.PAPER),
          Plotting.of(settings),
          Progress.of((done, total) -> progress = (double) done / total, session.player::note));
    }
  }

  void close() {
    asked = null;
    worker.shutdownNow();
  }
}
