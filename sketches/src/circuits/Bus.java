package circuits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Tracks;
import sketchbook.geometry.Vec;

/**
 * The rule: a tip steps ahead, turns and forks by chance, and takes the heading of what is in its
 * way. A bus is one or more tips abreast, one spacing apart, that do all this together. {@code
 * lanes} holds the leg that each tip is on, from left to right.
 */
record Bus(Board board, List<Leg> lanes) {
  /** In a 45 degree bend, each lane turns this many spacings later than the one inside it. */
  private static final double MITRE = 0.41421356237309503;

  /** Eighths of a circle. A bus that may turn further winds itself into a whirlpool. */
  private static final int MOST_WINDING = 3;

  Bus {
    lanes = new ArrayList<>(lanes);
  }

  /** Takes one step, and returns what is left: this bus, its parts, or nothing if it has died. */
  List<Bus> tick() {
    double range = board.rules.lookAhead * board.spacing + 3 * lag(0, 1);
    List<Tracks.Sight> sights = lanes.stream().map(lane -> look(lane, range)).toList();
    if (!sights.stream().allMatch(Tracks.Sight::isClear)) {
      return avoid(sights);
    }
    lanes.forEach(lane -> board.copper.extend(lane, board.spacing));
    Chance chance = board.chance;
    int side = chance.sign();
    Leg outer = lanes.get(side < 0 ? 0 : lanes.size() - 1);
    List<Bus> living = new ArrayList<>(List.of(this));
    if (outer.length() < 5 * board.spacing) {
      return living;
    } else if (chance.happens(board.rules.turn)) {
      bend(side, 0, 2 * board.shortestRun);
    } else if (lanes.size() > 3 && chance.happens(board.rules.fan)) {
      List<Bus> parts = parted(2 + chance.below(lanes.size() - 3));
      return parts.get(side < 0 ? 0 : 1).bend(side, 0, 2 * board.shortestRun) ? parts : living;
    } else if (chance.happens(board.rules.fork)) {
      living.addAll(fork(board, outer, outer.length() - 2 * board.spacing, side));
    }
    return living;
  }

  /** Turns along the obstacle, or else parts round it, or else runs up to it and dies. */
  private List<Bus> avoid(List<Tracks.Sight> sights) {
    Tracks.Sight nearest = Collections.min(sights, Comparator.comparing(Tracks.Sight::free));
    int along = lanes.get(0).heading().sideAlong(nearest.obstacle().heading());
    int side = along != 0 ? along : board.chance.sign();
    for (int attempt = 0; attempt < board.rules.tries; attempt++, side = -side) {
      double furthest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < lanes.size(); i++) {
        furthest = Math.min(furthest, sights.get(i).free() - lag(i, side));
      }
      // The first try ends one spacing from the obstacle. Later ones leave room to turn twice.
      double lead = attempt == 0 && along != 0 ? furthest : furthest / (2 + attempt) / 4;
      if (furthest >= 0 && bend(side, lead, board.shortestRun + board.spacing / 2)) {
        return List.of(this);
      }
    }
    for (int i = 1; i < lanes.size(); i++) {
      if (sights.get(i).isClear() != sights.get(i - 1).isClear()) {
        return parted(i);
      }
    }
    for (int i = 0; i < lanes.size(); i++) {
      double rest = Math.max(0, sights.get(i).free() - 0.3 * board.spacing);
      board.ends.add(board.copper.extend(lanes.get(i), rest));
    }
    return List.of();
  }

  /** Runs on by {@code lead} and turns 45 degrees, if every lane then has {@code room} ahead. */
  private boolean bend(int side, double lead, double room) {
    for (int i = 0; i < lanes.size(); i++) {
      Leg lane = lanes.get(i);
      double lag = lag(i, side);
      Vec corner = lane.at(lane.length() + lead + lag);
      boolean fits =
          Math.abs(lane.winding + side) <= MOST_WINDING
              && lane.length() + lead >= 1.4 * board.spacing
              && look(lane, lead + lag).free() >= lead + lag - 1e-9
              && board.copper.look(corner, lane.heading().turned(side), lag + room, lane).isClear();
      if (!fits) {
        return false;
      }
    }
    for (int i = 0; i < lanes.size(); i++) {
      Leg lane = board.copper.extend(lanes.get(i), lead + lag(i, side));
      double run = lag(i, side) + Math.min(room, board.shortestRun) / 2;
      lanes.set(i, board.begin(lane.turned(lane.length(), side), run));
    }
    return true;
  }

  /** A new tip that leaves a leg at 45 degrees, or none if it has no room to get away. */
  static List<Bus> fork(Board board, Leg parent, double along, int side) {
    double apart = 2 * board.spacing;
    boolean crowded = parent.forks.stream().anyMatch(other -> Math.abs(other - along) < 2 * apart);
    if (crowded || along < apart || along > parent.length() - apart) {
      return List.of();
    }
    Leg branch = parent.turned(along, side);
    branch.winding = side;
    // After this much it is one spacing from its parent, and can run alongside.
    double clear = StrictMath.sqrt(2) * board.spacing;
    double away = clear + board.shortestRun;
    double free = board.copper.look(branch.from(), branch.heading(), away, parent).free();
    boolean alongside =
        free >= clear
            && board
                .copper
                .look(branch.at(clear), parent.heading(), 1.3 * board.shortestRun, null)
                .isClear();
    if (!alongside && free < away) {
      return List.of();
    }
    parent.forks.add(along);
    Bus tip = new Bus(board, List.of(board.begin(branch, clear)));
    if (alongside && board.rules.lanes > 1 || free < away) {
      tip.bend(-side, 0, board.shortestRun);
    }
    return List.of(tip);
  }

  private Tracks.Sight look(Leg lane, double range) {
    return board.copper.look(lane.to(), lane.heading(), range, lane);
  }

  private List<Bus> parted(int at) {
    List<Leg> right = lanes.subList(at, lanes.size());
    return List.of(new Bus(board, lanes.subList(0, at)), new Bus(board, right));
  }

  /** How much later than the innermost a lane turns, in a bend to a side. */
  private double lag(int lane, int side) {
    return (side < 0 ? lane : lanes.size() - 1 - lane) * MITRE * board.spacing;
  }
}
