package pvm.compiler.pascal.check;

import java.util.HashMap;
import java.util.Map;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;

/**
 * Checks the arguments of one call for conformant array parameters: ISO 7185, 6.6.3.7 and 6.6.3.8.
 */
final class Conformance {
  private final Context context;

  /** The parameters of one section share their schema, and their arguments must share a type. */
  private final Map<ConformantType, PascalType> given = new HashMap<>();

  Conformance(Context context) {
    this.context = context;
  }

  Elements check(Bound array, ConformantType schema, boolean byReference) {
    PascalType type = typeOf(array);
    if (!byReference
        && type instanceof ConformantType
        && context.has(Dialect.Trait.STANDARD_ONLY)) {
      throw context.error(array.span(), PascalMessage.CONFORMANT_BY_VALUE);
    }
    if (!conforms(type, schema)) {
      throw context.error(array.span(), PascalMessage.NOT_CONFORMANT, type, schema);
    }
    PascalType earlier = given.putIfAbsent(schema, type);
    boolean alikeTexts =
        array.text() != null && earlier != null && earlier.layout().equals(type.layout());
    if (earlier != null && !context.rules.same(earlier, type) && !alikeTexts) {
      throw context.error(array.span(), PascalMessage.SECTION_DIFFERS, earlier, type);
    }
    return new Elements.All(array, byReference ? Access.REFER : Access.READ, schema.innermost());
  }

  /** A string is a packed array of its characters. */
  private static PascalType typeOf(Bound array) {
    String text = array.text();
    return text == null || text.length() < 2
        ? array.type()
        : new ArrayType(OrdinalType.INT64.subrange(1, text.length()), OrdinalType.CHAR, true);
  }

  /** The bounds of another conformant array are checked when the call is made. */
  private boolean conforms(PascalType type, PascalType wanted) {
    if (!(wanted instanceof ConformantType schema)) {
      return context.rules.same(type, wanted);
    }
    OrdinalType bounds = schema.index();
    if (type instanceof ArrayType array) {
      return array.isPacked() == schema.isPacked()
          && array.index().host() == bounds.host()
          && array.index().low() >= bounds.low()
          && array.index().high() <= bounds.high()
          && conforms(array.element(), schema.element());
    }
    return type instanceof ConformantType other
        && other.isPacked() == schema.isPacked()
        && other.index().host() == bounds.host()
        && conforms(other.element(), schema.element());
  }
}
