package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Mix;
import sketchbook.media.SampleData;
import sketchbook.media.Voice;

/**
 * A sound that can be played, read and written. The library calls a sample of all channels a frame.
 */
public class AudioSample extends SoundObject {
  private SampleData sound;
  private Voice voice;

  /** Where play() starts. */
  private int cue;

  public AudioSample(PApplet sketch, int frames) {
    this(sketch, frames, false);
  }

  public AudioSample(PApplet sketch, int frames, boolean stereo) {
    this(sketch, frames, stereo, Mix.RATE);
  }

  public AudioSample(PApplet sketch, int frames, int rate) {
    this(sketch, frames, false, rate);
  }

  public AudioSample(PApplet sketch, int frames, boolean stereo, int rate) {
    this(SampleData.silence(frames, stereo ? 2 : 1, rate));
  }

  public AudioSample(PApplet sketch, float[] data) {
    this(sketch, data, false);
  }

  public AudioSample(PApplet sketch, float[] data, boolean stereo) {
    this(sketch, data, stereo, Mix.RATE);
  }

  public AudioSample(PApplet sketch, float[] data, int rate) {
    this(sketch, data, false, rate);
  }

  public AudioSample(PApplet sketch, float[] data, boolean stereo, int rate) {
    this(sketch, data.length / (stereo ? 2 : 1), stereo, rate);
    for (int i = 0; i < sound.length() * sound.channels(); i++) {
      sound.set(i / sound.channels(), i % sound.channels(), data[i]);
    }
  }

  AudioSample(SampleData sound) {
    this.sound = sound;
    voice = new Voice(sound);
  }

  @Override
  void generate(long first, float[] left, float[] right) {
    voice.addTo(left, right, Mix.RATE);
  }

  @Override
  boolean isSounding() {
    return voice.playing;
  }

  @Override
  boolean isHeard() {
    return true;
  }

  private void start(int from, long to, int repeats) {
    voice.position = from;
    voice.end = Math.min(to, frames());
    voice.repeats = repeats;
    voice.playing = true;
    restoreLevel();
    wake();
    if (this instanceof SoundFile) {
      playback.length().started(sound, voice::millisLeft);
    }
  }

  /** Itself, or while it plays a copy, so that the sounds overlap. */
  private AudioSample freePlayer() {
    AudioSample free = voice.playing ? new AudioSample(sound) : this;
    free.amp(amp);
    free.voice.speed = voice.speed;
    return free;
  }

  @Override
  public void play() {
    freePlayer().start(cue, frames(), 0);
  }

  public void play(float rate) {
    rate(rate);
    play();
  }

  public void play(float rate, float gain) {
    amp(gain);
    play(rate);
  }

  public void play(float rate, float position, float gain) {
    pan(position);
    play(rate, gain);
  }

  public void play(float rate, float position, float gain, float seconds) {
    cue(seconds);
    play(rate, position, gain);
  }

  public void play(float rate, float position, float gain, float offset, float seconds) {
    add(offset);
    play(rate, position, gain, seconds);
  }

  public void playFor(float seconds) {
    freePlayer().start(cue, cue + Math.round(seconds * sound.rate()), 0);
  }

  public void playFor(float seconds, float from) {
    cue(from);
    playFor(seconds);
  }

  public void loop() {
    cue = 0;
    start(0, frames(), Voice.FOR_EVER);
  }

  public void loop(float rate) {
    rate(rate);
    loop();
  }

  public void loop(float rate, float gain) {
    amp(gain);
    loop(rate);
  }

  public void loop(float rate, float position, float gain) {
    pan(position);
    loop(rate, gain);
  }

  public void loop(float rate, float position, float gain, float offset) {
    add(offset);
    loop(rate, position, gain);
  }

  public void set(float rate, float position, float gain) {
    rate(rate);
    pan(position);
    amp(gain);
  }

  public void set(float rate, float position, float gain, float offset) {
    set(rate, position, gain);
    add(offset);
  }

  public void rate(float speed) {
    if (speed > 0) {
      voice.speed = speed;
    } else {
      complain("rate() must be more than 0");
    }
  }

  @Override
  public void stop() {
    voice.playing = false;
  }

  public void pause() {
    cue = voice.playing ? positionFrame() : cue;
    voice.playing = false;
  }

  @Override
  public boolean isPlaying() {
    return voice.playing;
  }

  public void cue(float seconds) {
    cueFrame(Math.round(seconds * sampleRate()));
  }

  public void cueFrame(int frame) {
    moveTo(frame);
  }

  public void jump(float seconds) {
    jumpFrame(Math.round(seconds * sampleRate()));
  }

  public void jumpFrame(int frame) {
    if (moveTo(frame)) {
      start(frame, frames(), 0);
    }
  }

  private boolean moveTo(int frame) {
    if (frame < 0 || frame >= frames()) {
      complain("that place is outside the sound, which lasts " + duration() + " s");
      return false;
    }
    cue = frame;
    voice.position = frame;
    voice.playing = false;
    return true;
  }

  public int positionFrame() {
    return (int) voice.position % Math.max(1, frames());
  }

  public float position() {
    return positionFrame() / (float) sampleRate();
  }

  public float percent() {
    return 100f * positionFrame() / frames();
  }

  public float duration() {
    return (float) (frames() / sound.rate());
  }

  public int frames() {
    return (int) sound.length();
  }

  public int sampleRate() {
    return (int) Math.round(sound.rate());
  }

  @Override
  public int channels() {
    return sound.channels();
  }

  public void resize(int frames) {
    resize(frames, false);
  }

  /** Makes it silence of another length. */
  public void resize(int frames, boolean stereo) {
    sound = SampleData.silence(frames, stereo ? 2 : 1, sound.rate());
    voice = new Voice(sound);
    cue = 0;
  }

  /** The index counts the values of all channels in turn. */
  public float read(int index) {
    return sound.get(index / channels(), index % channels());
  }

  public float read(int frame, int channel) {
    return sound.get(frame, channel);
  }

  public void read(float[] data) {
    read(0, data, 0, Math.min(frames(), data.length / channels()));
  }

  /** Past the sound's end it goes on from its start. */
  public void read(int frame, float[] data, int from, int count) {
    for (int i = 0; i < count * channels(); i++) {
      data[from * channels() + i] = sound.get((frame + i / channels()) % frames(), i % channels());
    }
  }

  public void write(int index, float value) {
    sound.set(index / channels(), index % channels(), value);
  }

  public void write(float[] data) {
    write(0, data, 0, Math.min(frames(), data.length / channels()));
  }

  public void write(int frame, float[] data, int from, int count) {
    for (int i = 0; i < count * channels(); i++) {
      sound.set((frame + i / channels()) % frames(), i % channels(), data[from * channels() + i]);
    }
  }
}
