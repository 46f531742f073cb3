package sketchbook.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.BadInputException;
import sketchbook.source.SketchSource;

class CompiledSketchTest {
  @TempDir Path folder;

  private CompiledSketch compile(String code) throws IOException {
    return CompiledSketch.compile(
        SketchSource.ofFile(Files.writeString(folder.resolve("trial.pde"), code)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          circle(millis(), 1, 1);                              | ''
          circle(mouseX, 1, 1);                                | mouse
          } void mousePressed() {                              | ''
          } void keyPressed() { background(0);                 | keys
          circle(second(), 1, 1);                              | date
          println(java.time.LocalDate.now());                  | date
          delay(5);                                            | wait
          int end = millis() + 9; while (millis() < end) {}    | wait
          for (int i = 0; i < 9; i++) point(i, millis());      | ''
          } class Bug { void delay(int n) {} void go() { delay(1); } | ''
          saveFrame();                                         | save
          } class Game { void save(String s) {} void go() { save("a"); } | ''
          """)
  void whatASketchDoesIsReadFromItsClasses(String draw, String expected) throws IOException {
    SketchTraits traits = compile("void draw() { " + draw + " }").traits();
    assertThat(
            (traits.readsMouse() ? "mouse" : "")
                + (traits.readsKeys() ? "keys" : "")
                + (traits.readsDate() ? "date" : "")
                + (traits.mayWait() ? "wait" : "")
                + (traits.savesPictures() ? "save" : ""))
        .isEqualTo(expected);
  }

  @Test
  void variablesWithALiteralBecomeParameters() throws IOException {
    assertThat(
            compile(
                    "int count = 3; float gap = 0.5; int twice = 2 * count; void draw() {"
                        + " point(count, gap); }")
                .variables())
        .extracting(each -> each.name() + "=" + each.defaultValue())
        .containsExactly("count=3", "gap=0.5");
  }

  @Test
  void anErrorNamesItsTabAndLine() {
    assertThatThrownBy(() -> compile("void draw() {\n\n  circel(1, 2, 3);\n}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("trial.pde:3: cannot find symbol");
  }

  @Test
  void lineEndsAndAByteOrderMarkLeaveTheFingerprintAlone() throws IOException {
    String print = compile("void draw() {\n}\n").fingerprint();
    assertThat(compile("\uFEFFvoid draw() {\r\n}\r\n").fingerprint()).isEqualTo(print);
    assertThat(compile("void draw() {\nclear();}\n").fingerprint()).isNotEqualTo(print);
  }
}
