package sketchbook.compile;

import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns each reference to a method of Java's or Processing's, such as Math::random, into a small
 * method that calls it. {@link ClassRewriter} then has only calls to replace.
 */
final class MethodReferences {
  private MethodReferences() {}

  static void expand(ClassNode type, Owners owners) {
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof InvokeDynamicInsnNode lambda
            && lambda.bsm.getName().equals("metafactory")
            && lambda.bsmArgs[1] instanceof Handle target
            && target.getTag() != Opcodes.H_INVOKESPECIAL
            && !owners
                .classes()
                .containsKey(
                    owners
                        .resolve(new Call(target.getOwner(), target.getName(), target.getDesc()))
                        .owner())) {
          MethodNode caller =
              caller(
                  "reference$" + type.methods.size(), target, Type.getArgumentTypes(lambda.desc));
          type.methods.add(caller);
          boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
          lambda.bsmArgs[1] =
              new Handle(Opcodes.H_INVOKESTATIC, type.name, caller.name, caller.desc, inInterface);
        }
      }
    }
  }

  /** {@code bound} has the type of the object, in a reference such as timer::cancel. */
  private static MethodNode caller(String name, Handle target, Type[] bound) {
    String owner = target.getOwner();
    boolean makes = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    boolean isStatic = target.getTag() == Opcodes.H_INVOKESTATIC;
    String descriptor =
        makes
            ? Type.getMethodDescriptor(
                Type.getObjectType(owner), Type.getArgumentTypes(target.getDesc()))
            : isStatic
                ? target.getDesc()
                : RedirectedCalls.withObject(
                    bound.length > 0 ? bound[0].getInternalName() : owner, target.getDesc());
    MethodNode caller =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            name,
            descriptor,
            null,
            null);
    if (makes) {
      caller.visitTypeInsn(Opcodes.NEW, owner);
      caller.visitInsn(Opcodes.DUP);
    }
    for (Type argument : Type.getArgumentTypes(descriptor)) {
      caller.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), caller.maxLocals);
      caller.maxLocals += argument.getSize();
    }
    int call = target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    caller.visitMethodInsn(
        makes ? Opcodes.INVOKESPECIAL : isStatic ? Opcodes.INVOKESTATIC : call,
        owner,
        target.getName(),
        target.getDesc(),
        target.isInterface());
    caller.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));

    return caller;
  }
}
