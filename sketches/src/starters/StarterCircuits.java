package starters;

import java.util.ArrayList;
import java.util.List;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.Stateless;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Box;
import sketchbook.geometry.Compass;
import sketchbook.geometry.Track;
import sketchbook.geometry.Tracks;
import sketchbook.geometry.Vec;

/** Traces that leave a square, turn and fork at 45 degrees, and run along whatever they meet. */
public class StarterCircuits extends Sketch {
  @Param Palette palette = Palette.COPPER;

  @Param(min = 6, max = 24, help = "The least distance between two traces")
  float spacing = 12;

  @Param(min = 0, max = 0.3, help = "Chance of a turn at each step, and of a fork")
  float wander = 0.04f;

  record Leg(Track track, double start, float tone, boolean isLast) {}

  final List<Leg> legs = new ArrayList<>();
  Tracks board;

  public void settings() {
    size(800, 800);
  }

  public void setup() {
    duration(480);
    legs.clear();
    board = new Tracks(spacing);
    board.fence(bounds().inset(24));
    Vec at = rng().in(bounds().inset(240));
    board.fence(new Box(at.x(), at.y(), at.x(), at.y()).inset(-6.5 * spacing));
    for (int pin = 0; pin < 4 * 13; pin++) {
      Compass out = Compass.N.turned(pin / 13 * 2);
      lay(out.turned(2).from(out.from(at, 6.5 * spacing), (pin % 13 - 6) * spacing), out, 0, 1);
    }
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      for (double d = 2 * spacing; d < leg.track.length() - spacing; d += spacing) {
        Compass aside = leg.track.heading().turned(rng().sign());
        lay(leg.track.at(d), aside, leg.start + d, leg.tone * random(0.35f, 0.75f));
      }
    }
  }

  /** Lays a trace, if there is room for more than a stub, and says whether there was. */
  boolean lay(Vec from, Compass heading, double start, float tone) {
    Tracks.Sight sight = board.look(from, heading, spacing * (4 + random(1 / wander)), null);
    if (sight.free() < 3 * spacing) {
      return false;
    }
    Track track = board.extend(new Track(from, heading), sight.free());
    int side = sight.isClear() ? rng().sign() : heading.sideAlong(sight.obstacle().heading());
    boolean goesOn = side != 0 && lay(track.to(), heading.turned(side), start + sight.free(), tone);
    return legs.add(new Leg(track, start, tone, !goesOn));
  }

  @Stateless
  public void draw() {
    background(palette.paper());
    double longest = legs.stream().mapToDouble(l -> l.start + l.track.length()).max().orElse(0);
    strokeWeight(spacing * 0.28f);
    fill(palette.paper());

    for (Leg leg : legs) {
      double grown = Math.min(leg.track.length(), longest * frameCount / 400 - leg.start);
      if (grown > 0) {
        stroke(palette.ramp(leg.tone));
        line(leg.track.from(), leg.track.at(grown));
        if (leg.isLast) {
          circle(leg.track.at(grown), spacing * 0.6);
        }
      }
    }
  }

  public static void main(String[] args) {
    Sketchbook.run(StarterCircuits.class, args);
  }
}
