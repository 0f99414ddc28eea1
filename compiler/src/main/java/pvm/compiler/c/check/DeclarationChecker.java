package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.ArrayLength;
import pvm.compiler.c.bound.BoundStatement;
import pvm.compiler.c.bound.InitialValue;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.syntax.Declarator;
import pvm.compiler.c.syntax.Initializer;
import pvm.compiler.c.syntax.Specifiers;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.Qualified;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Token;

/** Declares variables and types, and the functions that have no body here. */
final class DeclarationChecker {
  private final Context context;
  private final Resolver names;
  private final Linkage linkage;
  private final FunctionState function;
  private final ExpressionChecker expressions;
  private final TypeResolver types;
  private final Headings headings;

  DeclarationChecker(
      Context context,
      Resolver names,
      Linkage linkage,
      FunctionState function,
      ExpressionChecker expressions,
      TypeResolver types,
      Headings headings) {
    this.context = context;
    this.names = names;
    this.linkage = linkage;
    this.function = function;
    this.expressions = expressions;
    this.types = types;
    this.headings = headings;
  }

  BoundStatement check(Stmt.Declaration declaration) {
    Specifiers specifiers = declaration.specifiers();
    List<Stmt.Declared> all = declaration.names();
    if (all.isEmpty()
        && specifiers.base() instanceof Specifiers.Struct struct
        && struct.members() == null) {
      announce(requireNonNull(struct.tag()).text());
    }
    boolean aliased =
        specifiers.storage().equals("typedef")
            && !all.isEmpty()
            && all.get(0).declarator().steps().isEmpty();
    Qualified base;
    try {
      base = types.base(specifiers, aliased ? all.get(0).name().text() : "");
    } catch (Mistake e) {
      for (Stmt.Declared declared : all) {
        names.giveUp(declared.name());
      }
      throw e;
    }
    List<BoundStatement> statements = new ArrayList<>();
    for (Stmt.Declared declared : all) {
      try {
        List<ArrayLength> lengths = new ArrayList<>();
        Qualified type =
            types.apply(base, declared.declarator().steps(), declared.name().span(), lengths);
        if (!lengths.isEmpty()) {
          statements.add(new BoundStatement.Lengths(List.copyOf(lengths)));
        }
        statements.add(declare(specifiers.storage(), type, declared));
      } catch (Mistake e) {
        names.giveUp(declared.name());
      }
      function.endStatement();
    }
    return new BoundStatement.Block(List.copyOf(statements));
  }

  /** {@code struct tag;} in a block hides any outer struct with that tag. */
  private void announce(String tag) {
    if (!names.atFileScope() && names.scope().ownTag(tag) == null) {
      names.scope().putTag(tag, new StructType("struct " + tag, tag));
    }
  }

  private BoundStatement declare(String storage, Qualified type, Stmt.Declared declared) {
    Token name = declared.name();
    Initializer initializer = declared.initializer();
    boolean isVariable = !storage.equals("typedef") && !(type.type() instanceof CType.Function);
    if (initializer != null
        && (!isVariable || (storage.equals("extern") && !names.atFileScope()))) {
      throw context.error(initializer.span(), CMessage.MISPLACED_INITIALIZER, name.text());
    }
    if (storage.equals("typedef")) {
      if (!(names.scope().own(name.text()) instanceof Symbol.Alias same
          && same.meaning().type().agreesWith(type.type()))) {
        names.declare(name, new Symbol.Alias(type));
      }
      return BoundStatement.NOTHING;
    }
    if (type.type() instanceof CType.Function heading) {
      Declarator.Parameters parameters = declared.declarator().parameters();
      headings.declare(name, heading, parameters != null && parameters.variadic());
      return BoundStatement.NOTHING;
    }
    if (type.type() == Basic.VOID) {
      throw context.error(name.span(), CMessage.VOID_VARIABLE);
    }
    return type.type().isVariable() && initializer == null
        ? variableArray(name, type, storage)
        : variable(storage, type, name, initializer);
  }

