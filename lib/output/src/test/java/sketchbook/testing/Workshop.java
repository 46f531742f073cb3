package sketchbook.testing;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.plan.FileNames;
import sketchbook.plan.Planner;
import sketchbook.recipe.SettingValues;
import sketchbook.render.Render;
import sketchbook.render.Resume;
import sketchbook.request.Resolver;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.support.ErrorText;
import sketchbook.support.Progress;

/** A sketchbook in a test's folder, whose sketches are resolved, planned and rendered directly. */
public class Workshop extends TestFolder {
  public Workshop(Path home) {
    super(home);
  }

  /** Renders into a file of this folder, which must succeed. */
  public Path render(String output, Object... choices) {
    return tryRender(Programs.words(choices), "-o", file(output)).written();
  }

  /** The result has the notes and the sketch's prints. A refusal is 2, and a failure is 1. */
  public Result tryRender(Object... choices) {
    try (Prints prints = new Prints()) {
      Set<String> said = ConcurrentHashMap.newKeySet();
      Consumer<String> notes =
          note -> {
            if (said.add(note)) {
              prints.stream().println(note);
            }
          };
      try {
        return new Result(0, export(new Choices(choices), notes).toString(), prints.text());
      } catch (BadInputException refusal) {
        return new Result(2, "", prints.text() + refusal.getMessage());
      } catch (SketchException failure) {
        return new Result(failure.status(), "", prints.text() + failure.getMessage());
      } catch (RuntimeException failure) {
        return new Result(1, "", prints.text() + ErrorText.message(failure));
      }
    }
  }

  private Path export(Choices choices, Consumer<String> notes) {
    Catalog catalog = new Catalog(home());
    SettingValues given = choices.settings();
    boolean resumes = choices.has("--resume");
    OutputFile.Existing existing =
        resumes
            ? OutputFile.Existing.RESUME
            : choices.has("--force") ? OutputFile.Existing.REPLACE : OutputFile.Existing.REFUSE;
    Destination named =
        choices.has("-o") ? new Destination(Path.of(choices.last("-o")), existing) : null;
    SettingValues begun =
        resumes && named.isSequence() ? Resume.begunWith(named.filesOnDisk()) : SettingValues.NONE;
    Resolver.Request request =
        new Resolver.Request(
            choices.sketch(),
            choices.has("--original"),
            choices.last("--preset"),
            given,
            choices.assignments("--set"),
            choices.assignments("--animate"));
    Composition composition =
        new Resolver(catalog, null, notes).resolve(request, begun).composition();
    String ending = Planner.usualFormat(given).extension();
    Destination destination =
        named != null
            ? named
            : new Destination(
                OutputFile.free(catalog.exports(), FileNames.ofExport(composition), ending),
                existing);
    Progress progress = Progress.of((done, total) -> {}, notes);
    if (resumes) {
      destination.check();
      destination = Resume.keeping(destination, composition.source(), progress);
    }
    Writes writes =
        choices.has("--no-own-files")
            ? Writes.SCRATCH
            : Writes.inPlace(new ReplacedFiles(choices.has("--force")), frame -> true);
    Render.run(Planner.plan(composition, given, destination, writes), progress);
    return destination.written();
  }
}
