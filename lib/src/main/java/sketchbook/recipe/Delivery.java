package sketchbook.recipe;

/** What is made of a run: how large, which frames, and with what options. */
public record Delivery(Layout layout, Frames frames, OutputOptions options) {
  public static final Delivery UNSAID = of(Layout.UNSAID, Frames.UNSAID);

  public static Delivery of(Layout layout, Frames frames) {
    return new Delivery(layout, frames, OutputOptions.UNSAID);
  }

  public Delivery with(Frames other) {
    return new Delivery(layout, other, options);
  }

  /** This, with what it leaves unsaid taken from another. */
  public Delivery over(Delivery base) {
    return new Delivery(
        layout.over(base.layout), frames.over(base.frames), options.over(base.options));
  }
}
