package sketchbook.options;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.picture.PageLayout;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.SettingValues;
import sketchbook.testing.Choices;

class OptionsTest {
  private static SettingValues settings(String words) {
    return new Choices(words).settings();
  }

  private static Options options(String words) {
    return Options.of(settings(words));
  }

  @Test
  void withNoSettingsAllIsTheSketchsOwn() {
    assertThat(options(""))
        .isEqualTo(
            new Options(
                null,
                Numbering.ALONE,
                new Timing(null, null, null, null, null, null, null, null, 0, 1),
                PageLayout.OWN,
                FileOptions.USUAL,
                null,
                false,
                null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--shutter 0 --samples 4",
        "--retime none",
        "--max-file none",
        "--no-transparent",
        "--no-hatch",
        "--video none"
      })
  void aSettingThatIsOffIsAsIfNotGiven(String words) {
    assertThat(options(words)).isEqualTo(options(""));
  }

  @ParameterizedTest
  @CsvSource({"--shutter 180, 8", "--shutter 180 --samples 3, 3", "--samples 3, 1"})
  void samplesCountOnlyWithAShutter(String words, int samples) {
    assertThat(options(words).timing().samples()).isEqualTo(samples);
  }

  @ParameterizedTest
  @CsvSource({"--paper A4, 300", "--paper A4 --dpi 72, 72", "--size 9x9, 0"})
  void onlyPaperHasAUsualDpi(String words, int dpi) {
    assertThat(options(words).layout().dpi()).isEqualTo(dpi);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--plotter", "--hatch", "--hide-lines", "--pen 1mm", "--pen-text"})
  void anyOptionOfThePenMakesAPlot(String words) {
    assertThat(
            Options.of(settings(words).only(row -> row.flag().equals(words.split(" ")[0])))
                .isPlot())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "--size 200x100, --size 90x90, , CONTAIN, 2:1",
    "--size 200x100, --size 90x90, COVER, COVER, 2:1",
    "--size 200x100, --size 90x90, EXTEND, EXTEND, ",
    "--size 200x100 --fit extend, --size 400x200, , EXTEND, ",
    "--size 90x90 --fit cover --shape 3:2, --size 10x20, , CONTAIN, 3:2"
  })
  void aNewPageKeepsTheEarlierPictureUnlessItIsExtended(
      String was, String now, Fit chosen, Fit fit, String shape) {
    PageLayout kept =
        Options.of(Options.keepingPicture(settings(was), settings(now), chosen)).layout();
    assertThat(kept.fit()).isEqualTo(fit);
    assertThat(kept.shape()).isEqualTo(shape == null ? null : Ratio.parse(shape));
  }
}
