package sketchbook.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import sketchbook.compile.ClassRewriter.Scope;
import sketchbook.source.libraries.LibraryLoader;

/** Rewrites each class of a library's jars when it is first loaded. */
final class LibraryClasses implements LibraryLoader.Rewriter {
  private final Scope scope;
  private final boolean countsLoops;
  private final Map<String, Optional<ClassInfo>> infos = new ConcurrentHashMap<>();
  private final Map<Call, Boolean> changes = new ConcurrentHashMap<>();
  private final Map<String, byte[]> rewritten = new ConcurrentHashMap<>();

  /** {@code known} has the classes that have been read already. */
  LibraryClasses(Scope scope, boolean countsLoops, Map<String, ClassInfo> known) {
    this.scope = scope;
    this.countsLoops = countsLoops;
    known.forEach((name, info) -> infos.put(name, Optional.of(info)));
  }

  @Override
  public byte[] bytes(String name, LibraryLoader jars) {
    return rewritten.computeIfAbsent(name, first -> rewrite(name, jars));
  }

  private byte[] rewrite(String name, LibraryLoader jars) {
    byte[] original = jars.read(name).orElseThrow();
    try {
      Owners owners = new Owners(new HashMap<>());
      addWithParents(name, owners, jars);
      List<Call> calls = owners.classes().get(name).calls();
      calls.forEach(call -> addWithParents(call.owner(), owners, jars));
      Map<String, byte[]> one = new HashMap<>(Map.of(name, original));
      if (countsLoops) {
        TimedLoops.addCounts(one, true, owners, new SketchTraits());
      }
      return ClassInfo.namesThreadLocalRandom(original)
              || calls.stream().map(owners::resolve).anyMatch(call -> changes(call, owners))
          ? ClassRewriter.rewritten(one.get(name), "", owners, new SketchTraits(), scope)
          : one.get(name);
    } catch (RuntimeException tooLargeOrUnreadable) {
      return original;
    }
  }

  private boolean changes(Call call, Owners owners) {
    return !owners.classes().containsKey(call.owner())
        && changes.computeIfAbsent(call, first -> scope.covers(call) || FileAccesses.covers(call));
  }

  private void addWithParents(String name, Owners owners, LibraryLoader jars) {
    infos
        .computeIfAbsent(name, first -> jars.read(name).map(ClassInfo::of))
        .filter(info -> owners.classes().put(name, info) == null)
        .ifPresent(info -> addWithParents(info.superName(), owners, jars));
  }
}
