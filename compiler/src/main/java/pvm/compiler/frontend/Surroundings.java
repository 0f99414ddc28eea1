package pvm.compiler.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.ProgramBuilder;
import pvm.pcode.Operand;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.Visibility;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** The place in a stopped program for which a probe is compiled, and the variables around it. */
public final class Surroundings {
  /**
   * A variable of the program.
   *
   * @param name what the probe calls it
   * @param key what tells it from all others: see {@link #keyOf}
   * @param layout the type of its value, even if it is passed by reference
   * @param highIndex for an open array, its highest index
   */
  public record Visible(
      String name,
      String key,
      Type layout,
      Expression.Place place,
      @Nullable Expression highIndex) {}

  private final Visibility here;
  private final ProgramBuilder scratch = new ProgramBuilder();
  private final List<Visible> variables = new ArrayList<>();
  private final Map<String, Operand.VariableRef> imports = new HashMap<>();

  public Surroundings(Visibility here) {
    this.here = here;
    // A front end may also reach a global by the symbol that it made for the program itself.
    List<Variable> globals = here.module().globals();
    for (int index = 0; index < globals.size(); index++) {
      imports.put(
          globals.get(index).name(), new Operand.VariableRef(Operand.VariableRef.GLOBAL, index));
    }
    for (String name : here.names()) {
      expose(name, requireNonNull(here.find(name)));
    }
  }

  /** Lets the probe use a variable under some name. */
  public void expose(String name, Operand.VariableRef variable) {
    Variable declared = here.variable(variable);
    Procedure owner = here.ownerOf(variable);
    Expression.Place place = imported(variable);
    if (declared.type() instanceof Type.Reference reference) {
      place = new Expression.Dereference(place, reference.target());
    }
    Operand.VariableRef next = new Operand.VariableRef(variable.hops(), variable.index() + 1);
    boolean isOpen =
        declared.type() instanceof Type.OpenArray
            && owner != null
            && next.index() < owner.variables().size();
    variables.add(
        new Visible(
            name,
            key(owner == null ? "" : owner.name(), declared.name()),
            place.type(),
            place,
            isOpen ? imported(next) : null));
  }

  private Expression.Place imported(Operand.VariableRef variable) {
    String name = "$import" + imports.size();
    imports.put(name, variable);
    return new Expression.Name(scratch.addGlobal(name, here.variable(variable).type()));
  }

  /**
   * The key of the variable that a front end has put in a place, or that the place is reached by.
   */
  public static String keyOf(Expression place) {
    if (place instanceof Expression.Name name) {
      ProcedureSymbol owner = name.variable().owner();
      return key(owner == null ? "" : owner.name(), name.variable().name());
    }
    return place instanceof Expression.Dereference target ? keyOf(target.pointer()) : "";
  }

  private static String key(String owner, String name) {
    return owner + " " + name;
  }

  public Visibility here() {
    return here;
  }

  /** Of two with one name, the later counts. */
  public List<Visible> variables() {
    return variables;
  }

  /** The program's variable that an imported global of the probe stands for. */
  public Operand.VariableRef meaningOf(String imported) {
    return requireNonNull(imports.get(imported));
  }

  /**
   * Every enumeration that the module mentions. Their members are all the constants that it knows.
   */
  public Set<Type.Enumeration> enumerations() {
    Set<Type.Enumeration> found = new LinkedHashSet<>();
    Set<Type> seen = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>(here.module().types());
    while (!pending.isEmpty()) {
      Type type = pending.pop();
      if (type instanceof Type.Enumeration enumeration) {
        found.add(enumeration);
      } else if (type instanceof RecordType record && seen.add(record)) {
        record.fields().forEach(field -> pending.add(field.type()));
      } else {
        Optional.ofNullable(type.part()).ifPresent(pending::add);
      }
    }
    return found;
  }
}
