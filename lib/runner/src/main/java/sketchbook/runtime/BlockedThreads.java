package sketchbook.runtime;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells for certain whether some threads can go on by themselves. One look at their states cannot,
 * since a thread that has been released still looks blocked until the system runs it.
 */
final class BlockedThreads {
  private static final ThreadMXBean JAVA = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int STACK_DEPTH = 32;
  private static final long ANSWER_NANOS = 5_000_000;

  /** Frames between a sketch's call and the method that it named. */
  private static final Pattern GO_BETWEEN =
      Pattern.compile(
          "java\\.lang\\.invoke\\..*|sketchbook\\.runtime\\.(TimeoutCalls|ClockedForkJoinPool).*");

  private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun)\\..*");
  private static final Pattern OURS = Pattern.compile("(processing|sketchbook)\\..*");

  /** Locks, latches, queues and futures, which only another thread can release. */
  private static final Pattern BLOCKING =
      Pattern.compile(
          "java\\.lang\\.Object|java\\.util\\.concurrent\\.(?!ForkJoinPool|Concurrent|locks\\.LockSupport).*");

  private static final Pattern LISTENING =
      Pattern.compile("sun\\.nio\\.ch\\.(Net|.*(Socket|Datagram|Poll|Queue|Select).*)");

  private BlockedThreads() {}

  /**
   * Whether each thread waits for a lock, a queue or the like, and none has been released. False is
   * no proof of the opposite, so ask again. {@code owners} are the threads whose locks count.
   */
  static boolean areAll(List<Thread> threads, Set<Long> owners) {
    if (threads.stream().anyMatch(BlockedThreads::mayRun)) {
      return false;
    }
    long[] ids = threads.stream().mapToLong(Thread::getId).toArray();
    // A thread that goes on and then blocks at the same line again allocates a place in a queue.
    long[] allocated = JAVA.getThreadAllocatedBytes(ids);
    ThreadInfo[] before = JAVA.getThreadInfo(ids, STACK_DEPTH);
    for (int i = 0; i < ids.length; i++) {
      if (!isBlocked(before[i], owners) || !parksAgain(threads.get(i), before[i])) {
        return false;
      }
    }
    ThreadInfo[] after = JAVA.getThreadInfo(ids, STACK_DEPTH);
    return IntStream.range(0, ids.length)
            .allMatch(
                i ->
                    isBlocked(after[i], owners)
                        && Arrays.equals(before[i].getStackTrace(), after[i].getStackTrace()))
        && Arrays.equals(allocated, JAVA.getThreadAllocatedBytes(ids));
  }

  private static boolean mayRun(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.RUNNABLE
        || state != Thread.State.BLOCKED && thread.isInterrupted();
  }

  private static boolean isBlocked(ThreadInfo thread, Set<Long> owners) {
    if (thread == null
        || thread.getThreadState() == Thread.State.RUNNABLE
        || thread.getThreadState() == Thread.State.BLOCKED
            && !owners.contains(thread.getLockOwnerId())) {
      return false;
    }
    String called = Object.class.getName();
    for (StackTraceElement frame : thread.getStackTrace()) {
      String name = frame.getClassName();
      if (!JDK.matcher(name).matches() && !GO_BETWEEN.matcher(name).matches()) {
        return !OURS.matcher(name).matches() && BLOCKING.matcher(called).matches();
      }
      called = GO_BETWEEN.matcher(name).matches() ? called : name;
    }
    // With only Java's own code on its stack, it is a pool's thread that has nothing to do.
    return true;
  }

  /** Wakes a parked thread, which Java allows at any time, so that it checks what it waits for. */
  private static boolean parksAgain(Thread thread, ThreadInfo before) {
    StackTraceElement[] stack = before.getStackTrace();
    if (stack.length == 0 || !stack[0].getMethodName().equals("park")) {
      return true;
    }
    LockSupport.unpark(thread);
    for (long end = System.nanoTime() + ANSWER_NANOS;
        System.nanoTime() < end;
        LockSupport.parkNanos(1)) {
      ThreadInfo now = JAVA.getThreadInfo(thread.getId());
      if (now == null || now.getWaitedCount() > before.getWaitedCount()) {
        return now != null;
      }
    }
    return false;
  }

  /** Whether a thread is waiting or reading, and not computing. */
  static boolean isIdle(Thread thread) {
    ThreadInfo info = JAVA.getThreadInfo(thread.getId());
    return info != null && (info.isInNative() || info.getThreadState() != Thread.State.RUNNABLE);
  }

  /** Whether a library's thread waits for the network, which may never answer. */
  static boolean isListening(Thread thread) {
    StackTraceElement[] stack = thread.getStackTrace();
    return stack.length > 0
        && LISTENING.matcher(stack[0].getClassName()).matches()
        && stack[0].isNativeMethod()
        && Arrays.stream(stack).anyMatch(frame -> "library".equals(frame.getClassLoaderName()));
  }
}
