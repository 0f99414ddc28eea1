package pvm.machine.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The program's standard input. Before it waits, it shows the prompt that may be in the output's
 * buffer. Java cannot break off a read, so where a program may have to be stopped, a helper thread
 * does the waiting.
 */
final class StandardInput extends InputStream {
  private static final long POLL_MILLISECONDS = 20;

  private final InputStream source;
  private final Console console;
  private final @Nullable Interruption interruption;
  private @Nullable FutureTask<byte[]> pending;
  private ByteArrayInputStream arrived = new ByteArrayInputStream(new byte[0]);

  StandardInput(InputStream source, Console console, @Nullable Interruption interruption) {
    this.source = source;
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    console.beforeWaiting();
    if (interruption == null
        || (pending == null && arrived.available() == 0 && source.available() > 0)) {
      return source.read(into, offset, length);
    }
    if (arrived.available() == 0) {
      arrived = new ByteArrayInputStream(await(length, interruption));
    }
    return arrived.read(into, offset, length);
  }

  @Override
  public int available() throws IOException {
    return arrived.available() + (pending == null ? source.available() : pending.isDone() ? 1 : 0);
  }

  private byte[] await(int length, Interruption stop) throws IOException {
    FutureTask<byte[]> read = pending == null ? start(length) : pending;
    pending = read;
    while (true) {
      stop.check();
      try {
        byte[] bytes = read.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        pending = null;
        return bytes;
      } catch (TimeoutException e) {
        // Nothing has come yet: see whether to stop, and wait again.
      } catch (ExecutionException | InterruptedException e) {
        pending = null;
        throw new IOException(e.getCause() == null ? "interrupted" : e.getCause().getMessage(), e);
      }
    }
  }

  private FutureTask<byte[]> start(int length) {
    FutureTask<byte[]> read =
        new FutureTask<>(
            () -> {
              byte[] bytes = new byte[length];
              return Arrays.copyOf(bytes, Math.max(source.read(bytes), 0));
            });
    Thread thread = new Thread(read, "pvm input");
    thread.setDaemon(true);
    thread.start();
    return read;
  }
}
