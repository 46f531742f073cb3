package circuits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Segment;
import sketchbook.geometry.Vec;

/** Places the chips, sends buses out from their pins, and then packs more into what is left. */
final class Board {
  final Rules rules;
  final Chance chance;
  final Copper copper;

  private final Box area;
  private final double spacing;
  private final List<Chip> chips = new ArrayList<>();
  private final List<Leg> legs = new ArrayList<>();
  private final List<Leg> openStarts = new ArrayList<>();
  private final List<Leg> ends = new ArrayList<>();

  Board(Rules rules, Box canvas, Chance chance) {
    this.rules = rules;
    this.chance = chance;
    spacing = rules.spacing();
    copper = new Copper(spacing);
    area = canvas.inset(Math.max(0, 20 - spacing));
    List<Segment> rim = area.outline().segments();
    for (int side = 0; side < 4; side++) {
      Leg edge = new Leg(rim.get(side).from(), Heading.E.turned(2 * side), 0, 0);
      edge.length = rim.get(side).length();
      copper.obstruct(edge);
    }
    double squares = canvas.width() * canvas.height() / (800 * 800);
    placeChips((int) Math.round(rules.chips() * Math.max(1, squares)));
    run(chips.isEmpty() ? scatteredTips((int) Math.ceil(10 * squares)) : busesFromPins());
    if (rules.pack()) {
      pack(Math.min(4, rules.lanes()), 14 * spacing);
      branchOut();
      pack(Math.min(2, rules.lanes()), 7 * spacing);
      pack(1, 4 * spacing);
      branchOut();
    }
  }

  List<Chip> chips() {
    return chips;
  }

  List<Leg> legs() {
    return legs;
  }

  /** When the last tip died. */
  double age() {
    return legs.stream().mapToDouble(Leg::end).max().orElse(1);
  }

  /** A pad for each free end, as large as keeps it clear of its neighbours and of their pads. */
  List<Pad> pads() {
    return Stream.concat(
            openStarts.stream().map(leg -> pad(leg, leg.from, leg.start())),
            ends.stream().map(leg -> pad(leg, leg.to(), leg.end())))
        .toList();
  }

  private Pad pad(Leg leg, Vec centre, double start) {
    return new Pad(
        centre, 0.41 * copper.roomAt(centre, leg, 1.3 * spacing), leg.tone, start, leg.end());
  }

  private void placeChips(int count) {
    for (int attempt = 0; attempt < 60 * count && chips.size() < count; attempt++) {
      int across =
          (int)
              Math.max(
                  3,
                  Math.round(
                      (chips.isEmpty() ? chance.between(85, 125) : chance.between(40, 80))
                          / spacing));
      int along = chips.isEmpty() || chance.happens(0.5) ? across : Math.max(2, across / 2);
      Heading heading = Heading.N.turned(2 * chance.below(4) + (chance.happens(0.3) ? 1 : 0));
      Chip chip =
          new Chip(
              area.at(chance.between(0, 1), chance.between(0, 1)), heading, across, along, spacing);
      if (area.depthOf(chip.centre()) > chip.radius() + 7 * spacing
          && chips.stream()
              .allMatch(
                  other ->
                      other.centre().distanceTo(chip.centre())
                          > other.radius() + chip.radius() + 11 * spacing)) {
        chips.add(chip);
        IntStream.range(0, 4).mapToObj(chip::edge).forEach(copper::obstruct);
      }
    }
  }

  private List<Bus> busesFromPins() {
    List<Bus> buses = new ArrayList<>();
    for (Chip chip : chips) {
      for (int side = 0; side < 4; side++) {
        List<Vec> pins = chip.pins(side);
        int count = (pins.size() + rules.lanes() - 1) / rules.lanes();
        for (int i = 0; i < count; i++) {
          double tone = chips.indexOf(chip) % 3 == 0 ? 1 : 0.5;
          buses.add(
              start(
                  pins.subList(pins.size() * i / count, pins.size() * (i + 1) / count),
                  chip.facing(side),
                  0,
                  tone,
                  false));
        }
      }
    }
    return buses;
  }

  private List<Bus> scatteredTips(int count) {
    List<Bus> tips = new ArrayList<>();
    for (int attempt = 0; attempt < 20 * count && tips.size() < count; attempt++) {
      Vec place = area.at(chance.between(0, 1), chance.between(0, 1));
      Heading heading = Heading.N.turned(chance.below(8));
      List<Vec> row = row(place, heading, 1, rules.lanes(), rules.shortestRun());
      if (!row.isEmpty()) {
        tips.add(start(row, heading, 0, chance.between(0.5, 1), true));
      }
    }
    return tips;
  }

