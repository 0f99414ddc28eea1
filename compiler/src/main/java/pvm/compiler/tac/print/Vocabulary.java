package pvm.compiler.tac.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.notation.Overloading;
import pvm.pcode.Operand;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.text.InstructionPrinter;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypePrinter;

/** How a program's operands are written. */
public final class Vocabulary {
  private final TacProgram program;
  private final TypePrinter types;
  private final Map<Integer, Set<String>> scopes = new HashMap<>();
  private final Set<String> procedureNames = new HashSet<>();
  private final Map<Address.Name, String> renamed = new HashMap<>();
  private final Names allNames = new Names();

  public Vocabulary(TacProgram program) {
    this.program = program;
    List<Type> used = new ArrayList<>(program.declarations().types());
    program
        .quads()
        .flatMap(quad -> quad.arguments().stream())
        .forEach(
            address -> {
              if (address instanceof Address.Literal literal
                  && literal.value() instanceof Operand.TypeRef reference) {
                used.add(reference.type());
              }
            });
    this.types = new TypePrinter(used);
    enter(Address.Name.GLOBAL, program.declarations().globals());
    for (int number : program.listingOrder()) {
      procedureNames.add(program.procedure(number).name());
      enter(number, program.procedure(number).variables());
    }
    for (int number : program.listingOrder()) {
      for (Quad quad : program.body(number)) {
        disambiguate(quad.result(), number);
        quad.arguments().forEach(argument -> disambiguate(argument, number));
      }
    }
  }

  TypePrinter types() {
    return types;
  }

  public String of(Address address) {
    if (address instanceof Address.Temporary temporary) {
      return temporary.name();
    } else if (address instanceof Address.Name name) {
      return renamed.getOrDefault(name, program.variable(name).name());
    } else if (address instanceof Address.Location location) {
      return "&" + of(location.name());
    }
    Operand value = ((Address.Literal) address).value();
    if (value instanceof Operand.TypeRef reference) {
      return "type(" + types.print(reference.type()) + ")";
    } else if (value instanceof Operand.ProcedureRef reference) {
      return "closure(" + program.procedure(reference.index()).name() + ")";
    }
    String text = InstructionPrinter.literal(value);
    return value instanceof Operand.Cells ? "{" + text.substring(1, text.length() - 1) + "}" : text;
  }

  /** An address as it stands before {@code [i]}. */
  public String base(Address address) {
    Address.Name array = program.aggregateAt(address);
    if (array != null) {
      return of(array);
    }
    return address instanceof Address.Name || address instanceof Address.Temporary
        ? of(address)
        : "(" + of(address) + ")";
  }

  /** What a call calls. An {@code @} marks a routine whose name a procedure has too. */
  public String callee(Quad call) {
    if (call.detail() instanceof Operand.ProcedureRef reference) {
      return program.procedure(reference.index()).name();
    } else if (call.detail() instanceof Operand.RoutineRef reference) {
      String name = reference.routine().mnemonic();
      return procedureNames.contains(name) ? "@" + name : name;
    }
    return "*" + of(call.argument(0));
  }

  /** The numbers that an operator or a move takes besides its operands; empty if there are none. */
  public static String parameters(Operand detail) {
    if (detail instanceof Operand.Range range) {
      return range.low() + ".." + range.high();
    } else if (detail instanceof Operand.Stride stride) {
      return stride.size() + ", " + stride.first();
    }
    return detail instanceof Operand.Amount amount ? Integer.toString(amount.value()) : "";
  }

  private void enter(int owner, List<Variable> variables) {
    Set<String> names = new HashSet<>();
    for (Variable variable : variables) {
      names.add(variable.name());
      allNames.unique(variable.name());
    }
    scopes.put(owner, names);
  }

  /** Gives a suffix to a variable that a reserved word, or a nearer variable, would hide. */
  private void disambiguate(@Nullable Address address, int user) {
    if (address instanceof Address.Location location) {
      disambiguate(location.name(), user);
    } else if (address instanceof Address.Name name && !renamed.containsKey(name)) {
      String text = program.variable(name).name();
      boolean hidden = Overloading.RESERVED.contains(text.toLowerCase(Locale.ROOT));
      for (int scope = user;
          scope != name.owner() && scope != Procedure.TOP_LEVEL;
          scope = program.procedure(scope).parent()) {
        hidden |= requireNonNull(scopes.get(scope)).contains(text);
      }
      if (hidden) {
        renamed.put(name, allNames.unique(text));
      }
    }
  }
}
