package sketchbook.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers what was worked out for the most recently used keys. Any thread may ask. */
public final class Recent<K, V> {
  private static final int KEPT = 256;

  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

  public synchronized V get(K key, Function<K, V> workOut) {
    V value = values.computeIfAbsent(key, workOut);
    if (values.size() > KEPT) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
