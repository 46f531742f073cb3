package sketchbook.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.compile.pde.Translation;
import sketchbook.compile.pde.Translator;
import sketchbook.parameter.Parameter;
import sketchbook.source.SketchSource;
import sketchbook.source.libraries.IncludedLibrary;
import sketchbook.source.libraries.Libraries;
import sketchbook.source.text.JavaText;
import sketchbook.source.text.SourceFiles;
import sketchbook.source.text.SourceLine;
import sketchbook.source.text.Tokens;

/**
 * A sketch as javac gets it.
 *
 * @param files the text of each, as it is compiled
 * @param variables the top-level variables that act as parameters, if the sketch has no
 *     {@code @Param}
 * @param origin where a line of those files is in the user's own
 */
record JavaSources(
    String mainClass,
    Map<Path, String> files,
    List<Parameter> variables,
    UnaryOperator<SourceLine> origin) {
  private static final Pattern PARAM = Pattern.compile("@\\s*(sketchbook\\.)?Param\\b");

  static JavaSources of(SketchSource source, SortedMap<Path, String> code, Libraries libraries) {
    boolean annotated =
        code.values().stream()
            .anyMatch(
                text -> text.contains("Param") && PARAM.matcher(JavaText.codeOnly(text)).find());
    VariableParameters variables = new VariableParameters();
    Map<Path, String> files = new TreeMap<>(code);
    libraries.missing().stream()
        .flatMap(name -> IncludedLibrary.having(name).stream())
        .forEach(library -> library.dropUnusedImports(files));
    if (!source.isPde()) {
      String text = files.get(source.file());
      String inPackage = JavaText.packageOf(text);
      files.put(source.file(), annotated ? text : variables.inClass(source.className(), text));
      return new JavaSources(
          (inPackage.isEmpty() ? "" : inPackage + ".") + source.className(),
          files,
          variables.found(),
          place -> place);
    }
    List<Tokens> tabs = new ArrayList<>();
    for (Path tab :
        Stream.concat(Stream.of(source.file()), code.keySet().stream()).distinct().toList()) {
      if (SourceFiles.ends(tab, ".pde")) {
        String name = tab.getFileName().toString();
        String text = files.remove(tab);
        tabs.add(new Tokens(name, annotated ? text : variables.inTab(name, text)));
      }
    }
    Translation java =
        Translator.translate(source.className(), tabs, libraries.codeFolderPackages());
    if (files.put(source.folder().resolve(java.fileName()), java.java()) != null) {
      throw new BadInputException(
          java.fileName()
              + " has the name of the sketch's own class. Rename it, or move it out of "
              + source.folder()
              + ".");
    }
    return new JavaSources(java.className(), files, variables.found(), java::origin);
  }
}
