package sketchbook.support;

/** Hears how an export is going. It may be called from any thread. */
public interface Progress {
  Progress SILENT =
      new Progress() {
        @Override
        public void advanced(int done, int total) {}

        @Override
        public void note(String note) {}
      };

  /** Some of the work is done. The total may shrink, when a sketch ends itself. */
  void advanced(int done, int total);

  /** Something that the user should know. The same note may come many times. */
  void note(String note);
}
