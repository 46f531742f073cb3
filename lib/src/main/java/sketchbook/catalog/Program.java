package sketchbook.catalog;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.Folders;
import sketchbook.Sketch;
import sketchbook.text.Fingerprint;

/** A sketch that is compiled and ready to run, as its source stood at one moment. */
public final class Program {
  /** Words by which a sketch can get at the canvas's image behind Processing's back. */
  private static final List<String> JAVA2D =
      List.of("Graphics2D", "BufferedImage", ".g2", "getNative", "getImage(", "g.image.");

  private final SketchSource source;
  private final String fingerprint;
  private final boolean reachesJava2d;
  private final Supplier<Class<? extends Sketch>> types;

  private Program(
      SketchSource source,
      SortedMap<Path, String> code,
      Function<String, Supplier<Class<? extends Sketch>>> load) {
    this.source = source;
    Fingerprint print = new Fingerprint();
    code.values().stream().sorted().forEach(print::add);
    fingerprint = print.toString();
    reachesJava2d = code.isEmpty() || code.values().stream().anyMatch(Program::namesJava2d);
    types = load.apply(fingerprint);
  }

  private static boolean namesJava2d(String text) {
    return JAVA2D.stream()
        .anyMatch(word -> text.contains(word) && JavaText.codeOnly(text).contains(word));
  }

  /** Compiles a sketch, unless the cache has it already. */
  public static Program compile(SketchSource source) {
    SortedMap<Path, String> code = source.code();
    String inPackage = JavaText.packageOf(code.get(source.file()));
    String name = (inPackage.isEmpty() ? "" : inPackage + ".") + source.className();
    return new Program(
        source,
        code,
        fingerprint -> {
          ClassFiles classes = ClassFiles.of(source, code, fingerprint);
          ClassLoader loader = classes.newLoader();
          Class<? extends Sketch> type = sketchClass(load(name, loader));
          boolean keepsState =
              classes.names().stream().anyMatch(each -> hasStaticState(load(each, loader)));
          return keepsState ? () -> sketchClass(load(name, classes.newLoader())) : () -> type;
        });
  }

  /** A class that an IDE or Maven has compiled. Its source is looked for, and may be missing. */
  public static Program of(Class<?> compiled) {
    Class<? extends Sketch> type = sketchClass(compiled);
    Optional<SketchSource> found = Folders.sourceOf(type).map(SketchSource::ofFile);
    SketchSource source =
        found.orElseGet(() -> new SketchSource(Path.of(type.getSimpleName() + ".java"), false));
    if (found.isPresent() && hasStaticState(type)) {
      return compile(source);
    }
    return new Program(
        source, found.map(SketchSource::code).orElseGet(TreeMap::new), fingerprint -> () -> type);
  }

  public SketchSource source() {
    return source;
  }

  /** Of the code alone, whatever its encoding and line ends. */
  public String fingerprint() {
    return fingerprint;
  }

  /** Whether the sketch may draw on Java2D directly, where the stage cannot see what it does. */
  public boolean reachesJava2d() {
    return reachesJava2d;
  }

  /** The class for one run. If static fields could carry over between runs, it is loaded anew. */
  public Class<? extends Sketch> type() {
    return types.get();
  }

  private static Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new BadInputException(
          "There is no class " + name + ". Give the sketch's class the name of its file.");
    }
  }

  private static Class<? extends Sketch> sketchClass(Class<?> type) {
    if (Sketch.class.isAssignableFrom(type)) {
      return type.asSubclass(Sketch.class);
    }
    throw new BadInputException(
        type.getSimpleName()
            + (PApplet.class.isAssignableFrom(type)
                ? " is a plain PApplet, which the stage cannot run. Change 'extends PApplet' to"
                    + " 'extends Sketch', and import sketchbook.Sketch."
                : " is not a sketch. Make it extend sketchbook.Sketch."));
  }

  private static boolean hasStaticState(Class<?> type) {
    for (Field field : type.getDeclaredFields()) {
      Class<?> holds = field.getType();
      boolean constant =
          Modifier.isFinal(field.getModifiers())
              && (holds.isPrimitive()
                  || holds.isEnum()
                  || holds.isRecord()
                  || holds == String.class);
      if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && !constant) {
        return true;
      }
    }
    return false;
  }
}
