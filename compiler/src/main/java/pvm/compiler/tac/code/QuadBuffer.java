package pvm.compiler.tac.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;

/** The instructions of one procedure, as a translation emits them. */
public final class QuadBuffer {
  /** The source line of the instructions that come next. */
  public int line;

  private final List<Quad> code = new ArrayList<>();
  private final PcodeModule declarations;
  private final Temporaries temporaries;

  public QuadBuffer(PcodeModule declarations, Temporaries temporaries) {
    this.declarations = declarations;
    this.temporaries = temporaries;
  }

  /** The instructions so far. Backpatching changes them in place. */
  public List<Quad> code() {
    return code;
  }

  public Address.Temporary fresh() {
    return temporaries.fresh();
  }

  public boolean isAggregate(Address.Name name) {
    return TacProgram.variable(declarations, name).type().isAggregate();
  }

  public void emit(Quad.Kind kind, Operand detail, List<Address> arguments) {
    code.add(new Quad(kind, null, null, arguments, detail, line));
  }

  public void copy(Address result, Address value) {
    code.add(Quad.copy(result, value, line));
  }

  /** Keeps the present value of a variable in a fresh temporary. */
  public Address save(Address value) {
    Address result = fresh();
    copy(result, value);
    return result;
  }

  public Address compute(Operator operator, Address left, Address right) {
    return compute(operator, Operand.NONE, List.of(left, right));
  }

  /** Returns where the value is. A check makes no temporary: its value is what it checked. */
  public Address compute(Operator operator, Operand detail, List<Address> operands) {
    Address result = operator.isCheck() ? null : fresh();
    code.add(
        new Quad(
            result == null ? Quad.Kind.CHECK : Quad.Kind.COMPUTE,
            operator,
            result,
            operands,
            detail,
            line));
    return result == null ? operands.get(0) : result;
  }

  /** The place that lies {@code offset} further on. */
  public Place advance(Place place, Address offset) {
    Address before = place.offset();
    if (before == null || before.is(0)) {
      return new Place(place.base(), offset);
    }
    if (offset.is(0)) {
      return place;
    }
    Operand.Constant sum = Operator.ADD_OFFSET.fold(List.of(before, offset), Operand.NONE);
    return new Place(
        place.base(),
        sum != null ? new Address.Literal(sum) : compute(Operator.ADD_OFFSET, before, offset));
  }

  public Address addressOf(Place place) {
    Address offset = place.offset();
    return offset == null || offset.is(0)
        ? place.base()
        : compute(Operator.ADD_OFFSET, place.base(), offset);
  }

  /** The variable of one cell that a place is, if that is plain to see. */
  public Address.@Nullable Name variableAt(Place place) {
    Address offset = place.offset();
    return place.base() instanceof Address.Location location
            && (offset == null || offset.is(0))
            && !isAggregate(location.name())
        ? location.name()
        : null;
  }

  /** Returns where the content of a place is. For a variable, that is the variable itself. */
  public Address load(Place place) {
    Address variable = variableAt(place);
    if (variable != null) {
      return variable;
    }
    Address result = fresh();
    code.add(Quad.of(Quad.Kind.LOAD, result, parts(place), line));
    return result;
  }

  public void store(Place place, Address value) {
    Address variable = variableAt(place);
    if (variable != null) {
      copy(variable, value);
      return;
    }
    List<Address> arguments = new ArrayList<>(parts(place));
    arguments.add(value);
    emit(Quad.Kind.STORE, Operand.NONE, arguments);
  }

  public void read(Address variable) {
    code.add(Quad.of(Quad.Kind.READ, variable, List.of(), line));
  }

  /** Calls a procedure, a routine, or the closure that follows the parameters in {@code values}. */
  public @Nullable Address call(Operand callee, List<Address> values, boolean yieldsValue) {
    int count = values.size() - (callee instanceof Operand.Signature ? 1 : 0);
    for (Address value : values.subList(0, count)) {
      emit(Quad.Kind.PARAM, Operand.NONE, List.of(value));
    }
    Address result = yieldsValue ? fresh() : null;
    code.add(
        new Quad(
            Quad.Kind.CALL,
            null,
            result,
            List.copyOf(values.subList(count, values.size())),
            callee,
            line));
    return result;
  }

  private static List<Address> parts(Place place) {
    if (place.offset() != null) {
      return List.of(place.base(), place.offset());
    }
    return place.base() instanceof Address.Location
        ? List.of(place.base(), Address.integer(0))
        : List.of(place.base());
  }
}
