package sketchbook.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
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

/** A loop in a method's bytecode, or all of the method, and what its values depend on. */
final class Loop {
  enum Kind {
    /** A test of the time can end it, and that test has no counter: {@code millis() < until}. */
    TIMED,
    /** A counter or an iterator ends it, even if the limit is a time: {@code i < millis() / 10}. */
    COUNTED,
    /** It changes nothing, so only another thread can end it: {@code while (!ready) {}}. */
    IDLE,
    /** Any other. */
    OPEN
  }

  /** Calls that give another value each time, as a counter does. */
  private static final Pattern STEPS =
      Pattern.compile("(has)?[nN]ext.*|poll.*|pop|remove.*|random.*|readLine");

  /** Calls that people put in a loop that has nothing to do. */
  private static final Pattern IDLE =
      Pattern.compile(
          "(java|processing)/.*\\.(yield|onSpinWait|print(ln)?|isAlive|isDone|isTerminated|getCount)");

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
          time |=
              timeMethods.readsTime(call)
                  || path.stream().anyMatch(read -> setsFromTime(call, read));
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
        ? Stream.concat(direct, steps().filter(other -> sets(other, read)))
        : direct;
  }

  private String field(FieldInsnNode use) {
    return timeMethods.owners.field(use.owner, use.name);
  }

  private boolean sets(AbstractInsnNode step, FieldInsnNode read) {
    return step instanceof FieldInsnNode store
            && TimeMethods.isStore(store)
            && field(store).equals(field(read))
        || step instanceof MethodInsnNode call && setsFromTime(call, read);
  }

  private boolean setsFromTime(MethodInsnNode call, AbstractInsnNode step) {
    return step instanceof FieldInsnNode read
        && timeMethods.fieldsSetBy(call).contains(field(read));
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
    if (hasThreads && isIdle()) {
      return Kind.IDLE;
    } else if (Stream.concat(
            tests().filter(this::isExit), steps().filter(this::leaves).flatMap(this::guards))
        .anyMatch(this::dependsOnTime)) {
      return Kind.TIMED;
    }
    return tests().filter(this::isExit).anyMatch(test -> new Origins(test).counter)
        ? Kind.COUNTED
        : Kind.OPEN;
  }

  /** Whether the time, and no counter, decides what an instruction does or whether it is run. */
  boolean dependsOnTime(AbstractInsnNode step) {
    Deque<AbstractInsnNode> deciding = new ArrayDeque<>(List.of(step));
    Set<AbstractInsnNode> seen = new HashSet<>(deciding);
    while (!deciding.isEmpty()) {
      Origins origins = new Origins(deciding.remove());
      if (!origins.counter && origins.time) {
        return true;
      } else if (!origins.counter) {
        // As in: if (millis() > until) done = true;
        origins.steps.stream().flatMap(this::guards).filter(seen::add).forEach(deciding::add);
      }
    }
    return false;
  }

  private boolean isIdle() {
    return steps()
        .allMatch(
            step ->
                step instanceof MethodInsnNode call
                    ? timeMethods.owners.resolve(Call.of(call)).is(IDLE)
                    : !(step instanceof IincInsnNode
                        || step instanceof FieldInsnNode field && TimeMethods.isStore(field)
                        || step.getOpcode() >= Opcodes.ISTORE
                            && step.getOpcode() <= Opcodes.SASTORE));
  }
}
