package pvm.pcode.type;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The codec for a record, or for one of its variants: some fields, and then the active variant. */
public final class RecordCodec extends Codec {
  private static final int NO_TAG = -1;

  private final Codec[] codecs;
  private final int[] cellOffsets;
  private final int[] byteOffsets;
  private final int tagOffset;

  /** For each range of tag values its low and high end, and the variant that it selects. */
  private final long[] lows;

  private final long[] highs;
  private final RecordCodec[] selected;

  /** The variant that stands for all where no tag chooses one. */
  private final @Nullable RecordCodec furthest;

  /** Where the bytes of its fields and all its variants end. */
  private final int end;

  RecordCodec(RecordType record, RecordType.Body part) {
    int count = part.members().size();
    codecs = new Codec[count];
    cellOffsets = new int[count];
    byteOffsets = new int[count];
    for (int i = 0; i < count; i++) {
      RecordType.Field field = requireNonNull(record.field(part.members().get(i).name()));
      BitField bits = field.bits();
      codecs[i] = bits != null ? unsigned(bits.width() / Byte.SIZE) : of(field.type());
      cellOffsets[i] = (int) field.cellOffset();
      byteOffsets[i] = (int) field.byteOffset();
    }
    RecordType.Field tag = part.tag() == null ? null : record.field(part.tag());
    tagOffset = tag == null || tag.type().cells() == 0 ? NO_TAG : (int) tag.cellOffset();
    end = (int) record.reach(part);

    List<RecordType.Variant> choices = part.oneCell() ? List.of() : part.variants();
    int ranges = 0;
    for (RecordType.Variant choice : choices) {
      ranges += choice.when().size();
    }
    lows = new long[ranges];
    highs = new long[ranges];
    selected = new RecordCodec[ranges];
    RecordCodec longest = null;
    int next = 0;
    for (RecordType.Variant choice : choices) {
      RecordCodec variant = new RecordCodec(record, choice.body());
      longest = longest == null || variant.end >= longest.end ? variant : longest;
      for (RecordType.TagRange range : choice.when()) {
        lows[next] = range.low();
        highs[next] = range.high();
        selected[next++] = variant;
      }
    }
    furthest = longest;
  }

  @Override
  public void encode(long[] cells, int address, byte[] bytes, int at) {
    for (RecordCodec part = this; part != null; part = part.active(cells, address)) {
      for (int i = 0; i < part.codecs.length; i++) {
        part.codecs[i].encode(
            cells, address + part.cellOffsets[i], bytes, at + part.byteOffsets[i]);
      }
    }
  }

  @Override
  public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
    for (RecordCodec part = this; part != null; part = part.active(cells, address)) {
      for (int i = 0; i < part.codecs.length; i++) {
        part.codecs[i].decode(
            bytes, at + part.byteOffsets[i], cells, address + part.cellOffsets[i], source);
      }
    }
  }

  /**
   * Sets a selector of the record, and gives the variant that it now selects the bytes of the one
   * that it selected before. A selector within a variant that is not active is only set.
   */
  public void changeVariant(long[] cells, int address, int selector, long value) {
    RecordCodec part = this;
    while (part != null && (part.tagOffset == NO_TAG || address + part.tagOffset != selector)) {
      part = part.active(cells, address);
    }
    RecordCodec before = part == null ? null : part.active(cells, address);
    cells[selector] = value;
    if (part != null && before != null) {
      byte[] bytes = new byte[part.end];
      before.encode(cells, address, bytes, 0);
      requireNonNull(part.active(cells, address))
          .decode(bytes, 0, cells, address, Source.OTHER_VARIANT);
    }
  }

  private @Nullable RecordCodec active(long[] cells, int address) {
    if (tagOffset != NO_TAG) {
      long tag = cells[address + tagOffset];
      for (int i = 0; i < selected.length; i++) {
        if (tag >= lows[i] && tag <= highs[i]) {
          return selected[i];
        }
      }
    }
    return furthest;
  }
}
