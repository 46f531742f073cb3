package sketchbook;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a class or a package that is public only so that Sketchbook's own packages can reach it. It
 * is no part of the API, and may change in any release.
 */
@Documented
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Internal {}
