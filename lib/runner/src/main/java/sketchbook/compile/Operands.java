package sketchbook.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds, for each instruction of a method, the instructions that made the values that it takes. */
final class Operands extends SourceInterpreter {
  private final Map<AbstractInsnNode, Set<AbstractInsnNode>> found = new HashMap<>();

  private Operands() {
    super(Opcodes.ASM9);
  }

  static Map<AbstractInsnNode, Set<AbstractInsnNode>> of(String owner, MethodNode method) {
    Operands operands = new Operands();
    try {
      new Analyzer<>(operands).analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalStateException("Cannot follow the code of " + owner + "." + method.name, e);
    }
    return operands.found;
  }

  private void note(AbstractInsnNode step, List<? extends SourceValue> values) {
    values.forEach(
        value -> found.computeIfAbsent(step, first -> new HashSet<>()).addAll(value.insns));
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode step, SourceValue value) {
    if (step.getOpcode() >= Opcodes.DUP && step.getOpcode() <= Opcodes.SWAP) {
      return value;
    }
    note(step, List.of(value));
    return super.copyOperation(step, value);
  }

  @Override
  public SourceValue unaryOperation(AbstractInsnNode step, SourceValue value) {
    note(step, List.of(value));
    return super.unaryOperation(step, value);
  }

  @Override
  public SourceValue binaryOperation(AbstractInsnNode step, SourceValue a, SourceValue b) {
    note(step, List.of(a, b));
    return super.binaryOperation(step, a, b);
  }

  @Override
  public SourceValue naryOperation(AbstractInsnNode step, List<? extends SourceValue> values) {
    note(step, values);
    return super.naryOperation(step, values);
  }
}
