package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.PREFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.function.Function;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;

/**
 * {@code synchronized}. A program has two locks of its own and prints which of them it holds, so a
 * jump or an exception that fails to release one shows.
 */
public final class Locks extends Construct {
  Locks(Generator all) {
    super(all);
  }

  /** Now and then the modifier of a function, and otherwise nothing. */
  public String modifier() {
    return choose().sinceRelease(12) ? "synchronized " : "";
  }

  /** Prints whether the function with these modifiers holds its lock, if it is to have one. */
  Code onEntry(String modifiers) {
    String lock =
        modifiers.contains("static")
            ? "java.lang.invoke.MethodHandles.lookup().lookupClass()"
            : "this";
    String test = "Thread.holdsLock(" + lock + ")";
    return modifiers.contains("synchronized")
        ? all.statements.show(Expression.atom(BOOL, test, test))
        : Code.NONE;
  }

  Code statement(Scope scope) {
    return watched(
        around(
            scope,
            inside -> {
              Code body = all.statements.some(1, 1, inside);
              return choose().percent(60)
                  ? body.then(all.statements.part(() -> all.statements.conditionalJump(inside)))
                  : body;
            }));
  }

  /** A block as an operand. */
  Expression block(Type type, Function<Scope, Expression> value, Scope scope) {
    Steps steps = steps();
    Bodies.Sink sink = new Bodies.Sink(steps.result(type), value);
    Code code = around(scope, inside -> all.bodies.sequence(sink, inside));
    return code == null
        ? null
        : steps.add(code.java()).give(type, code.marcel(), PREFIX, sink.variable());
  }

  /**
   * The statements under a lock, or null where a dynamic delegate would take the word for a call.
   */
  Code around(Scope scope, Function<Scope, Code> body) {
    if (scope.hasDynamicDelegate) {
      return null;
    }
    Expression lock = lock(scope);
    Scope inside = scope.nested();
    // A task has another thread than its twin, and would wait for a lock that the twin has.
    inside.async = Scope.Async.FORBIDDEN;
    return showHeld()
        .then(body.apply(inside))
        .under(
            "synchronized (" + lock.marcel() + ")",
            lock.before() + "synchronized (" + lock.java() + ")");
  }

  /** The statements, and then the locks that are held, however the statements end. */
  Code watched(Code code) {
    if (code == null) {
      return null;
    }
    return choose().percent(50)
        ? code.then(showHeld())
        : Tries.join(code.under("try", "try"), showHeld().under("finally", "finally"));
  }

  Code showHeld() {
    return new Code(all.prelude.locks() + ".show()", "showLocks();\n");
  }

  private Expression lock(Scope scope) {
    Type type = all.types.any(other -> other instanceof Declared || other instanceof ArrayOf);
    if (type != null && choose().percent(25)) {
      return exact(type, scope);
    }
    Expression number = exact(INT, scope);
    return number
        .meaning(OBJECT, "lock(%s)")
        .spelled(all.prelude.locks() + ".lock(" + number.marcel() + ")", POSTFIX);
  }
}
