/**
 * The inside of a running sketch: the class that puts Processing's clock, chance, window and files
 * under a stage's control, and the calls to which a sketch's own are redirected.
 */
@sketchbook.Internal
package sketchbook.runtime;
