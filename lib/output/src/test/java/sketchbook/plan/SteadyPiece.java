package sketchbook.plan;

import sketchbook.options.Options;
import sketchbook.options.Timing;
import sketchbook.runtime.Clock;
import sketchbook.runtime.Clocks;
import sketchbook.stage.Piece;
import sketchbook.testing.Choices;

/** A piece with no sketch, whose length is known from the start. */
record SteadyPiece(Clock clock, int length, boolean hasDuration, boolean stopped) implements Piece {
  SteadyPiece(float rate, int length) {
    this(Clocks.at(rate), length, true, false);
  }

  static Timing timing(String options) {
    return Options.of(new Choices(options).settings()).timing();
  }

  Timeline timeline(String options) {
    return timeline(options, Double.POSITIVE_INFINITY);
  }

  Timeline timeline(String options, double maxFps) {
    Timing timing = timing(options);
    return Timeline.of(timing, this, maxFps, fps -> Retiming.of(timing, this, fps));
  }
}
