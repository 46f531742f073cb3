package sketchbook.compile;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Which methods read the time, wait or start threads, by the class that declares them. */
final class TimeUsage {
  private static final String APPLET = ClassRewriter.APPLET;

  /** The calls of java.util.concurrent that wait for at most some time. */
  static final Pattern TIMEOUT =
      Pattern.compile(
          "java/util/concurrent/.*\\.(await|awaitTermination|poll\\w*|offer\\w*|get|try\\w+|exchange|invokeA\\w+)"
              + "\\((I|L[^;]+;)?JLjava/util/concurrent/TimeUnit;\\).*");

  private static final Pattern SLEEP =
      Pattern.compile(
          APPLET
              + "\\.delay|java/lang/Thread\\.(sleep|join)|java/lang/Object\\.wait"
              + "|java/util/(concurrent/TimeUnit\\.sleep|.*\\.schedule\\w*)|"
              + "java/util/concurrent/.*\\.(park\\w*|await\\w+|\\w+Timeout|delayedExecutor)|"
              + TIMEOUT);

  private static final Pattern THREAD =
      Pattern.compile(
          APPLET
              + "\\.thread|(java/(lang/Thread|util/Timer)|javax/swing/Timer"
              + "|java/util/concurrent/(\\w*Executor\\w*|CompletableFuture|ForkJoin\\w+))\\..*");

  /** Their results change with the clock alone. */
  static final Pattern TIME =
      Pattern.compile(
          APPLET
              + "\\.(millis|second|minute|hour)|java/lang/System\\.(currentTimeMillis|nanoTime)"
              + "|java/time/(\\w+\\.now|(Clock|InstantSource)\\.(instant|millis))|java/util/\\w*Calendar\\.getInstance"
              + "|java/util/(Date|GregorianCalendar)\\.<init>\\(\\)V|java/lang/Thread\\.isAlive"
              + "|(ddf/minim|processing/sound|processing/video)/.*\\.(isPlaying|position|percent|time|available)");

  private final List<Call> calls;

  /** {@code own} is the sketch's classes, or its libraries'. */
  TimeUsage(Collection<ClassInfo> own, Owners owners) {
    calls =
        own.stream()
            .flatMap(info -> info.calls().stream())
            .distinct()
            .map(owners::resolve)
            .filter(call -> !owners.classes().containsKey(call.owner()))
            .toList();
  }

  boolean calls(Pattern method) {
    return calls.stream().anyMatch(call -> call.is(method));
  }

  boolean sleeps() {
    return calls(SLEEP);
  }

  boolean hasThreads() {
    return calls(THREAD);
  }

  /** Whether any loop could be waiting for the clock or for a thread. */
  boolean needsLoopCounts() {
    return calls(TIME) || hasThreads();
  }
}
