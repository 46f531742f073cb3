/**
 * The user's lasting store of code and exports, and the way from a stored recipe back to a sketch.
 */
@sketchbook.Internal
package sketchbook.history;
