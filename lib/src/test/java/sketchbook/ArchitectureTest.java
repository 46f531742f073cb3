package sketchbook;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("sketchbook", "processing.pdf", "processing.svg");
  private static final List<String> ORDER =
      List.of(
          "sketchbook.geometry",
          "sketchbook",
          "sketchbook.text",
          "sketchbook.recipe",
          "sketchbook.catalog..",
          "sketchbook.media",
          "sketchbook.stage..",
          "sketchbook.export..",
          "sketchbook.studio..",
          "sketchbook.cli",
          "sketchbook.launcher",
          "processing.(pdf|svg)");

  @Test
  void aPackageImportsOnlyThoseBeforeIt() {
    // Sketch extends a class of the runtime, which throws its exception, so the two are one layer.
    classes()
        .that()
        .resideOutsideOfPackage("sketchbook.runtime")
        .should()
        .resideInAnyPackage(ORDER.toArray(String[]::new))
        .check(LIBRARY);
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(
              ORDER.get(i - 1),
              ORDER.get(i - 1).equals("sketchbook") ? "sketchbook.runtime" : ORDER.get(i - 1))
          .should()
          .dependOnClassesThat(
              resideInAnyPackage(ORDER.subList(i, ORDER.size()).toArray(String[]::new))
                  .and(not(equivalentTo(Internal.class))))
          .check(LIBRARY);
    }
  }

  @Test
  void geometryKnowsNoProcessing() {
    noClasses()
        .that()
        .resideInAPackage("sketchbook.geometry")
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
            "Sketch",
            "Param",
            "Palette",
            "Schedule",
            "Soundtrack",
            "BadInputException",
            "Internal",
            "FrameExporter",
            "Sketchbook",
            "Vec",
            "Segment",
            "Box",
            "Polyline",
            "Bezier",
            "BSpline",
            "Chance",
            "Ease",
            "SpatialIndex",
            "Clearance",
            "Outlines",
            "Arch",
            "Axes",
            "Branch",
            "Compass",
            "Contour",
            "Disc",
            "Track",
            "Tracks",
            "Tree",
            "Stateless",
            "Notes",
            "OutlineException",
            "PGraphicsPDF",
            "PGraphicsSVG");
  }
}
