package sketchbook.compile.pde;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import sketchbook.catalog.source.Token;
import sketchbook.catalog.source.Tokens;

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
  private final List<Part> imports = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final SettingsCalls settings = new SettingsCalls();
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
    String parent = ours ? "sketchbook.Sketch" : "PApplet";
    add("public class " + className + " extends " + parent + " {");
    if (parts.stream().anyMatch(Part::isMethod)) {
      activeMode();
    } else {
      add("public void setup() {");
      out.addAll(settings.removeFrom(parts));
      addAtEnd("; noLoop(); }");
    }
    if (!settings.moved.isEmpty()) {
      addAtEnd("public void settings() {");
      out.addAll(settings.moved);
      addAtEnd("}");
    }
    addAtEnd("}");
    return Translation.of(className, out);
  }

  /** The class of a sketch that is written out in Java, with nothing outside its classes. */
  private Optional<Part> ownClass() {
    return parts.stream().allMatch(part -> !part.typeName().isEmpty())
        ? parts.stream()
            .filter(part -> part.tokens().get(part.brace() - 1).text().matches("PApplet|Sketch"))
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
      if (part.tokens().isStatement(part.span())) {
        throw part.token(0)
            .place()
            .error(
                "A sketch with functions can have no statement outside them. Move this one into"
                    + " setup().");
      } else if (part.isMethod("setup")) {
        changed.put(part, part.around(settings.removeFrom(part.body())));
      }
    }
    for (Part part : parts) {
      if (part.isMethod("settings")) {
        List<Token> body = part.dialect().java(part.brace() + 1, part.span().to() - 1);
        body.addAll(settings.moved);
        settings.moved.clear();
        changed.put(part, part.around(body));
      }
    }
    parts.forEach(part -> out.addAll(changed.containsKey(part) ? changed.get(part) : part.java()));
  }

  private void add(String java) {
    out.add(start.extra(java));
  }

  /** What javac finds wrong here is the fault of the line before. */
  private void addAtEnd(String java) {
    out.add(out.get(out.size() - 1).extra(java));
  }
}
