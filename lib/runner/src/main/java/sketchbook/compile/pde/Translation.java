package sketchbook.compile.pde;

import java.util.ArrayList;
import java.util.List;
import sketchbook.source.text.SourceLine;
import sketchbook.source.text.Token;

/**
 * A sketch's tabs as one Java file.
 *
 * @param places where each of its lines came from
 */
public record Translation(String className, String java, List<SourceLine> places) {
  /** Writes tokens out. Each line of the result has tokens from just one line of one tab. */
  static Translation of(String className, List<Token> tokens) {
    StringBuilder java = new StringBuilder();
    List<SourceLine> places = new ArrayList<>();
    for (Token token : tokens) {
      SourceLine place = token.place();
      if (places.isEmpty() || !place.equals(places.get(places.size() - 1))) {
        java.append(places.isEmpty() ? "" : "\n");
        places.add(place);
      } else if (token.spaced()) {
        java.append(' ');
      }
      java.append(token.text());
      for (int more = 1; more <= token.text().chars().filter(c -> c == '\n').count(); more++) {
        places.add(new SourceLine(place.file(), place.line() + more));
      }
    }
    return new Translation(className, java.toString(), List.copyOf(places));
  }

  /** The name by which javac and stack traces know the Java. */
  public String fileName() {
    return className + ".java";
  }

  /** Where a line of some file came from. The lines of other files are their own. */
  public SourceLine origin(SourceLine place) {
    return place.file().equals(fileName())
        ? places.get(Math.max(0, Math.min(places.size(), place.line()) - 1))
        : place;
  }
}
