package sketchbook.media;

import java.nio.file.Path;
import sketchbook.ffmpeg.Pcm;
import sketchbook.runtime.Loudness;

/** A soundtrack. Its file is not opened until it is needed. */
public final class Sound implements Loudness {
  private static final int SAMPLES_A_READ = 8192;
  private final Path file;
  private Pcm pcm;
  private Spectrum spectrum;

  public Sound(Path file) {
    this.file = file;
  }

  public Path file() {
    return file;
  }

  /** Decodes the file now, so that a bad one fails early. */
  public Sound decoded() {
    pcm();
    return this;
  }

  public synchronized Pcm pcm() {
    pcm = pcm != null ? pcm : Pcm.ofSoundtrack(file);
    return pcm;
  }

  @Override
  public double millis() {
    return pcm().length() * 1000.0 / pcm().rate();
  }

  @Override
  public double level(double from, double to) {
    long first = pcm().sampleAt(from);
    long end = Math.max(first + 1, pcm().sampleAt(to));
    double squares = 0;
    for (long at = first; at < Math.min(end, pcm().length()); at += SAMPLES_A_READ) {
      for (short sample : pcm().read(at, (int) Math.min(SAMPLES_A_READ, end - at))) {
        squares += sample * sample;
      }
    }
    return Math.sqrt(squares / (end - first) / pcm().channels()) / 32768;
  }

  @Override
  public synchronized double band(double from, double to, double lowHz, double highHz) {
    spectrum = spectrum != null ? spectrum : new Spectrum(pcm());
    return Math.sqrt(spectrum.power(pcm.sampleAt(from), pcm.sampleAt(to), lowHz, highHz));
  }
}
