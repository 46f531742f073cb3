package sketchbook.studio;

import java.util.concurrent.ThreadFactory;

/** Threads that do not keep Java running once the window has closed. */
final class Background {
  private Background() {}

  static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
