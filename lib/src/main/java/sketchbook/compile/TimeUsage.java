package sketchbook.compile;

import java.util.List;
import java.util.Map;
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

  private final Map<String, ClassInfo> classes;
  private final boolean sleeps;
  private final boolean hasThreads;
  private final boolean readsTime;
  private final Pattern timeCall;

  TimeUsage(Map<String, ClassInfo> classes) {
    this.classes = classes;
    List<String> calls =
        classes.values().stream()
            .flatMap(info -> info.calls().stream())
            .filter(call -> !isOwn(call))
            .map(call -> call.owner() + "." + call.name())
            .distinct()
            .toList();
    hasThreads = calls.stream().anyMatch(THREAD.asMatchPredicate());
    sleeps = calls.stream().anyMatch(SLEEP.asMatchPredicate());
    timeCall = Pattern.compile(sleeps ? CLOCK + SYSTEM_TIME : CLOCK);
    readsTime = calls.stream().anyMatch(timeCall.asMatchPredicate());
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
  boolean isTime(ClassInfo.Call call) {
    return timeCall.matcher(call.owner() + "." + call.name()).matches() && !isOwn(call);
  }

  /** A sketch's own method may be called delay or second, and have nothing to do with time. */
  private boolean isOwn(ClassInfo.Call call) {
    ClassInfo owner = classes.get(call.owner());
    return owner != null && owner.methods().contains(call.name() + call.descriptor());
  }
}
