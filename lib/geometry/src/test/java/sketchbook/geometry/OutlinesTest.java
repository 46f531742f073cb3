package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlinesTest {
  private static final String SQUARE = "<rect x='10' y='20' width='30' height='40'/>";

  @TempDir Path folder;

  /** The page is 100 a side, so outlines come out at ten times these coordinates. */
  private static String page(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
        + " viewBox='0 0 100 100'>"
        + content
        + "</svg>";
  }

  private List<Polyline> read(byte[] bytes) throws IOException {
    return Outlines.ofSvg(Files.write(folder.resolve("drawing.svg"), bytes));
  }

  private List<Polyline> read(String svg) throws IOException {
    return read(svg.getBytes(StandardCharsets.UTF_8));
  }

  private static void assertIsTheSquare(List<Polyline> outlines) {
    assertThat(outlines).hasSize(1);
    Box box = Outlines.bounds(outlines);
    assertThat(new double[] {box.left(), box.top(), box.right(), box.bottom()})
        .containsExactly(new double[] {100, 200, 400, 600}, within(0.1));
  }

  static Stream<String> spellings() {
    return Stream.of(
        page(SQUARE),
        page("<path d='M1e1.2e2h30v40H10z'/>"),
        page(
            "<g transform='translate(10 20)'><g transform='scale(2)'><rect width='15'"
                + " height='20'/></g></g>"),
        page(
            "<defs><rect id='r' width='30' height='40'/></defs><use xlink:href='#r' x='10'"
                + " y='20'/>"),
        page(
            "<symbol id='r' overflow='visible'><rect width='30' height='40'/></symbol><use"
                + " href='#r' x='10' y='20'/>"),
        page(
            "<style>.off{display:none}.st0{fill:none;stroke:#000}</style><circle class='off'"
                + " r='9'/><path class='st0' d='M10 20H40V60H10Z'/>"),
        page(
            "<g style='display:none'><circle r='9'/></g><circle r='9' visibility='hidden'/>"
                + SQUARE),
        page(
            "<circle r='9' fill='none'/><circle r='9' opacity='0'/><circle r='9' fill-opacity='0'/>"
                + SQUARE),
        page("<rect width='100' height='100' fill='white'/>" + SQUARE),
        page(
            "<g clip-path='url(#c)'>"
                + SQUARE
                + "</g><defs><clipPath id='c'><rect width='100' height='100'"
                + " fill='white'/></clipPath></defs>"),
        page(
            "<mask id='m'><rect width='100' height='100' fill='white'/></mask><g mask='url(#m)'"
                + " opacity='0.5'>"
                + SQUARE
                + "</g>"),
        page(
            "<linearGradient id='g'><stop stop-color='red'/><stop offset='1'/></linearGradient><g"
                + " fill='url(#g)'>"
                + SQUARE
                + "</g>"),
        page(
            "<filter id='f'><feGaussianBlur stdDeviation='2'/></filter><g filter='url(#f)'"
                + " stroke='red' stroke-dasharray='2'>"
                + SQUARE
                + "</g>"),
        page(
            "<pattern id='p' width='4' height='4' patternUnits='userSpaceOnUse'><circle"
                + " r='1'/></pattern><g fill='url(#p)'>"
                + SQUARE
                + "</g>"),
        "<svg width='10cm' height='100mm' viewBox='-50 -50 100 100'><rect x='-40' y='-30'"
            + " width='30' height='40'/></svg>",
        "<svg width='10in' height='10in'><rect x='1in' y='144pt' width='7.62cm'"
            + " height='40%'/></svg>",
        "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'absent.dtd' [<!ENTITY ns"
            + " 'http://www.w3.org/2000/svg'>]><svg xmlns='&ns;' viewBox='0 0 100 100'>"
            + SQUARE
            + "</svg>");
  }

  static Stream<String> structures() {
    return Stream.of(
        page(
            "<switch><foreignObject requiredExtensions='urn:x'/><circle r='9'"
                + " systemLanguage='tr'/><g>"
                + SQUARE
                + "</g><circle r='80'/></switch>"),
        page(
            "<defs><rect id='r' width='15' height='20'/></defs><use href='#r' x='5' y='10'"
                + " transform=' scale (2)'/>"),
        page(
            "<symbol id='r'><rect x='10' y='20' width='80' height='80'/></symbol><use href='#r'"
                + " width='40' height='60'/>"),
        page(
            "<symbol id='r' viewBox='-3 -4 3 4'><rect x='-3' y='-4' width='9'"
                + " height='9'/></symbol><use href='#r' x='10' y='20' width='30' height='40'/>"),
        page(
            "<clipPath id='c' transform='translate(10 20)'><rect width='30'"
                + " height='40'/></clipPath><rect width='100' height='100' clip-path='url(#c)'/>"),
        page("<circle cx='25' cy='40' r='9'/>" + SQUARE + "<circle r='50' opacity='0'/>"),
        page(
            "<pattern id='p' width='1' height='1'><circle r='1'/></pattern><g fill='url(#p)'>"
                + SQUARE
                + "</g>"));
  }

  @ParameterizedTest
  @MethodSource({"spellings", "structures"})
  void everySpellingOfADrawingGivesItsOutline(String svg) throws IOException {
    assertIsTheSquare(read(svg));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void anyEncodingReadsAlike(String charset) throws IOException {
    assertIsTheSquare(read(declaredAs(charset).getBytes(charset)));
    if (charset.matches("UTF-(8|16).*")) {
      assertIsTheSquare(read(("\uFEFF" + declaredAs(charset)).getBytes(charset)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
  void aFileThatDeclaresAnotherEncodingIsRefusedWithThatCause(String charset) {
    assertThatThrownBy(() -> read(declaredAs("UTF-8").getBytes(charset)))
        .isInstanceOf(OutlineException.class)
        .hasMessageMatching(".*drawing.svg.*(not the one that it declares|not XML in UTF-8).*");
  }

  @Test
  void aBlankLineMayComeBeforeTheDeclaration() throws IOException {
    assertIsTheSquare(read("\r\n " + declaredAs("UTF-8")));
  }

  private static String declaredAs(String charset) {
    return "<?xml version='1.0' encoding='"
        + charset
        + "'?>\r\n"
        + page("<title>Zoë</title>\r\n" + SQUARE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fill='white'               | 300
          fill='url(#shade)'         | 300
          fill='none'                | 900
          fill-opacity='0.5'         | 900
          style='mask: url(#holes)'  | 900
          """)
  void onlyAnOpaqueFillHidesTheLineBehindIt(String disc, double left) throws IOException {
    List<Polyline> outlines =
        read(
            page(
                "<linearGradient id='shade'><stop/><stop offset='1'"
                    + " stop-color='red'/></linearGradient><g stroke='black'><path d='M5"
                    + " 50H95'/><circle cx='50' cy='50' r='30' "
                    + disc
                    + "/></g>"));
    assertThat(
            outlines.stream().filter(line -> !line.isClosed()).mapToDouble(Polyline::length).sum())
        .isCloseTo(left, within(1.0));
    assertThat(outlines).filteredOn(Polyline::isClosed).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "width='100%' height='100%'"})
  void aDrawingWithNoSizeIsNotCropped(String size) throws IOException {
    List<Polyline> outlines =
        read(
            "<svg " + size + " fill='none' stroke='red'><circle cx='250' cy='250' r='240'/></svg>");
    assertThat(outlines).singleElement().matches(Polyline::isClosed);
    assertThat(outlines.get(0).length())
        .isCloseTo(Math.PI * Outlines.bounds(outlines).height(), withinPercentage(0.2));
  }

  @Test
  void arcsWithPackedFlagsMakeACircle() throws IOException {
    List<Polyline> circle = read(page("<path d='M20 50a30 30 0 1060 0a30 30 0 10-60 0'/>"));
    assertThat(circle.get(0).length()).isCloseTo(2 * Math.PI * 300, withinPercentage(0.2));
  }

  @Test
  void nothingIsLoadedFromOutsideTheFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.svg"), page("<circle id='c' r='9'/>"));
    assertIsTheSquare(
        read(
            "<!DOCTYPE svg [<!ENTITY other SYSTEM '"
                + other.toUri()
                + "'>]>"
                + page(
                    "&other;<use href='"
                        + other.toUri()
                        + "#c'/><image href='other.svg'/>"
                        + SQUARE)));
  }

  static Stream<Arguments> faults() {
    String entities =
        IntStream.range(1, 10)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining());
    String copies =
        IntStream.range(1, 10)
            .mapToObj(
                i ->
                    "<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(10) + "</g>")
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("is empty", " \n"),
        Arguments.of("cannot be drawn", page("<path d='M0 0H9' stroke='red' stroke-width='-1'/>")),
        Arguments.of("not XML", "GIF89a"),
        Arguments.of("starts with <html>", "<html/>"),
        Arguments.of("at line 2", "<svg>\n<g></svg>"),
        Arguments.of("no outlines", page("<g display='none'>" + SQUARE + "</g>")),
        Arguments.of("20 MB", page(" ".repeat(20_000_000))),
        Arguments.of("nesting limit", page("<g>".repeat(5000) + SQUARE + "</g>".repeat(5000))),
        Arguments.of("includes itself", page("<g id='g'><use href='#g'/></g>")),
        Arguments.of(
            "entity expansion", "<!DOCTYPE svg [<!ENTITY e0 'x'>" + entities + "]>" + page("&e9;")),
        Arguments.of("200,000 elements", page("<circle id='g0' r='1'/>" + copies)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aBadFileIsRefusedWithItsCause(String cause, String svg) {
    assertThatThrownBy(() -> read(svg))
        .isInstanceOf(OutlineException.class)
        .hasMessageContainingAll("drawing.svg", cause);
  }

  @Test
  void textHasAnOutlineForEachPieceOfEachLetter() {
    assertThat(Outlines.ofText("io\nl", 0)).hasSize(5).allMatch(Polyline::isClosed);
    assertThat(Outlines.ofText("e\u0308", 0)).isEqualTo(Outlines.ofText("ë", 0));
  }

  @Test
  void aLetterThatTheFontLacksIsNamed() {
    assertThatThrownBy(() -> Outlines.ofText("a🌿", 0)).hasMessageContaining("U+1F33F");
  }

  @Test
  void lettersThatTheFontLacksComeFromAnInstalledOne() {
    assumeTrue(
        System.getenv("CI") != null
            || new Font("WenQuanYi Micro Hei", Font.PLAIN, 1).canDisplay('蔦'),
        "No font here has Japanese");
    List<String> notes = new ArrayList<>();
    List<Polyline> mixed = Outlines.ofText("I蔦", 0, null, notes::add);
    assertThat(notes).singleElement().asString().contains("lacks some of the letters");
    assertThat(mixed.size()).isGreaterThan(3);
    assertThat(Outlines.bounds(mixed).width()).isBetween(1000.0, 1400.0);
    assertThatThrownBy(() -> Outlines.ofText(Character.toString(0x10FFF0), 0, null, notes::add))
        .hasMessageContaining("U+10FFF0");
  }
}
