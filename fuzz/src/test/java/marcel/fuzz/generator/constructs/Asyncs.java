package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Precedence.PREFIX;

import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/**
 * Async blocks and functions. Each call is awaited at once, so that its effects have an order and
 * the twin is a plain call.
 */
public final class Asyncs extends Construct {
  Asyncs(Generator all) {
    super(all);
  }

  public Code function(Scope scope) {
    return all.functions.declare(
        "async ",
        "",
        Method.Form.ASYNC,
        scope,
        inner -> inner.async == Scope.Async.INSIDE && inner.sight == Scope.Sight.ALL);
  }

  public Expression block(Type type, Scope scope) {
    if (scope.async != Scope.Async.MAY_START) {
      return null;
    }
    Scope inside = scope.inBody(null);
    inside.async = Scope.Async.INSIDE;
    Method started =
        choose()
            .among(all.methods.stream().filter(m -> m.form() == Method.Form.ASYNC), Method::key);
    Code call =
        started == null
            ? Code.NONE
            : all.statements.part(() -> all.statements.show(all.calls.call(started, inside)));
    Steps steps = steps();
    Bodies.Sink sink = new Bodies.Sink(steps.result(type), inner -> exact(type, inner));
    Code body = call.then(all.bodies.sequence(sink, inside)).under("async", "");
    return steps.add(body.java()).give(type, body.marcel(), PREFIX, sink.variable());
  }
}
