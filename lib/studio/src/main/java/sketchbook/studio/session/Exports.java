package sketchbook.studio.session;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import javax.swing.SwingUtilities;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.plan.FileNames;
import sketchbook.plan.Planner;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.render.EditionRender;
import sketchbook.render.Render;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.support.ErrorText;
import sketchbook.support.Progress;
import sketchbook.support.Threads;

/** Renders what is on screen, in the background and one export after another. */
public final class Exports {
  /** The formats that the studio exports. */
  public enum Kind {
    STILL("PNG", ".png"),
    SVG("SVG", ".svg"),
    FRAMES("Frames", ""),
    VIDEO("MP4", ".mp4"),
    PDF("PDF", ".pdf"),
    PLOT("SVG", ".svg"),
    PDF_PLOT("PDF", ".pdf"),
    GIF("GIF", ".gif"),
    WEBM("WebM", ".webm"),
    MOV("ProRes", ".mov"),
    JPEG("JPEG", ".jpg");

    public final String label;
    private final String ending;

    Kind(String label, String ending) {
      this.label = label;
      this.ending = ending;
    }

    /** A single frame is exported as it is on screen, which may be as a plot. */
    boolean isPlot(SettingValues shown) {
      return this == PLOT
          || this == PDF_PLOT
          || List.of(STILL, JPEG, SVG, PDF).contains(this) && Plotting.isAskedBy(shown);
    }
  }

  /** It is of the composition if there are no {@code prints}. */
  private record Job(
      Kind kind,
      Composition composition,
      SettingValues options,
      List<EditionRender.Print> prints) {}

  private final Session session;
  private final PrintStream out;
  private final Runnable onProgress;
  private final Runnable onDone;
  private final BooleanSupplier wantsKept;
  private final Deque<Job> waiting = new ArrayDeque<>();
  private Thread running;
  private volatile double progress;

  /**
   * The path of each export is printed to {@code out}. While {@code wantsKept}, all kept pictures
   * are exported.
   */
  public Exports(
      Session session,
      PrintStream out,
      Runnable onProgress,
      Runnable onDone,
      BooleanSupplier wantsKept) {
    this.wantsKept = wantsKept;
    this.onDone = onDone;
    this.session = session;
    this.out = out;
    this.onProgress = onProgress;
  }

  public boolean isBusy() {
    return running != null;
  }

  /** From 0 to 1. */
  public double progress() {
    return progress;
  }

  public void start(Kind kind) {
    Composition now = session.onScreen();
    SettingValues options =
        kind.isPlot(now.settings()) ? Plotting.of(now.settings()).settings() : SettingValues.NONE;
    PreviewFrame shown = session.preview.shown();
    int lastEvent = now.usedTake().lastFrame();
    // A take may run on past the sketch's duration().
    boolean runsOn = shown != null && lastEvent > shown.clipLength() && !now.timing().namesClip();
    waiting.add(
        new Job(
            kind,
            runsOn ? now.with(Settings.FRAMES, new FrameRange(1, lastEvent)) : now,
            options,
            wantsKept.getAsBoolean() ? session.stars.prints() : List.of()));
    if (isBusy()) {
      session.state.say("Exporting, with " + waiting.size() + " more to come…");
    } else {
      next();
    }
  }

  /** Stops the export, which keeps what it has written, and drops those that wait. */
  public void cancel() {
    waiting.clear();
    if (running != null) {
      running.interrupt();
    }
  }

  private void next() {
    Job job = waiting.poll();
    progress = 0;
    running = job == null ? null : Threads.start("export", () -> render(job));
    if (running != null) {
      session.state.say("Exporting…");
    }
  }

  private void render(Job job) {
    Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    String outcome;
    boolean failed = false;
    try {
      Progress reports =
          Progress.of(
              (done, total) -> {
                progress = (double) done / total;
                onProgress.run();
              },
              notes::add);
      outcome = job.prints.isEmpty() ? renderOne(job, reports) : renderKept(job, reports);
    } catch (CancellationException e) {
      outcome = "Cancelled.";
    } catch (RuntimeException | Error e) {
      outcome = ErrorText.message(e);
      failed = true;
      System.err.println(outcome);
    }
    notes.forEach(System.err::println);
    String message =
        (outcome + "\n" + String.join("\n", notes))
            .replace(session.catalog.home() + File.separator, "");
    boolean alarm = failed;
    SwingUtilities.invokeLater(
        () -> {
          onDone.run();
          next();
          session.state.report(message, alarm);
        });
  }

  private String renderOne(Job job, Progress reports) {
    Path path =
        OutputFile.free(
            session.catalog.exports(),
            FileNames.ofExport(job.composition) + FileNames.ofPage(job.composition.layout()),
            job.kind.ending);
    Destination destination =
        new Destination(
            job.kind == Kind.FRAMES ? path.resolve(FileNames.FRAMES) : path,
            OutputFile.Existing.REFUSE);
    Render.run(Planner.plan(job.composition, job.options, destination, Writes.SCRATCH), reports);
    out.println(destination.written());
    return "Saved " + destination.written();
  }

  private String renderKept(Job job, Progress reports) {
    String sketch = job.composition.source().name();
    Path folder =
        OutputFile.free(
            session.catalog.exports(),
            sketch + "-kept" + FileNames.ofPage(job.composition.layout()),
            "");
    String names =
        FileNames.PRINTS + (job.kind == Kind.FRAMES ? "/" + FileNames.FRAMES : job.kind.ending);
    int failures =
        new EditionRender(
                sketch, job.prints, job.options, folder, names, OutputFile.Existing.REFUSE)
            .run(null, reports, each -> out.println(each.written()));
    if (failures > 0) {
      throw SketchException.ofPrints(failures, job.prints.size());
    }
    return "Saved " + job.prints.size() + " prints in " + folder;
  }

  /** Puts the command for the still that is on screen on the clipboard. */
  public void copyCommand() {
    session.state.attempt(
        () -> {
          String command = ShellCommand.render(session.catalog, session.onScreen());
          Toolkit.getDefaultToolkit()
              .getSystemClipboard()
              .setContents(new StringSelection(command), null);
          session.state.say("Copied: " + command);
        });
  }
}
