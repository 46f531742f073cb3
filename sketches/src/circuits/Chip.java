package circuits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Compass;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** A chip, with so many pins along each side. Its sides count from 0, which faces the heading. */
record Chip(Vec centre, Compass heading, int pinsAcross, int pinsAlong, double spacing) {
  /** The pins of one side, from left to right as seen from the chip. */
  List<Vec> pins(int side) {
    int count = side % 2 == 0 ? pinsAcross : pinsAlong;
    Vec middle = facing(side).from(centre, half(side) + spacing);
    return IntStream.range(0, count)
        .mapToObj(i -> facing(side + 1).from(middle, (i - (count - 1) / 2.0) * spacing))
        .toList();
  }

  Compass facing(int side) {
    return heading.turned(2 * side);
  }

  /** The left corner of a side, moved inward and along that side by some spacings. */
  Vec corner(int side, double in, double along) {
    Vec middle = facing(side).from(centre, half(side) - in * spacing);
    return facing(side + 1).from(middle, along * spacing - half(side + 1));
  }

  /** Its outline, drawn in and with its corners cut off, both by some spacings. */
  Polyline body(double inset, double chamfer) {
    List<Vec> corners = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      corners.add(corner(side, inset, inset + chamfer));
      corners.add(corner(side + 1, inset + chamfer, inset));
    }
    return new Polyline(corners).closed();
  }

  boolean covers(Vec place) {
    Vec offset = place.minus(centre);
    return Math.abs(offset.dot(heading.step())) < half(0)
        && Math.abs(offset.cross(heading.step())) < half(1);
  }

  /** The room between the circles through its corners and another's. */
  double gapTo(Chip other) {
    return centre.distanceTo(other.centre) - radius() - other.radius();
  }

  double radius() {
    return new Vec(half(0), half(1)).length();
  }

  /** From the centre to a side. */
  double half(int side) {
    return ((side % 2 == 0 ? pinsAlong : pinsAcross) / 2.0 + 0.6) * spacing;
  }
}
