package pvm.machine.library.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.syntax.Quoting;

/** A file operation failed. It becomes a trap or, under {@code {$I-}}, the value of IOResult. */
final class IoFailure extends RuntimeException {
  // The numbers of Turbo Pascal, which programs compare IOResult with.
  static final int NOT_FOUND = 2;
  static final int PATH_NOT_FOUND = 3;
  static final int TOO_MANY_OPEN = 4;
  static final int DENIED = 5;
  static final int READ_ERROR = 100;
  static final int WRITE_ERROR = 101;
  static final int NOT_ASSIGNED = 102;
  static final int NOT_OPEN = 103;
  static final int NOT_FOR_INPUT = 104;
  static final int NOT_FOR_OUTPUT = 105;
  static final int BAD_NUMBER = 106;

  private static final long serialVersionUID = 1L;

  private final int code;
  private final Trap trap;

  IoFailure(int code, TrapMessage reason, Object... arguments) {
    super(null, null, false, false);
    this.trap = new Trap(reason, arguments);
    this.code = code;
  }

  static IoFailure of(String action, String name, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof FileSystemException refusal) {
      reason =
          refusal.getReason() != null
              ? refusal.getReason()
              : cause instanceof NoSuchFileException
                  ? "no such file or directory"
                  : "permission denied";
    } else if (reason.endsWith(")")) {
      reason = reason.substring(reason.lastIndexOf('(') + 1, reason.length() - 1);
    }
    reason = reason.toLowerCase(Locale.ROOT);
    int code =
        reason.contains("no such")
            ? NOT_FOUND
            : reason.contains("not a directory")
                ? PATH_NOT_FOUND
                : action.equals("write") ? WRITE_ERROR : DENIED;
    return new IoFailure(
        code, TrapMessage.FILE_FAILED, action, Quoting.printable(name), Quoting.printable(reason));
  }

  int code() {
    return code;
  }

  Trap toTrap() {
    return trap;
  }
}
