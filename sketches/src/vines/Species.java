package vines;

import sketchbook.geometry.Chance;

/** The parameters that the seed varies. Each means what it does in {@link Vines}. */
record Species(double room, double leaf, double plump, double flowers, int petals) {
  static Species of(Vines vines, Chance chance) {
    double size = 1 + vines.variety * chance.between(-0.2, 0.36);
    double width = 1 + vines.variety * chance.between(-0.45, 0.25);
    double bloom = 1 + vines.variety * chance.between(-0.5, 0.6);
    int petals = 5 + (int) (vines.variety * 6.0 * chance.between(0, 1) * chance.between(0, 1));
    double leaf = vines.leaf * size * (1.3 - 0.3 * width);
    return new Species(vines.room * size, leaf, vines.plump * width, vines.flowers * bloom, petals);
  }
}
