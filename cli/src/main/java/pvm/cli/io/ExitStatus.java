package pvm.cli.io;

/** The exit statuses of the command itself. Those of a run are in {@link pvm.machine.Outcome}. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int REFUSED = 1;
  public static final int USAGE = 2;

  private ExitStatus() {}
}
