package circuits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Vec;

/**
 * The rule: a tip steps ahead, turns and forks by chance, and takes the heading of what is in its
 * way. A bus is one or more tips abreast, one spacing apart, that do all this together.
 */
final class Bus {
  /** In a 45 degree bend, each lane turns this many spacings later than the one inside it. */
  private static final double MITRE = 0.41421356237309503;

  /** Eighths of a circle. A bus that may turn further winds itself into a whirlpool. */
  private static final int MOST_WINDING = 3;

  private final Board board;
  private final Rules rules;

  /** The leg that each tip is on, from left to right. */
  private final List<Leg> lanes;

  Bus(Board board, List<Leg> lanes) {
    this.board = board;
    this.lanes = new ArrayList<>(lanes);
    rules = board.rules;
  }

  /** Takes one step, and returns what is left: this bus, its parts, or nothing if it has died. */
  List<Bus> tick() {
    double range = rules.lookAhead() * rules.spacing() + 3 * lag(lanes.size() - 1);
    List<Copper.Sight> sights = lanes.stream().map(lane -> look(lane, range)).toList();
    if (sights.stream().anyMatch(sight -> sight.obstacle() != null)) {
      return avoid(sights);
    }
    lanes.forEach(lane -> board.copper.extend(lane, rules.spacing()));
    Chance chance = board.chance;
    int side = chance.sign();
    Leg outer = lanes.get(side < 0 ? 0 : lanes.size() - 1);
    if (outer.length < 5 * rules.spacing()) {
      return List.of(this);
    } else if (chance.happens(rules.turn())) {
      bend(side, 0, 2 * rules.shortestRun());
    } else if (lanes.size() > 3 && chance.happens(rules.fan())) {
      List<Bus> parts = parted(2 + chance.below(lanes.size() - 3));
      return parts.get(side < 0 ? 0 : 1).bend(side, 0, 2 * rules.shortestRun())
          ? parts
          : List.of(this);
    } else if (chance.happens(rules.fork())) {
      return Stream.concat(
              Stream.of(this), board.fork(outer, outer.length - 2 * rules.spacing(), side).stream())
          .toList();
    }
    return List.of(this);
  }

  private Copper.Sight look(Leg lane, double range) {
    return board.copper.look(lane.to(), lane.heading, range, lane);
  }

  /** Turns along the obstacle, or else parts round it, or else runs up to it and dies. */
  private List<Bus> avoid(List<Copper.Sight> sights) {
    Copper.Sight nearest = Collections.min(sights, Comparator.comparingDouble(Copper.Sight::free));
    int along = lanes.get(0).heading.sideAlong(nearest.obstacle().heading);
    int first = along != 0 ? along : board.chance.sign();
    for (int attempt = 0; attempt < rules.tries(); attempt++) {
      int side = attempt % 2 == 0 ? first : -first;
      double furthest =
          IntStream.range(0, lanes.size())
              .mapToDouble(i -> sights.get(i).free() - lag(rank(i, side)))
              .min()
              .orElseThrow();
      // The first try ends exactly one spacing from the obstacle. Later ones leave room to turn
      // twice.
      double lead = attempt == 0 && along != 0 ? furthest : furthest / (2 + attempt) / 4;
      if (furthest >= 0 && bend(side, lead, rules.shortestRun() + rules.spacing() / 2)) {
        return List.of(this);
      }
    }
    for (int i = 1; i < lanes.size(); i++) {
      if ((sights.get(i).obstacle() == null) != (sights.get(i - 1).obstacle() == null)) {
        return parted(i);
      }
    }
    for (int i = 0; i < lanes.size(); i++) {
      board.copper.extend(lanes.get(i), Math.max(0, sights.get(i).free() - 0.3 * rules.spacing()));
      board.end(lanes.get(i));
    }
    return List.of();
  }

  /** Runs on by {@code lead} and turns 45 degrees, if every lane then has {@code room} ahead. */
  boolean bend(int side, double lead, double room) {
    for (int i = 0; i < lanes.size(); i++) {
      Leg lane = lanes.get(i);
      double lag = lag(rank(i, side));
      Vec corner = lane.at(lane.length + lead + lag);
      boolean fits =
          Math.abs(lane.winding + side) <= MOST_WINDING
              && lane.length + lead >= 1.4 * rules.spacing()
              && look(lane, lead + lag).free() >= lead + lag - 1e-9
              && board.copper.look(corner, lane.heading.turned(side), lag + room, lane).obstacle()
                  == null;
      if (!fits) {
        return false;
      }
    }
    for (int i = 0; i < lanes.size(); i++) {
      double lag = lag(rank(i, side));
      board.copper.extend(lanes.get(i), lead + lag);
      lanes.set(
          i, board.begin(lanes.get(i).turned(side), lag + Math.min(room, rules.shortestRun()) / 2));
    }
    return true;
  }

  private List<Bus> parted(int at) {
    return List.of(
        new Bus(board, lanes.subList(0, at)), new Bus(board, lanes.subList(at, lanes.size())));
  }

  /** How many lanes lie inside one, in a bend to a side. */
  private int rank(int lane, int side) {
    return side < 0 ? lane : lanes.size() - 1 - lane;
  }

  private double lag(int rank) {
    return rank * MITRE * rules.spacing();
  }
}
