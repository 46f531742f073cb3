/** Translates the tabs of a Processing sketch to Java, and remembers where each line came from. */
@sketchbook.Internal
package sketchbook.compile.pde;
