package pvm.compiler.c.library;

import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;

/** What a library function takes or gives, and so how the value travels to its routine. */
public enum Slot {
  VOID(Basic.VOID),
  INT(Basic.INT),
  LONG(Basic.LONG),
  SIZE(Basic.SIZE),
  DOUBLE(Basic.DOUBLE),
  STRING(CType.Pointer.to(Basic.CHAR)),
  /** Characters that the function writes. The routine gets their address and the room there. */
  BUFFER(CType.Pointer.to(Basic.CHAR)),
  BLOCK(CType.Pointer.to(Basic.VOID)),
  /** Memory of any type that the function writes. The routine also gets the room there. */
  TARGET(CType.Pointer.to(Basic.VOID)),
  /** A block of the heap, whose type does not matter. */
  ALLOCATED(CType.Pointer.to(Basic.VOID)),
  STREAM(CType.Pointer.to(Headers.FILE)),
  INT_POINTER(CType.Pointer.to(Basic.INT)),
  LONG_POINTER(CType.Pointer.to(Basic.LONG)),
  DOUBLE_POINTER(CType.Pointer.to(Basic.DOUBLE)),
  STRING_POINTER(CType.Pointer.to(CType.Pointer.to(Basic.CHAR))),
  /** A format of printf, and all the arguments after it. */
  PRINT_FORMAT(CType.Pointer.to(Basic.CHAR)),
  /** A format of scanf, and all the arguments after it. */
  SCAN_FORMAT(CType.Pointer.to(Basic.CHAR));

  private final CType type;

  Slot(CType type) {
    this.type = type;
  }

  public CType type() {
    return type;
  }

  public boolean isFormat() {
    return this == PRINT_FORMAT || this == SCAN_FORMAT;
  }
}
