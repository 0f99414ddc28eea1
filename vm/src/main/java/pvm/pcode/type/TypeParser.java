package pvm.pcode.type;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.pcode.message.NotationMessage;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;

/** Reads types and record definitions, as P-code text and containers write them. */
public final class TypeParser {
  /** How deep types may lie within each other, those of records' fields included. */
  public static final int MAX_DEPTH = 256;

  private static final int MAX_STRING = 255;

  private final Map<String, RecordType> records = new HashMap<>();
  private final IdentityHashMap<RecordType, Integer> depths = new IdentityHashMap<>();
  private int deepest;

  /** The words that cannot name a record. */
  static List<String> reservedWords() {
    List<String> words =
        new ArrayList<>(
            List.of(
                "enum",
                "pointer",
                "ref",
                "openarray",
                "dynarray",
                "array",
                "string",
                "set",
                "file"));
    for (Type.Scalar scalar : Type.Scalar.values()) {
      words.add(scalar.name().toLowerCase(Locale.ROOT));
    }
    return words;
  }

  /** Makes the record that a definition starts with known, so that pointers may name it early. */
  public void declare(LineScanner definition) throws SyntaxException {
    String name = definition.name("the name of a record");
    if (reservedWords().contains(name) || records.put(name, new RecordType(name)) != null) {
      throw definition.errorAtLast(NotationMessage.DUPLICATE_TYPE, name);
    }
  }

  /** Reads the definition of a record that has been declared. */
  public void define(LineScanner in) throws SyntaxException {
    RecordType record = requireNonNull(records.get(in.name("the name of a record")));
    boolean packed = in.acceptWord("packed");
    deepest = 0;
    record.define(body(in, new HashSet<>(), packed, 1), packed);
    depths.put(record, deepest);
  }

  public @Nullable RecordType record(String name) {
    return records.get(name);
  }

  public Type type(LineScanner in) throws SyntaxException {
    return type(in, true, 0);
  }

  private Type type(LineScanner in, boolean sizeNeeded, int depth) throws SyntaxException {
    reach(in, depth);
    String name = in.name("a type");
    for (Type.Scalar scalar : Type.Scalar.values()) {
      if (scalar.name().toLowerCase(Locale.ROOT).equals(name)) {
        return scalar;
      }
    }
    RecordType record = records.get(name);
    if (record != null) {
      if (sizeNeeded && !record.isDefined()) {
        throw in.errorAtLast(NotationMessage.RECORD_NOT_YET_DEFINED, name);
      }
      reach(in, sizeNeeded ? depth + depths.getOrDefault(record, 0) : depth);
      return record;
    }
    if (!reservedWords().contains(name)) {
      throw in.errorAtLast(NotationMessage.UNKNOWN_TYPE, name);
    }
    in.expect("(");
    Type type = constructed(name, in, sizeNeeded, depth + 1);
    in.expect(")");
    return type;
  }

  private Type constructed(String name, LineScanner in, boolean sizeNeeded, int depth)
      throws SyntaxException {
    return switch (name) {
      case "enum" -> enumeration(in);
      case "pointer" -> new Type.Pointer(type(in, false, depth));
      case "ref" -> new Type.Reference(type(in, false, depth));
      case "openarray" -> new Type.OpenArray(type(in, false, depth));
      case "dynarray" -> new Type.DynamicArray(type(in, false, depth));
      case "file" -> new Type.FileOf(type(in, sizeNeeded, depth));
      case "string" -> new Type.ShortString((int) in.integer(1, MAX_STRING));
      case "set" -> set(in, depth);
      default -> array(in, sizeNeeded, depth);
    };
  }

  private Type set(LineScanner in, int depth) throws SyntaxException {
    Type element = type(in, true, depth);
    if (!(element instanceof Type.Scalar || element instanceof Type.Enumeration)) {
      throw in.errorAtLast(NotationMessage.SET_ELEMENT_TYPE);
    }
    in.expect(",");
    return new Type.SetOf(element, in.integer(1, Type.SetOf.CELLS * Long.BYTES));
  }

  private Type array(LineScanner in, boolean sizeNeeded, int depth) throws SyntaxException {
    long first = in.integer();
    boolean bounds = in.accept("..");
    long high = bounds ? in.integer() : first - 1;
    in.expect(",");
    return new Type.Array(bounds ? first : 0, high, type(in, sizeNeeded, depth));
  }

  private static Type enumeration(LineScanner in) throws SyntaxException {
    List<Type.Enumeration.Member> members = new ArrayList<>();
    long next = 0;
    do {
      String name = in.name("the name of a value");
      long value = in.accept("=") ? in.integer() : next;
      members.add(new Type.Enumeration.Member(name, value));
      next = value + 1;
    } while (in.accept(","));
    return new Type.Enumeration(members);
  }

  private RecordType.Body body(LineScanner in, Set<String> names, boolean packed, int depth)
      throws SyntaxException {
    reach(in, depth);
    List<RecordType.Member> members = new ArrayList<>();
    List<RecordType.Variant> variants = new ArrayList<>();
    String tag = null;
    boolean oneCell = false;
    in.expect("(");
    while (!in.accept(")")) {
      if (!members.isEmpty() || !variants.isEmpty()) {
        in.expect(",");
      }
      if (oneCell || !variants.isEmpty() || in.sees('[')) {
        variants.add(new RecordType.Variant(tagRanges(in), body(in, names, packed, depth + 1)));
        continue;
      }
      oneCell = in.accept("=");
      boolean isTag = oneCell || in.accept("?");
      String name = in.name("the name of a field");
      if (!names.add(name)) {
        throw in.errorAtLast(NotationMessage.DUPLICATE_FIELD, name);
      }
      tag = isTag ? name : tag;
      Type type =
          oneCell
              ? Type.Scalar.SELECTOR
              : in.accept(":") ? type(in, true, depth) : Type.Scalar.INT64;
      members.add(new RecordType.Member(name, type));
    }
    if (oneCell && !RecordType.fitOneCell(variants, packed)) {
      throw in.errorAtLast(NotationMessage.PACKED_VARIANTS, tag);
    }
    return new RecordType.Body(members, tag, variants, oneCell);
  }

  private static List<RecordType.TagRange> tagRanges(LineScanner in) throws SyntaxException {
    List<RecordType.TagRange> ranges = new ArrayList<>();
    in.expect("[");
    while (!in.accept("]")) {
      if (!ranges.isEmpty()) {
        in.expect(",");
      }
      long low = in.integer();
      ranges.add(new RecordType.TagRange(low, in.accept("..") ? in.integer() : low));
    }
    return ranges;
  }

  private void reach(LineScanner in, int depth) throws SyntaxException {
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw in.errorAtLast(NotationMessage.TYPES_TOO_DEEP, MAX_DEPTH);
    }
  }
}
