package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.library.Headers;
import pvm.compiler.c.syntax.Declarator;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Initializer;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/**
 * Declares variables and types. A declaration's code gives automatic variables their first values.
 */
final class DeclarationChecker {
  private final Unit unit;

  DeclarationChecker(Unit unit) {
    this.unit = unit;
  }

  Statement check(Stmt.Declaration declaration) {
    Specifiers specifiers = declaration.specifiers();
    List<Stmt.Declared> names = declaration.names();
    if (names.isEmpty()
        && specifiers.base() instanceof Specifiers.Struct struct
        && struct.members() == null) {
      announce(requireNonNull(struct.tag()).text());
    }
    boolean aliased =
        specifiers.storage().equals("typedef")
            && !names.isEmpty()
            && names.get(0).declarator().steps().isEmpty();
    List<Statement> code = new ArrayList<>();
    Qualified base;
    try {
      base = unit.types.base(specifiers, aliased ? names.get(0).name().text() : "");
    } catch (Rejection e) {
      for (Stmt.Declared declared : names) {
        giveUp(declared.name());
      }
      throw e;
    }
    for (Stmt.Declared declared : names) {
      try {
        declare(
            specifiers.storage(),
            unit.types.apply(base, declared.declarator().steps(), declared.name().span(), code),
            declared,
            code);
      } catch (Rejection e) {
        giveUp(declared.name());
      }
      unit.frame.releaseTemporaries();
    }
    return new Statement.Block(code);
  }

  /** {@code struct tag;} in a block hides any outer struct with that tag. */
  private void announce(String tag) {
    if (!unit.atFileScope() && unit.scope.ownTag(tag) == null) {
      unit.scope.putTag(tag, new StructType("struct " + tag, tag));
    }
  }

  /** Keeps the uses of a name from repeating what was wrong with its declaration. */
  void giveUp(Token name) {
    if (unit.scope.own(name.text()) == null) {
      unit.scope.put(name.text(), new Symbol.Faulty());
    }
  }

  /** In a fragment, a name that nothing declares becomes a global int. */
  Symbol undeclared(Expr.Name name) {
    if (!unit.fragment
        || Headers.refusalOf(name.name()) != null
        || unit.linked.containsKey(name.name())) {
      throw unknown(name, "name");
    }
    Symbol.Variable variable =
        new Symbol.Variable(
            new Qualified(Basic.INT, false),
            unit.allocate(name.name(), Basic.INT.layout(), true, name.span()));
    unit.file.put(name.name(), variable);
    unit.linked.put(name.name(), variable);
    return variable;
  }

  /** Reports an unknown name, once in each scope. Throw the result. */
  Rejection unknown(Expr.Name name, String kind) {
    String refusal = Headers.refusalOf(name.name());
    if (refusal != null) {
      unit.diagnostics.error(name.span(), refusal);
    } else {
      unit.diagnostics.unknown(name.span(), kind, name.name(), unit.scope.visibleNames());
    }
    unit.scope.put(name.name(), new Symbol.Faulty());
    return new Rejection();
  }

  /** A compound literal is a variable without a name. */
  Value compoundLiteral(Expr.CompoundLiteral literal) {
    Span span = literal.span();
    List<Statement> code = new ArrayList<>();
    Qualified declared = unit.types.resolve(literal.type(), code);
    InitializerChecker initializer = initializer(declared.type(), literal.values(), span);
    CType type = initializer.type();
    Expression.Name place = unit.allocate("$literal", type.layout(), unit.atFileScope(), span);
    code.addAll(initializer.values().stores(place, type, false, span));
    if (unit.atFileScope() && !unit.fragment) {
      initializer.values().requireStatic();
      unit.staticInitializers.addAll(code);
      return Value.at(place, type, declared.readOnly(), span);
    }
    return Value.at(
        new Expression.Dereference(
            new Expression.Sequence(code, Expressions.addressOf(place)), type.layout()),
        type,
        declared.readOnly(),
        span);
  }

  private void declare(
      String storage, Qualified type, Stmt.Declared declared, List<Statement> code) {
    Token name = declared.name();
    Initializer initializer = declared.initializer();
    boolean isVariable = !storage.equals("typedef") && !(type.type() instanceof CType.Function);
    if (initializer != null && (!isVariable || (storage.equals("extern") && !unit.atFileScope()))) {
      throw unit.reject(
          initializer.span(), "'" + name.text() + "' cannot have an initializer here");
    }
    if (storage.equals("typedef")) {
      if (!(unit.scope.own(name.text()) instanceof Symbol.Alias same
          && same.meaning().type().agreesWith(type.type()))) {
        unit.declare(name, new Symbol.Alias(type));
      }
    } else if (type.type() instanceof CType.Function function) {
      Declarator.Parameters parameters = declared.declarator().parameters();
      unit.functions.declare(name, function, parameters != null && parameters.variadic());
    } else if (type.type() == Basic.VOID) {
      throw unit.reject(name.span(), "a variable cannot be void");
    } else if (type.type().isVariable() && initializer == null) {
      variableArray(name, type, storage, code);
    } else {
      variable(storage, type, declared, code);
    }
  }

