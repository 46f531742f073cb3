package sketchbook.catalog.pde;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Joins a sketch's tabs into one class: imports first, and the calls that size it in settings().
 */
public final class Translator {
  private static final List<String> DEFAULT_IMPORTS =
      List.of(
          "processing.core.*",
          "processing.data.*",
          "processing.event.*",
          "processing.opengl.*",
          "java.util.HashMap",
          "java.util.ArrayList",
          "java.io.File",
          "java.io.BufferedReader",
          "java.io.PrintWriter",
          "java.io.InputStream",
          "java.io.OutputStream",
          "java.io.IOException");
  private static final Set<String> SETTINGS =
      Set.of("size", "fullScreen", "smooth", "noSmooth", "pixelDensity");

  /** A declaration or a statement in a tab. */
  private record Part(Tokens tokens, Dialect dialect, Tokens.Span span) {
    Token token(int offset) {
      return tokens.get(span.from() + offset);
    }

    List<Token> java() {
      return dialect.java(span.from(), span.to());
    }

    boolean isMethod() {
      return tokens.methodIn(span) >= 0;
    }

    /** Whether this declares a method of a name, with no parameters and a body. */
    boolean isMethod(String name) {
      int at = tokens.methodIn(span);
      return tokens.get(at).is(name)
          && tokens.get(at + 2).is(")")
          && tokens.get(span.to() - 1).is("}");
    }

    String typeName() {
      return tokens.get(tokens.typeIn(span)).text();
    }

    int brace() {
      return tokens.partner(span.to() - 1);
    }

    List<Part> body() {
      return tokens.inside(brace()).stream()
          .map(inner -> new Part(tokens, dialect, inner))
          .toList();
    }

    /** This method, with another body. */
    List<Token> around(List<Token> body) {
      List<Token> java = dialect.java(span.from(), brace() + 1);
      java.addAll(body);
      java.add(tokens.get(span.to() - 1));
      return java;
    }
  }

  private final List<Part> imports = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<Token> settings = new ArrayList<>();
  private final List<Token> out = new ArrayList<>();
  private final Token start;

  private Translator(List<Tokens> tabs) {
    start = tabs.get(0).get(-1);
    for (Tokens tab : tabs) {
      Dialect dialect = new Dialect(tab);
      for (Tokens.Span span : tab.topLevel()) {
        Part part = new Part(tab, dialect, span);
        (part.token(0).is("import") ? imports : parts).add(part);
      }
    }
  }

  /**
   * Translates a sketch. A fault that would mislead javac is an error here, with its tab and line.
   *
   * @param name the main tab's, with no extension
   * @param tabs the main one first
   * @param packages those that the sketch gets with no import, from the jars in its code folder
   */
  public static Translation translate(String name, List<Tokens> tabs, Collection<String> packages) {
    return new Translator(tabs).translate(name, packages);
  }

  private Translation translate(String name, Collection<String> packages) {
    Stream.concat(DEFAULT_IMPORTS.stream(), packages.stream().map(each -> each + ".*"))
        .forEach(each -> add("import " + each + ";"));
    imports.forEach(part -> out.addAll(part.java()));
    Optional<Part> ownClass = ownClass();
    if (ownClass.isPresent()) {
      parts.forEach(part -> out.addAll(part.java()));
      return Translation.of(ownClass.get().typeName(), out);
    }
    String className = className(name);
    boolean ours =
        imports.stream().anyMatch(part -> part.token(1).is("sketchbook") && part.token(4).is(";"));
    add(
        "public class "
            + className
            + " extends "
            + (ours ? "sketchbook.Sketch" : "PApplet")
            + " {");
    if (parts.stream().anyMatch(Part::isMethod)) {
      activeMode();
    } else {
      add("public void setup() {");
      out.addAll(withoutSettings(parts));
      addAtEnd("; noLoop(); }");
    }
    if (!settings.isEmpty()) {
      addAtEnd("public void settings() {");
      out.addAll(settings);
      addAtEnd("}");
    }
    addAtEnd("}");
    return Translation.of(className, out);
  }

  /** The class of a sketch that is written out in Java, with nothing outside its classes. */
  private Optional<Part> ownClass() {
    return parts.stream().allMatch(part -> !part.typeName().isEmpty())
        ? parts.stream()
            .filter(part -> part.tokens.get(part.brace() - 1).text().matches("PApplet|Sketch"))
            .findFirst()
        : Optional.empty();
  }

  /** The tab's name, made fit for a class and unlike those of the classes inside it. */
  private String className(String name) {
    String fit = name.replaceAll("[^\\p{L}\\d_$]", "_");
    boolean taken = parts.stream().anyMatch(part -> part.typeName().equals(fit));
    return SourceVersion.isName(fit) && !taken && !fit.matches("var|record|yield|sealed|permits")
        ? fit
        : "Sketch_" + fit;
  }

  private void activeMode() {
    Map<Part, List<Token>> changed = new IdentityHashMap<>();
    for (Part part : parts) {
      if (part.tokens.isStatement(part.span)) {
        throw part.token(0)
            .place()
            .error(
                "A sketch with functions can have no statement outside them. Move this one into"
                    + " setup().");
      } else if (part.isMethod("setup")) {
        changed.put(part, part.around(withoutSettings(part.body())));
      }
    }
    for (Part part : parts) {
      if (part.isMethod("settings")) {
        List<Token> body = part.dialect.java(part.brace() + 1, part.span.to() - 1);
        body.addAll(settings);
        settings.clear();
        changed.put(part, part.around(body));
      }
    }
    parts.forEach(part -> out.addAll(changed.containsKey(part) ? changed.get(part) : part.java()));
  }

  /** Statements as Java, less those that belong in settings(). */
  private List<Token> withoutSettings(List<Part> statements) {
    List<Token> rest = new ArrayList<>();
    for (Part statement : statements) {
      (belongsInSettings(statement, statement == statements.get(0)) ? settings : rest)
          .addAll(statement.java());
    }
    return rest;
  }

  /** A size that earlier statements work out stays where it is, and resizes the canvas. */
  private static boolean belongsInSettings(Part statement, boolean isFirst) {
    int call = statement.token(0).is("this") ? 2 : 0;
    if (!SETTINGS.contains(statement.token(call).text()) || !statement.token(call + 1).is("(")) {
      return false;
    }
    return !statement.token(call).is("size")
        || isFirst
        || IntStream.range(call + 2, statement.span.to() - statement.span.from())
            .mapToObj(statement::token)
            .filter(Token::isName)
            .allMatch(word -> word.text().matches("JAVA2D|FX2D|display(Width|Height)"))
        || statement.java().stream()
            .anyMatch(word -> word.text().matches("P2D|P3D|OPENGL|PDF|SVG"));
  }

  private void add(String java) {
    out.add(start.extra(java));
  }

  /** What javac finds wrong here is the fault of the line before. */
  private void addAtEnd(String java) {
    out.add(out.get(out.size() - 1).extra(java));
  }
}