  /** A place on a leg, and one of its sides. */
  private interface Beside {
    void visit(Leg host, double along, int side);
  }

  /** Walks down both sides of every leg, those that the walk itself adds included. */
  private void walk(double stride, Beside beside) {
    for (int i = 0; i < legs.size(); i++) {
      for (double along = 0; along < legs.get(i).length; along += stride) {
        beside.visit(legs.get(i), along, -1);
        beside.visit(legs.get(i), along, 1);
      }
    }
  }

  /** Starts a bus wherever one this wide has this much room, with a lane left empty beside it. */
  private void pack(int narrowest, double room) {
    walk(
        2 * spacing,
        (host, along, side) -> {
          Vec beside = host.heading.turned(2 * side).from(host.at(along), 2 * spacing);
          List<Vec> row =
              row(
                  beside,
                  host.heading,
                  side,
                  narrowest + chance.below(rules.lanes() - narrowest + 1),
                  room);
          if (row.size() >= narrowest) {
            run(
                List.of(
                    start(row, host.heading, host.start() + along, chance.between(0, 0.2), true)));
          }
        });
  }

  /** Forks into the gaps between buses. A fine board has many gaps, and uses fewer of them. */
  private void branchOut() {
    double eagerness = rules.fork() * StrictMath.pow(spacing / 6.2, 3);
    walk(
        spacing,
        (host, along, side) -> {
          if (chance.happens(eagerness)) {
            run(fork(host, along, side).stream().toList());
          }
        });
  }

  /** Places abreast, from left to right, that start at one and spread to a side while they can. */
  private List<Vec> row(Vec first, Heading heading, int side, int most, double room) {
    List<Vec> row = new ArrayList<>();
    for (int i = 0; i < most; i++) {
      Vec place = heading.turned(2 * side).from(first, i * spacing);
      if (!area.contains(place)
          || !copper.isClear(place)
          || copper.look(place, heading, room, null).obstacle() != null
          || chips.stream().anyMatch(chip -> chip.covers(place))) {
        break;
      }
      row.add(side < 0 ? 0 : row.size(), place);
    }
    return row;
  }

  private Bus start(List<Vec> places, Heading heading, double time, double tone, boolean open) {
    List<Leg> lanes =
        places.stream()
            .map(place -> begin(new Leg(place, heading, time, tone), rules.shortestRun()))
            .toList();
    if (open) {
      openStarts.addAll(lanes);
    }
    return new Bus(this, lanes);
  }

  /** A new tip that leaves a leg at 45 degrees, if it has room to get away. */
  Optional<Bus> fork(Leg parent, double along, int side) {
    double apart = 2 * spacing;
    if (along < apart
        || along > parent.length - apart
        || parent.forks.stream().anyMatch(other -> Math.abs(other - along) < 2 * apart)) {
      return Optional.empty();
    }
    Leg branch =
        new Leg(parent.at(along), parent.heading.turned(side), parent.start() + along, parent.tone);
    branch.winding = side;
    // After this much it is one spacing from its parent, and can run alongside.
    double clear = StrictMath.sqrt(2) * spacing;
    double free =
        copper.look(branch.from, branch.heading, clear + rules.shortestRun(), parent).free();
    boolean alongside =
        free >= clear
            && copper
                    .look(branch.at(clear), parent.heading, 1.3 * rules.shortestRun(), null)
                    .obstacle()
                == null;
    if (!alongside && free < clear + rules.shortestRun()) {
      return Optional.empty();
    }
    parent.forks.add(along);
    Bus tip = new Bus(this, List.of(begin(branch, clear)));
    if (alongside && rules.lanes() > 1 || free < clear + rules.shortestRun()) {
      tip.bend(-side, 0, rules.shortestRun());
    }
    return Optional.of(tip);
  }

  /** Lays the start of a leg, for which there must be room. */
  Leg begin(Leg leg, double length) {
    legs.add(leg);
    copper.extend(leg, length);
    return leg;
  }

  void end(Leg leg) {
    ends.add(leg);
  }

  /** Gives each bus a step in turn, until all have died. */
  private void run(List<Bus> buses) {
    Deque<Bus> living = new ArrayDeque<>(buses);
    while (!living.isEmpty()) {
      living.addAll(living.remove().tick());
    }
  }
}
