package sketchbook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("sketchbook", "processing.pdf", "processing.svg");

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
