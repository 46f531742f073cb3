package sketchbook.recipe;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/**
 * What a run depends on beside its code and parameters. A part is null where a recipe does not say.
 *
 * @param clock the date and time of frame 1, for a sketch that reads them
 * @param take what the mouse and the keys do, for a sketch that reads them
 */
public record Conditions(Long seed, LocalDateTime clock, Take take, Shutter shutter) {
  public static final Conditions UNSAID = new Conditions(null, null, null);

  /** With nothing said of the shutter. */
  public Conditions(Long seed, LocalDateTime clock, Take take) {
    this(seed, clock, take, Shutter.UNSAID);
  }

  public static Conditions of(Shutter shutter) {
    return new Conditions(null, null, null, shutter);
  }

  public static Conditions of(Take take) {
    return new Conditions(null, null, take);
  }

  /** Reads the parts as users write them. Either may be null. */
  public static Conditions parse(String seed, String clock) {
    try {
      return new Conditions(
          seed == null ? null : Numbers.seed(seed),
          clock == null ? null : LocalDateTime.parse(clock.strip().replace(' ', 'T')),
          null);
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          "The clock is written as 2025-03-21T14:30:00, not " + Names.quoted(clock) + ".");
    }
  }

  /** This, with what it leaves unsaid taken from another. */
  public Conditions over(Conditions base) {
    return new Conditions(
        Recipe.either(seed, base.seed),
        Recipe.either(clock, base.clock),
        Recipe.either(take, base.take),
        shutter.over(base.shutter));
  }
}
