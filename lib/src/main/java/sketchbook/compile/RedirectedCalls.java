package sketchbook.compile;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import sketchbook.runtime.DateCalls;
import sketchbook.runtime.InjectedCalls;
import sketchbook.runtime.Replaces;
import sketchbook.runtime.SeededCalls;
import sketchbook.runtime.SystemTimeCalls;
import sketchbook.runtime.WaitCalls;

/** Finds the replacement for a call, among the methods annotated with {@link Replaces}. */
final class RedirectedCalls {
  private static final Map<String, Handle> BY_CALL = new HashMap<>();

  static {
    for (Class<?> holder :
        List.of(
            InjectedCalls.class,
            SeededCalls.class,
            DateCalls.class,
            WaitCalls.class,
            SystemTimeCalls.class)) {
      for (Method method : holder.getMethods()) {
        Replaces replaces = method.getAnnotation(Replaces.class);
        for (Class<?> owner : replaces == null ? new Class<?>[0] : replaces.value()) {
          String descriptor = Type.getMethodDescriptor(method);
          BY_CALL.put(
              Type.getInternalName(owner) + "." + method.getName() + descriptor,
              new Handle(
                  Opcodes.H_INVOKESTATIC,
                  Type.getInternalName(holder),
                  method.getName(),
                  descriptor,
                  false));
        }
      }
    }
  }

  private final Map<String, ClassInfo> own;

  private final boolean withSystemTime;

  /** {@code own} is the sketch's classes, which may inherit a method or have one of its name. */
  RedirectedCalls(Map<String, ClassInfo> own, boolean withSystemTime) {
    this.own = own;
    this.withSystemTime = withSystemTime;
  }

  /** The static method to call in place of another. */
  Optional<Handle> of(String owner, String name, String descriptor, boolean isStatic) {
    String declarer = declarer(owner, name + descriptor);
    String asStatic = isStatic ? descriptor : "(L" + declarer + ";" + descriptor.substring(1);
    return Optional.ofNullable(BY_CALL.get(declarer + "." + name + asStatic))
        .filter(call -> withSystemTime || !call.getOwner().endsWith("/SystemTimeCalls"));
  }

  /** The first class, from this one up, that declares a method or is not the sketch's. */
  String declarer(String owner, String method) {
    String type = owner;
    while (own.containsKey(type) && !own.get(type).methods().contains(method)) {
      type = own.get(type).superName();
    }
    return type.equals("sketchbook/Sketch") ? ClassRewriter.APPLET : type;
  }
}
