package pvm.machine.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Operand;
import pvm.pcode.Procedure;
import pvm.pcode.Visibility;
import pvm.pcode.type.Type;

/** The variables of one call, as its source knows them. */
public final class Frame {
  private final ActivationRecord record;
  private final Procedure procedure;
  private final Visibility visibility;

  public Frame(ActivationRecord record) {
    this.record = record;
    this.procedure = record.procedure().definition();
    this.visibility =
        new Visibility(
            record.procedure().module().module(), record.procedure().index(), record.pc());
  }

  /** What can be named where the call stands. */
  public Visibility visibility() {
    return visibility;
  }

  /** Every parameter and local, hidden or not, in the order of the activation record. */
  public List<Binding> variables() {
    return IntStream.range(0, procedure.variables().size()).mapToObj(this::variable).toList();
  }

  /** The parameters and locals that the source can name at this point. */
  public List<Binding> locals() {
    return variables().stream()
        .filter(local -> !local.isHidden() && local.equals(named(local.name())))
        .toList();
  }

  /** The parameters under their names in the source. */
  public List<Binding> parameters() {
    List<Binding> parameters = new ArrayList<>();
    for (Binding given : variables().subList(0, procedure.parameters())) {
      // An aggregate that is passed by value arrives as $x, and is copied to the local x.
      Binding copy = given.isHidden() ? named(given.name().substring(1)) : given;
      if (copy != null && !given.equals(resultPlace())) {
        parameters.add(copy);
      }
    }
    return parameters;
  }

  /** The parameter through which a function fills in an aggregate result, if it has one. */
  public @Nullable Binding resultPlace() {
    if (procedure.result() != null) {
      return null;
    }
    return variables().stream()
        .limit(procedure.parameters())
        .filter(
            given -> given.name().matches("\\$?result") && given.type() instanceof Type.Reference)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Binding named(String name) {
    Operand.VariableRef found = visibility.findOwn(name);
    return found == null ? null : variable(found.index());
  }

  private Binding variable(int index) {
    return new Binding(
        procedure.variables().get(index),
        (long) record.address() + record.procedure().offsetOf(index));
  }
}
