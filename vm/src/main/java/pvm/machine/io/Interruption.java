package pvm.machine.io;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Trap;

/** A request, from another thread, that the running program stop. */
public final class Interruption {
  private volatile @Nullable Trap reason;

  public void request(Trap why) {
    reason = why;
    synchronized (this) {
      notifyAll();
    }
  }

  public void clear() {
    reason = null;
  }

  /** Withdraws the request, and returns it. */
  public @Nullable Trap take() {
    Trap why = reason;
    clear();
    return why;
  }

  /** Throws the reason for stopping, if there is one. */
  public void check() {
    Trap why = reason;
    if (why != null) {
      throw why;
    }
  }

  /** Waits, unless the program is asked to stop. */
  public synchronized void sleep(long milliseconds) {
    long start = System.nanoTime();
    try {
      for (long left = milliseconds; left > 0 && reason == null; ) {
        wait(left);
        left = milliseconds - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    check();
  }
}
