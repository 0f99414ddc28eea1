package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;

/** The types and constants of the system unit. */
final class BasicTypes {
  private BasicTypes() {}

  static void define(RoutineTable table) {
    table.type("integer longint int32", OrdinalType.INTEGER);
    table.type("int64 sizeint ptrint nativeint", OrdinalType.INT64);
    table.type("qword uint64 sizeuint ptruint nativeuint", OrdinalType.QWORD);
    table.type("smallint int16", OrdinalType.SMALLINT);
    table.type("shortint int8", OrdinalType.SHORTINT);
    table.type("byte uint8", OrdinalType.BYTE);
    table.type("word uint16", OrdinalType.WORD);
    table.type("cardinal longword dword uint32", OrdinalType.CARDINAL);
    table.type("real double tdatetime", RealType.REAL);
    table.type("currency", RealType.CURRENCY);
    table.type("comp", RealType.COMP);
    table.type("single", RealType.SINGLE);
    table.type("extended", RealType.EXTENDED);
    table.type("boolean", OrdinalType.BOOLEAN);
    table.type("char ansichar", OrdinalType.CHAR);
    table.type("string shortstring", StringType.SHORT);
    table.type("ansistring utf8string rawbytestring", StringType.LONG);
    table.type("text textfile", FileType.TEXT);
    table.type("pointer", PointerType.ANY);
    table.type("pinteger plongint", new PointerType(OrdinalType.INTEGER));
    table.type("pint64", new PointerType(OrdinalType.INT64));
    table.type("pbyte", new PointerType(OrdinalType.BYTE));
    table.type("pword", new PointerType(OrdinalType.WORD));
    table.type("pdouble", new PointerType(RealType.REAL));
    table.type("pboolean", new PointerType(OrdinalType.BOOLEAN));

    table.constant("false", 0, OrdinalType.BOOLEAN);
    table.constant("true", 1, OrdinalType.BOOLEAN);
    table.constant("maxint maxlongint", Integer.MAX_VALUE);
    table.constant("maxsmallint", Short.MAX_VALUE);
    table.text("lineending slinebreak", "\n");
    table.constant("directoryseparator", '/', OrdinalType.CHAR);
  }
}
