package vines;

import sketchbook.geometry.Chance;

/**
 * What a plant's leaves and flowers are like.
 *
 * @param scale how large a plant this is: 1 for the usual
 * @param leaf the length of the largest leaf; at 0 the stems are bare
 * @param plump a leaf's half width, as a share of its length
 * @param flowers the share of stems that end in a flower
 */
record Species(double scale, double leaf, double plump, double flowers, int petals) {
  /** A relative of this one: the same at variety 0, and a distant one at 1. */
  Species varied(double variety, Chance chance) {
    double size = 1 + variety * chance.between(-0.2, 0.36);
    double width = 1 + variety * chance.between(-0.45, 0.25);
    double bloom = 1 + variety * chance.between(-0.5, 0.6);
    int more = (int) (variety * 6 * chance.between(0, 1) * chance.between(0, 1));
    return new Species(
        size, leaf * size * (1.3 - 0.3 * width), plump * width, flowers * bloom, petals + more);
  }
}
