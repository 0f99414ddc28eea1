package pvm.compiler.tac.code;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;

/**
 * A program in three-address code.
 *
 * @param declarations its variables and procedures; their P-code, if they have any, means nothing
 * @param bodies the instructions of each of those procedures
 */
public record TacProgram(PcodeModule declarations, List<List<Quad>> bodies) {
  public TacProgram {
    bodies = List.copyOf(bodies);
  }

  /** The numbers of a module's procedures as listings order them: the main program comes last. */
  public static List<Integer> listingOrder(PcodeModule module) {
    int count = module.procedures().size();
    return IntStream.rangeClosed(1, count).mapToObj(number -> number % count).toList();
  }

  public List<Integer> listingOrder() {
    return listingOrder(declarations);
  }

  public Procedure procedure(int number) {
    return declarations.procedures().get(number);
  }

  public List<Quad> body(int number) {
    return bodies.get(number);
  }

  public Stream<Quad> quads() {
    return bodies.stream().flatMap(List::stream);
  }

  public Variable variable(Address.Name name) {
    return variable(declarations, name);
  }

  public static Variable variable(PcodeModule module, Address.Name name) {
    return (name.owner() == Address.Name.GLOBAL
            ? module.globals()
            : module.procedures().get(name.owner()).variables())
        .get(name.index());
  }

  /** The array or record that an address is the start of, if that is plain to see. */
  public Address.@Nullable Name aggregateAt(Address address) {
    return address instanceof Address.Location location
            && variable(location.name()).type().isAggregate()
        ? location.name()
        : null;
  }

  /** How many parameters a call takes. */
  public int parameterCount(Quad call) {
    if (call.detail() instanceof Operand.ProcedureRef callee) {
      return procedure(callee.index()).parameters();
    }
    return call.detail() instanceof Operand.RoutineRef callee
        ? callee.routine().spec().arguments()
        : ((Operand.Signature) call.detail()).arguments();
  }

  /** Whether a call yields a value, be it wanted or not. */
  public boolean yieldsValue(Quad call) {
    if (call.detail() instanceof Operand.ProcedureRef callee) {
      return procedure(callee.index()).result() != null;
    }
    return call.detail() instanceof Operand.RoutineRef callee
        ? callee.routine().spec().results() > 0
        : ((Operand.Signature) call.detail()).results() > 0;
  }

  /** The temporary that the main program's last instruction sets: the value of an exercise. */
  public Address.@Nullable Temporary lastValue() {
    return lastValueOf(body(PcodeModule.MAIN));
  }

  /** The temporary that the last instruction sets, checks apart. */
  public static Address.@Nullable Temporary lastValueOf(List<Quad> code) {
    int last = code.size() - 1;
    while (last >= 0 && code.get(last).kind() == Quad.Kind.CHECK) {
      last--;
    }
    return last >= 0 && code.get(last).result() instanceof Address.Temporary value ? value : null;
  }
}
