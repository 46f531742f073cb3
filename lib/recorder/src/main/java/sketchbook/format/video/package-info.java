/** MP4, WebM, MOV and GIF, through ffmpeg. */
@sketchbook.Internal
package sketchbook.format.video;
