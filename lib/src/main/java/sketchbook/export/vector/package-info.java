/** SVG and PDF. */
@sketchbook.Internal
package sketchbook.export.vector;
