package circuits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Compass;
import sketchbook.geometry.Tracks;
import sketchbook.geometry.Vec;

/** Places the chips, sends buses out from their pins, and then packs more into what is left. */
final class Board {
  /** A ring at a free end of a leg, which appears at a time. */
  record Pad(Leg leg, Vec centre, double radius, double start) {}

  final Circuits rules;
  final Chance chance;
  final double spacing;
  final double shortestRun; // after a bend, so that no trace makes a staircase
  final Tracks copper;
  final List<Chip> chips = new ArrayList<>();
  final List<Leg> legs = new ArrayList<>();
  final List<Leg> ends = new ArrayList<>();
  private final List<Leg> openStarts = new ArrayList<>();
  private final Box area;

  Board(Circuits rules, Box canvas, Chance chance) {
    this.rules = rules;
    this.chance = chance;
    spacing = rules.spacing;
    shortestRun = 3 * spacing;
    area = canvas.inset(Math.max(0, 20 - spacing));
    copper = new Tracks(spacing);
    copper.fence(area);
    double squares = canvas.width() * canvas.height() / (800 * 800);
    placeChips((int) Math.round(rules.chips * Math.max(1, squares)));
    run(chips.isEmpty() ? scatteredTips((int) Math.ceil(10 * squares)) : busesFromPins());
    if (rules.pack) {
      pack(Math.min(4, rules.lanes), 14 * spacing);
      branchOut();
      pack(Math.min(2, rules.lanes), 7 * spacing);
      pack(1, 4 * spacing);
      branchOut();
    }
  }

  /** Gives each bus a step in turn, until all have died. */
  private void run(List<Bus> buses) {
    Deque<Bus> living = new ArrayDeque<>(buses);
    while (!living.isEmpty()) {
      living.addAll(living.remove().tick());
    }
  }

  /** Lays the start of a leg, for which there must be room. */
  Leg begin(Leg leg, double length) {
    legs.add(leg);
    return copper.extend(leg, length);
  }

  /** A pad for each free end, as large as keeps it clear of its neighbours and of their pads. */
  List<Pad> pads() {
    List<Pad> pads = new ArrayList<>();
    openStarts.forEach(leg -> pads.add(pad(leg, 0)));
    ends.forEach(leg -> pads.add(pad(leg, leg.length())));
    return pads;
  }

  private Pad pad(Leg leg, double along) {
    double room = copper.roomAt(leg.at(along), leg, 1.3 * spacing);
    return new Pad(leg, leg.at(along), 0.41 * room, leg.start + along);
  }

  /** The first is large and square. */
  private void placeChips(int count) {
    for (int attempt = 0; attempt < 60 * count && chips.size() < count; attempt++) {
      double width = chips.isEmpty() ? chance.between(85, 125) : chance.between(40, 80);
      int across = (int) Math.max(3, Math.round(width / spacing));
      int along = chips.isEmpty() || chance.happens(0.5) ? across : Math.max(2, across / 2);
      Compass heading = Compass.N.turned(2 * chance.below(4) + (chance.happens(0.3) ? 1 : 0));
      Chip chip = new Chip(chance.in(area), heading, across, along, spacing);
      if (area.depthOf(chip.centre()) > chip.radius() + 7 * spacing
          && chips.stream().allMatch(other -> other.gapTo(chip) > 11 * spacing)) {
        chips.add(chip);
        for (int side = 0; side < 4; side++) {
          copper.obstruct(chip.corner(side, 0, 0), chip.facing(side + 1), 2 * chip.half(side + 1));
        }
      }
    }
  }

  private List<Bus> busesFromPins() {
    List<Bus> buses = new ArrayList<>();
    for (Chip chip : chips) {
      double tone = chips.indexOf(chip) % 3 == 0 ? 1 : 0.5;
      for (int side = 0; side < 4; side++) {
        List<Vec> pins = chip.pins(side);
        int count = (pins.size() + rules.lanes - 1) / rules.lanes;
        for (int i = 0; i < count; i++) {
          List<Vec> row = pins.subList(pins.size() * i / count, pins.size() * (i + 1) / count);
          buses.add(new Bus(this, start(row, chip.facing(side), 0, tone)));
        }
      }
    }
    return buses;
  }

  private List<Bus> scatteredTips(int count) {
    List<Bus> tips = new ArrayList<>();
    for (int attempt = 0; attempt < 20 * count && tips.size() < count; attempt++) {
      Vec place = chance.in(area);
      Compass heading = Compass.N.turned(chance.below(8));
      List<Vec> row = row(place, heading, 1, rules.lanes, shortestRun);
      if (!row.isEmpty()) {
        tips.add(openBus(start(row, heading, 0, chance.between(0.5, 1))));
      }
    }
    return tips;
  }

  private interface Beside {
    void visit(Leg host, double along, int side);
  }

  /** Walks down both sides of every leg, those that the walk itself adds included. */
  private void walk(double stride, Beside beside) {
    for (int i = 0; i < legs.size(); i++) {
      for (double along = 0; along < legs.get(i).length(); along += stride) {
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
          Vec beside = host.heading().turned(2 * side).from(host.at(along), 2 * spacing);
          int wanted = narrowest + chance.below(rules.lanes - narrowest + 1);
          List<Vec> row = row(beside, host.heading(), side, wanted, room);
          if (row.size() >= narrowest) {
            double tone = chance.between(0, 0.2);
            run(List.of(openBus(start(row, host.heading(), host.start + along, tone))));
          }
        });
  }

  /** Forks into the gaps between buses. A fine board has many gaps, and uses fewer of them. */
  private void branchOut() {
    double eagerness = rules.fork * StrictMath.pow(spacing / 6.2, 3);
    walk(
        spacing,
        (host, along, side) ->
            run(chance.happens(eagerness) ? Bus.fork(this, host, along, side) : List.of()));
  }

  /** Places abreast, from left to right, that start at one and spread to a side while they can. */
  private List<Vec> row(Vec first, Compass heading, int side, int most, double room) {
    List<Vec> row = new ArrayList<>();
    for (int i = 0; i < most; i++) {
      Vec place = heading.turned(2 * side).from(first, i * spacing);
      boolean free =
          area.contains(place)
              && copper.isClear(place)
              && copper.look(place, heading, room, null).isClear();
      if (!free || chips.stream().anyMatch(chip -> chip.covers(place))) {
        break;
      }
      row.add(side < 0 ? 0 : row.size(), place);
    }
    return row;
  }

  private List<Leg> start(List<Vec> row, Compass heading, double time, double tone) {
    return row.stream().map(at -> begin(new Leg(at, heading, time, tone), shortestRun)).toList();
  }

  /** A bus that starts from pads, and not from pins. */
  private Bus openBus(List<Leg> lanes) {
    openStarts.addAll(lanes);
    return new Bus(this, lanes);
  }
}
