package sketchbook.recipe;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import sketchbook.BadInputException;

/** The values that were given for some of the {@link Settings}. It is immutable. */
public final class SettingValues {
  public static final SettingValues NONE = new SettingValues(Map.of());

  /** Each value has its setting's type. */
  private final Map<Setting<?>, Object> values;

  private SettingValues(Map<Setting<?>, Object> values) {
    this.values = values;
  }

  public static <T> SettingValues of(Setting<T> setting, T value) {
    return NONE.with(setting, value);
  }

  public <T> Optional<T> get(Setting<T> setting) {
    return Optional.ofNullable(setting.type().cast(values.get(setting)));
  }

  public <T> T orNull(Setting<T> setting) {
    return get(setting).orElse(null);
  }

  public boolean has(Setting<?> setting) {
    return values.containsKey(setting);
  }

  /** Whether it has a value other than the one that turns it off. */
  public boolean isOn(Setting<?> setting) {
    return has(setting) && !values.get(setting).equals(setting.off);
  }

  /** The settings that have a value, in the table's order. */
  public List<Setting<?>> given() {
    return Settings.all().stream().filter(this::has).toList();
  }

  /** A value as a user would write it. */
  public <T> Optional<String> text(Setting<T> setting) {
    return get(setting).map(setting::print);
  }

  /** With a value, or without one for null. */
  public <T> SettingValues with(Setting<T> setting, T value) {
    Map<Setting<?>, Object> next = new HashMap<>(values);
    next.compute(setting, (same, old) -> value);
    return new SettingValues(next);
  }

  /**
   * With a value as a user wrote it. It is an error if its alternative is here too, unless they
   * only pick frames.
   */
  public <T> SettingValues withText(Setting<T> setting, String text) {
    if (setting.alternative != null && setting.changesPixels() && has(setting.alternative)) {
      throw new BadInputException(
          "Give " + setting.name() + " or " + setting.alternative.name() + ", not both.");
    }
    return with(setting, setting.read(text));
  }

  /** Without some settings, and without those that mean nothing then. */
  public SettingValues without(Setting<?>... settings) {
    List<Setting<?>> gone = List.of(settings);
    return only(
        setting -> !gone.contains(setting) && setting.parent().filter(gone::contains).isEmpty());
  }

  public SettingValues only(Predicate<Setting<?>> wanted) {
    Map<Setting<?>, Object> next = new HashMap<>(values);
    next.keySet().removeIf(wanted.negate());
    return new SettingValues(next);
  }

  public SettingValues in(Setting.Scope scope) {
    return only(setting -> setting.isIn(scope));
  }

  /** These values, and those of a base that they neither replace nor cancel. */
  public SettingValues over(SettingValues base) {
    Map<Setting<?>, Object> next =
        new HashMap<>(
            base.only(old -> values.keySet().stream().noneMatch(each -> each.overrules(old)))
                .values);
    next.putAll(values);
    return new SettingValues(next);
  }

  /**
   * With each default filled in and nothing that has no effect, so that equal pictures have equal
   * values.
   */
  public SettingValues withDefaults() {
    Map<Setting<?>, Object> next = new HashMap<>();
    for (Setting<?> setting : Settings.all()) {
      if (setting.parent().map(this::isOn).orElse(true)) {
        next.compute(setting, (same, none) -> isOn(setting) ? values.get(setting) : setting.usual);
      }
    }
    return new SettingValues(next);
  }

  /** The files that the settings name, such as the soundtrack. */
  public Map<Setting<?>, InputFile> files() {
    Map<Setting<?>, InputFile> files = new LinkedHashMap<>();
    for (Setting<?> setting : given()) {
      if (isOn(setting) && values.get(setting) instanceof InputFile file) {
        files.put(setting, file);
      }
    }
    return files;
  }

  /** With each of those files replaced. */
  public SettingValues withFiles(UnaryOperator<InputFile> replace) {
    Map<Setting<?>, Object> next = new HashMap<>(values);
    files().forEach((setting, file) -> next.put(setting, replace.apply(file)));
    return new SettingValues(next);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SettingValues that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
