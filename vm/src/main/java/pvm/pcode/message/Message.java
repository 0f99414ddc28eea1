package pvm.pcode.message;

import org.jspecify.annotations.Nullable;

/** An entry of the catalogue. Each enumeration of them belongs to one part of pvm. */
public interface Message {
  Wording wording();

  default Report with(@Nullable Object... arguments) {
    return wording().with(arguments);
  }
}
