package pvm.machine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Stops a machine when its time is up. */
final class Watchdog implements Runnable {
  private final Duration limit;
  private final Machine machine;
  private final long start;
  private boolean cancelled;

  private Watchdog(Duration limit, Duration spent, Machine machine) {
    this.start = System.nanoTime() - spent.toNanos();
    this.limit = limit;
    this.machine = machine;
  }

  static Watchdog start(Duration limit, Duration spent, Machine machine) {
    Watchdog watchdog = new Watchdog(limit, spent, machine);
    Thread thread = new Thread(watchdog, "pvm watchdog");
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  @Override
  public synchronized void run() {
    long allowed = TimeUnit.NANOSECONDS.convert(limit);
    try {
      while (!cancelled && System.nanoTime() - start < allowed) {
        TimeUnit.NANOSECONDS.timedWait(this, allowed - (System.nanoTime() - start));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!cancelled) {
      String seconds = BigDecimal.valueOf(allowed, 9).stripTrailingZeros().toPlainString();
      machine.stop(new Trap(TrapMessage.TIME_LIMIT, seconds));
    }
  }

  synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }
}
