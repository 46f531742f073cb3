package sketchbook;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field of a sketch a parameter: a control in the studio, a name for {@code --set}, and a
 * key in presets and recipes. The field's initial value is the default, and the chosen value is in
 * place before {@code settings()}.
 *
 * <p>The field is an {@code int}, {@code float}, {@code double}, {@code boolean}, enum, {@code
 * String}, {@link java.nio.file.Path} (null for no file), {@link java.awt.Font} (null for none) or
 * {@link Palette}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Param {
  /** The least value of a number. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest value of a number. With both bounds, the studio shows a slider. */
  double max() default Double.POSITIVE_INFINITY;

  /** Whether an {@code int} is a Processing colour, written as #rrggbb or #rrggbbaa. */
  boolean colour() default false;

  /** A few words on what the parameter does. */
  String help() default "";
}
