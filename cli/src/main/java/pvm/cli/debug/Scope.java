package pvm.cli.debug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.link.Linker;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.view.TypeNames;
import pvm.machine.view.ValuePrinter;
import pvm.pcode.Instruction;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Spelling;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** The variables that a call can see: its own, those along its static links, and the globals. */
final class Scope {
  /** A variable and where it lies. */
  record Binding(Variable variable, long address) {
    String name() {
      return Names.display(variable.name());
    }
  }

  private final MachineState state;
  private final PcodeModule module;
  private final @Nullable ActivationRecord frame;

  /** Without a frame there are only the globals. */
  Scope(MachineState state, PcodeModule module, @Nullable ActivationRecord frame) {
    this.state = state;
    this.module = module;
    this.frame = frame;
  }

  MachineState state() {
    return state;
  }

  String language() {
    return module.language();
  }

  @Nullable ActivationRecord frame() {
    return frame;
  }

  /** Every parameter and local of the call, in the order of its activation record. */
  List<Binding> record() {
    return frame == null ? List.of() : record(frame.procedure(), frame.address());
  }

  /** The parameters and locals that the source can name at this point. */
  List<Binding> locals() {
    List<Binding> all = record();
    return all.stream()
        .filter(
            local ->
                !Names.isHidden(local.name()) && local.equals(choose(all, local.name(), 0, true)))
        .toList();
  }

  /** The parameters under their names in the source. */
  List<Binding> parameters() {
    List<Binding> all = record();
    List<Binding> parameters = new ArrayList<>();
    for (Binding given :
        all.subList(0, frame == null ? 0 : frame.procedure().definition().parameters())) {
      // An aggregate that is passed by value arrives as $x, and is copied to the local x.
      Binding copy =
          Names.isHidden(given.name()) ? choose(all, given.name().substring(1), 0, true) : given;
      if (copy != null && !given.equals(resultPlace())) {
        parameters.add(copy);
      }
    }
    return parameters;
  }

  /** The parameter through which a function fills in an aggregate result, if it has one. */
  @Nullable Binding resultPlace() {
    Procedure procedure = frame == null ? null : frame.procedure().definition();
    if (procedure == null || procedure.result() != null) {
      return null;
    }
    return record().stream()
        .limit(procedure.parameters())
        .filter(
            given ->
                given.name().matches("\\$?result")
                    && given.variable().type() instanceof Type.Reference)
        .findFirst()
        .orElse(null);
  }

  List<Binding> globals() {
    List<Binding> globals = new ArrayList<>();
    for (Variable variable : module.globals()) {
      Linker.Global global = state.linker.global(variable.name());
      if (global != null) {
        globals.add(new Binding(variable, global.address()));
      }
    }
    return globals;
  }

  /** The variable or enumeration constant of that name. */
  Value lookUp(String name) {
    Binding binding = find(name);
    if (binding != null) {
      return binding.variable().type() instanceof Type.Reference reference
          ? new Value.Stored(reference.target(), state.memory.load(binding.address()))
          : new Value.Stored(binding.variable().type(), binding.address());
    }
    Value constant = enumerator(name);
    if (constant == null) {
      String nearest = Spelling.nearest(name, names());
      throw new Refusal(
          "there is no variable '"
              + name
              + "' "
              + (frame == null ? "among the globals" : "in scope here")
              + (nearest == null ? "" : "; did you mean '" + nearest + "'?"));
    }
    return constant;
  }

  @Nullable Binding find(String name) {
    for (int hops = 0; hops < nesting(); hops++) {
      Binding local = choose(enclosing(hops), name, hops);
      if (local != null) {
        return local;
      }
    }
    return choose(globals(), name, Operand.VariableRef.GLOBAL);
  }

  /**
   * The scope of the innermost call that declares one of these names. It lasts as long as they all
   * do.
   */
  Scope declaring(List<String> names) {
    for (int hops = 0; hops < nesting(); hops++) {
      for (String name : names) {
        if (choose(enclosing(hops), name, hops) != null) {
          long address = requireNonNull(frame).enclosing(state.memory, hops);
          return new Scope(
              state,
              module,
              Stream.iterate(frame, Objects::nonNull, ActivationRecord::caller)
                  .filter(call -> call.address() == address)
                  .findFirst()
                  .orElse(frame));
        }
      }
    }
    return new Scope(state, module, null);
  }

