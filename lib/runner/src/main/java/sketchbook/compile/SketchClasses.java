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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import sketchbook.Sketch;
import sketchbook.compile.ClassRewriter.Scope;
import sketchbook.runtime.InjectedCalls;
import sketchbook.runtime.SketchState;
import sketchbook.runtime.WidgetMarker;
import sketchbook.source.libraries.LibraryLoader;

/**
 * A sketch's own classes, rewritten for the stage: those compiled with it, and those that they use
 * from an IDE's or Maven's output folders. Classes in jars are left to {@link LibraryClasses}.
 */
final class SketchClasses {
  private static final Pattern NEVER_THE_SKETCH =
      Pattern.compile(
          "(java|javax|jdk|sun|com/sun|org/w3c|org/xml|com/jogamp|jogamp|processing/(core|data|event|opengl|awt|pdf|svg))/.*");

  private static final Pattern G2 = Pattern.compile("processing/.*/PGraphics.*\\.g2");
  private static final Pattern IMAGE = Pattern.compile("processing/.*/PGraphics.*\\.image");

  private static final Pattern NATIVE_OR_DEVICE =
      Pattern.compile("java/lang/(System|Runtime)\\.load.*|javax/sound/sampled/\\w+DataLine\\..*");
  private static final Pattern DATE =
      Pattern.compile("(?!.*\\.(isAlive|millis))(java/time/Clock\\..*|" + TimeUsage.TIME + ")");

  private final String mainClass;
  private final ClassLoader libraries;
  private final Supplier<ClassLoader> librariesOfARun;
  private final SketchTraits traits = new SketchTraits();

  /** By the JVM's names, with slashes. */
  private final Map<String, byte[]> own = new HashMap<>();

  /** The libraries whose stand-ins will not do, so that the installed ones are used. */
  private final Set<MediaLibrary> installed = new HashSet<>();

  private final Owners owners = new Owners(new HashMap<>());

  /** {@code compiled} may be empty, if the main class is one that {@code libraries} loads. */
  SketchClasses(String mainClass, Map<String, byte[]> compiled, ClassLoader libraries) {
    this.mainClass = mainClass;
    this.libraries = libraries;
    compiled.forEach((name, bytes) -> own.put(slashed(name), bytes));
    traits.usesSharedState = libraries instanceof LibraryLoader;
    if (libraries instanceof LibraryLoader jars) {
      jars.whileOpen(() -> explore(compiled.isEmpty()));
      librariesOfARun = putOnTheClock(jars);
    } else {
      explore(compiled.isEmpty());
      librariesOfARun = () -> libraries;
    }
    TimeUsage time =
        new TimeUsage(own.keySet().stream().map(owners.classes()::get).toList(), owners);
    traits.mayWait |= time.sleeps();
    traits.hasThreads |= time.hasThreads();
    ParallelStreams.keepIndependent(own, owners);
    if (time.needsLoopCounts() || traits.hasThreads) {
      TimedLoops.addCounts(own, traits.hasThreads, owners, traits);
    }
    own.replaceAll(
        (name, bytes) ->
            ClassRewriter.rewritten(bytes, slashed(mainClass), owners, traits, Scope.SKETCH));
  }

  /** Each run loads its libraries anew, since their static fields may hold chance or threads. */
  private Supplier<ClassLoader> putOnTheClock(LibraryLoader jars) {
    Set<String> shared = new HashSet<>();
    for (int before = -1; before < shared.size(); ) {
      before = shared.size();
      shared.addAll(jars.withTheirLibraries(name -> shared.contains(name) || mustBeShared(name)));
      owners
          .classes()
          .forEach((name, info) -> shared.addAll(shared.contains(name) ? info.uses() : Set.of()));
    }
    TimeUsage time =
        new TimeUsage(
            owners.classes().keySet().stream()
                .filter(name -> jars.has(name) && !shared.contains(name))
                .map(owners.classes()::get)
                .toList(),
            owners);
    traits.hasThreads = time.hasThreads();
    boolean countsLoops = traits.hasThreads || time.calls(TimeUsage.TIME);
    traits.mayWait = countsLoops || time.sleeps();
    traits.readsDate |= time.calls(DATE);
    return jars.anewExcept(
        shared, new LibraryClasses(Scope.LIBRARY, countsLoops, owners.classes()));
  }

  /** Native code can be loaded only once. Devices and widgets answer in real time. */
  private boolean mustBeShared(String name) {
    return MediaLibrary.having(name).isPresent()
        || WidgetMarker.isWidget(name.replace('/', '.'))
        || owners.classes().containsKey(name) && owners.classes().get(name).names(NATIVE_OR_DEVICE);
  }

