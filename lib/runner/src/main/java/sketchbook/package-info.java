/** What a sketch imports: {@link sketchbook.Sketch}, its parameters and its colours. */
package sketchbook;
