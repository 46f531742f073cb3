/**
 * Paints smooth shapes in plain colours, faster than Java2D does and with the same pixels.
 *
 * <p>Java2D paints in two steps: it works out how much of each pixel a shape covers, and then it
 * blends the colour in by that share. Here the first step is still Java2D's own ({@link Coverage}),
 * and the second repeats its whole-number arithmetic ({@link Ink}). The time is saved in three
 * ways, none of which changes a pixel:
 *
 * <ul>
 *   <li>A shape that is moved by whole pixels covers the same pixels, moved. So coverage is kept
 *       and used again ({@link SpanCache}). Java2D snaps a line's ends to pixels, so short lines
 *       and points have only a few kinds of it ({@link LineStamps}). Shapes at the picture's edge
 *       are not moved.
 *   <li>Blending needs no call into native code, and no raster for a blend mode.
 *   <li>Bands of rows are painted on separate cores, each in the order of drawing ({@link
 *       Rasteriser}).
 * </ul>
 *
 * <p>Lines are not snapped on a scaled page or with ENABLE_STROKE_PURE, so each is worked out anew
 * there. What this does not cover is painted by Java2D: text, images, gradients, clips, noSmooth(),
 * REPLACE, and blend modes on a picture that has transparency.
 */
@sketchbook.Internal
package sketchbook.canvas.raster;
