package pvm.compiler.c.type;

import java.util.HashMap;
import java.util.Map;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Finds C types for the layouts of a module, as a debugger must where it has no source. */
public final class InferredTypes {
  private final Map<RecordType, StructType> structs = new HashMap<>();

  /** What C has no type for is so many longs. */
  public CType of(Type layout) {
    if (layout == Type.Scalar.ADDRESS) {
      return CType.Pointer.to(Basic.VOID);
    } else if (layout instanceof Type.Pointer pointer) {
      return CType.Pointer.to(of(pointer.target()));
    } else if (layout instanceof Type.Array array) {
      return CType.Array.of(of(array.element()), array.length());
    } else if (layout instanceof Type.Enumeration enumeration) {
      return new CType.Enumerated("", enumeration);
    } else if (layout instanceof RecordType record && record.body().variants().isEmpty()) {
      return struct(record);
    }
    for (Basic number : Basic.values()) {
      if (number != Basic.VOID && number.layout() == layout) {
        return number;
      }
    }
    return layout.isAggregate() ? CType.Array.of(Basic.LONG, layout.cells()) : Basic.LONG;
  }

  private StructType struct(RecordType layout) {
    StructType struct = structs.get(layout);
    if (struct == null) {
      struct = new StructType("struct " + Names.display(layout.name()), layout);
      // Its members may point to it.
      structs.put(layout, struct);
      for (RecordType.Member member : layout.body().members()) {
        struct.add(new StructType.Member(member.name(), of(member.type()), false));
      }
    }
    return struct;
  }
}
