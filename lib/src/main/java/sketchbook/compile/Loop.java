package sketchbook.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** A loop in a method's bytecode, and what makes it end. */
final class Loop {
  enum Kind {
    /** A test of the time can end it, and that test has no counter: {@code millis() < until}. */
    TIMED,
    /** A counter or an iterator ends it, even if the limit is a time: {@code i < millis() / 10}. */
    COUNTED,
    /** Neither: {@code !ready}. */
    OPEN
  }

  /** Calls that give another value each time, as a counter does. */
  private static final Pattern STEPS =
      Pattern.compile("(has)?[nN]ext.*|poll.*|pop|remove.*|random.*|readLine");

  /** Calls that people put in a loop that has nothing to do. */
  private static final Pattern IDLE = Pattern.compile("yield|onSpinWait|print(ln)?");

  final int first;
  final int last;
  private final InsnList code;
  private final Map<AbstractInsnNode, Set<AbstractInsnNode>> operands;
  private final TimeMethods timeMethods;

  /** What a value is made from, within the loop. */
  private final class Origins {
    final Set<AbstractInsnNode> steps = new HashSet<>();
    boolean time;
    boolean counter;

    Origins(AbstractInsnNode step) {
      follow(step, new HashSet<>());
    }

    private void follow(AbstractInsnNode step, Set<AbstractInsnNode> path) {
      // A value that is made from its own earlier value is a counter.
      counter |= path.contains(step);
      if (contains(step) && steps.add(step)) {
        if (step instanceof MethodInsnNode call) {
          time |= timeMethods.readsTime(call);
          counter |= STEPS.matcher(call.name).matches();
        }
        path.add(step);
        inputs(step).forEach(input -> follow(input, path));
        path.remove(step);
      }
    }
  }

  /** {@code operands} has, for each instruction, those that made the values that it takes. */
  Loop(
      InsnList code,
      int first,
      int last,
      Map<AbstractInsnNode, Set<AbstractInsnNode>> operands,
      TimeMethods timeMethods) {
    this.code = code;
    this.first = first;
    this.last = last;
    this.operands = operands;
    this.timeMethods = timeMethods;
  }

  boolean contains(AbstractInsnNode step) {
    return code.indexOf(step) >= first && code.indexOf(step) <= last;
  }

  private Stream<AbstractInsnNode> steps() {
    return IntStream.rangeClosed(first, last).mapToObj(code::get);
  }

  private Stream<JumpInsnNode> tests() {
    return steps()
        .filter(step -> step instanceof JumpInsnNode && step.getOpcode() != Opcodes.GOTO)
        .map(JumpInsnNode.class::cast);
  }

  private Stream<AbstractInsnNode> inputs(AbstractInsnNode step) {
    Stream<AbstractInsnNode> direct = operands.getOrDefault(step, Set.of()).stream();
    return step instanceof FieldInsnNode read && !TimeMethods.isStore(read)
        ? Stream.concat(direct, steps().filter(other -> sets(other, read.name)))
        : direct;
  }

  private boolean sets(AbstractInsnNode step, String field) {
    return step instanceof FieldInsnNode store
            && TimeMethods.isStore(store)
            && store.name.equals(field)
        || step instanceof MethodInsnNode call && timeMethods.fieldsSetBy(call).contains(field);
  }

  /** Whether a test jumps out, or is the last thing in the loop. */
  private boolean isExit(JumpInsnNode test) {
    return !contains(test.label) || code.indexOf(test) == last;
  }

  /** The tests that decide whether an instruction is run: those that can jump over it. */
  private Stream<JumpInsnNode> guards(AbstractInsnNode step) {
    return tests()
        .filter(
            test ->
                code.indexOf(test) < code.indexOf(step)
                    && code.indexOf(step) < code.indexOf(test.label));
  }

  private boolean leaves(AbstractInsnNode step) {
    return step instanceof JumpInsnNode jump
        ? !contains(jump.label)
        : step.getOpcode() >= Opcodes.IRETURN && step.getOpcode() <= Opcodes.RETURN;
  }

  /** {@code hasThreads} says whether a loop that does nothing could be waiting for one. */
  Kind kind(boolean hasThreads) {
    Deque<JumpInsnNode> deciding = new ArrayDeque<>(tests().filter(this::isExit).toList());
    steps().filter(this::leaves).flatMap(this::guards).forEach(deciding::add);
    Set<JumpInsnNode> seen = new HashSet<>();
    boolean counted = false;
    while (!deciding.isEmpty()) {
      JumpInsnNode test = deciding.remove();
      if (seen.add(test)) {
        Origins origins = new Origins(test);
        if (origins.time && !origins.counter) {
          return Kind.TIMED;
        }
        counted |= origins.counter && isExit(test);
        if (!origins.counter) {
          // As in: if (millis() > until) done = true;
          origins.steps.stream().flatMap(this::guards).forEach(deciding::add);
        }
      }
    }
    return counted ? Kind.COUNTED : hasThreads && isIdle() ? Kind.TIMED : Kind.OPEN;
  }

  private boolean isIdle() {
    return steps()
        .allMatch(
            step ->
                step instanceof MethodInsnNode call
                    ? IDLE.matcher(call.name).matches()
                    : !(step instanceof IincInsnNode
                        || step instanceof FieldInsnNode field && TimeMethods.isStore(field)
                        || step.getOpcode() >= Opcodes.ISTORE
                            && step.getOpcode() <= Opcodes.SASTORE));
  }
}