  private static String slashed(String name) {
    return name.replace('.', '/');
  }

  /** Visits every class reachable from the sketch. */
  private void explore(boolean prebuilt) {
    List<byte[]> all = new ArrayList<>();
    Set<String> seen = new HashSet<>(own.keySet());
    seen.add(slashed(mainClass));
    Deque<String> waiting = new ArrayDeque<>(seen);
    String mainPackage = slashed(mainClass).replaceFirst("[^/]*$", "");
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      byte[] bytes = own.get(name);
      if (bytes == null
          && libraries instanceof LibraryLoader jars
          && MediaLibrary.having(name).isEmpty()) {
        bytes = jars.read(name).orElse(null);
      }
      URL place = bytes != null ? null : libraries.getResource(name + ".class");
      if (place != null && !isOurs(name, place) && MediaLibrary.having(name).isEmpty()) {
        bytes = read(place);
        boolean besideMain =
            prebuilt
                && name.startsWith(mainPackage)
                && (!mainPackage.isEmpty() || !name.contains("/"));
        if (place.getProtocol().equals("file") || besideMain) {
          own.put(name, bytes);
        }
      }
      if (bytes != null) {
        ClassInfo info = ClassInfo.of(bytes);
        owners.classes().put(name, info);
        all.add(bytes);
        traits.hasWidgets |= WidgetMarker.isWidget(name.replace('/', '.'));
        if (!own.containsKey(name)) {
          traits.usesGraphics2D |= info.names(G2);
          traits.readsImage |= info.names(IMAGE);
        }
        noteMediaLibraries(name, info);
        info.uses().stream()
            .filter(used -> seen.add(used) && !NEVER_THE_SKETCH.matcher(used).matches())
            .forEach(waiting::add);
      }
    }
    all.forEach(
        bytes -> InputUsage.note(bytes, traits, name -> owners.isA(name, ClassRewriter.APPLET)));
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

  /**
   * A sketch may itself be in a package below sketchbook, and then so may the classes beside it.
   */
  private boolean isOurs(String name, URL place) {
    if (!name.startsWith("sketchbook/") || !mainClass.startsWith("sketchbook.")) {
      return name.startsWith("sketchbook/");
    }
    String main = slashed(mainClass) + ".class";
    return !place
        .toString()
        .startsWith(String.valueOf(libraries.getResource(main)).replace(main, ""));
  }

  private static byte[] read(URL place) {
    try (InputStream in = place.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + place, e);
    }
  }

  /** Makes a class report each read of some of the main class's fields. */
  private void reportReads(ClassNode type, Set<String> fields) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (step instanceof FieldInsnNode read
            && !TimeMethods.isStore(read)
            && fields.contains(read.name)
            && owners
                .field(read.owner, read.name)
                .equals(owners.field(slashed(mainClass), read.name))) {
          method.instructions.insertBefore(read, new LdcInsnNode(read.name));
          method.instructions.insertBefore(
              read,
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC,
                  Type.getInternalName(InjectedCalls.class),
                  "read",
                  "(Ljava/lang/String;)V"));
        }
      }
    }
  }

  SketchTraits traits() {
    return traits;
  }

  /** Whether static state could outlive a run, so that each run must load the classes anew. */
  boolean keepsState(ClassLoader loader) {
    return libraries instanceof LibraryLoader
        || traits.mayLeaveItsThreads
        || traits.rewritten && traits.hasVaryingStatics
        || own.keySet().stream()
            .anyMatch(name -> MutableStaticsCheck.isIn(name.replace('/', '.'), loader));
  }

  /**
   * A new loader for these classes. They win over the copies that an IDE has built, and our
   * stand-ins win over installed libraries, but for the {@code live} ones. The classes report each
   * read of a {@code watched} field.
   */
  ClassLoader newLoader(Set<MediaLibrary> live, Set<String> watched) {
    Predicate<MediaLibrary> standsIn =
        library -> !live.contains(library) && !installed.contains(library);
    ClassLoader parent = librariesOfARun.get();
    if (parent instanceof LibraryLoader) {
      List.of(parent, libraries).forEach(SketchState::owns);
    }
    return new ClassLoader(parent) {
      {
        SketchState.owns(this);
      }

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
        } else if (bytes != null && !watched.isEmpty()) {
          bytes = ClassInfo.edited(bytes, type -> reportReads(type, watched), writer -> writer);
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
