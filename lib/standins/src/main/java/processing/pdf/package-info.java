/** Sketchbook's PDF writer, under the name by which sketches know Processing's PDF library. */
package processing.pdf;
