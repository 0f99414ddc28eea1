package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.routine.Routine;

/**
 * Holds the classes of one run. The JVM asks for a class when a call of its procedure first runs,
 * so code that never runs is never generated.
 */
final class CodeLoader extends ClassLoader {
  /** The name of the one method in each class that has sites. */
  static final String METHOD = "run";

  private static final String PREFIX = "Procedure";

  private final LinkedModule module;
  private final Map<LinkedModule, ModulePlan> plans = new HashMap<>();
  private final SwitchEngine interpreter;
  private final SharedClass shared;
  private final Map<String, LinkedProcedure> mentioned = new HashMap<>();
  private final Map<String, List<Site>> sites = new HashMap<>();
  private final Map<String, Routine> routines = new HashMap<>();
  private final Map<String, Compiled> continuations = new HashMap<>();
  private final List<Driver> drivers = new ArrayList<>();
  private @Nullable Compiled[] instances = new Compiled[0];
  private @Nullable Support support;

  CodeLoader(LinkedModule module, SwitchEngine interpreter, boolean timed) {
    super(CodeLoader.class.getClassLoader());
    this.module = module;
    this.interpreter = interpreter;
    this.shared = new SharedClass(new ModulePlan(interpreter.slotCodeOf(module), true), timed);
  }

  /** Defines the class that all the others use. */
  void share(Support runSupport) {
    support = runSupport;
    shared.define(this);
  }

  Support support() {
    return requireNonNull(support);
  }

  SharedClass shared() {
    return shared;
  }

  ModulePlan planOf(LinkedModule owner) {
    if (owner.equals(module)) {
      return shared.plan;
    }
    if (!plans.containsKey(owner)) {
      plans.put(owner, new ModulePlan(interpreter.slotCodeOf(owner), false));
    }
    return requireNonNull(plans.get(owner));
  }

  /** The name of a procedure's class, which can be loaded from now on. */
  String nameOf(LinkedProcedure procedure) {
    String name = PREFIX + procedure.id();
    mentioned.put(name, procedure);
    return name;
  }

  /** The same for a routine. */
  String nameOf(Routine routine) {
    String name = "Routine" + routine.spec().number();
    routines.put(name, routine);
    return name;
  }

  /** What finishes a call from where it stands. All calls that stand there share it. */
  Compiled compiled(Continuation continuation) {
    String name = nameOf(continuation.procedure()) + continuation.suffix();
    if (!continuations.containsKey(name)) {
      ClassFile file =
          ProcedureCompiler.compile(
              this, name, continuation.procedure(), continuation.statements());
      continuations.put(name, (Compiled) instanceOf(define(file)));
    }
    return requireNonNull(continuations.get(name));
  }

  Compiled compiled(LinkedProcedure procedure) {
    int id = procedure.id();
    Compiled known = id < instances.length ? instances[id] : null;
    return known != null ? known : instantiate(procedure);
  }

  private Compiled instantiate(LinkedProcedure procedure) {
    if (procedure.id() >= instances.length) {
      instances = Arrays.copyOf(instances, procedure.id() * 2 + 1);
    }
    Compiled compiled = (Compiled) instanceOf(classOf(procedure));
    instances[procedure.id()] = compiled;
    return compiled;
  }

  Driver driver(int number) {
    return drivers.get(number);
  }

  /** Returns the number of the new driver. */
  int addDriver(Homes homes, Partition partition) {
    drivers.add(new Driver(support(), partition, homes));
    return drivers.size() - 1;
  }

  Part part(Homes homes, Partition partition, int number) {
    String name = homes.className + "Part" + number;
    return (Part) instanceOf(define(PartCompiler.compile(this, name, homes, partition, number)));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    LinkedProcedure procedure = mentioned.get(name);
    if (procedure != null) {
      return classOf(procedure);
    }
    Routine routine = routines.get(name);
    Class<?> known = findLoadedClass(name);
    return routine != null && known == null
        ? classOf(name, routine)
        : super.loadClass(name, resolve);
  }

  private Class<?> classOf(LinkedProcedure procedure) {
    Class<?> known = findLoadedClass(nameOf(procedure));
    return known != null ? known : define(ProcedureCompiler.compile(this, procedure));
  }

  private Class<?> classOf(String name, Routine routine) {
    // Binding may meet the limit on memory, which must not happen while the class is initialised.
    support().primitive(routine.spec().number());
    return define(RoutineClass.compile(name, routine));
  }

  Class<?> define(ClassFile file) {
    byte[] bytes = file.bytes();
    sites.put(file.name, file.sites);
    return defineClass(file.name, bytes, 0, bytes.length);
  }

  /** The sites at which the calls in a Java stack trace stand, the innermost first. */
  List<Site> sitesIn(Throwable trace) {
    List<Site> found = new ArrayList<>();
    for (StackTraceElement frame : trace.getStackTrace()) {
      List<Site> table = sites.get(frame.getClassName());
      if (table != null && frame.getMethodName().equals(METHOD) && frame.getLineNumber() > 0) {
        found.add(table.get(frame.getLineNumber() - 1));
      }
    }
    return found;
  }

  static Object instanceOf(Class<?> generated) {
    try {
      return generated.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new LinkageError("cannot instantiate " + generated.getName(), e);
    }
  }
}
