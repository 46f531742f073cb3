/** Records any Processing sketch, through {@link sketchbook.export.FrameExporter}. */
package sketchbook.export;
