package pvm.machine.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Flow;

/**
 * A procedure in a machine, with the layout of its activation record: the static link, the
 * parameters, the locals and the operand stack, in that order.
 */
public final class LinkedProcedure {
  /** The offset of the static link: the address of the enclosing procedure's record. */
  public static final int STATIC_LINK = 0;

  public static final int FIRST_PARAMETER = 1;

  /** Clearing a larger local on each call could turn a linear algorithm into a quadratic one. */
  private static final int LARGEST_CLEARED = 1024;

  private final int id;
  private final int index;
  private final LinkedModule module;
  private final Procedure definition;
  private final @Nullable LinkedProcedure parent;
  private final Flow flow;
  private final int[] offsets;

  LinkedProcedure(
      int id, int index, LinkedModule module, @Nullable LinkedProcedure parent, Flow flow) {
    this.id = id;
    this.index = index;
    this.module = module;
    this.definition = module.module().procedures().get(index);
    this.parent = parent;
    this.flow = flow;
    List<Variable> variables = definition.variables();
    offsets = new int[variables.size() + 1];
    offsets[0] = FIRST_PARAMETER;
    for (int i = 0; i < variables.size(); i++) {
      offsets[i + 1] = offsets[i] + (int) variables.get(i).type().cells();
    }
  }

  /** Its number in the machine. */
  public int id() {
    return id;
  }

  /** Its number in its module. */
  public int index() {
    return index;
  }

  public boolean isMain() {
    return index == PcodeModule.MAIN;
  }

  public LinkedModule module() {
    return module;
  }

  public Procedure definition() {
    return definition;
  }

  public String displayName() {
    return Names.display(definition.name());
  }

  public @Nullable LinkedProcedure parent() {
    return parent;
  }

  public Flow flow() {
    return flow;
  }

  public int offsetOf(int variable) {
    return offsets[variable];
  }

  /** The offset of the bottom of the operand stack. */
  public int stackBase() {
    return offsets[offsets.length - 1];
  }

  public int frameSize() {
    return stackBase() + flow.maxDepth();
  }

  /** How many cells at the start of a local are zero when a call begins. The rest hold anything. */
  public int clearedCells(int variable) {
    Type type = definition.variables().get(variable).type();
    boolean whole =
        type.isManaged()
            || (type.cells() <= LARGEST_CLEARED && !(type instanceof Type.ShortString));
    return whole ? (int) type.cells() : 1;
  }

  /** The procedure that is {@code hops} static links away. */
  public LinkedProcedure enclosing(int hops) {
    LinkedProcedure outer = this;
    for (int hop = 0; hop < hops; hop++) {
      outer = requireNonNull(outer.parent);
    }
    return outer;
  }

  /** How many static links away {@code outer} is. It must be this procedure or enclose it. */
  public int hopsTo(LinkedProcedure outer) {
    int hops = 0;
    for (LinkedProcedure at = this; at != outer; at = requireNonNull(at.parent)) {
      hops++;
    }
    return hops;
  }

  /** What {@code ldp} pushes: the static link in the high half, and never zero in the low half. */
  public long closure(long staticLink) {
    return (staticLink << Integer.SIZE) + id + 1;
  }

  public static long staticLinkIn(long closure) {
    return closure >>> Integer.SIZE;
  }

  boolean accepts(int arguments, int results) {
    return definition.parameters() == arguments && definition.results() == results;
  }
}
