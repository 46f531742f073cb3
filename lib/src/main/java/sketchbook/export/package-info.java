/**
 * Writes pictures to files, a class for each format. {@link sketchbook.export.FrameExporter} is the
 * API; the other public classes serve the commands and the studio.
 */
package sketchbook.export;
