package sketchbook.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that a sketch's code calls in place of some classes' method of the same
 * name and parameters. For a method that is not static, the first parameter is its object.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
  Class<?>[] value();

  /** The replaced method's name, where this one cannot have it. */
  String name() default "";
}
