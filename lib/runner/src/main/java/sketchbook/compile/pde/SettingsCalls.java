package sketchbook.compile.pde;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sketchbook.source.text.Token;

/** Moves size(), smooth() and similar calls from setup() to settings(). */
final class SettingsCalls {
  private static final Set<String> CALLS =
      Set.of("size", "fullScreen", "smooth", "noSmooth", "pixelDensity");

  /** Calls that a constant may use. Those that end in Value stand for a parameter's literal. */
  private static final String PURE =
      "min|max|abs|round|floor|ceil|sq|sqrt|pow|(int|float|boolean|string)Value";

  /** The statements for settings(). */
  final List<Token> moved = new ArrayList<>();

  /** Statements as Java, less those that belong in settings(). */
  List<Token> removeFrom(List<Fragment> statements) {
    List<Token> rest = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      Fragment statement = statements.get(i);
      Fragment call = statement.slice(statement.token(0).is("this") ? 2 : 0, statement.length());
      boolean isSetting = CALLS.contains(call.token(0).text()) && call.token(1).is("(");
      if (!isSetting || !move(call, statements.subList(0, i))) {
        rest.addAll(statement.java());
      }
    }
    return rest;
  }

  /**
   * Copies a call to settings() if possible, and returns whether to drop it from setup(). A size()
   * that stays in setup() resizes the canvas.
   */
  private boolean move(Fragment call, List<Fragment> earlier) {
    Fragment arguments = call.slice(2, call.length());
    boolean standsAlone =
        arguments.names().noneMatch(name -> earlier.stream().anyMatch(each -> sets(each, name)));
    Token function = call.token(0);
    if (!function.is("size")) {
      if (!moveWithConstants(call.java(), arguments, earlier)) {
        String advice = "() runs before the rest of setup(), so give it a number or a constant.";
        throw function.place().error(function.text() + advice);
      }
      return true;
    }
    Optional<Fragment> renderer = afterSecondArgument(call);
    if (earlier.isEmpty()
        || arguments.names().allMatch(name -> name.matches("JAVA2D|FX2D|display(Width|Height)"))
        || standsAlone
            && arguments.names().anyMatch(name -> name.matches("P2D|P3D|OPENGL|PDF|SVG"))) {
      moved.addAll(call.java());
      return true;
    } else if (renderer.isPresent() && !renderer.get().token(1).text().matches("JAVA2D|FX2D")) {
      // Only settings() can choose the renderer, even if the size is not known until setup().
      List<Token> anySize = new ArrayList<>(List.of(call.token(0).inserted("size(100, 100")));
      anySize.addAll(renderer.get().java());
      if (!moveWithConstants(call.java(), arguments, earlier)) {
        moveWithConstants(anySize, renderer.get(), earlier);
      }
    }
    return false;
  }

  /** A call from its second comma on, if it has one. */
  private static Optional<Fragment> afterSecondArgument(Fragment call) {
    int start = call.span().from();
    return IntStream.iterate(start + 2, at -> at < call.span().to(), call.tokens()::after)
        .filter(at -> call.tokens().get(at).is(","))
        .skip(1)
        .mapToObj(at -> call.slice(at - start, call.length()))
        .findFirst();
  }

  /** Moves a statement with the constants that it uses. False if it uses other variables. */
  private boolean moveWithConstants(
      List<Token> statement, Fragment arguments, List<Fragment> earlier) {
    Set<String> needed = arguments.names().collect(Collectors.toCollection(HashSet::new));
    List<Token> copied = new ArrayList<>();
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Fragment each = earlier.get(i);
      if (needed.stream().anyMatch(name -> sets(each, name))) {
        if (!declaresConstants(each)) {
          return false;
        }
        copied.addAll(0, each.java());
        each.names().forEach(needed::add);
      }
    }
    moved.add(statement.get(0).inserted("{"));
    moved.addAll(copied);
    moved.addAll(statement);
    moved.add(statement.get(0).inserted("}"));
    return true;
  }

  /** Whether a statement has {@code name =} in it. */
  private static boolean sets(Fragment statement, String name) {
    return IntStream.range(0, statement.length())
        .anyMatch(
            at ->
                statement.token(at).is(name)
                    && !statement.token(at - 1).is(".")
                    && statement.token(at + 1).is("=")
                    && !statement.token(at + 2).is("="));
  }

  private static boolean declaresConstants(Fragment statement) {
    int type = statement.token(0).is("final") ? 1 : 0;
    return statement.token(type).kind() == Token.Kind.WORD
        && statement.token(type + 1).isName()
        && IntStream.range(0, statement.length())
            .noneMatch(
                at ->
                    statement.token(at).isName()
                        && statement.token(at + 1).is("(")
                        && !statement.token(at).text().matches(PURE));
  }
}
