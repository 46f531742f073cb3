package sketchbook.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the sketch's fields that may be read before its first draw(): in an initialiser, settings()
 * or setup().
 */
final class EarlyReads {
  private static final Set<String> EARLY = Set.of("<init>", "<clinit>", "settings", "setup");

  private final Map<String, ClassNode> classes = new HashMap<>();
  private final String mainClass;
  private final Set<MethodNode> seen = new HashSet<>();
  private final Deque<MethodNode> waiting = new ArrayDeque<>();
  private final Set<String> fields = new HashSet<>();

  private EarlyReads(String mainClass) {
    this.mainClass = mainClass;
  }

  /** The main class's fields that are not read early. Names are the JVM's. */
  static Set<String> otherFields(Map<String, byte[]> own, String mainClass) {
    EarlyReads reads = new EarlyReads(mainClass);
    own.forEach(
        (name, bytes) -> {
          reads.classes.put(name, new ClassNode());
          ClassInfo.reader(bytes).accept(reads.classes.get(name), ClassReader.SKIP_DEBUG);
        });
    reads.visit(name -> reads.isA(mainClass, name), method -> EARLY.contains(method.name));
    while (!reads.waiting.isEmpty()) {
      reads.waiting.remove().instructions.forEach(reads::follow);
    }
    return reads.classes.values().stream()
        .filter(type -> reads.isA(mainClass, type.name))
        .flatMap(type -> type.fields.stream())
        .map(field -> field.name)
        .filter(name -> !reads.fields.contains(name))
        .collect(Collectors.toSet());
  }

  private boolean isA(String type, String parent) {
    return type.equals(parent)
        || classes.containsKey(type)
            && (isA(classes.get(type).superName, parent)
                || classes.get(type).interfaces.stream().anyMatch(each -> isA(each, parent)));
  }

  private void visit(Predicate<String> inClass, Predicate<MethodNode> wanted) {
    classes.values().stream()
        .filter(type -> inClass.test(type.name))
        .flatMap(type -> type.methods.stream())
        .filter(wanted.and(seen::add))
        .forEach(waiting::add);
  }

  private void follow(AbstractInsnNode step) {
    if (step instanceof FieldInsnNode field
        && !TimeMethods.isStore(field)
        && isA(mainClass, field.owner)) {
      fields.add(field.name);
    } else if (step instanceof MethodInsnNode call) {
      called(call.owner, call.name, call.desc);
    } else if (step instanceof InvokeDynamicInsnNode lambda) {
      Stream.of(lambda.bsmArgs)
          .filter(Handle.class::isInstance)
          .map(Handle.class::cast)
          .forEach(handle -> called(handle.getOwner(), handle.getName(), handle.getDesc()));
    }
  }

  private void called(String owner, String name, String descriptor) {
    boolean makes = name.equals("<init>");
    visit(
        type -> makes ? type.equals(owner) : isA(type, owner) || isA(owner, type),
        method -> method.name.equals(name) && method.desc.equals(descriptor));
    if (name.equals("thread") || name.equals("method")) {
      // These call any of the sketch's methods by its name.
      visit(
          mainClass::equals,
          method -> method.desc.equals("()V") && !method.name.startsWith("draw"));
    }
  }
}
