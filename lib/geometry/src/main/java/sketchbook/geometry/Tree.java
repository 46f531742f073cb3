package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A set of branches, from one root or many, that can be searched by place. It is mutable, and for
 * one thread.
 */
public final class Tree {
  private final List<Branch> branches = new ArrayList<>();
  private final Map<Branch, Integer> toTip = new HashMap<>();
  private final SpatialIndex<Branch> places;
  private int height;

  /** {@code reach} is the usual search radius. It affects only speed. */
  public Tree(double reach) {
    places = new SpatialIndex<>(reach);
  }

  /** Adds a branch, whose parent must be added already, and returns it. */
  public Branch add(Branch branch) {
    branches.add(branch);
    places.add(branch.point(), branch);
    height = Math.max(height, branch.generation() + 1);
    toTip.clear();
    return branch;
  }

  /** In the order they were added. */
  public List<Branch> branches() {
    return Collections.unmodifiableList(branches);
  }

  /** How many generations it has. */
  public int height() {
    return height;
  }

  /** How many branches lie between one and its furthest tip. */
  public int toTip(Branch branch) {
    if (toTip.isEmpty()) {
      for (int i = branches.size() - 1; i >= 0; i--) {
        Branch each = branches.get(i);
        toTip.merge(each.parent(), toTip.computeIfAbsent(each, tip -> 0) + 1, Math::max);
      }
    }
    return toTip.getOrDefault(branch, 0);
  }

  /** From nearly 1 at the root to 0 at every tip, for stems that taper. */
  public double vigour(Branch branch) {
    return (double) toTip(branch) / height;
  }

  /** The branches whose points are within a radius of a place. */
  public List<Branch> within(Vec place, double radius) {
    return places.within(place, radius);
  }

  /** The branch whose point is nearest to a place. There must be one. */
  public Branch nearest(Vec place) {
    return places.nearest(place).orElseThrow();
  }
}
