package sketchbook.compile;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import sketchbook.BadInputException;
import sketchbook.source.libraries.Libraries;
import sketchbook.source.text.SourceLine;

/** Rewords javac's errors with the author's own file and line, and with advice. */
record CompileErrors(JavaSources java, Path folder) {
  private static final int MAX_ERRORS = 5;
  private static final Pattern IMPORT = Pattern.compile("\\bimport\\s+(?:static\\s+)?([^;\\s]+)");

  /** The name that an error is about, if it is missing, has become private or has become final. */
  private static final Pattern REFUSED_NAME =
      Pattern.compile(
          "symbol: \\w+ (\\w+)|^package (\\S+) does not exist|^(\\w+)\\S* (?:has private access"
              + " in|in \\S+ cannot override \\S+ in) processing\\.");

  private static final Pattern MORE_OF_SOUND =
      Pattern.compile(
          "symbol: \\w+"
              + " (MultiChannel|getSynthesisEngine|getUnitGenerator|getAudioDeviceManager)\\b|package"
              + " MultiChannel");

  /** {@code advice} is null for none. Advice that several problems share is printed once. */
  private record Problem(String text, String advice) {}

  BadInputException of(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    List<Diagnostic<? extends JavaFileObject>> errors =
        diagnostics.stream().filter(each -> each.getKind() == Diagnostic.Kind.ERROR).toList();
    // Without a library, every use of it is an error too, and none of those would help.
    List<Problem> missing =
        errors.stream().flatMap(error -> missingImport(error).stream()).toList();
    Set<String> given = new HashSet<>();
    return new BadInputException(
        (missing.isEmpty() ? errors.stream().map(this::describe).toList() : missing)
            .stream()
                .distinct()
                .limit(MAX_ERRORS)
                .map(
                    problem ->
                        problem.text
                            + (problem.advice != null && given.add(problem.advice)
                                ? ". " + problem.advice
                                : ""))
                .collect(Collectors.joining("\n")));
  }

  private Optional<Problem> missingImport(Diagnostic<? extends JavaFileObject> error) {
    if (error.getSource() == null
        || !error.getCode().equals("compiler.err.doesnt.exist")
        || oldName(message(error)).isPresent()) {
      return Optional.empty();
    }
    return IMPORT
        .matcher(java.files().get(Path.of(error.getSource().toUri())))
        .results()
        .filter(found -> found.start() <= error.getPosition() && error.getPosition() < found.end())
        .map(found -> found.group(1))
        .filter(name -> !name.startsWith("java.") && !Libraries.isBuiltIn(name))
        .map(
            name ->
                new Problem(
                    place(error) + ": import " + name + " needs a library that is not here",
                    Libraries.cure(name, folder)))
        .findFirst();
  }

  private SourceLine place(Diagnostic<? extends JavaFileObject> error) {
    return java.origin()
        .apply(
            new SourceLine(
                new File(error.getSource().getName()).getName(), (int) error.getLineNumber()));
  }

  private Problem describe(Diagnostic<? extends JavaFileObject> error) {
    String message = message(error);
    return new Problem(
        (error.getSource() == null ? "" : place(error) + ": ") + message,
        oldName(message).or(() -> beyondStandIn(message)).orElse(null));
  }

  private Optional<String> beyondStandIn(String message) {
    boolean importsSound =
        java.files().values().stream().anyMatch(text -> text.contains("processing.sound"));
    return importsSound && MORE_OF_SOUND.matcher(message).find()
        ? Optional.of(
            "Sketchbook's processing.sound has two channels, and no JSyn under it. For more,"
                + " install the Sound library in Processing.")
        : Optional.empty();
  }

  private static String message(Diagnostic<? extends JavaFileObject> error) {
    return error
        .getMessage(Locale.ROOT)
        .lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("location:"))
        .limit(3)
        .collect(Collectors.joining("; "))
        .replaceAll(" +", " ");
  }

  private static Optional<String> oldName(String message) {
    return REFUSED_NAME
        .matcher(message)
        .results()
        .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3)))
        .filter(Objects::nonNull)
        .findFirst()
        .flatMap(OldProcessingNames::advice);
  }
}
