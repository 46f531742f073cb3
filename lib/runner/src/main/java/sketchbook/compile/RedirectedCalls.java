package sketchbook.compile;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Type;
import sketchbook.runtime.ClockedForkJoinPool;
import sketchbook.runtime.ClockedFuture;
import sketchbook.runtime.ClockedTimer;
import sketchbook.runtime.DateCalls;
import sketchbook.runtime.FileCalls;
import sketchbook.runtime.InjectedCalls;
import sketchbook.runtime.PoolCalls;
import sketchbook.runtime.Replaces;
import sketchbook.runtime.SeededCalls;
import sketchbook.runtime.TimeoutCalls;
import sketchbook.runtime.WaitCalls;

/** Finds the replacement for a call, among the methods annotated with {@link Replaces}. */
final class RedirectedCalls {
  private static final Map<Call, Method> BY_CALL = new HashMap<>();

  static {
    for (Class<?> holder :
        List.of(
            InjectedCalls.class,
            FileCalls.class,
            SeededCalls.class,
            DateCalls.class,
            WaitCalls.class,
            TimeoutCalls.class,
            PoolCalls.class,
            ClockedFuture.class,
            ClockedForkJoinPool.class,
            ClockedTimer.class)) {
      for (Method method : holder.getDeclaredMethods()) {
        Replaces replaces = method.getAnnotation(Replaces.class);
        for (Class<?> owner : replaces == null ? new Class<?>[0] : replaces.value()) {
          BY_CALL.put(
              new Call(
                  Type.getInternalName(owner),
                  replaces.name().isEmpty() ? method.getName() : replaces.name(),
                  Type.getMethodDescriptor(method)),
              method);
        }
      }
    }
  }

  private RedirectedCalls() {}

  /** The static method to call in place of a call that has been resolved. */
  static Optional<Method> of(Call call, boolean isStatic) {
    String asStatic = isStatic ? call.descriptor() : withObject(call.owner(), call.descriptor());
    return Optional.ofNullable(BY_CALL.get(new Call(call.owner(), call.name(), asStatic)));
  }

  /** A method's descriptor with its object as the first parameter. */
  static String withObject(String type, String descriptor) {
    return "(" + Type.getObjectType(type) + descriptor.substring(1);
  }
}
