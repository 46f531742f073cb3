package sketchbook.compile;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The sketch's own methods that pass the time on, as a timer's isDone() or update() does. */
final class TimeMethods {
  final Owners owners;
  private final Set<Call> returnTime = new HashSet<>();

  /** For each method, the fields that it or those that it calls set from the time. */
  private final Map<Call, Set<String>> fieldsSet = new HashMap<>();

  private final Map<Call, List<Call>> targets = new HashMap<>();

  TimeMethods(Collection<ClassNode> classes, Owners owners) {
    this.owners = owners;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (ClassNode type : classes) {
        for (MethodNode method : type.methods) {
          grew |= add(type, method);
        }
      }
    }
  }

  private boolean add(ClassNode type, MethodNode method) {
    List<MethodInsnNode> calls =
        Stream.of(method.instructions.toArray())
            .filter(MethodInsnNode.class::isInstance)
            .map(MethodInsnNode.class::cast)
            .filter(call -> readsTime(call) || !fieldsSetBy(call).isEmpty())
            .toList();
    if (calls.isEmpty() || method.name.equals("<init>")) {
      return false;
    }
    Call self = new Call(type.name, method.name, method.desc);
    Loop body =
        new Loop(
            method.instructions,
            0,
            method.instructions.size() - 1,
            Operands.of(type.name, method),
            this);
    Set<String> fields = new HashSet<>();
    calls.forEach(call -> fields.addAll(fieldsSetBy(call)));
    boolean grew = false;
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof FieldInsnNode store && isStore(store) && body.dependsOnTime(step)) {
        fields.add(owners.field(store.owner, store.name));
      } else if (step.getOpcode() >= Opcodes.IRETURN && step.getOpcode() <= Opcodes.ARETURN) {
        grew |= body.dependsOnTime(step) && returnTime.add(self);
      }
    }
    return fieldsSet.computeIfAbsent(self, first -> new HashSet<>()).addAll(fields) || grew;
  }

  static boolean isStore(FieldInsnNode field) {
    return field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC;
  }

  private Stream<Call> targets(MethodInsnNode call) {
    return targets.computeIfAbsent(Call.of(call), named -> owners.targets(named).toList()).stream();
  }

  /** Whether what a call returns may depend on the time. */
  boolean readsTime(MethodInsnNode call) {
    return targets(call)
        .anyMatch(target -> returnTime.contains(target) || target.is(TimeUsage.TIME));
  }

  /** The fields that a call may set from the time. */
  Set<String> fieldsSetBy(MethodInsnNode call) {
    return targets(call)
        .flatMap(target -> fieldsSet.getOrDefault(target, Set.of()).stream())
        .collect(Collectors.toSet());
  }
}
