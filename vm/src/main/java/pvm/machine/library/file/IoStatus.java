package pvm.machine.library.file;

import org.jspecify.annotations.Nullable;

/** Decides what comes of a failure: a trap now, a trap later, or the value of IOResult. */
final class IoStatus {
  private boolean checked = true;
  private int result;
  private @Nullable IoFailure deferred;

  /**
   * Whether an operation is to be carried out. Until IOResult is asked for, one failure makes all
   * unchecked operations do nothing.
   */
  boolean proceeds() {
    if (deferred != null) {
      reportDeferred();
    }
    return result == 0 || checked;
  }

  void fail(IoFailure failure) {
    if (checked) {
      throw failure.toTrap();
    }
    result = failure.code();
  }

  /** Has a failure trap at the next operation, unless it is {@linkplain #excuse excused}. */
  void defer(IoFailure failure) {
    if (checked) {
      deferred = failure;
    } else {
      fail(failure);
    }
  }

  void excuse(PascalFile asked) {
    if (asked.status != 0) {
      deferred = null;
    }
  }

  void reportDeferred() {
    IoFailure failure = deferred;
    deferred = null;
    if (failure != null) {
      throw failure.toTrap();
    }
  }

  void check(boolean on) {
    checked = on;
  }

  int takeResult() {
    int code = result;
    result = 0;
    return code;
  }
}
