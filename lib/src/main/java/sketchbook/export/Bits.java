package sketchbook.export;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs bits into bytes as deflate does: the lowest first. */
final class Bits {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private int size;
  private long pending;
  private int pendingCount;

  Bits(int capacity) {
    bytes = new byte[capacity + Long.BYTES];
  }

  /** Adds up to 56 bits. It always stores eight bytes, which is quicker than asking how many. */
  void put(long value, int count) {
    pending |= value << pendingCount;
    pendingCount += count;
    LONGS.set(bytes, size, pending);
    size += pendingCount >> 3;
    pending >>>= pendingCount & ~7;
    pendingCount &= 7;
  }

  void padToByte() {
    put(0, -pendingCount & 7);
  }

  /** The whole bytes made since the last call. */
  byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, size);
    size = 0;
    return taken;
  }
}
