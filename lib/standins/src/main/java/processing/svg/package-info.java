/** Sketchbook's SVG writer, under the name by which sketches know Processing's SVG library. */
package processing.svg;
