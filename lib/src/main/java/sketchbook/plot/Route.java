package sketchbook.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** The lines of each pen in turn, in the order in which they are drawn. */
record Route(List<List<Polyline>> pens) {
  /**
   * The same lines, each stretch drawn once, joined and ordered. It never has more lifts or travel
   * than this: sooner than that, the pen runs over the shortest of the stretches a second time.
   */
  Route withoutRepeats(double tolerance, Runnable step) {
    DrawnLines drawn = new DrawnLines(lines().toList(), tolerance);
    List<List<DrawnLines.Inked>> inked =
        pens.stream()
            .map(
                pen ->
                    pen.stream()
                        .map(
                            line -> {
                              step.run();
                              return drawn.add(line);
                            })
                        .toList())
            .toList();
    double[] gaps =
        inked.stream()
            .flatMap(List::stream)
            .flatMapToDouble(DrawnLines.Inked::gaps)
            .sorted()
            .toArray();
    for (int bridged = 0; ; ) {
      double bridge = bridged == 0 ? 0 : gaps[bridged - 1];
      Route fresh =
          new Route(
              inked.stream()
                  .map(pen -> pen.stream().flatMap(line -> line.parts(bridge).stream()).toList())
                  .toList());
      Route ordered = fresh.toured(tolerance, step);
      if (isNoBetterThan(ordered)) {
        return ordered;
      } else if (bridged == gaps.length) {
        return isNoBetterThan(fresh) ? fresh : ordered(tolerance, step);
      }
      bridged =
          (int)
              Math.min(
                  gaps.length, bridged + Math.max(ordered.lifts() - lifts(), 1 + gaps.length / 8));
    }
  }

  /** The same lines joined and ordered, unless they are better as they are. */
  Route ordered(double reach, Runnable step) {
    Route toured = toured(reach, step);
    return isNoBetterThan(toured) ? toured : this;
  }

  private Route toured(double reach, Runnable step) {
    List<List<Polyline>> toured = new ArrayList<>();
    Vec at = Vec.ZERO;
    for (List<Polyline> pen : pens) {
      List<Polyline> tour = Tour.of(PenLines.joined(pen), at, reach, step);
      at = tour.isEmpty() ? at : tour.get(tour.size() - 1).last();
      toured.add(tour);
    }
    return new Route(toured);
  }

  private boolean isNoBetterThan(Route other) {
    return other.lifts() <= lifts() && other.travel() <= travel();
  }

  private Stream<Polyline> lines() {
    return pens.stream().flatMap(List::stream);
  }

  long lifts() {
    return lines().count();
  }

  double length() {
    return lines().mapToDouble(Polyline::length).sum();
  }

  /** The way that the pen goes while it is up, from the first line to the last. */
  double travel() {
    List<Polyline> lines = lines().toList();
    return IntStream.range(1, lines.size())
        .mapToDouble(i -> lines.get(i - 1).last().distanceTo(lines.get(i).first()))
        .sum();
  }
}
