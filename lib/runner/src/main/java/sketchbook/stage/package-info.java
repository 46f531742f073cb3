/**
 * Runs a sketch a frame at a time, off screen, with its seed, its clock and its recorded input.
 *
 * <p>Behind the run that the user asked for, a sketch may be run again for these reasons. Each such
 * run writes to scratch, and those that repeat a stage get {@code Writes.forRepeat()} from it.
 *
 * <ul>
 *   <li>Its defaults and its size are wanted before it is drawn: {@code Composition}.
 *   <li>Its length is wanted, for --animate or --retime: {@code Animation} and {@code Clip}.
 *   <li>Keyframes must know when it reads each parameter: {@code ParameterReads}.
 *   <li>A picture needs values that the running sketch cannot take: {@code RunPerPicture}.
 *   <li>Motion blur needs the times between its frames: {@code MotionBlur}.
 *   <li>A vector file needs its pixels at the last filter: {@code Tracing}.
 *   <li>It has failed on a canvas of another shape, and may work on its own: {@code RestartingRun}.
 * </ul>
 *
 * <p>A run also starts again in its own place, with the same writes, when it turns out to read
 * pixels or when {@code LookAhead} has to go back.
 */
@sketchbook.Internal
package sketchbook.stage;
