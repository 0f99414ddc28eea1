package pvm.pcode.type;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A record or struct. It is the one type with a name and an identity, and is defined after it is
 * made, so that its fields can point to it.
 */
public final class RecordType implements Type {
  /** A field as it is declared. */
  public record Member(String name, Type type) {}

  /**
   * Fields, and then variants that overlay each other.
   *
   * @param tag names one of the fields
   * @param oneCell whether that field, the last, tells no variant but holds the bits of them all
   */
  public record Body(
      List<Member> members, @Nullable String tag, List<Variant> variants, boolean oneCell) {
    public Body(List<Member> members) {
      this(members, null, List.of(), false);
    }
  }

  /** The values of the tag from {@code low} to {@code high}. */
  public record TagRange(long low, long high) {}

  /** The fields that exist while the tag has one of the given values. */
  public record Variant(List<TagRange> when, Body body) {
    public boolean isSelectedBy(long tag) {
      for (TagRange range : when) {
        if (tag >= range.low() && tag <= range.high()) {
          return true;
        }
      }
      return false;
    }
  }

  /**
   * A field with its offsets from the start of the record.
   *
   * @param bits its share of the cell, if it lies in variants that have one cell or is that cell
   */
  public record Field(
      String name, Type type, long cellOffset, long byteOffset, @Nullable BitField bits) {}

  private record Extent(long cells, long bytes) {}

  private final String name;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final List<Field> managedFields = new ArrayList<>();
  private Body body = new Body(List.of());
  private boolean defined;
  private boolean packed;

  private boolean plainBits;
  private @Nullable RecordCodec codec;
  private int alignment = 1;
  private Extent size = new Extent(0, 0);

  public RecordType(String name) {
    this.name = name;
  }

  /** Gives the record its fields, whose names must differ. A packed one has no native padding. */
  public void define(Body body, boolean packed) {
    this.body = body;
    this.packed = packed;
    this.alignment = alignmentOf(body, packed);
    this.plainBits = isPlainBits(body);
    Extent end = place(body, new Extent(0, 0));
    this.size = new Extent(end.cells(), align(end.bytes(), alignment));
    this.defined = true;
  }

  private Extent place(Body part, Extent start) {
    long cells = start.cells();
    long bytes = start.bytes();
    for (Member member : part.members()) {
      Type type = member.type();
      bytes = align(bytes, packed ? 1 : type.alignment());
      fields.put(member.name(), new Field(member.name(), type, cells, bytes, null));
      if (type.isManaged()) {
        managedFields.add(requireNonNull(fields.get(member.name())));
      }
      cells = Math.min(cells + type.cells(), HUGE);
      bytes = Math.min(bytes + type.bytes(), HUGE);
    }
    Extent overlay = new Extent(cells, align(bytes, alignmentOf(part.variants(), packed)));
    for (Variant variant : part.variants()) {
      Extent end = place(variant.body(), overlay);
      cells = Math.max(cells, end.cells());
      bytes = Math.max(bytes, end.bytes());
    }
    if (part.oneCell()) {
      String cellName = requireNonNull(part.tag());
      BitField all = new BitField(0, (int) (bytes - overlay.bytes()) * Byte.SIZE);
      Field cell = new Field(cellName, Scalar.SELECTOR, overlay.cells() - 1, overlay.bytes(), all);
      fields.put(cellName, cell);
      moveInto(cell, all, part.variants());
      cells = overlay.cells();
    }
    return new Extent(cells, bytes);
  }

  /** Makes the fields of some variants bit fields of a cell. */
  private void moveInto(Field cell, BitField all, List<Variant> variants) {
    for (Variant variant : variants) {
      for (Member member : variant.body().members()) {
        Type type = member.type();
        long offset = requireNonNull(fields.get(member.name())).byteOffset();
        BitField bits =
            type == Scalar.REAL32 && all.width() == Float.SIZE
                ? new BitField(0, Long.SIZE)
                : all.part(offset - cell.byteOffset(), type);
        fields.put(member.name(), new Field(member.name(), type, cell.cellOffset(), offset, bits));
      }
      moveInto(cell, all, variant.body().variants());
    }
  }

  /** Whether variants without a tag can be the bit fields of one cell. */
  public static boolean fitOneCell(List<Variant> variants, boolean packed) {
    if (!arePlainBits(variants)) {
      return false;
    }
    RecordType trial = new RecordType("");
    trial.define(new Body(List.of(), null, variants, false), packed);
    return trial.bytes() >= 1 && trial.bytes() <= Long.BYTES;
  }

