/**
 * An export's job, its destination, and the table of formats. {@link
 * sketchbook.export.FrameExporter} is the API; the other public classes serve the commands, the
 * studio and the formats' own packages.
 */
package sketchbook.export;
