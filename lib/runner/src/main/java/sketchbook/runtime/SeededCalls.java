package sketchbook.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import processing.core.PApplet;
import processing.core.PVector;
import processing.data.DoubleList;
import processing.data.FloatList;
import processing.data.IntList;
import processing.data.LongList;
import processing.data.StringList;

/** Seeded replacements for Math.random() and the other calls that would ignore the seed. */
public final class SeededCalls {
  private SeededCalls() {}

  private static Random chance() {
    return SketchState.running().map(SketchState::javaRandom).orElseGet(Random::new);
  }

  /** The seed for a {@code new Random()} that names none. */
  public static long seed() {
    return chance().nextLong();
  }

  @Replaces({Math.class, StrictMath.class})
  public static double random() {
    return chance().nextDouble();
  }

  @Replaces(Collections.class)
  public static void shuffle(List<?> list) {
    Collections.shuffle(list, chance());
  }

  @Replaces(PVector.class)
  public static PVector random2D() {
    return random2D(null);
  }

  @Replaces(PVector.class)
  public static PVector random2D(PVector target) {
    return PVector.fromAngle((float) (random() * Math.PI * 2), target);
  }

  @Replaces(PVector.class)
  public static PVector random3D() {
    return random3D(null);
  }

  @Replaces(PVector.class)
  public static PVector random3D(PVector target) {
    float longitude = (float) (random() * Math.PI * 2);
    float z = (float) (random() * 2 - 1);
    double radius = Math.sqrt(1 - z * z);
    return (target == null ? new PVector() : target)
        .set((float) (radius * Math.cos(longitude)), (float) (radius * Math.sin(longitude)), z);
  }

  @Replaces(IntList.class)
  public static void shuffle(IntList list) {
    list.shuffle(seededApplet());
  }

  @Replaces(IntList.class)
  public static int choice(IntList list) {
    return list.get(index(list.size()));
  }

  @Replaces(IntList.class)
  public static int removeChoice(IntList list) {
    return list.remove(index(list.size()));
  }

  @Replaces(LongList.class)
  public static void shuffle(LongList list) {
    list.shuffle(seededApplet());
  }

  @Replaces(LongList.class)
  public static long choice(LongList list) {
    return list.get(index(list.size()));
  }

  @Replaces(LongList.class)
  public static long removeChoice(LongList list) {
    return list.remove(index(list.size()));
  }

  @Replaces(FloatList.class)
  public static void shuffle(FloatList list) {
    list.shuffle(seededApplet());
  }

  @Replaces(FloatList.class)
  public static float removeChoice(FloatList list) {
    return list.remove(index(list.size()));
  }

  @Replaces(DoubleList.class)
  public static void shuffle(DoubleList list) {
    list.shuffle(seededApplet());
  }

  @Replaces(DoubleList.class)
  public static double removeChoice(DoubleList list) {
    return list.remove(index(list.size()));
  }

  @Replaces(StringList.class)
  public static void shuffle(StringList list) {
    list.shuffle(seededApplet());
  }

  @Replaces(StringList.class)
  public static String choice(StringList list) {
    return list.get(index(list.size()));
  }

  @Replaces(StringList.class)
  public static String removeChoice(StringList list) {
    return list.remove(index(list.size()));
  }

  @Replaces(FloatList.class)
  public static float random(FloatList list) {
    return list.get(index(list.size()));
  }

  @Replaces(DoubleList.class)
  public static double random(DoubleList list) {
    return list.get(index(list.size()));
  }

  private static int index(int size) {
    return (int) (random() * size);
  }

  /** The lists shuffle with a PApplet's random(), and the real sketch's must not be used up. */
  private static PApplet seededApplet() {
    PApplet seededApplet = new PApplet();
    seededApplet.randomSeed(seed());
    return seededApplet;
  }
}