  private void variable(
      String storage, Qualified written, Stmt.Declared declared, List<Statement> code) {
    Token name = declared.name();
    Initializer given = declared.initializer();
    boolean linked = unit.atFileScope() || storage.equals("extern");
    boolean isStatic = linked || storage.equals("static");
    CType type = written.type();
    if (linked
        && unit.linked.get(name.text()) instanceof Symbol.Variable earlier
        && !type.isComplete()
        && type.agreesWith(earlier.type)) {
      type = earlier.type;
    }
    if (given != null && type instanceof CType.Array && !type.isComplete()) {
      type = measure(name, written, given);
    }
    boolean declaredOnly = given == null && storage.equals("extern");
    if (!declaredOnly) {
      unit.types.requireComplete(type, name.span());
    }
    Qualified qualified = new Qualified(type, written.readOnly());
    Symbol.Variable variable =
        linked
            ? link(name, qualified, declaredOnly)
            : new Symbol.Variable(
                qualified, unit.allocate(name.text(), type.layout(), isStatic, name.span()));
    if (!linked) {
      unit.declare(name, variable);
    }
    if (given != null) {
      initialize(variable, name, given, isStatic, code);
    } else if (!isStatic && unit.options.sanitize()) {
      code.add(
          unit.evaluate(
              Expressions.call(
                  SystemRoutine.UNSET, Expressions.addressOf(variable.place), Sizes.cells(type)),
              name.span()));
    }
  }

  /**
   * Finds the length of an array from its initializer. That may mention the array, which cannot be
   * made until its length is known, so a stand-in serves for this first look.
   */
  private CType measure(Token name, Qualified array, Initializer initializer) {
    Scope outer = unit.scope;
    int initializers = unit.staticInitializers.size();
    unit.scope = outer.forPrototype();
    unit.scope.put(
        name.text(),
        new Symbol.Variable(
            array, new Expression.Dereference(Expressions.NIL, array.type().layout())));
    try {
      return new InitializerChecker(unit, array.type(), initializer).type();
    } finally {
      unit.scope = outer;
      while (unit.staticInitializers.size() > initializers) {
        unit.staticInitializers.removeLast();
      }
    }
  }

  private void initialize(
      Symbol.Variable variable,
      Token name,
      Initializer given,
      boolean isStatic,
      List<Statement> code) {
    if (variable.initialized) {
      throw unit.reject(name.span(), "'" + name.text() + "' is already defined");
    }
    variable.initialized = true;
    InitialValues values = initializer(variable.type, given, name.span()).values();
    if (variable.readOnly && variable.type.isScalar()) {
      variable.known = values.constant();
    }
    // At the top of a fragment, declarations run in their turn among the statements.
    if (isStatic && !(unit.fragment && unit.atFileScope())) {
      values.requireStatic();
      unit.staticInitializers.addAll(
          values.stores(variable.place, variable.type, true, name.span()));
    } else {
      code.addAll(values.stores(variable.place, variable.type, false, name.span()));
    }
  }

  private InitializerChecker initializer(CType type, Initializer given, Span span) {
    if (!(type instanceof CType.Array)) {
      unit.types.requireComplete(type, span);
    }
    return new InitializerChecker(unit, type, given);
  }

  /**
   * Finds or makes the global that all declarations of a name at file scope or with extern share.
   */
  private Symbol.Variable link(Token name, Qualified type, boolean declaredOnly) {
    Symbol earlier = unit.linked.get(name.text());
    if (earlier == null
        && declaredOnly
        && unit.file.find(name.text()) instanceof Symbol.Variable kept) {
      earlier = kept;
    }
    if (earlier != null
        && !(earlier instanceof Symbol.Variable same && same.type.agreesWith(type.type()))) {
      throw unit.reject(name.span(), "'" + name.text() + "' is already declared with another type");
    }
    Symbol.Variable variable = (Symbol.Variable) earlier;
    if (variable == null || (variable.place instanceof Expression.Dereference && !declaredOnly)) {
      Symbol.Variable forward = variable;
      variable = new Symbol.Variable(type, placeOfGlobal(name, type.type()));
      variable.defined = false;
      if (forward != null) {
        unit.staticInitializers.addFirst(
            unit.store(
                (Expression.Place) Expressions.addressOf(forward.place),
                Expressions.addressOf(variable.place),
                name.span()));
      }
    }
    variable.defined |= !declaredOnly;
    if (unit.scope.own(name.text()) != earlier || earlier == null) {
      unit.declare(name, variable);
    } else {
      unit.scope.put(name.text(), variable);
    }
    unit.linked.put(name.text(), variable);
    return variable;
  }

  /** An extern variable of unknown size is reached through a pointer, which its definition sets. */
  private Expression.Place placeOfGlobal(Token name, CType type) {
    return type.isComplete()
        ? unit.allocate(name.text(), type.layout(), true, name.span())
        : new Expression.Dereference(
            unit.allocate("$" + name.text(), Type.Scalar.ADDRESS, true, name.span()),
            type.layout());
  }

  /**
   * The array lies on the heap. Each time that its declaration runs, it replaces the one before.
   */
  private void variableArray(Token name, Qualified array, String storage, List<Statement> code) {
    Span span = name.span();
    if (storage.equals("static") || storage.equals("extern")) {
      throw unit.reject(span, "an array of variable length cannot be " + storage);
    }
    unit.types.requireComplete(array.type(), span);
    Expression.Name pointer =
        unit.allocate(
            name.text(),
            CType.Pointer.to(Sizes.fixedPart(array.type())).layout(),
            unit.atFileScope(),
            span);
    unit.declare(
        name,
        new Symbol.Variable(array, new Expression.Dereference(pointer, array.type().layout())));
    if (!unit.atFileScope()) {
      unit.frame.heapArrays.add(pointer.variable());
      code.add(unit.evaluate(Expressions.call(CRoutine.FREE, pointer), span));
    }
    code.add(
        unit.store(pointer, Expressions.call(SystemRoutine.NEW, Sizes.cells(array.type())), span));
  }
}
