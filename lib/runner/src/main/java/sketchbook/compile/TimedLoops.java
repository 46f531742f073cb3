package sketchbook.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import sketchbook.runtime.WaitCalls;

/**
 * Makes the loops that could be waiting count their turns, so that {@link WaitCalls} can move the
 * clock. Each gets a local variable, which is 0 whenever the loop is entered.
 */
final class TimedLoops {
  private static final String CALLS = Type.getInternalName(WaitCalls.class);

  private TimedLoops() {}

  /** Replaces those of a sketch's classes that have such loops. */
  static void addCounts(
      Map<String, byte[]> classes, boolean hasThreads, Owners owners, SketchTraits traits) {
    Map<String, ClassNode> parsed = new HashMap<>();
    classes.forEach(
        (name, bytes) -> {
          parsed.put(name, new ClassNode());
          ClassInfo.reader(bytes).accept(parsed.get(name), ClassReader.EXPAND_FRAMES);
        });
    boolean readsTime =
        new TimeUsage(classes.keySet().stream().map(owners.classes()::get).toList(), owners)
            .calls(TimeUsage.TIME);
    TimeMethods timeMethods = new TimeMethods(readsTime ? parsed.values() : List.of(), owners);
    parsed.forEach(
        (name, type) -> {
          boolean changed = false;
          for (MethodNode method : type.methods) {
            List<Runnable> edits = new ArrayList<>();
            for (Loop loop : loopsOf(name, method, timeMethods, readsTime)) {
              Loop.Kind kind = loop.kind(hasThreads);
              if (kind != Loop.Kind.COUNTED) {
                edits.add(plan(method, loop, kind.name().toLowerCase(Locale.ROOT) + "Turn"));
                traits.mayWait |= kind == Loop.Kind.TIMED || hasThreads;
              }
            }
            edits.forEach(Runnable::run);
            changed |= !edits.isEmpty();
          }
          if (changed) {
            traits.rewritten = true;
            classes.put(name, ClassInfo.written(type, classes.get(name), writer -> writer));
          }
        });
  }

  /** A loop runs from the target of a backward jump to the last jump to that target. */
  private static List<Loop> loopsOf(
      String owner, MethodNode method, TimeMethods timeMethods, boolean readsTime) {
    InsnList code = method.instructions;
    Map<Integer, Integer> ends = new TreeMap<>();
    for (AbstractInsnNode step : code) {
      if (step instanceof JumpInsnNode jump && code.indexOf(jump.label) < code.indexOf(jump)) {
        ends.put(code.indexOf(jump.label), code.indexOf(jump));
      }
    }
    ends.entrySet()
        .removeIf(loop -> !readsTime && isPlainFor(code, loop.getKey(), loop.getValue()));
    Map<AbstractInsnNode, Set<AbstractInsnNode>> operands =
        ends.isEmpty() ? Map.of() : Operands.of(owner, method);
    return ends.entrySet().stream()
        .map(loop -> new Loop(code, loop.getKey(), loop.getValue(), operands, timeMethods))
        .toList();
  }

  /** Most loops start by testing their counter or iterator, and need no slow analysis. */
  private static boolean isPlainFor(InsnList code, int first, int last) {
    AbstractInsnNode head = code.get(first);
    while (head.getOpcode() < 0) {
      head = head.getNext();
    }
    return head.getNext() instanceof MethodInsnNode call && call.name.equals("hasNext")
        || head instanceof VarInsnNode read
            && code.get(last - 1) instanceof IincInsnNode step
            && step.var == read.var
            && Stream.iterate(head, AbstractInsnNode::getNext)
                    .filter(JumpInsnNode.class::isInstance)
                    .findFirst()
                    .orElseThrow()
                instanceof JumpInsnNode test
            && code.indexOf(test.label) > last;
  }

  /** Finds the places now, and returns the edit, which would shift those of other loops. */
  private static Runnable plan(MethodNode method, Loop loop, String counter) {
    InsnList code = method.instructions;
    AbstractInsnNode top = code.get(loop.first);
    List<AbstractInsnNode> entries = new ArrayList<>(List.of(top));
    List<AbstractInsnNode> turns = new ArrayList<>();
    for (AbstractInsnNode step : code) {
      if (step instanceof JumpInsnNode jump && loop.contains(jump.label)) {
        if (!loop.contains(jump)) {
          entries.add(jump);
        } else if (jump.label == top) {
          turns.add(jump);
        }
      }
    }
    // Code after a goto is not reached, and Java refuses it for having no frame.
    entries.removeIf(step -> step == top && !isFallenInto(top));
    return () -> {
      int variable = addVariable(method);
      code.insert(zero(variable));
      entries.forEach(entry -> code.insertBefore(entry, zero(variable)));
      for (AbstractInsnNode turn : turns) {
        code.insertBefore(turn, new VarInsnNode(Opcodes.ILOAD, variable));
        code.insertBefore(turn, new MethodInsnNode(Opcodes.INVOKESTATIC, CALLS, counter, "(I)I"));
        code.insertBefore(turn, new VarInsnNode(Opcodes.ISTORE, variable));
      }
    };
  }

  private static boolean isFallenInto(AbstractInsnNode label) {
    int before = label.getPrevious() == null ? Opcodes.NOP : label.getPrevious().getOpcode();
    return before != Opcodes.ATHROW && (before < Opcodes.GOTO || before > Opcodes.RETURN);
  }

  private static InsnList zero(int variable) {
    InsnList steps = new InsnList();
    steps.add(new InsnNode(Opcodes.ICONST_0));
    steps.add(new VarInsnNode(Opcodes.ISTORE, variable));
    return steps;
  }

  /** Adds an int to a method's variables, and to each of the frames that list their types. */
  private static int addVariable(MethodNode method) {
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof FrameNode frame) {
        int slots =
            frame.local.stream()
                .mapToInt(type -> Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1)
                .sum();
        frame.local = new ArrayList<>(frame.local);
        frame.local.addAll(Collections.nCopies(method.maxLocals - slots, Opcodes.TOP));
        frame.local.add(Opcodes.INTEGER);
      }
    }
    return method.maxLocals++;
  }
}