  List<String> names() {
    List<Binding> all = new ArrayList<>();
    for (int hops = 0; hops < nesting(); hops++) {
      all.addAll(enclosing(hops));
    }
    all.addAll(globals());
    return all.stream().map(Binding::name).filter(name -> !Names.isHidden(name)).toList();
  }

  String show(Binding binding) {
    return printer().variable(binding.variable().type(), binding.address());
  }

  String show(Value value) {
    if (value instanceof Value.Stored stored) {
      return printer().variable(stored.type(), stored.address());
    }
    if (value instanceof Value.InCell part) {
      return printer().variable(part.type(), part.address(), part.bits());
    }
    return value instanceof Value.Computed computed
        ? printer().value(computed.type(), computed.bits())
        : printer().text(((Value.Text) value).bytes());
  }

  ValuePrinter printer() {
    return new ValuePrinter(state, module.language());
  }

  private int nesting() {
    int levels = 0;
    for (LinkedProcedure at = frame == null ? null : frame.procedure();
        at != null;
        at = at.parent()) {
      levels++;
    }
    return levels;
  }

  private List<Binding> enclosing(int hops) {
    ActivationRecord inner = requireNonNull(frame);
    return record(inner.procedure().enclosing(hops), inner.enclosing(state.memory, hops));
  }

  private static List<Binding> record(LinkedProcedure procedure, long address) {
    List<Variable> variables = procedure.definition().variables();
    return IntStream.range(0, variables.size())
        .mapToObj(i -> new Binding(variables.get(i), address + procedure.offsetOf(i)))
        .toList();
  }

  private @Nullable Binding choose(List<Binding> level, String name, int hops) {
    Binding exact = choose(level, name, hops, true);
    return exact != null || heedsCase() ? exact : choose(level, name, hops, false);
  }

  /**
   * Blocks may declare one name several times, and a module keeps no blocks. The variable that is
   * meant is taken to be the one whose uses surround this point most closely.
   */
  private @Nullable Binding choose(List<Binding> level, String name, int hops, boolean exactly) {
    return IntStream.range(0, level.size())
        .filter(
            i ->
                level.get(i).variable().name().equals(name)
                    || (exactly
                        ? level.get(i).name().equals(name)
                        : level.get(i).name().equalsIgnoreCase(name)))
        .boxed()
        .max(Comparator.comparingLong(i -> nearness(new Operand.VariableRef(hops, i))))
        .map(level::get)
        .orElse(null);
  }

  private long nearness(Operand.VariableRef variable) {
    if (frame == null) {
      return 0;
    }
    List<Instruction> code = frame.procedure().definition().code();
    IntSummaryStatistics uses =
        IntStream.range(0, code.size())
            .filter(pc -> code.get(pc).operand().equals(variable))
            .summaryStatistics();
    if (uses.getMin() > frame.pc()) {
      return -(long) uses.getMin();
    }
    return uses.getMin() + (uses.getMax() >= frame.pc() ? code.size() : 0L);
  }

  private boolean heedsCase() {
    return module.language().equals("c") || module.language().equals("tiny");
  }

  private @Nullable Value enumerator(String name) {
    Set<Type> seen = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>(module.types());
    while (!pending.isEmpty()) {
      Type type = pending.pop();
      if (type instanceof Type.Enumeration enumeration) {
        for (Type.Enumeration.Member member : enumeration.members()) {
          if (heedsCase() ? member.name().equals(name) : member.name().equalsIgnoreCase(name)) {
            return new Value.Computed(type, member.value());
          }
        }
      } else if (type instanceof RecordType record && seen.add(record)) {
        record.fields().forEach(field -> pending.add(field.type()));
      } else {
        Optional.ofNullable(TypeNames.partOf(type)).ifPresent(pending::add);
      }
    }
    return null;
  }
}
