/** A sketch's parameters, and their values as text. */
@sketchbook.Internal
package sketchbook.parameter;