  /** Whether its bytes say all there is to it, with no tag or selector to be kept in step. */
  boolean isPlainBits() {
    return plainBits;
  }

  private static boolean isPlainBits(Body part) {
    for (Member member : part.members()) {
      boolean cell = part.oneCell() && member.name().equals(part.tag());
      if (!cell && !BitField.canHold(member.type())) {
        return false;
      }
    }
    return part.oneCell() || (part.tag() == null && part.variants().isEmpty());
  }

  private static boolean arePlainBits(List<Variant> variants) {
    for (Variant variant : variants) {
      if (!isPlainBits(variant.body())) {
        return false;
      }
    }
    return true;
  }

  private static int alignmentOf(Body part, boolean packed) {
    int widest = alignmentOf(part.variants(), packed);
    for (Member member : part.members()) {
      widest = Math.max(widest, packed ? 1 : member.type().alignment());
    }
    return widest;
  }

  private static int alignmentOf(List<Variant> variants, boolean packed) {
    int widest = 1;
    for (Variant variant : variants) {
      widest = Math.max(widest, alignmentOf(variant.body(), packed));
    }
    return widest;
  }

  private static long align(long offset, int alignment) {
    return (offset + alignment - 1) / alignment * alignment;
  }

  public String name() {
    return name;
  }

  public Body body() {
    return body;
  }

  public boolean isDefined() {
    return defined;
  }

  public boolean isPacked() {
    return packed;
  }

  /** Every field, those of all variants too, in the order of their declaration. */
  public Collection<Field> fields() {
    return fields.values();
  }

  /** Those that hold references to counted blocks. */
  public List<Field> managedFields() {
    return managedFields;
  }

  public @Nullable Field field(String fieldName) {
    return fields.get(fieldName);
  }

  /**
   * The fields that a value has now. Where no tag chooses a variant, the last of those that reach
   * furthest stands for them all. Variants that have one cell are not listed, but that cell is.
   *
   * @param valueOf gives the value of a tag field
   */
  public List<Field> activeFields(ToLongFunction<Field> valueOf) {
    List<Field> active = new ArrayList<>();
    Body part = body;
    while (part != null) {
      for (Member member : part.members()) {
        active.add(requireNonNull(fields.get(member.name())));
      }
      part = part.oneCell() ? null : activeVariant(part, valueOf);
    }
    return active;
  }

  /** The bit fields of one of the cells that {@link #activeFields} lists, in all its variants. */
  public List<Field> fieldsIn(Field cell) {
    List<Field> found = new ArrayList<>();
    collectFieldsIn(cell, body, false, found);
    return found;
  }

  private void collectFieldsIn(Field cell, Body part, boolean inside, List<Field> found) {
    for (Member member : part.members()) {
      if (inside && member.type() != Scalar.SELECTOR) {
        found.add(requireNonNull(fields.get(member.name())));
      }
    }
    for (Variant variant : part.variants()) {
      collectFieldsIn(cell, variant.body(), inside || cell.name().equals(part.tag()), found);
    }
  }

  private @Nullable Body activeVariant(Body part, ToLongFunction<Field> valueOf) {
    Field tag = part.tag() == null ? null : fields.get(part.tag());
    Body furthest = null;
    for (Variant variant : part.variants()) {
      if (tag != null && variant.isSelectedBy(valueOf.applyAsLong(tag))) {
        return variant.body();
      }
      if (furthest == null || reach(variant.body()) >= reach(furthest)) {
        furthest = variant.body();
      }
    }
    return furthest;
  }

  /** How its cells become native bytes. */
  public RecordCodec codec() {
    RecordCodec known = codec;
    if (known == null) {
      known = new RecordCodec(this, body);
      codec = known;
    }
    return known;
  }

  /** Where the bytes of some fields and of all their variants end. */
  long reach(Body part) {
    long end = 0;
    for (Member member : part.members()) {
      end = requireNonNull(fields.get(member.name())).byteOffset() + member.type().bytes();
    }
    for (Variant variant : part.variants()) {
      end = Math.max(end, reach(variant.body()));
    }
    return end;
  }

  @Override
  public long cells() {
    return size.cells();
  }

  @Override
  public long bytes() {
    return size.bytes();
  }

  @Override
  public int alignment() {
    return alignment;
  }

  @Override
  public boolean isManaged() {
    return !managedFields.isEmpty();
  }

  @Override
  public boolean isAggregate() {
    return true;
  }

  @Override
  public String toString() {
    return name;
  }
}
