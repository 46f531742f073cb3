package lattice;

import sketchbook.geometry.Vec;

/**
 * A leaf, or a bunch of berries, and the place on the stem that its stalk leaves from.
 *
 * @param heading where it points, in degrees
 * @param tone from 0 for dark to 1 for light; below 0 it is in the shade, and fades into the paper
 * @param blush from 0 to 1: how far it has turned to the accent colour
 * @param generation when it starts to unfurl
 */
record Leaf(
    Vec node,
    Vec base,
    double heading,
    double size,
    double tone,
    double blush,
    boolean berries,
    double generation) {}
