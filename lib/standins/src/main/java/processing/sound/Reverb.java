package processing.sound;

import java.util.List;
import java.util.stream.IntStream;
import processing.core.PApplet;

/**
 * A room: eight dulled echoes, which four all-pass filters spread. The lengths are Freeverb's. As
 * in the real library, the echoes do not feed back.
 */
public class Reverb extends Effect {
  private static final int[] ECHOES = {1116, 1188, 1277, 1356, 1422, 1491, 1557, 1617};
  private static final int[] SPREADS = {225, 556, 441, 341};

  private float room = 0.5f;
  private float damp = 0.5f;
  private float wet = 0.5f;

  public Reverb(PApplet sketch) {}

  @Override
  Side newSide() {
    DelayLine past = new DelayLine(ECHOES[ECHOES.length - 1]);
    DelayLine dulled = new DelayLine(1);
    List<DelayLine> spreads =
        IntStream.of(SPREADS)
            .mapToObj(length -> new DelayLine(length + SoundObject.FEEDBACK))
            .toList();
    return (input, sample) -> {
      double echoes = 0;
      for (int length : ECHOES) {
        echoes += past.ago(length);
      }
      past.add(input);
      dulled.add(echoes + 0.4 * damp * (dulled.ago(1) - echoes));
      double tail = (0.7 + 0.28 * room) * dulled.ago(1);
      for (DelayLine spread : spreads) {
        tail = spread.allPass(tail, 0.5);
      }
      return input + wet * (tail - input);
    };
  }

  public void room(float share) {
    room = SoundObject.share("room", share, room);
  }

  public void damp(float share) {
    damp = SoundObject.share("damp", share, damp);
  }

  public void wet(float share) {
    wet = SoundObject.share("wet", share, wet);
  }

  public void set(float size, float damping, float share) {
    room(size);
    damp(damping);
    wet(share);
  }
}
