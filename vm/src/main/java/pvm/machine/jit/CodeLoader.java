package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;

/**
 * Holds the classes of one run. The JVM asks for a class when a call of its procedure first runs,
 * so code that never runs is never generated.
 */
final class CodeLoader extends ClassLoader {
  /** The name of the one method in each class that has sites. */
  static final String METHOD = "run";

  private static final String PREFIX = "Procedure";

  private final LinkedModule module;
  private final Map<LinkedModule, ModulePlan> plans;
  private final SharedClass shared;
  private final Map<String, LinkedProcedure> mentioned = new HashMap<>();
  private final Map<String, List<Site>> sites = new HashMap<>();
  private final Map<Integer, Driver> drivers = new HashMap<>();
  private @Nullable Compiled[] instances = new Compiled[0];
  private @Nullable Support support;

  CodeLoader(LinkedModule module, Map<LinkedModule, ModulePlan> plans, boolean timed) {
    super(CodeLoader.class.getClassLoader());
    this.module = module;
    this.plans = plans;
    this.shared = new SharedClass(new ModulePlan(module, true), timed);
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

  /** Only an earlier module whose procedures are called again has its plan kept for later runs. */
  ModulePlan planOf(LinkedModule owner) {
    if (owner.equals(module)) {
      return shared.plan;
    }
    if (!plans.containsKey(owner)) {
      plans.put(owner, new ModulePlan(owner, false));
    }
    return requireNonNull(plans.get(owner));
  }

  /** The name of a procedure's class, which can be loaded from now on. */
  String nameOf(LinkedProcedure procedure) {
    String name = PREFIX + procedure.id();
    mentioned.put(name, procedure);
    return name;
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

  Driver driver(int procedure) {
    return requireNonNull(drivers.get(procedure));
  }

  void addDriver(Homes homes, Partition partition) {
    drivers.put(homes.procedure.id(), new Driver(support(), partition, homes));
  }

  Part part(Homes homes, Partition partition, int number) {
    String name = nameOf(homes.procedure) + "Part" + number;
    return (Part) instanceOf(define(PartCompiler.compile(this, name, homes, partition, number)));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    LinkedProcedure procedure = mentioned.get(name);
    return procedure != null ? classOf(procedure) : super.loadClass(name, resolve);
  }

  private Class<?> classOf(LinkedProcedure procedure) {
    Class<?> known = findLoadedClass(nameOf(procedure));
    return known != null ? known : define(ProcedureCompiler.compile(this, procedure));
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
