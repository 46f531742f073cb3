package circuits;

import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Vec;

/** A chip, with so many pins along each side. Its first side faces {@code heading}. */
record Chip(Vec centre, Heading heading, int pinsAcross, int pinsAlong, double spacing) {
  /** The pins of one side (0 to 3), from left to right as seen from the chip. */
  List<Vec> pins(int side) {
    Heading out = facing(side);
    int count = side % 2 == 0 ? pinsAcross : pinsAlong;
    Vec middle = out.from(centre, half(side) + spacing);
    return IntStream.range(0, count)
        .mapToObj(i -> out.turned(2).from(middle, (i - (count - 1) / 2.0) * spacing))
        .toList();
  }

  Heading facing(int side) {
    return heading.turned(2 * side);
  }

  /** One edge of its body, which runs clockwise. */
  Leg edge(int side) {
    Heading along = facing(side + 1);
    Leg edge =
        new Leg(along.from(facing(side).from(centre, half(side)), -half(side + 1)), along, 0, 0);
    edge.length = 2 * half(side + 1);
    return edge;
  }

  boolean covers(Vec place) {
    Vec offset = place.minus(centre);
    return Math.abs(offset.dot(heading.step)) < half(0)
        && Math.abs(offset.cross(heading.step)) < half(1);
  }

  /** From the centre to a corner. */
  double radius() {
    return new Vec(half(0), half(1)).length();
  }

  /** From the centre to a side. */
  double half(int side) {
    return ((side % 2 == 0 ? pinsAlong : pinsAcross) / 2.0 + 0.6) * spacing;
  }
}
