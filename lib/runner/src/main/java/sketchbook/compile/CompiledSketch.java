package sketchbook.compile;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sketchbook.BadInputException;
import sketchbook.compile.ClassRewriter.Scope;
import sketchbook.parameter.Parameter;
import sketchbook.runtime.ClassLocation;
import sketchbook.runtime.StagedApplet;
import sketchbook.source.SketchSource;
import sketchbook.source.libraries.Libraries;
import sketchbook.source.text.SourceLine;
import sketchbook.support.Fingerprint;

/** A sketch that is compiled and ready to run, as its source stood at one moment. */
public final class CompiledSketch {
  private final SketchSource source;
  private final SortedMap<Path, String> code;
  private final JavaSources java;
  private final SketchTraits traits;
  private final SketchClasses classes;
  private final Supplier<Class<?>> types;

  /** {@code prebuilt} is the class as an IDE or Maven compiled it, or null. */
  private CompiledSketch(
      SketchSource source,
      SortedMap<Path, String> code,
      JavaSources java,
      SketchClasses classes,
      Class<?> prebuilt) {
    this.source = source;
    this.code = code;
    this.java = java;
    traits = classes.traits();
    this.classes = classes;
    ClassLoader loader = classes.newLoader(Set.of(), Set.of());
    if (classes.keepsState(loader)) {
      types = () -> load(classes.newLoader(Set.of(), Set.of()));
    } else {
      // The IDE's own class, where it will do, lets its debugger swap code in.
      Class<?> type = prebuilt != null && !traits.rewritten ? prebuilt : load(loader);
      types = () -> type;
    }
  }

  /** Compiles a sketch, unless the cache has it already. */
  public static CompiledSketch compile(SketchSource source) {
    SortedMap<Path, String> code = source.code();
    Libraries libraries = Libraries.of(source.folder(), code.values());
    JavaSources java = JavaSources.of(source, code, libraries);
    Map<String, byte[]> compiled =
        CompiledCache.classes(source, java, libraries.classPath(Javac.ourClassPath()));
    return new CompiledSketch(
        source,
        code,
        java,
        new SketchClasses(
            java.mainClass(),
            compiled,
            libraries.loader(new LibraryClasses(Scope.SHARED_LIBRARY, false, Map.of()))),
        null);
  }

  /** A class that an IDE or Maven has compiled. Its source is looked for, and may be missing. */
  public static CompiledSketch of(Class<?> prebuilt, Consumer<String> notes) {
    Optional<SketchSource> found = ClassLocation.sourceOf(prebuilt).map(SketchSource::ofFile);
    SketchSource source =
        found.orElseGet(() -> new SketchSource(Path.of(prebuilt.getSimpleName() + ".java"), false));
    SortedMap<Path, String> code = found.map(SketchSource::code).orElseGet(TreeMap::new);
    if (found.isPresent() && needsOurCompiler(source, code)) {
      try {
        return compile(source);
      } catch (BadInputException e) {
        notes.accept(
            source.name()
                + " runs as it was built, so its variables cannot be set and its code/ folder is"
                + " not used. It does not compile by itself: "
                + e.getMessage());
      }
    }
    return new CompiledSketch(
        source,
        code,
        new JavaSources(prebuilt.getName(), Map.of(), List.of(), place -> place),
        new SketchClasses(prebuilt.getName(), Map.of(), prebuilt.getClassLoader()),
        prebuilt);
  }

  /** Only our own compilation can set plain variables, and prefer the jars in code/ to ours. */
  private static boolean needsOurCompiler(SketchSource source, SortedMap<Path, String> code) {
    Libraries own = Libraries.of(source.folder(), List.of());
    return !own.jars().isEmpty() || !JavaSources.of(source, code, own).variables().isEmpty();
  }

  /** The text of each source file, as it was compiled. */
  public SortedMap<Path, String> code() {
    return code;
  }

  public SketchSource source() {
    return source;
  }

  /** Of the code alone, whatever its encoding and line ends. */
  public String fingerprint() {
    return fingerprint(code.values());
  }

  /** The fingerprint that a sketch with these source files has. */
  public static String fingerprint(Collection<String> texts) {
    Fingerprint print = new Fingerprint();
    texts.stream().sorted().forEach(print::add);
    return print.toString();
  }

  public SketchTraits traits() {
    return traits;
  }

  /** The variables that stand in for parameters, in a sketch with no {@code @Param}. */
  public List<Parameter> variables() {
    return java.variables();
  }

  /** Whether it has parameters whose defaults only a sketch that has been made can tell. */
  public boolean hasParamFields() {
    return !Parameter.fields(types.get()).isEmpty();
  }

  /** Where a line of a stack trace is in the user's own files. */
  public SourceLine origin(StackTraceElement line) {
    return java.origin()
        .apply(new SourceLine(String.valueOf(line.getFileName()), line.getLineNumber()));
  }

  /** What to say of a class that the sketch or one of its libraries needs, and that is missing. */
  public String lacks(String className) {
    return source.name()
        + " needs the library that has "
        + className
        + ". "
        + Libraries.cure(className, source.folder());
  }

  /**
   * Makes the sketch. If static fields could carry over between runs, its classes are loaded anew.
   *
   * @param live the installed libraries to use in place of our stand-ins
   * @param watched the fields whose reads it must report to its host
   */
  public StagedApplet newSketch(Set<MediaLibrary> live, Set<String> watched) {
    Class<?> type =
        live.isEmpty() && watched.isEmpty() ? types.get() : load(classes.newLoader(live, watched));
    if (!StagedApplet.class.isAssignableFrom(type)) {
      throw new BadInputException(
          type.getSimpleName()
              + " is not a sketch. Make it extend PApplet or sketchbook.Sketch, and not a class in"
              + " a jar.");
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (StagedApplet) constructor.newInstance();
    } catch (NoSuchMethodException | InstantiationException | IllegalAccessException e) {
      throw new BadInputException(
          type.getSimpleName()
              + " must not be abstract, and needs a constructor with no arguments.");
    } catch (InvocationTargetException e) {
      throw new UndeclaredThrowableException(e.getCause());
    }
  }

  private Class<?> load(ClassLoader loader) {
    try {
      return Class.forName(java.mainClass(), false, loader);
    } catch (ClassNotFoundException e) {
      throw new BadInputException(
          "There is no class "
              + java.mainClass()
              + ". Give the sketch's class the name of its file.");
    }
  }
}
