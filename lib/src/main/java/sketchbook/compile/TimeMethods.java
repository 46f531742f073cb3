package sketchbook.compile;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The sketch's own methods that read the time, themselves or through others, such as a timer's
 * isDone(). Methods are known by name and descriptor alone, so that an override counts.
 */
final class TimeMethods {
  private final TimeUsage time;

  /** For each of them, the fields that it or its helpers set. */
  private final Map<String, Set<String>> fieldsSet = new HashMap<>();

  TimeMethods(Collection<ClassNode> classes, TimeUsage time) {
    this.time = time;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (ClassNode type : classes) {
        for (MethodNode method : type.methods) {
          grew |= add(method);
        }
      }
    }
  }

  private boolean add(MethodNode method) {
    Set<String> fields = new HashSet<>();
    boolean reads = false;
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof MethodInsnNode call) {
        reads |= readsTime(call);
        fields.addAll(fieldsSetBy(call));
      } else if (step instanceof FieldInsnNode field && isStore(field)) {
        fields.add(field.name);
      }
    }
    if (!reads || method.name.equals("<init>")) {
      return false;
    }
    boolean isNew = !fieldsSet.containsKey(method.name + method.desc);
    return fieldsSet
            .computeIfAbsent(method.name + method.desc, name -> new HashSet<>())
            .addAll(fields)
        || isNew;
  }

  static boolean isStore(FieldInsnNode field) {
    return field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC;
  }

  boolean readsTime(MethodInsnNode call) {
    return time.isTime(new ClassInfo.Call(call.owner, call.name, call.desc))
        || fieldsSet.containsKey(call.name + call.desc);
  }

  /** The fields that a call may set from the time. */
  Set<String> fieldsSetBy(MethodInsnNode call) {
    return fieldsSet.getOrDefault(call.name + call.desc, Set.of());
  }
}
