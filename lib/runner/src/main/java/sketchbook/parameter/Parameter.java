package sketchbook.parameter;

import java.awt.Font;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.recipe.Recipe;
import sketchbook.runtime.StagedApplet;
import sketchbook.support.Fonts;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/**
 * A {@link Param} field, or a plain variable. Outside the sketch, its values are text in a standard
 * form.
 */
public record Parameter(
    String name,
    Class<?> type,
    Kind kind,
    double min,
    double max,
    String help,
    String defaultValue) {
  private static final Map<Class<?>, Kind> KINDS =
      Map.of(
          int.class,
          Kind.INT,
          float.class,
          Kind.FLOAT,
          double.class,
          Kind.FLOAT,
          boolean.class,
          Kind.BOOLEAN,
          String.class,
          Kind.TEXT,
          Path.class,
          Kind.FILE,
          Font.class,
          Kind.FONT,
          Palette.class,
          Kind.PALETTE);

  /** What sort of value a parameter takes. */
  public enum Kind {
    INT,
    FLOAT,
    BOOLEAN,
    ENUM,
    TEXT,
    FILE,
    FONT,
    COLOUR,
    PALETTE
  }

  /** A variable whose literal is an Integer, a Float, a Boolean or a String. */
  public static Parameter ofVariable(String name, Object literal, boolean colour, String help) {
    Class<?> type = MethodType.methodType(literal.getClass()).unwrap().returnType();
    Kind kind = kindOf(name, type, colour);
    double any = Double.POSITIVE_INFINITY;
    return new Parameter(name, type, kind, -any, any, help, text(kind, literal));
  }

  /** A {@link Param} field of a sketch that has just been made. */
  public static Parameter ofField(Field field, Object sketch) {
    String name = field.getName();
    Param param = field.getAnnotation(Param.class);
    if (Modifier.isStatic(field.getModifiers()) || Modifier.isFinal(field.getModifiers())) {
      throw new BadInputException("@Param " + name + " must be neither static nor final.");
    }
    Kind kind = kindOf(name, field.getType(), param.colour());
    try {
      field.setAccessible(true);
      Object initial = field.get(sketch);
      if (initial == null && (kind == Kind.ENUM || kind == Kind.PALETTE)) {
        throw new BadInputException("@Param " + name + " needs an initial value.");
      }
      return new Parameter(
          name, field.getType(), kind, param.min(), param.max(), param.help(), text(kind, initial));
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  /** The {@link Param} fields of a sketch's class, in the order of their declaration. */
  public static List<Field> fields(Class<?> sketch) {
    Deque<Class<?>> lineage = new ArrayDeque<>();
    for (Class<?> each = sketch;
        each != null && each != StagedApplet.class;
        each = each.getSuperclass()) {
      lineage.addFirst(each);
    }
    return lineage.stream()
        .flatMap(each -> Stream.of(each.getDeclaredFields()))
        .filter(field -> field.isAnnotationPresent(Param.class))
        .toList();
  }

  private static Kind kindOf(String name, Class<?> type, boolean colour) {
    Kind kind = type.isEnum() ? Kind.ENUM : KINDS.get(type);
    if (kind == null) {
      throw new BadInputException(
          "@Param %s cannot be a %s. ".formatted(name, type.getSimpleName())
              + "Use int, float, double, boolean, an enum, String, Path, Font or Palette.");
    }
    return kind == Kind.INT && colour ? Kind.COLOUR : kind;
  }

  /** The names that an enum or a palette offers. Empty for the other kinds. */
  public List<String> choices() {
    return switch (kind) {
      case ENUM -> constants().stream().map(this::text).toList();
      case PALETTE -> List.copyOf(Palette.named().keySet());
      default -> List.of();
    };
  }

  /** The values that are allowed, in words. */
  public String range() {
    return switch (kind) {
      case INT, FLOAT -> Numbers.range(min, max);
      case BOOLEAN -> "true, false";
      case ENUM -> String.join(", ", choices());
      default -> Names.dashed(kind.name());
    };
  }

  /** Whether a value of this is the name of a file, which recipes follow and forks copy. */
  public boolean namesFile(String value) {
    return kind == Kind.FILE ? !value.isBlank() : kind == Kind.FONT && Fonts.isFile(value);
  }

  /** Checks what a user wrote, and returns it in the standard form. */
  public String standard(String typed) {
    if (kind == Kind.FONT) {
      return namesFile(typed) || parse(typed) != null ? typed.strip() : "";
    }
    return typed.equals(defaultValue) ? typed : text(parse(typed));
  }

  /**
   * The value at a share of the way between two. Whole numbers round, colours mix, and the other
   * kinds stay at the first.
   */
  public String between(String from, String to, double share) {
    if (share == 0 || kind != Kind.INT && kind != Kind.FLOAT && kind != Kind.COLOUR) {
      return from;
    } else if (kind == Kind.COLOUR) {
      return Colours.text(OkLab.mix(Colours.colour(name, from), Colours.colour(name, to), share));
    }
    double first = Double.parseDouble(from);
    double value = Math.max(min, Math.min(max, first + (Double.parseDouble(to) - first) * share));
    if (kind == Kind.INT) {
      return Long.toString(Math.round(value));
    }
    return type == double.class ? Numbers.text(value) : Numbers.text((float) value);
  }

  /** A palette's value with one colour replaced: {@code part} is paper, ink0, ink1 and so on. */
  public String withColour(String palette, String part, String colour) {
    if (kind != Kind.PALETTE) {
      throw new BadInputException(
          name + " is no palette, so it has no " + Names.quoted(part) + ".");
    }
    return text(
        Colours.with(
            Colours.palette(name, palette), part, Colours.colour(name + "." + part, colour)));
  }

  /** A value in the standard form, as a recipe holds it. */
  public Recipe.Value stored(String value) {
    boolean number =
        (kind == Kind.INT || kind == Kind.FLOAT) && Double.isFinite(Double.parseDouble(value));
    return new Recipe.Value(value, !number && kind != Kind.BOOLEAN);
  }

  /** A value as the sketch holds it. */
  public Object parse(String text) {
    return switch (kind) {
      case INT -> Numbers.whole(name, text, min, max);
      case FLOAT -> decimal(text);
      case BOOLEAN -> Names.truth(name, text);
      case ENUM -> Names.choose(name, text, constants(), this::text);
      case TEXT -> text;
      case FILE -> text.isBlank() ? null : path(text);
      case FONT -> text.isBlank() ? null : Fonts.find(text.strip());
      case COLOUR -> Colours.colour(name, text);
      case PALETTE -> Colours.palette(name, text);
    };
  }

  private Object decimal(String text) {
    double value = Numbers.decimal(name, text, min, max);
    if (type == double.class) {
      return value;
    }
    if (Math.abs(value) > Float.MAX_VALUE) {
      throw new BadInputException(
          name + " is a float, which cannot hold " + Names.quoted(text) + ".");
    }
    return (float) value;
  }

  private Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(name + " must name a file: " + e.getReason() + ".");
    }
  }

  private List<Object> constants() {
    return List.<Object>of((Object[]) type.getEnumConstants());
  }

  private String text(Object value) {
    return text(kind, value);
  }

  private static String text(Kind kind, Object value) {
    return switch (kind) {
      case INT, FLOAT -> Numbers.text((Number) value);
      case ENUM -> Names.dashed(((Enum<?>) value).name());
      case FONT -> value == null ? "" : ((Font) value).getFontName(Locale.ROOT);
      case COLOUR -> Colours.text((int) value);
      case PALETTE -> Colours.text((Palette) value);
      default -> Objects.toString(value, "");
    };
  }
}
