package sketchbook.compile;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import sketchbook.Palette;

/** Tells whether a class has static fields that a run could change. */
final class MutableStaticsCheck {
  private MutableStaticsCheck() {}

  static boolean isIn(String className, ClassLoader loader) {
    try {
      return Stream.of(Class.forName(className, false, loader).getDeclaredFields())
          .filter(field -> Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
          .anyMatch(field -> !isConstant(field, new HashSet<>()));
    } catch (ClassNotFoundException | LinkageError toBeReportedIfItIsUsed) {
      return true;
    }
  }

  /** A final field is constant if all that it holds is, however deep. */
  private static boolean isConstant(Field field, Set<Class<?>> seen) {
    Class<?> type = field.getType();
    if (!Modifier.isFinal(field.getModifiers())) {
      return false;
    } else if (type.isPrimitive()
        || type == String.class
        || type == Palette.class
        || !seen.add(type)) {
      return true;
    }
    return (type.isEnum() || type.isRecord())
        && Stream.of(type.getDeclaredFields())
            .filter(part -> !Modifier.isStatic(part.getModifiers()))
            .allMatch(part -> isConstant(part, seen));
  }
}
