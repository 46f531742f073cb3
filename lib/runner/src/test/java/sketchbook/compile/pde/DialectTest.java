package sketchbook.compile.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.BadInputException;
import sketchbook.testing.Prints;
import sketchbook.testing.Staged;
import sketchbook.testing.TestFolder;

class DialectTest {

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          color c = #FF8800; println(hex(c), hex(#80FF8800));                      | FFFF8800 80FF8800
          color[] cs = new color[2]; cs[0] = (color) 7; println(cs[0], color(0));  | 7 -16777216
          float a = .5 + 1e1 + 2. + 1_0.0; double d = 0.1d; println(a, d, 0xE1);   | 22.5 0.1 225
          println(int(2.7), float("1.5"), char(65), byte(257), boolean(1));        | 2 1.5 A 1 true
          println("#FFD860 0.5 color int(", '#', '"'); // #12 " '                   | #FFD860 0.5 color int( # "
          println(new ArrayList<PVector>().size()); import java.awt.color.*;       | 0
          class A { String toString() { return "a"; } } println(new A());          | a
          println(width); size(30, 20);                                            | 30
          int duration = 4; int bounds() { return 5; } void setup() { println(duration * bounds()); } | 20
          void setup() { int w = 7 * 3; size(w, 9); println(width); }              | 21
          final int W = 40; void setup() { size(W, W); noSmooth(); println(width, g.smooth); } | 40 0
          final int N = 2, S = N * 9; size(S, S); smooth(N); println(width, g.smooth); | 18 2
          void setup() { final int D = 2; size(9, 9); pixelDensity(D); println(pixelWidth); } | 18
          void settings() { size(12, 12); } void setup() { smooth(2); println(width, g.smooth); } | 12 2
          void setup() { fullScreen(); pixelDensity(2); println(pixelWidth); }     | 3840
          interface I { int f(); } abstract class B implements I { abstract int f(); } void setup() { println(new B() { int f() { return 3; } }.f()); } | 3
          enum E { X(1); E(int n) {} } record R(int n) {} <T> T id(T t) { return t; } void setup() { println(id(E.X), new R(2).n()); } | X 2
          import sketchbook.*; @Param int n = 3; void setup() { duration(n); println(bounds().width()); } | 100.0
          public class Mine extends PApplet { void setup() { println(1.5); } }     | 1.5
          class Trial { int n = 6; } void setup() { println(new Trial().n); }      | 6
          """)
  void theDialectMeansWhatItDoesInProcessing(String code, String printed) throws IOException {
    Path folder = new TestFolder(home).write("Trial/Trial.pde", code).getParent();
    try (Prints prints = new Prints()) {
      assertThat(Staged.in(folder).pixels("--frame 1")).isNotEmpty();
      assertThat(prints.text().lines()).containsExactly(printed);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void f() {~  if (true) {~}     | Other.pde:2: This { is never closed
          void f() {~}~}                 | Other.pde:4: This } closes nothing
          void f() {~  max(1, 2;~}       | Other.pde:3: This ( is never closed
          ~/* void f() {}                | Other.pde:3: This comment is never closed
          String s = "ivy;               | Other.pde:2: This text is never closed
          ~color c = #F80;               | Other.pde:3: A colour has six hex digits
          ~~background(0);               | Other.pde:4: A sketch with functions can have no statement
          void f() {~~  circel(1);~}     | Other.pde:4: cannot find symbol
          ~import java.util.Nothing;     | Other.pde:3: cannot find symbol
          void f() { frame.setTitle(""); }        | frame is from an older Processing. In Processing 4, write windowTitle()
          String s = sketchPath + "/a";           | write sketchPath()
          int w = screen.width;                   | write displayWidth
          void f() { registerDraw(this); }        | write registerMethod()
          boolean sketchFullScreen() { return true; } | write fullScreen()
          int n(MouseEvent e) { return e.getClickCount(); } | write getCount()
          import javax.media.opengl.*;            | write com.jogamp.opengl
          import processing.xml.*;                | write XML
          """)
  void aFaultIsNamedWithItsTabAndLine(String code, String error) throws IOException {
    TestFolder files = new TestFolder(home);
    files.write("Trial/Trial.pde", "import java.util.*;\n\nvoid setup() {\n  size(9, 9);\n}\n");
    files.write("Trial/Other.pde", "// A tab\n" + code.replace('~', '\n'));
    assertThatThrownBy(() -> Staged.in(files.file("Trial")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(error)
        .hasMessageNotContainingAny("\tat ", "at sketchbook.");
  }
}
