package sketchbook;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("-tests.jar"))
          .importPackages(
              "sketchbook",
              "processing.pdf",
              "processing.svg",
              "processing.sound",
              "processing.video",
              "com.hamoid");

  /** The packages outside sketchbook that count as part of one in it. */
  private static final Map<String, List<String>> ALSO =
      Map.of(
          "runtime",
          List.of("sketchbook"),
          "standins",
          List.of(
              "processing.pdf",
              "processing.svg",
              "processing.sound",
              "processing.video",
              "com.hamoid"));

  /**
   * The packages below sketchbook, each with its subpackages. Each may use only those before it.
   */
  private static final List<String> ORDER =
      List.of(
          "geometry",
          "support",
          "recipe",
          "picture",
          "options",
          "ffmpeg",
          "format",
          "export",
          "files",
          "canvas",
          "runtime",
          "parameter",
          "source",
          "compile",
          "media",
          "stage",
          "catalog",
          "history",
          "request",
          "book",
          "plot",
          "vector",
          "plan",
          "render",
          "standins",
          "studio",
          "cli",
          "launcher");

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    Architectures.LayeredArchitecture layers =
        Architectures.layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .ignoreDependency(
                DescribedPredicate.alwaysTrue(),
                belongToAnyOf(Internal.class, BadInputException.class));
    for (int i = 0; i < ORDER.size(); i++) {
      String name = ORDER.get(i);
      Stream<String> packages =
          Stream.concat(
              Stream.of("sketchbook." + name + ".."), ALSO.getOrDefault(name, List.of()).stream());
      layers = layers.layer(name).definedBy(packages.toArray(String[]::new));
      layers =
          i == 0
              ? layers.whereLayer(name).mayNotAccessAnyLayer()
              : layers
                  .whereLayer(name)
                  .mayOnlyAccessLayers(ORDER.subList(0, i).toArray(String[]::new));
    }
    layers.check(LIBRARY);
  }

  /**
   * Sketch extends a class of the runtime, and every module has the two classes that are left out.
   */
  @Test
  void thereIsNoCycleBetweenPackages() {
    SlicesRuleDefinition.slices()
        .matching("(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(), belongToAnyOf(Internal.class, BadInputException.class))
        .check(LIBRARY);
  }

  @Test
  void geometryAndPicturesKnowNoProcessing() {
    noClasses()
        .that()
        .resideInAnyPackage("sketchbook.geometry", "sketchbook.picture")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("processing..")
        .check(LIBRARY);
  }

  @Test
  void theWidgetToolkitStaysInOneCorner() {
    noClasses()
        .that()
        .resideOutsideOfPackage("sketchbook.studio.widgets")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("tech.lity..")
        .check(LIBRARY);
  }

  /** Each of these is a promise to users, so adding one is a decision. */
  @Test
  void theApiIsJustTheseClasses() {
    assertThat(
            LIBRARY.stream()
                .filter(
                    type ->
                        type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    type ->
                        !type.isAnnotatedWith(Internal.class)
                            && !type.getPackage().isAnnotatedWith(Internal.class))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
"""
Sketch Param Palette Schedule Soundtrack BadInputException Internal FrameExporter
Sketchbook Vec Segment Box Polyline Bezier BSpline Chance Ease SpatialIndex
Clearance Outlines Arch Axes Branch Compass Contour Disc Track Tracks Tree Region
Cells Isolines Stateless Notes Edition OutlineException PGraphicsPDF PGraphicsSVG
SoundObject AudioSample SoundFile AudioIn Analyzer Amplitude Waveform FFT
BeatDetector Sound Modulator Oscillator SinOsc SawOsc SqrOsc TriOsc Pulse Noise
WhiteNoise PinkNoise BrownNoise Env Effect Filter LowPass HighPass BandPass AllPass
Delay Reverb PitchDetector AudioDevice Movie Capture VideoExport
"""
                .split("\\s+"));
  }

  /**
   * The runtime makes the sketch's threads, and the studio's SketchThread can be stopped by force.
   */
  @Test
  void backgroundWorkIsStartedInOnePlace() {
    noClasses()
        .that()
        .resideOutsideOfPackage("sketchbook.runtime")
        .and()
        .haveNameNotMatching(".*\\.(Threads|SketchThread)")
        .should()
        .callConstructorWhere(target(owner(type(Thread.class))))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class)
        .check(LIBRARY);
  }

  /** They extend different classes of Processing's, so they cannot share these. */
  @Test
  void p2dOverridesAllThatP3dDoes() {
    assertThat(overrides("Canvas2D")).containsAll(overrides("Canvas3D"));
  }

  private static List<String> overrides(String canvas) {
    return LIBRARY.get("sketchbook.canvas.opengl." + canvas).getMethods().stream()
        .filter(
            method ->
                !Collections.disjoint(
                    method.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED)))
        .map(method -> method.getName() + method.getDescriptor())
        .toList();
  }
}
