package sketchbook.compile.pde;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import sketchbook.source.text.Token;
import sketchbook.source.text.Tokens;

/** Joins a sketch's tabs into one Java class, with imports first and size() in settings(). */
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
  private final List<Fragment> imports = new ArrayList<>();
  private final List<Fragment> fragments = new ArrayList<>();
  private final SettingsCalls settings = new SettingsCalls();
  private final List<Token> out = new ArrayList<>();
  private final Token start;

  private Translator(List<Tokens> tabs) {
    start = tabs.get(0).get(-1);
    for (Tokens tab : tabs) {
      PdeSyntax syntax = new PdeSyntax(tab);
      for (Tokens.Span span : tab.topLevel()) {
        Fragment fragment = new Fragment(tab, syntax, span);
        (fragment.token(0).is("import") ? imports : fragments).add(fragment);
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
    imports.forEach(fragment -> out.addAll(fragment.java()));
    Optional<Fragment> writtenClass = writtenClass();
    if (writtenClass.isPresent()) {
      fragments.forEach(fragment -> out.addAll(fragment.java()));
      return Translation.of(writtenClass.get().typeName(), out);
    }
    String className = className(name);
    boolean ours =
        imports.stream()
            .anyMatch(fragment -> fragment.token(1).is("sketchbook") && fragment.token(4).is(";"));
    String parent = ours ? "sketchbook.Sketch" : "PApplet";
    add("public class " + className + " extends " + parent + " {");
    if (fragments.stream().anyMatch(Fragment::isMethod)) {
      activeMode();
    } else {
      add("public void setup() {");
      out.addAll(settings.removeFrom(fragments));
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
  private Optional<Fragment> writtenClass() {
    return fragments.stream().allMatch(fragment -> !fragment.typeName().isEmpty())
        ? fragments.stream()
            .filter(
                fragment ->
                    fragment.tokens().get(fragment.brace() - 1).text().matches("PApplet|Sketch"))
            .findFirst()
        : Optional.empty();
  }

  /** The tab's name as a legal class name that differs from those of the nested classes. */
  private String className(String name) {
    String fit = name.replaceAll("[^\\p{L}\\d_$]", "_");
    boolean taken = fragments.stream().anyMatch(fragment -> fragment.typeName().equals(fit));
    return SourceVersion.isName(fit) && !taken && !fit.matches("var|record|yield|sealed|permits")
        ? fit
        : "Sketch_" + fit;
  }

  private void activeMode() {
    Map<Fragment, List<Token>> changed = new IdentityHashMap<>();
    for (Fragment fragment : fragments) {
      if (fragment.tokens().isStatement(fragment.span())) {
        throw fragment
            .token(0)
            .place()
            .error(
                "A sketch with functions can have no statement outside them. Move this one into"
                    + " setup().");
      } else if (fragment.isMethod("setup")) {
        changed.put(fragment, fragment.withBody(settings.removeFrom(fragment.body())));
      }
    }
    for (Fragment fragment : fragments) {
      if (fragment.isMethod("settings")) {
        List<Token> body = fragment.syntax().java(fragment.brace() + 1, fragment.span().to() - 1);
        body.addAll(settings.moved);
        settings.moved.clear();
        changed.put(fragment, fragment.withBody(body));
      }
    }
    fragments.forEach(
        fragment ->
            out.addAll(changed.containsKey(fragment) ? changed.get(fragment) : fragment.java()));
  }

  private void add(String java) {
    out.add(start.inserted(java));
  }

  /** Adds generated code. A javac error in it is reported at the user's preceding line. */
  private void addAtEnd(String java) {
    out.add(out.get(out.size() - 1).inserted(java));
  }
}