  private BoundStatement variableArray(Token name, Qualified array, String storage) {
    if (storage.equals("static") || storage.equals("extern")) {
      throw context.error(name.span(), CMessage.STATIC_VARIABLE_LENGTH, storage);
    }
    context.requireComplete(array.type(), name.span());
    return initialized(local(name, array, names.atFileScope()), null, name, null);
  }

  private BoundStatement variable(
      String storage, Qualified written, Token name, @Nullable Initializer given) {
    boolean linked = names.atFileScope() || storage.equals("extern");
    CType type = written.type();
    if (linked
        && linkage.symbols.get(name.text()) instanceof Symbol.Variable earlier
        && !type.isComplete()
        && type.agreesWith(earlier.type)) {
      type = earlier.type;
    }
    if (given != null && type instanceof CType.Array && !type.isComplete()) {
      type = measure(name, written, given);
    }
    boolean declaredOnly = given == null && storage.equals("extern");
    if (!declaredOnly) {
      context.requireComplete(type, name.span());
    }
    Qualified qualified = new Qualified(type, written.readOnly());
    return linked
        ? global(name, qualified, declaredOnly, given)
        : initialized(local(name, qualified, storage.equals("static")), null, name, given);
  }

  /**
   * Finds the length of an array from its initializer. That may mention the array, which cannot be
   * made until its length is known, so a stand-in serves for this first look.
   */
  private CType measure(Token name, Qualified array, Initializer initializer) {
    Scope outer = names.enter(names.scope().forPrototype());
    try {
      names.scope().put(name.text(), new Symbol.Variable(name.text(), array, true));
      return expressions.initializer(array.type(), initializer, name.span()).type();
    } finally {
      names.enter(outer);
    }
  }

  private Symbol.Variable local(Token name, Qualified type, boolean isStatic) {
    Symbol.Variable variable = function.newVariable(name.text(), type, isStatic, name.span());
    names.declare(name, variable);
    return variable;
  }

  /**
   * Finds or makes the global that all declarations of a name at file scope or with extern share.
   */
  private BoundStatement global(
      Token name, Qualified type, boolean declaredOnly, @Nullable Initializer given) {
    Symbol found = linkage.symbols.get(name.text());
    if (found == null
        && declaredOnly
        && names.file.find(name.text()) instanceof Symbol.Variable kept) {
      found = kept;
    }
    if (found != null
        && !(found instanceof Symbol.Variable same && same.type.agreesWith(type.type()))) {
      throw context.error(name.span(), CMessage.VARIABLE_REDECLARED, name.text());
    }
    Symbol.Variable earlier = (Symbol.Variable) found;
    Symbol.Variable variable = earlier;
    if (variable == null || ((variable.isForward || variable.type.isVariable()) && !declaredOnly)) {
      variable = function.newVariable(name.text(), type, true, name.span());
      linkage.undefined.add(variable);
    }
    if (!declaredOnly) {
      linkage.undefined.remove(variable);
    }
    if (earlier != null && names.scope().own(name.text()) == earlier) {
      names.scope().put(name.text(), variable);
    } else {
      names.declare(name, variable);
    }
    linkage.symbols.put(name.text(), variable);
    if (given != null && !linkage.initialized.add(variable)) {
      throw context.error(name.span(), CMessage.DEFINED_TWICE, name.text());
    }
    boolean isNew = variable != earlier;
    return isNew || given != null
        ? initialized(variable, isNew ? earlier : null, name, given)
        : BoundStatement.NOTHING;
  }

  private BoundStatement initialized(
      Symbol.Variable variable,
      Symbol.@Nullable Variable completes,
      Token name,
      @Nullable Initializer given) {
    // At the top of a fragment, declarations run in their turn among the statements.
    boolean atStart = variable.isStatic && !(context.isFragment && names.atFileScope());
    InitialValue value =
        given == null ? null : expressions.initializer(variable.type, given, name.span()).value();
    if (value != null
        && variable.readOnly
        && variable.type.isScalar()
        && !value.parts().isEmpty()) {
      variable.setKnown(context.folding.valueOf(value.parts().get(0).value()));
    }
    if (value != null && atStart) {
      new StaticValues(context).require(value);
    }
    return new BoundStatement.Declare(variable, completes, value, atStart, name.span());
  }
}
