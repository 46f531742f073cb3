package sketchbook.stage;

import java.util.Set;

/** What sets a run apart from those whose pictures are used. */
interface RunPurpose {
  RunPurpose PICTURES = new RunPurpose() {};

  /** For motion blur's second run, whose draw() is called only to paint. */
  RunPurpose TRIAL =
      new RunPurpose() {
        @Override
        public boolean takesDrawAsStateless() {
          return true;
        }
      };

  default boolean takesDrawAsStateless() {
    return false;
  }

  default Set<String> watchedFields() {
    return Set.of();
  }

  /** Hears that a watched field is read. Frame 0 is everything before the first draw(). */
  default void read(String field, int frame) {}
}
