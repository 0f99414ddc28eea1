package pvm.machine.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** How much more a run may write, to its standard streams and its files together. */
public final class OutputAllowance {
  public static final long UNLIMITED = Long.MAX_VALUE;

  private final long limit;
  private long left;

  public OutputAllowance(long limit) {
    this.limit = limit;
    this.left = limit;
  }

  public boolean isLimited() {
    return limit != UNLIMITED;
  }

  /** Begins another run. */
  public void renew() {
    left = limit;
  }

  /**
   * Takes as many of these bytes as are left. If they are fewer, write those and throw {@link
   * #exceeded}.
   */
  public long take(long bytes) {
    long granted = Math.min(bytes, left);
    left -= granted;
    return granted;
  }

  public Trap exceeded() {
    return new Trap(TrapMessage.OUTPUT_LIMIT, limit);
  }

  public OutputStream limiting(OutputStream sink) {
    return isLimited() ? new Limited(sink) : sink;
  }

  private final class Limited extends FilterOutputStream {
    Limited(OutputStream sink) {
      super(sink);
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int granted = (int) take(length);
      out.write(bytes, offset, granted);
      if (granted < length) {
        out.flush();
        throw exceeded();
      }
    }
  }
}
