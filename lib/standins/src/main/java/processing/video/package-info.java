/**
 * Sketchbook's stand-in for Processing's Video library. It runs on the sketch's clock, and reads
 * files through ffmpeg.
 */
package processing.video;
