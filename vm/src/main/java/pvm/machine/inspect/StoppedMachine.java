package pvm.machine.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.link.Linker;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.view.StackView;
import pvm.machine.view.ValuePrinter;
import pvm.pcode.type.Type;

/**
 * A machine between two instructions, or between two runs. The debugger, dumps and the REPL draw
 * it.
 */
public final class StoppedMachine {
  private final MachineState state;
  private final String language;
  private final @Nullable ActivationRecord innermost;

  /**
   * Looks at a machine.
   *
   * @param language the one in whose notation values are shown
   * @param innermost null if no program is running
   */
  public StoppedMachine(MachineState state, String language, @Nullable ActivationRecord innermost) {
    this.state = state;
    this.language = language;
    this.innermost = innermost;
  }

  public MachineState state() {
    return state;
  }

  /** The calls in progress, the innermost first. */
  public Stream<ActivationRecord> calls() {
    return Stream.iterate(innermost, Objects::nonNull, ActivationRecord::caller);
  }

  /** The globals that a source can name, in the order of their declaration. */
  public List<Binding> globals() {
    List<Binding> globals = new ArrayList<>();
    for (Linker.Global global : state.linker.globals()) {
      Binding binding = new Binding(global.variable(), global.address());
      if (!binding.isHidden()) {
        globals.add(binding);
      }
    }
    return globals;
  }

  /** The global with this name in its module, if the machine has it. */
  public @Nullable Binding global(String name) {
    Linker.Global global = state.linker.global(name);
    return global == null ? null : new Binding(global.variable(), global.address());
  }

  /** The call whose record is some static links away from that of another. */
  public ActivationRecord enclosing(ActivationRecord inner, int hops) {
    long address = inner.enclosing(state.memory, hops);
    return Stream.iterate(inner, Objects::nonNull, ActivationRecord::caller)
        .filter(call -> call.address() == address)
        .findFirst()
        .orElse(inner);
  }

  /** The value of a variable, with what it points to on the heap. */
  public String show(Binding binding) {
    return printer().variable(binding.type(), binding.address());
  }

  /** The same for a value in one cell, such as a result on the operand stack. */
  public String show(Type type, long bits) {
    return printer().value(type, bits);
  }

  /** The value of a variable, in which a pointer is only an address. */
  public String showBriefly(Binding binding) {
    return printer().withoutFollowingPointers().variable(binding.type(), binding.address());
  }

  /**
   * The operand stack of a call. That of a caller ends below the arguments that it has passed on.
   */
  public String operandsOf(ActivationRecord record) {
    StackView view = new StackView(state);
    return record == innermost ? view.before(record) : view.of(record);
  }

  private ValuePrinter printer() {
    return new ValuePrinter(state, language);
  }
}
