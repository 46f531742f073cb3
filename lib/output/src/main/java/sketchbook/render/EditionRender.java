package sketchbook.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sketchbook.BadInputException;
import sketchbook.compile.SketchTraits;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.FileEnds;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.plan.FileNames;
import sketchbook.plan.Plan;
import sketchbook.plan.Planner;
import sketchbook.plot.PenNumbers;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.SettingValues;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.support.ErrorText;
import sketchbook.support.Progress;
import sketchbook.support.Threads;

/**
 * One export for each print of an edition, side by side in this process. A print that fails does
 * not stop the rest.
 */
public final class EditionRender {
  /** The steps that the progress of one print counts for. */
  private static final int STEPS = 100;

  private final List<Print> prints;
  private final SettingValues options;
  private final List<Destination> destinations = new ArrayList<>();
  private final OutputFile.Existing existing;
  private final AtomicInteger done = new AtomicInteger();
  private int total;

  /**
   * A print's composition is made only when it is drawn, so that memory does not grow with the
   * edition.
   */
  public record Print(long seed, Supplier<Composition> composition) {}

  /**
   * @param options as the {@link Planner} takes them
   * @param folder and {@code names} as {@link FileNames#ofPrints} takes them
   */
  public EditionRender(
      String sketch,
      List<Print> prints,
      SettingValues options,
      Path folder,
      String names,
      OutputFile.Existing existing) {
    this.prints = prints;
    this.options = options;
    this.existing = existing;
    FileNames.ofPrints(folder, names, sketch, prints.stream().map(Print::seed).toList())
        .forEach(file -> destinations.add(new Destination(file, existing)));
  }

  /** The settings that the edition was begun with, if any print is on disk. */
  public SettingValues begunWith() {
    for (int i = 0; i < prints.size(); i++) {
      SettingValues begun = Resume.begunWith(destinations.get(i).filesOnDisk());
      if (!begun.given().isEmpty()) {
        return Resume.sharedByPrints(begun, composition(i));
      }
    }
    return SettingValues.NONE;
  }

  public int size() {
    return prints.size();
  }

  private Composition composition(int index) {
    return prints.get(index).composition.get().asPrint(new Numbering(index + 1, prints.size()));
  }

  private Plan plan(int index, SettingValues given, ReplacedFiles replaced) {
    Writes writes = replaced == null ? Writes.SCRATCH : Writes.inPlace(replaced, frame -> true);
    return Planner.plan(composition(index), given, destinations.get(index), writes);
  }

  private boolean isThere(int index) {
    Destination destination = destinations.get(index);
    return existing == OutputFile.Existing.RESUME
        && !destination.isSequence()
        && FileEnds.isWhole(destination.path());
  }

  /**
   * Draws and writes, and returns how many prints failed. {@code written} hears of the others, in
   * their order.
   *
   * @param replaced for a user who has asked for the sketch's own files, and else null. The prints
   *     would all write the same ones.
   */
  public int run(ReplacedFiles replaced, Progress progress, Consumer<Destination> written) {
    if (existing == OutputFile.Existing.RESUME) {
      SketchSource sketch = composition(0).source();
      destinations.replaceAll(each -> Resume.keeping(each, sketch, progress));
    }
    Plan first = plan(0, options, null);
    for (int i = 0; i < prints.size(); i++) {
      if (isThere(i)) {
        Resume.checkIsOf(destinations.get(i).path(), composition(i));
      } else {
        destinations.get(i).check();
        destinations.get(i).filesOnDisk().forEach(destinations.get(i)::checkFree);
      }
    }
    SketchTraits traits = first.composition().program().traits();
    if (traits.savesPictures() && replaced == null) {
      progress.note(
          "The sketch's own files are left out of an edition, unless --own-files asks for them.");
    }
    boolean numbersPens =
        first.output().isPlot() && first.output().plot().pens() == null && prints.size() > 1;
    total = STEPS * prints.size() * (numbersPens ? 2 : 1);
    ExecutorService workers =
        Threads.painters("edition", replaced != null ? 1 : traits.runsAtOnce());
    try {
      SettingValues all =
          numbersPens ? Planner.withPens(options, pens(workers, progress)) : options;
      List<Future<?>> work =
          IntStream.range(0, prints.size())
              .<Future<?>>mapToObj(i -> workers.submit(() -> draw(i, all, replaced, progress)))
              .toList();
      int failures = 0;
      for (int i = 0; i < prints.size(); i++) {
        try {
          Threads.await(work.get(i));
          written.accept(destinations.get(i));
        } catch (CancellationException stopped) {
          throw stopped;
        } catch (RuntimeException | Error e) {
          failures++;
          progress.note(
              "Print "
                  + (i + 1)
                  + ", seed "
                  + prints.get(i).seed
                  + ", failed: "
                  + ErrorText.message(e));
        }
      }
      return failures;
    } finally {
      Threads.stop(workers);
    }
  }

  private void draw(int index, SettingValues all, ReplacedFiles replaced, Progress progress) {
    Progress own = share(progress, progress::note);
    try {
      if (!isThere(index)) {
        Render.run(plan(index, all, replaced), own);
      }
    } finally {
      own.advanced(1, 1);
    }
  }

  /** Every print is plotted once beforehand, to find all the layers. Null if none has a line. */
  private String pens(ExecutorService workers, Progress progress) {
    List<List<PenNumbers.Ink>> inks =
        new ArrayList<>(Collections.nCopies(prints.size(), List.of()));
    IntConsumer plot =
        index -> {
          Progress own = share(progress, note -> {});
          try {
            inks.set(index, new VectorExport(new Render(plan(index, options, null), own)).inks());
          } catch (SketchException | BadInputException toldWhenItIsDrawn) {
            own.advanced(1, 1);
          }
        };
    IntStream.range(0, prints.size())
        .mapToObj(i -> workers.submit(() -> plot.accept(i)))
        .toList()
        .forEach(Threads::await);
    return Optional.of(PenNumbers.listFor(inks)).filter(list -> !list.isEmpty()).orElse(null);
  }

  /** One print's part of the whole. It never goes back, though a render counts some things anew. */
  private Progress share(Progress whole, Consumer<String> notes) {
    AtomicInteger reached = new AtomicInteger();
    return Progress.of(
        (steps, of) -> {
          int now = (int) Math.min(STEPS, (long) STEPS * steps / Math.max(1, of));
          whole.advanced(
              done.addAndGet(Math.max(0, now - reached.getAndAccumulate(now, Math::max))), total);
        },
        notes);
  }
}
