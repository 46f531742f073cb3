package sketchbook.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import processing.core.PApplet;
import processing.core.PVector;
import processing.data.DoubleList;
import processing.data.FloatList;
import processing.data.IntList;
import processing.data.LongList;
import processing.data.StringList;

/** Seeded replacements for Math.random() and the other calls that would ignore the seed. */
public final class SeededCalls {
  private static final ThreadLocal<Boolean> FOR_LIBRARY = ThreadLocal.withInitial(() -> false);

  private SeededCalls() {}

  /** Comes before a library's call, which must not use up the numbers of the sketch's own. */
  public static void forLibrary() {
    FOR_LIBRARY.set(true);
  }

  private static Random chance() {
    boolean isOther = FOR_LIBRARY.get();
    FOR_LIBRARY.set(false);
    return SketchState.running().map(state -> state.javaRandom(isOther)).orElseGet(Random::new);
  }

  /** ThreadLocalRandom can have no subclass, so a sketch's classes name Random in its place. */
  @Replaces(Random.class)
  public static Random current() {
    forLibrary();
    return chance();
  }

  /** Called only where the result is mixed with the time to make a seed. */
  public static int identityHashCode(Object any) {
    return current().nextInt();
  }

  @Replaces(UUID.class)
  public static UUID randomUUID() {
    // The fixed bits say that it is of version 4.
    return new UUID(
        current().nextLong() & ~0xF000L | 0x4000, current().nextLong() >>> 2 | 1L << 63);
  }

  @Replaces(RandomGenerator.class)
  public static RandomGenerator getDefault() {
    return create(RandomGeneratorFactory.getDefault());
  }

  @Replaces(RandomGenerator.class)
  public static RandomGenerator of(String algorithm) {
    return create(RandomGeneratorFactory.of(algorithm));
  }

  @Replaces(RandomGeneratorFactory.class)
  public static RandomGenerator create(RandomGeneratorFactory<?> factory) {
    long seed = current().nextLong();
    return factory.isStochastic() ? factory.create() : factory.create(seed);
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
    Random chance = chance();
    float longitude = (float) (chance.nextDouble() * Math.PI * 2);
    float z = (float) (chance.nextDouble() * 2 - 1);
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
