package pvm.cli.run;

import java.util.concurrent.TimeUnit;
import pvm.machine.Machine;

/**
 * Stops the program at Ctrl-C or SIGTERM, so that what it has written is not lost with the process.
 */
final class InterruptHook extends Thread implements AutoCloseable {
  /** A program that waits for input does not stop, and has only its files left to write. */
  private static final long PATIENCE_MILLISECONDS = 500;

  private final Machine machine;
  private boolean finished;

  InterruptHook(Machine machine) {
    super("pvm interrupt");
    this.machine = machine;
  }

  void install() {
    Runtime.getRuntime().addShutdownHook(this);
  }

  @Override
  public synchronized void run() {
    machine.interrupt();
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLISECONDS);
    try {
      while (!finished && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      interrupt();
    }
    if (!finished) {
      machine.close();
    }
  }

  @Override
  public synchronized void close() {
    finished = true;
    notifyAll();
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (
        IllegalStateException
            e) { // The process is ending, and this hook has been waiting for the run.
    }
  }
}
