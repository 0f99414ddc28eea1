package pvm.compiler.tac.translate;

import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * How to translate.
 *
 * @param bytes whether widths and offsets count bytes; such code is for reading and does not run
 * @param explain whether to keep a remark for each step of backpatching
 */
public record Scheme(Conditions conditions, boolean bytes, boolean explain) {
  public static final Scheme DEFAULT = new Scheme(Conditions.VALUE, false, false);

  long width(Type type) {
    return bytes ? type.bytes() : type.cells();
  }

  long offset(RecordType.Field field) {
    return bytes ? field.byteOffset() : field.cellOffset();
  }
}
