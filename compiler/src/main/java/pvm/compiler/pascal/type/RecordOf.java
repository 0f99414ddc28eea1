package pvm.compiler.pascal.type;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.pcode.type.RecordType;

/** A record type. Its fields are added after it is made, so that they can lead back to it. */
public final class RecordOf extends PascalType {
  /** The variants that follow some fields. */
  public static final class VariantPart {
    /** The field that tells the active variant: the tag, or a hidden one that counts from 1. */
    public final String selector;

    public final boolean hasTag;
    public final OrdinalType tagType;

    /** For each variant, the tag's values that select it. */
    public final List<List<RecordType.TagRange>> values = new ArrayList<>();

    /** For each variant, its own variant part if it has one. */
    public final List<@Nullable VariantPart> nested = new ArrayList<>();

    /** Where it stands in the source, which is how a second check of the source knows it. */
    public final int position;

    /** Whether the hidden field holds the bits of all variants, and tells no active one. */
    public boolean oneCell;

    public VariantPart(String selector, boolean hasTag, OrdinalType tagType, int position) {
      this.position = position;
      this.selector = selector;
      this.hasTag = hasTag;
      this.tagType = tagType;
    }
  }

  /** One variant of a variant part. */
  public record Choice(VariantPart part, int variant) {}

  /**
   * A field.
   *
   * @param within the variants that it lies in, the outermost first
   * @param selects the variant part whose tag it is
   */
  public record Field(
      String name, PascalType type, List<Choice> within, @Nullable VariantPart selects) {}

  private final RecordType layout;
  private final boolean packed;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private @Nullable VariantPart variantPart;
  private boolean containsFile;
  private int depth = 1;

  public RecordOf(RecordType layout, boolean packed) {
    this.layout = layout;
    this.packed = packed;
  }

  /** Adds a field, and says whether its name is new. */
  public boolean add(String key, Field field) {
    containsFile |= field.type().containsFile();
    depth = Math.max(depth, field.type().depth() + field.within().size() + 1);
    return fields.putIfAbsent(key, field) == null;
  }

  public void define(RecordType.Body body, @Nullable VariantPart variants) {
    layout.define(body, packed);
    variantPart = variants;
  }

  public @Nullable Field field(String key) {
    return fields.get(key);
  }

  public List<String> fieldNames() {
    return fields.values().stream().map(Field::name).toList();
  }

  public RecordType.Field placeOf(String fieldName) {
    return requireNonNull(layout.field(fieldName));
  }

  public @Nullable VariantPart variantPart() {
    return variantPart;
  }

  public boolean isPacked() {
    return packed;
  }

  @Override
  public RecordType layout() {
    return layout;
  }

  /**
   * Through a dynamic array a record may hold itself, so its own depth is fixed once it is known.
   */
  @Override
  public int depth() {
    return depth;
  }

  @Override
  public boolean containsFile() {
    return containsFile;
  }

  @Override
  String structure() {
    return "record";
  }
}
