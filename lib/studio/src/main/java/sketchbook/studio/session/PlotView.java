package sketchbook.studio.session;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import sketchbook.canvas.CanvasOptions;
import sketchbook.picture.Page;
import sketchbook.picture.PageLayout;
import sketchbook.picture.Picture;
import sketchbook.plot.Plot;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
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
  private record Subject(Composition composition, Take take, int frame) {}

  private record Request(Subject subject, Size room) {}

  private record DrawnPlot(Subject subject, Plot plot, Picture picture) {}

  private final Session session;
  private final ExecutorService worker = Threads.named("plot", 1);

  private Request asked;
  private Future<?> work;
  private DrawnPlot drawn;
  private volatile double progress;

  PlotView(Session session) {
    this.session = session;
  }

  public Style style() {
    SettingValues settings = session.composition().settings();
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

  public void togglePenText() {
    session.changeSettings(
        now -> now.with(Settings.PEN_TEXT, now.isOn(Settings.PEN_TEXT) ? null : true));
    pauseIfOn();
  }

  private void pauseIfOn() {
    if (style() != Style.OFF) {
      session.seek(session.player.frame());
    } else if (!session.state.showsError()) {
      session.state.say("");
    }
  }

  /** What to show in place of the sketch's picture. */
  public Optional<Picture> picture() {
    return drawn != null && drawn.subject.equals(subject())
        ? Optional.of(drawn.picture)
        : Optional.empty();
  }

  /** The plot that is shown. */
  Optional<Plot> plot() {
    return picture().map(shown -> drawn.plot);
  }

  /** From 0 to 1, while it is at work. */
  public Optional<Double> progress() {
    return work == null || work.isDone() ? Optional.empty() : Optional.of(progress);
  }

  private Subject subject() {
    PreviewFrame shown = session.preview.shown();
    return shown == null || !shown.composition().options().isPlot() || session.player.isPlaying()
        ? null
        : new Subject(shown.composition(), shown.take(), shown.frame());
  }

  /** Call this now and then. It starts on what is wanted, and drops what no longer is. */
  public void follow() {
    Subject subject = subject();
    Request request =
        subject == null
            ? null
            : session.preview.viewport.room().map(room -> new Request(subject, room)).orElse(null);
    if (!Objects.equals(request, asked)) {
      asked = request;
      if (work != null) {
        work.cancel(true);
      }
      Plot known = picture().isPresent() ? drawn.plot : null;
      progress = 0;
      work = request == null ? null : worker.submit(() -> draw(request, known));
    }
  }

  private void draw(Request request, Plot known) {
    try {
      Plot plot = known != null ? known : plot(request.subject);
      DrawnPlot result = new DrawnPlot(request.subject, plot, plot.preview(request.room));
      whileWanted(
          request,
          () -> {
            drawn = result;
            session.state.say(
                plot.warning().map(warning -> warning + " ").orElse("") + plot.summary());
          });
    } catch (RuntimeException | Error e) {
      whileWanted(request, () -> session.state.report(ErrorText.message(e), true));
    }
  }

  private void whileWanted(Request request, Runnable update) {
    SwingUtilities.invokeLater(
        () -> {
          if (request == asked) {
            update.run();
          }
        });
  }

  private Plot plot(Subject subject) {
    PageLayout layout = subject.composition.layout();
    AtomicReference<Page> page = new AtomicReference<>();
    Function<Size, Page> paging =
        size -> Page.scaled(page.updateAndGet(old -> layout.page(size)).units(), 1);
    try (Stage stage =
        new Stage(subject.composition.withTake(subject.take), paging, CanvasOptions.TRACED)) {
      stage.advanceTo(subject.frame);
      return new Plot(
          stage.trace(),
          stage.canvasBox(),
          page.get(),
          layout.isOnPaper(),
          subject.composition.options().plot(),
          Progress.of((done, total) -> progress = (double) done / total, session.player::note));
    }
  }

  void close() {
    asked = null;
    worker.shutdownNow();
  }
}
