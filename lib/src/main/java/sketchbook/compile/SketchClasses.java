package sketchbook.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.Sketch;
import sketchbook.runtime.WidgetMarker;

/**
 * A sketch's own classes, rewritten for the stage: those compiled with it, and those that they use
 * from an IDE's or Maven's output folders. Classes in jars are libraries, and stay unchanged.
 */
final class SketchClasses {
  private static final Pattern NEVER_THE_SKETCH =
      Pattern.compile(
          "(java|javax|jdk|sun|com/sun|org/w3c|org/xml|com/jogamp|jogamp|processing/(core|data|event|opengl|awt|pdf|svg))/.*");

  private static final Pattern G2 = Pattern.compile("processing/.*/PGraphics.*\\.g2");
  private static final Pattern IMAGE = Pattern.compile("processing/.*/PGraphics.*\\.image");
  private static final Set<String> APPLETS = Set.of(ClassRewriter.APPLET, "sketchbook/Sketch");

  private final String mainClass;
  private final ClassLoader libraries;
  private final SketchTraits traits = new SketchTraits();

  /** By the JVM's names, with slashes. */
  private final Map<String, byte[]> own = new HashMap<>();

  /** The libraries whose stand-ins will not do, so that the installed ones are used. */
  private final Set<MediaLibrary> installed = new HashSet<>();

  private Set<String> lateFields;

  /** {@code compiled} may be empty, if the main class is one that {@code libraries} loads. */
  SketchClasses(String mainClass, Map<String, byte[]> compiled, ClassLoader libraries) {
    this.mainClass = mainClass;
    this.libraries = libraries;
    compiled.forEach((name, bytes) -> own.put(slashed(name), bytes));
    Map<String, ClassInfo> infos = explore(compiled.isEmpty());
    TimeUsage time = new TimeUsage(infos);
    traits.mayWait = time.sleeps();
    if (time.needsLoopCounts()) {
      TimedLoops.addCounts(own, time, traits);
    }
    RedirectedCalls redirects = new RedirectedCalls(infos, time.sleeps());
    own.replaceAll(
        (name, bytes) -> ClassRewriter.rewritten(bytes, slashed(mainClass), redirects, traits));
  }

  private static String slashed(String name) {
    return name.replace('.', '/');
  }

  /** Visits every class reachable from the sketch, and returns the info of its own classes. */
  private Map<String, ClassInfo> explore(boolean prebuilt) {
    Map<String, ClassInfo> infos = new HashMap<>();
    Map<String, String> parents = new HashMap<>();
    List<byte[]> all = new ArrayList<>();
    Set<String> seen = new HashSet<>(own.keySet());
    seen.add(slashed(mainClass));
    Deque<String> waiting = new ArrayDeque<>(seen);
    String ownPackage = slashed(mainClass).replaceFirst("[^/]*$", "");
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      byte[] bytes = own.get(name);
      URL place = bytes != null ? null : libraries.getResource(name + ".class");
      if (place != null && !isOurs(name, place) && MediaLibrary.having(name).isEmpty()) {
        bytes = read(place);
        boolean besideMain =
            prebuilt
                && name.startsWith(ownPackage)
                && (!ownPackage.isEmpty() || !name.contains("/"));
        if (place.getProtocol().equals("file") || besideMain) {
          own.put(name, bytes);
        }
      }
      if (bytes != null) {
        ClassInfo info = ClassInfo.of(bytes);
        parents.put(name, info.superName());
        all.add(bytes);
        traits.hasWidgets |= WidgetMarker.isWidget(name.replace('/', '.'));
        if (own.containsKey(name)) {
          infos.put(name, info);
        } else {
          traits.usesGraphics2D |= info.names(G2);
          traits.readsImage |= info.names(IMAGE);
        }
        noteMediaLibraries(name, info);
        info.uses().stream()
            .filter(used -> seen.add(used) && !NEVER_THE_SKETCH.matcher(used).matches())
            .forEach(waiting::add);
      }
    }
    Predicate<String> isApplet =
        name -> Stream.iterate(name, Objects::nonNull, parents::get).anyMatch(APPLETS::contains);
    all.forEach(bytes -> InputUsage.note(bytes, traits, isApplet));
    return infos;
  }

  private void noteMediaLibraries(String name, ClassInfo info) {
    for (MediaLibrary library :
        info.uses().stream()
            .flatMap(used -> MediaLibrary.having(used).stream())
            .distinct()
            .toList()) {
      traits.rewritten = true;
      if (library.isInstalled(libraries)) {
        if (info.names(library.device)) {
          traits.withDevices.add(library);
        }
        Optional<String> reason =
            own.containsKey(name) ? library.lacking(info) : Optional.of(name.replace('/', '.'));
        if (reason.isPresent() && installed.add(library)) {
          traits.notes.add(
              "The sketch uses "
                  + reason.get()
                  + ", so it gets the installed "
                  + library.title
                  + ". That runs in real time, and a recording will not follow it.");
        }
      }
    }
  }

  private static boolean isOurs(String name, URL place) {
    String sketch = String.valueOf(Sketch.class.getResource("Sketch.class"));
    return name.startsWith("sketchbook/")
        && place.toString().startsWith(sketch.substring(0, sketch.lastIndexOf('/')));
  }

  private static byte[] read(URL place) {
    try (InputStream in = place.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + place, e);
    }
  }

  /** The fields of the main class that are not read before its first draw(). */
  synchronized Set<String> lateFields() {
    lateFields = lateFields != null ? lateFields : EarlyReads.otherFields(own, slashed(mainClass));
    return lateFields;
  }

  SketchTraits traits() {
    return traits;
  }

  /** Whether static state could outlive a run, so that each run must load the classes anew. */
  boolean keepsState(ClassLoader loader) {
    return traits.rewritten && traits.hasVaryingStatics
        || own.keySet().stream()
            .anyMatch(name -> MutableStaticsCheck.isIn(name.replace('/', '.'), loader));
  }

  /**
   * A new loader for these classes. They win over the copies that an IDE has built, and our
   * stand-ins win over installed libraries, but for the {@code live} ones.
   */
  ClassLoader newLoader(Set<MediaLibrary> live) {
    Predicate<MediaLibrary> standsIn =
        library -> !live.contains(library) && !installed.contains(library);
    return new ClassLoader(libraries) {
      @Override
      protected synchronized Class<?> loadClass(String name, boolean resolve)
          throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
          return loaded;
        }
        byte[] bytes = own.get(slashed(name));
        if (bytes == null && ClockedMinim.has(slashed(name)) && standsIn.test(MediaLibrary.MINIM)) {
          bytes = ClockedMinim.bytes(slashed(name));
        }
        if (bytes != null) {
          return defineClass(name, bytes, 0, bytes.length);
        }
        return MediaLibrary.having(slashed(name)).filter(standsIn).isPresent()
            ? Sketch.class.getClassLoader().loadClass(name)
            : super.loadClass(name, resolve);
      }
    };
  }
}
