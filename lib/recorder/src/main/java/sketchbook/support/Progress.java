package sketchbook.support;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Hears how an export is going. It may be called from any thread. */
public interface Progress {
  Progress SILENT = of((done, total) -> {}, note -> {});

  /** Some of the work is done. The total may shrink, when a sketch ends itself. */
  void advanced(int done, int total);

  /** Something that the user should know. The same note may come many times. */
  void note(String note);

  static Progress of(BiConsumer<Integer, Integer> steps, Consumer<String> notes) {
    return new Progress() {
      @Override
      public void advanced(int done, int total) {
        steps.accept(done, total);
      }

      @Override
      public void note(String note) {
        notes.accept(note);
      }
    };
  }
}
