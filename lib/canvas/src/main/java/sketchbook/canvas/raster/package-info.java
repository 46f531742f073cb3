/**
 * Paints smooth shapes in plain colours, faster than Java2D does and with the same pixels.
 *
 * <p>Java2D paints in two steps: it works out how much of each pixel a shape covers, and then it
 * blends the colour in by that share. The time is saved in four ways, none of which changes a
 * pixel:
 *
 * <ul>
 *   <li>Filled convex shapes, lines with round ends and upright ellipses' outlines are sampled at
 *       Java2D's places, with its rounding, but with no sorting ({@link ConvexCoverage}). For any
 *       other shape, and for one at the picture's edge, the first step is Java2D's own ({@link
 *       Coverage}).
 *   <li>A shape that is moved by whole pixels covers the same pixels, moved. So coverage is kept
 *       and used again ({@link SpanCache}, {@link MarkCache}). Java2D snaps a line's ends to
 *       pixels, so short lines and points have only a few kinds of it ({@link LineStamps}).
 *   <li>Blending repeats Java2D's whole-number arithmetic, with no call into native code and no
 *       raster for a blend mode ({@link Ink}).
 *   <li>Bands of rows are painted on separate cores, each in the order of drawing ({@link
 *       Rasteriser}).
 * </ul>
 *
 * <p>{@link Blur} has Processing's pixels too. {@link SmoothImage} only has nearly Java2D's, and so
 * is used only at a scale.
 *
 * <p>What this does not cover is painted by Java2D: text, images at a sketch's own size, gradients,
 * clips, noSmooth(), REPLACE, blend modes on a picture that has transparency, and most rectangles
 * and flat-ended lines in BLEND, for which its native code is quick.
 */
@sketchbook.Internal
package sketchbook.canvas.raster;
