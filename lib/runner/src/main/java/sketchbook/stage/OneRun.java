package sketchbook.stage;

/** The usual way to get pictures: one run of the sketch, which goes on from frame to frame. */
record OneRun(RestartingRun timeline) implements FrameSource {
  @Override
  public int frame() {
    return timeline.run().frame();
  }

  @Override
  public void advance() {
    timeline.step();
  }

  @Override
  public RestartingRun runAt(double between) {
    return timeline;
  }

  @Override
  public boolean stopped() {
    return timeline.stopped();
  }

  @Override
  public BetweenFrames betweenFrames() {
    return timeline.run().betweenFrames();
  }
}
