package sketchbook.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import processing.core.PGraphics;
import sketchbook.cli.Shell;
import sketchbook.compile.CompiledSketch;
import sketchbook.history.Bookmarks;
import sketchbook.history.PastExport;
import sketchbook.history.Version;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.support.AtomicFile;
import sketchbook.support.Folders;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;

/** A sketchbook of the user's own, and work that is moved. */
class OwnFolderTest {
  @TempDir Path top;
  private Shell shell;

  /** No other test's sketch has this code, so the history takes it for none of theirs. */
  private String code;

  @BeforeEach
  void init() throws IOException {
    shell = new Shell(top.resolve("my art"));
    code =
        "// "
            + UUID.randomUUID()
            + "\nint size = 9;\nvoid draw() { circle(random(99), 50, size); noLoop(); }";
    shell.write("2025/03/rings/rings.pde", code);
    shell.write(".gitignore", "mine");
    assertThat(shell.run("init", shell.home()).err()).contains(".gitignore stays");
  }

  @Test
  void initReplacesNothingAndWhatItWouldCommitHasNoPathOfThisMachine() throws IOException {
    assertThat(shell.file(".gitignore")).hasContent("mine");
    String marker = Files.readString(shell.file("sketchbook.properties"));
    for (String name :
        List.of(
            "pom.xml",
            ".vscode/launch.json",
            ".run/SketchInTheEditor.run.xml",
            "sketchbook.properties")) {
      assertThat(shell.file(name))
          .content()
          .doesNotContain(
              top.getFileName().toString(), System.getProperty("user.home") + File.separator);
    }
    Folders.delete(shell.file(".sketchbook"));
    assertThat(shell.run("init", shell.home()).err()).isEmpty();
    assertThat(shell.file("sketchbook.properties")).hasContent(marker);
    try (ZipFile jar = new ZipFile(shell.file(".sketchbook/sketchbook.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("sketchbook/Sketch.class", "processing/core/PApplet.class");
    }
  }

  @Test
  void belowItNamesNewSketchesAndExportsMeanThatFolder() throws Exception {
    Result result =
        Programs.finish(
            shell
                .process("render rings --seed 1 --frame 1")
                .directory(shell.file("2025").toFile())
                .start());
    assertThat(result.written()).hasFileName("rings-1.png");
    assertThat(shell.list("exports")).containsExactly("rings-1.png");
    assertThat(shell.run("new pond").written()).isEqualTo(shell.file("src/pond/Pond.java"));
    assertThat(shell.run("fork rings hoops").written()).isEqualTo(shell.file("hoops/Hoops.pde"));
    assertThat(shell.run("list").out().lines().map(line -> line.split(" ")[0]))
        .containsExactly("2025/03/rings", "hoops", "src/pond");

    shell.write("2026/rings/rings.pde", "point(1, 1);");
    shell.run("render rings").assertFails(2, "2025/03/rings, 2026/rings");
    assertThat(shell.render("a.png", "2026/rings")).exists();
  }

  private Composition bookmark(String sketch) {
    return Bookmarks.last(
            Composition.of(CompiledSketch.compile(new Catalog(shell.home()).find(sketch)), 1),
            note -> {})
        .orElseThrow();
  }

  @Test
  void exportsTheBookmarkAndTheStripFollowARenamedSketchAndAMovedFolder() throws IOException {
    int[] picture = Pictures.pixels(shell.render("prints/a.png", "rings --seed 4"));
    Path file = Bookmarks.file(new Catalog(shell.home()).find("rings"));
    AtomicFile.write(file, draft -> Files.writeString(draft, "{\"seed\": 77}"));

    Files.move(
        Files.move(shell.file("2025/03/rings"), shell.file("halo")).resolve("rings.pde"),
        shell.file("halo/halo.pde"));
    assertThat(Pictures.pixels(shell.render("b.png", shell.file("prints/a.png"))))
        .isEqualTo(picture);
    assertThat(bookmark("halo").seed()).isEqualTo(77);

    shell = new Shell(Files.move(shell.home(), top.resolve("elsewhere")));
    shell.write("halo/halo.pde", code + "// edited");
    assertThat(bookmark("halo").seed()).isEqualTo(77);
    SketchSource halo = new Catalog(shell.home()).find("halo");
    assertThat(PastExport.filesOf(halo, shell.file("exports")))
        .containsExactlyInAnyOrder(shell.file("prints/a.png"), shell.file("b.png"))
        .allMatch(export -> PastExport.read(export, halo, 9).isPresent());
    assertThat(Pictures.pixels(shell.render("c.png", shell.file("prints/a.png"))))
        .isEqualTo(picture);
  }

  @Test
  void infoNamesWhatMadeAnExportAndItsLinesGiveThePixelsInPlainProcessing() throws IOException {
    shell.write(
        "2025/03/rings/rings.pde", "background(255); circle(random(99), 99 * noise(0.3), 30);");
    Path export = shell.render("a.png", "rings --seed 4");
    Result info = shell.run("info", export);
    assertThat(info.out())
        .contains(
            "\"commit\": \"" + Version.RUNNING.commit(),
            "\"java\": \"" + System.getProperty("java.version"));
    List<Long> seeds =
        Pattern.compile("Seed\\((-?\\d+)L\\);")
            .matcher(info.err())
            .results()
            .map(line -> Long.valueOf(line.group(1)))
            .toList();

    PApplet plain = new PApplet();
    plain.randomSeed(seeds.get(0));
    plain.noiseSeed(seeds.get(1));
    PGraphics g = new PGraphicsJava2D();
    g.setParent(plain);
    g.setSize(100, 100);
    g.beginDraw();
    g.background(255);
    g.circle(plain.random(99), 99 * plain.noise(0.3f), 30);
    g.endDraw();
    assertThat(Pictures.pixels(export)).isEqualTo(g.pixels);
  }
}
