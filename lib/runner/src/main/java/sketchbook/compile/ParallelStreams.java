package sketchbook.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import sketchbook.runtime.PoolCalls;

/**
 * Keeps a stream parallel if it is one expression whose steps only calculate. {@link ClassRewriter}
 * makes any other sequential, since the order of its steps could change what they give.
 */
final class ParallelStreams {
  private static final Pattern START =
      Pattern.compile("java/util/(stream/\\w+\\.parallel|\\w+\\.parallelStream)");
  private static final Pattern SOURCE =
      Pattern.compile("java/util/(stream/\\w+\\.range(Closed)?|\\w+\\.stream)");
  private static final Pattern STEP =
      Pattern.compile(
          "java/util/stream/\\w+\\.(map|mapTo\\w+|filter|boxed|forEach|toArray|toList|count)");
  private static final Pattern CALCULATES =
      Pattern.compile(
          "(?!.*\\.random)(java/lang/(\\w*Math|Integer|Long|Float|Double)|processing/core/PVector)\\..*"
              + "|java/lang/(Object|Record)\\.<init>|java/util/Objects\\.requireNonNull"
              + "|java/util/\\w*List\\.(get|size|iterator)"
              + "|java/util/Iterator\\.(hasN|n)ext|processing/core/PApplet\\.(abs|sq|sqrt|pow|exp|log"
              + "|a?(sin|cos|tan)2?|min|max|constrain|lerp|map|norm|mag|dist|floor|ceil|round|radians"
              + "|degrees|parse(Int|Float)|noise)");

  private final Map<Call, MethodNode> methods = new HashMap<>();
  private final Owners owners;

  private ParallelStreams(Owners owners) {
    this.owners = owners;
  }

  /** Edits a sketch's classes. */
  static void keepIndependent(Map<String, byte[]> classes, Owners owners) {
    if (classes.keySet().stream().noneMatch(name -> owners.classes().get(name).names(START))) {
      return;
    }
    ParallelStreams streams = new ParallelStreams(owners);
    classes.forEach(
        (name, bytes) -> {
          ClassNode type = new ClassNode();
          ClassInfo.reader(bytes).accept(type, 0);
          type.methods.forEach(
              each -> streams.methods.put(new Call(name, each.name, each.desc), each));
        });
    classes.replaceAll(
        (name, bytes) ->
            ClassInfo.edited(bytes, type -> type.methods.forEach(streams::edit), writer -> writer));
  }

  private void edit(MethodNode method) {
    Call before = null;
    for (AbstractInsnNode step : method.instructions.toArray()) {
      if (step instanceof MethodInsnNode call
          && Call.of(call).is(START)
          && (call.name.equals("parallelStream") || before != null && before.is(SOURCE))
          && onlyCalculatesFrom(call.getNext(), false)) {
        MethodNode code = new MethodNode();
        code.visitInsn(Opcodes.DUP);
        code.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(PoolCalls.class),
            "keepParallel",
            "(Ljava/util/stream/BaseStream;)V",
            false);
        method.instructions.insert(call, code.instructions);
      }
      before =
          step instanceof MethodInsnNode call
              ? Call.of(call)
              : step.getOpcode() < 0 ? before : null;
    }
  }

  /** Whether the rest of the expression has only known steps, each with its lambda in place. */
  private boolean onlyCalculatesFrom(AbstractInsnNode step, boolean afterLambda) {
    if (step instanceof MethodInsnNode call) {
      return Call.of(call).is(STEP)
          && (afterLambda || call.desc.startsWith("()"))
          && (!call.desc.endsWith("Stream;") || onlyCalculatesFrom(call.getNext(), false));
    } else if (step instanceof InvokeDynamicInsnNode lambda) {
      return lambda.bsm.getName().equals("metafactory")
          && lambda.bsmArgs[1] instanceof Handle body
          && onlyCalculates(
              new Call(body.getOwner(), body.getName(), body.getDesc()), new HashSet<>())
          && onlyCalculatesFrom(lambda.getNext(), true);
    }
    return step.getOpcode() <= Opcodes.ALOAD
        && onlyCalculatesFrom(step.getNext(), afterLambda && step.getOpcode() < 0);
  }

  private boolean onlyCalculates(Call call, Set<Call> seen) {
    return (call.name().equals("<init>") ? Stream.of(call) : owners.targets(call))
        .allMatch(
            target ->
                !methods.containsKey(target)
                    ? target.is(CALCULATES)
                    : !seen.add(target) || onlyCalculates(methods.get(target), seen));
  }

  /** A lambda may be behind an interface, and the sketch's own fields are shared by all steps. */
  private boolean onlyCalculates(MethodNode method, Set<Call> seen) {
    return (method.access & Opcodes.ACC_SYNCHRONIZED) == 0
        && Stream.of(method.instructions.toArray())
            .allMatch(
                step ->
                    step instanceof MethodInsnNode call
                        ? !(call.itf && owners.classes().containsKey(call.owner))
                            && onlyCalculates(Call.of(call), seen)
                        : step instanceof FieldInsnNode field
                                && step.getOpcode() == Opcodes.PUTFIELD
                            ? !owners.isA(field.owner, ClassRewriter.APPLET)
                            : !Set.of(
                                    Opcodes.PUTSTATIC, Opcodes.MONITORENTER, Opcodes.INVOKEDYNAMIC)
                                .contains(step.getOpcode()));
  }
}
