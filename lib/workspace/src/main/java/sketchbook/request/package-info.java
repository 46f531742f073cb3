/** Turns the words of a command, a preset and an export into one composition of a sketch. */
@sketchbook.Internal
package sketchbook.request;
