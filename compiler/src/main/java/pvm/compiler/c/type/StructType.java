package pvm.compiler.c.type;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import pvm.pcode.type.RecordType;

/** A struct. It exists before its members do, so that they can point to it. */
public final class StructType implements CType {
  /** A member. */
  public record Member(String name, CType type, boolean readOnly) {}

  private final String spelling;
  private final String name;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private RecordType layout;
  private int depth;
  private boolean hasReadOnlyMember;

  /** A struct that messages call {@code spelling} and listings call {@code name}. */
  public StructType(String spelling, String name) {
    this(spelling, new RecordType(name));
  }

  StructType(String spelling, RecordType layout) {
    this.spelling = spelling;
    this.name = layout.name();
    this.layout = layout;
  }

  /** Gives it its members, whose names must differ. */
  public void define(List<Member> declared) {
    List<RecordType.Member> fields = new ArrayList<>();
    for (Member member : declared) {
      add(member);
      fields.add(new RecordType.Member(member.name(), member.type().layout()));
    }
    layout.define(new RecordType.Body(fields), false);
  }

  void add(Member member) {
    positions.put(member.name(), members.size());
    members.add(member);
    depth = Math.max(depth, 1 + member.type().depth(false));
    hasReadOnlyMember |=
        member.readOnly() || (member.type() instanceof StructType inner && inner.hasReadOnlyMember);
  }

  /** Takes back a definition that stood in a fragment which was not kept. */
  public void undefine() {
    members.clear();
    positions.clear();
    layout = new RecordType(name);
    depth = 0;
    hasReadOnlyMember = false;
  }

  public List<Member> members() {
    return Collections.unmodifiableList(members);
  }

  public Set<String> memberNames() {
    return new TreeSet<>(positions.keySet());
  }

  /** The place of a member in {@link #members}, or -1. */
  public int positionOf(String member) {
    return positions.getOrDefault(member, -1);
  }

  public RecordType.Field fieldOf(Member member) {
    return requireNonNull(layout.field(member.name()));
  }

  /** The member that holds the cell at an offset. */
  public Member memberAt(long cell) {
    int low = 0;
    int high = members.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (fieldOf(members.get(middle)).cellOffset() <= cell) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return members.get(low);
  }

  public boolean hasReadOnlyMember() {
    return hasReadOnlyMember;
  }

  @Override
  public RecordType layout() {
    return layout;
  }

  @Override
  public boolean isComplete() {
    return layout.isDefined();
  }

  @Override
  public int depth(boolean behindPointer) {
    return behindPointer ? 0 : depth;
  }

  @Override
  public String declaring(String inner) {
    return inner.isEmpty() ? spelling : spelling + " " + inner;
  }
}
