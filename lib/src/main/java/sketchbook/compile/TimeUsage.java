package sketchbook.compile;

import java.util.Collection;
import java.util.regex.Pattern;

/** Which calls read the time or wait, and whether a sketch makes any. Names are the JVM's. */
final class TimeUsage {
  private static final Pattern SLEEP =
      Pattern.compile("[^.]*\\.(delay|sleep)|java/lang/Thread\\.join");
  private static final Pattern THREAD = Pattern.compile("[^.]*\\.thread|java/lang/Thread\\..*");
  private static final String CLOCK =
      "[^.]*\\.(millis|second|minute|hour|isAlive)"
          + "|(ddf/minim|processing/sound|processing/video)/.*\\.(isPlaying|position|percent|time|available)";
  private static final String SYSTEM_TIME = "|java/lang/System\\.(currentTimeMillis|nanoTime)";

  private final boolean sleeps;
  private final boolean hasThreads;
  private final boolean readsTime;
  private final Pattern timeCall;

  TimeUsage(Collection<ClassInfo> classes) {
    hasThreads = classes.stream().anyMatch(info -> info.names(THREAD));
    sleeps = classes.stream().anyMatch(info -> info.names(SLEEP));
    timeCall = Pattern.compile(sleeps ? CLOCK + SYSTEM_TIME : CLOCK);
    readsTime = classes.stream().anyMatch(info -> info.names(timeCall));
  }

  boolean sleeps() {
    return sleeps;
  }

  boolean hasThreads() {
    return hasThreads;
  }

  /** Whether any loop could be waiting for the clock or for a thread. */
  boolean needsLoopCounts() {
    return readsTime || hasThreads;
  }

  /** Whether a method's result changes with the clock alone. */
  boolean isTime(String owner, String method) {
    return timeCall.matcher(owner + "." + method).matches();
  }
}
