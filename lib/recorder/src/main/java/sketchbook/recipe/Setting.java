package sketchbook.recipe;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import sketchbook.support.Numbers;

/**
 * One row of the {@link Settings} table: how a setting is named, read and printed, and where it
 * applies. The methods that return the row are for the table to declare it with.
 */
public final class Setting<T> {
  /** Which commands take a setting. */
  public enum Scope {
    /**
     * {@code render}, {@code run} and {@code sheet} take it, and a preset that the studio saves has
     * it.
     */
    SKETCH,
    /** {@code render} and {@code run} take it, and the studio keeps it. */
    STUDIO,
    /** Only {@code render} takes it. */
    RENDER,
    /** It has no option, and only recipes hold it. */
    RECIPE
  }

  /** What an output must have for a setting to apply to it. */
  public enum Feature {
    ALPHA,
    /** Pixels that are the sketch's own picture, and not a plot of it. */
    PIXELS,
    /** A choice of quality. */
    COMPRESSION,
    /** It can be made to fit a number of bytes. */
    SIZE_LIMIT,
    SINGLE_FRAME,
    CLIP,
    /** It can be printed and trimmed, as a video or a plot cannot. */
    PRINT
  }

  private final String heading;
  private final String key;
  private final String[] usage;
  private final Class<T> type;
  private final Function<String, T> reader;
  private Function<T, String> printer =
      value -> value instanceof Number number ? Numbers.text(number) : value.toString();
  private String help;
  private Scope scope = Scope.RENDER;
  private boolean changesPixels = true;
  T off;
  T usual;
  Setting<?> alternative;
  private Setting<?> parent;
  private Setting<?> replaced;
  private Feature feature;
  private String refusal;

  /**
   * @param key its place in a recipe, such as canvas.size, or null if recipes do not hold it
   * @param usage its option and a word for the value, such as "--size WxH"
   */
  Setting(String heading, String key, String usage, Class<T> type, Function<String, T> reader) {
    this.heading = heading;
    this.key = key;
    this.usage = usage.split(" ");
    this.type = type;
    this.reader = reader;
  }

  Setting<T> help(String text) {
    help = text;
    return this;
  }

  /** The reader must take what this prints. */
  Setting<T> printedAs(Function<T, String> print) {
    printer = print;
    return this;
  }

  Setting<T> in(Scope taken) {
    scope = taken;
    return this;
  }

  /** It only picks which frames are written, so the parts of one sequence may differ in it. */
  Setting<T> picksFrames() {
    changesPixels = false;
    return this;
  }

  /** The value that means the same as giving none, and so cancels a preset's. */
  Setting<T> offAt(T value) {
    off = value;
    return this;
  }

  /** It means nothing without another setting. {@code otherwise} is its default then, or null. */
  Setting<T> onlyWith(Setting<?> other, T otherwise) {
    parent = other;
    usual = otherwise;
    return this;
  }

  /** Giving both is an error, and each cancels the other in a preset. */
  Setting<T> insteadOf(Setting<?> other) {
    alternative = other;
    other.alternative = this;
    return this;
  }

  /** Giving it cancels another setting in a preset. */
  Setting<T> cancels(Setting<?> other) {
    replaced = other;
    return this;
  }

  /**
   * An output without the feature ignores a stored value.
   *
   * @param error for an option that asks for it anyway, with %s for the output; null to ignore that
   *     too, with a note
   */
  Setting<T> needs(Feature needed, String error) {
    feature = needed;
    refusal = error;
    return this;
  }

  public Optional<String> key() {
    return Optional.ofNullable(key);
  }

  /** Whether a recipe has it inside an object of that name, such as canvas. */
  public boolean isInGroup(String group) {
    return key != null && key.startsWith(group + ".");
  }

  public String flag() {
    return usage[0];
  }

  /** Its name in a message. */
  public String name() {
    return flag().substring(2);
  }

  /** The word for its value in the help. A switch has none. */
  public Optional<String> valueLabel() {
    return Stream.of(usage).skip(1).findFirst();
  }

  /** The group that the help lists it in. */
  public String heading() {
    return heading;
  }

  public String help() {
    return help;
  }

  public Class<T> type() {
    return type;
  }

  public boolean isIn(Scope taken) {
    return scope.compareTo(taken) <= 0;
  }

  public boolean changesPixels() {
    return changesPixels;
  }

  public Optional<Setting<?>> parent() {
    return Optional.ofNullable(parent);
  }

  /** Reads a value as a user writes it. A bad one is an error that names the setting. */
  public T read(String text) {
    return reader.apply(text);
  }

  public String print(T value) {
    return printer.apply(value);
  }

  public boolean fits(Set<Feature> output) {
    return feature == null || output.contains(feature);
  }

  /** The error for an output that lacks the feature, or nothing if the option is just ignored. */
  public Optional<String> refusal(String output) {
    return Optional.ofNullable(refusal).map(text -> text.replace("%s", output));
  }

  /** Whether giving this takes another out of a preset. */
  boolean overrules(Setting<?> other) {
    return other == alternative
        || other == replaced
        || other.parent != null && other.parent == alternative;
  }

  @Override
  public String toString() {
    return flag();
  }
}
