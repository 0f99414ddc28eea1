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

  /** Fields, and then variants that overlay each other. {@code tag} names one of the fields. */
  public record Body(List<Member> members, @Nullable String tag, List<Variant> variants) {
    public Body(List<Member> members) {
      this(members, null, List.of());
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

  /** A field with its offsets from the start of the record. */
  public record Field(String name, Type type, long cellOffset, long byteOffset) {}

  private record Extent(long cells, long bytes) {}

  private final String name;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private Body body = new Body(List.of());
  private boolean defined;
  private boolean packed;
  private boolean managed;
  private int alignment = 1;
  private Extent size = new Extent(0, 0);

  public RecordType(String name) {
    this.name = name;
  }

  /** Gives the record its fields, whose names must differ. A packed one has no native padding. */
  public void define(Body body, boolean packed) {
    this.body = body;
    this.packed = packed;
    this.alignment = alignmentOf(body);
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
      fields.put(member.name(), new Field(member.name(), type, cells, bytes));
      managed |= type.isManaged();
      cells = Math.min(cells + type.cells(), HUGE);
      bytes = Math.min(bytes + type.bytes(), HUGE);
    }
    Extent overlay = new Extent(cells, align(bytes, alignmentOfVariants(part)));
    for (Variant variant : part.variants()) {
      Extent end = place(variant.body(), overlay);
      cells = Math.max(cells, end.cells());
      bytes = Math.max(bytes, end.bytes());
    }
    return new Extent(cells, bytes);
  }

  private int alignmentOf(Body part) {
    int widest = alignmentOfVariants(part);
    for (Member member : part.members()) {
      widest = Math.max(widest, packed ? 1 : member.type().alignment());
    }
    return widest;
  }

  private int alignmentOfVariants(Body part) {
    int widest = 1;
    for (Variant variant : part.variants()) {
      widest = Math.max(widest, alignmentOf(variant.body()));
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

  public @Nullable Field field(String fieldName) {
    return fields.get(fieldName);
  }

  /**
   * The fields that a value has now. Where no tag chooses a variant, the last of those that reach
   * furthest stands for them all.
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
      part = activeVariant(part, valueOf);
    }
    return active;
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

  private long reach(Body part) {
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
    return managed;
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
