package sketchbook.standins.minim;

import ddf.minim.AudioMetaData;
import ddf.minim.AudioSample;
import ddf.minim.AudioSignal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sketchbook.media.Playback;
import sketchbook.media.SampleData;
import sketchbook.media.Voice;

/** A sound that plays from its start at each trigger(), over what is still playing of it. */
@SuppressWarnings("deprecation")
final class TriggeredSample extends AudioSample implements AudioSignal {
  private static final int MAX_VOICES = 20;

  private final Output output;
  private final SampleData sound;
  private final Tags tags;
  private final List<Voice> voices = new ArrayList<>();

  /** The channels that the sketch has asked for. What it writes into them is played. */
  private final Map<Integer, float[]> lent = new HashMap<>();

  private TriggeredSample(Output output, SampleData sound, Tags tags) {
    super(output);
    this.output = output;
    this.sound = sound;
    this.tags = tags;
  }

  static TriggeredSample of(Playback playback, SampleData sound, Tags tags, int bufferSize) {
    Output output =
        new Output(playback, ClockedSoundCard.format(sound.rate(), sound.channels()), bufferSize);
    TriggeredSample sample = new TriggeredSample(output, sound, tags);
    output.setAudioSignal(sample);
    return sample;
  }

  @Override
  public void trigger() {
    lent.forEach(
        (channel, values) -> {
          for (int i = 0; i < values.length; i++) {
            sound.set(i, channel, values[i]);
          }
        });
    if (voices.isEmpty()) {
      output.startNow();
    } else if (voices.size() == MAX_VOICES) {
      voices.remove(0);
    }
    Voice voice = new Voice(sound);
    voice.playing = true;
    voices.add(voice);
  }

  @Override
  public void stop() {
    voices.clear();
  }

  @Override
  public void generate(float[] mono) {
    generate(mono, null);
  }

  @Override
  public void generate(float[] left, float[] right) {
    voices.forEach(voice -> voice.addTo(left, right, sound.rate()));
    voices.removeIf(voice -> !voice.playing);
  }

  @Override
  public float[] getChannel(int number) {
    return lent.computeIfAbsent(
        number == RIGHT ? sound.channels() - 1 : 0,
        channel -> {
          float[] values = new float[(int) sound.length()];
          for (int i = 0; i < values.length; i++) {
            values[i] = sound.get(i, channel);
          }
          return values;
        });
  }

  @Override
  public int length() {
    return tags.length();
  }

  @Override
  public AudioMetaData getMetaData() {
    return tags;
  }
}
