package marcel.semantic.check.names;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.build.Code;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/**
 * What a name with no dot before it may be a member of: {@code this}, the classes around it, and a
 * delegate.
 */
final class ImplicitReceivers {
  private final Rules rules;

  ImplicitReceivers(Rules rules) {
    this.rules = rules;
  }

  /** {@return {@code this}} */
  Expression self(Span span, Scope scope) {
    Expression self =
        switch (scope.site().self()) {
          case Site.Receiver receiver -> Code.read(receiver.parameter(), span);
          case Site.Own own ->
              own == Site.Own.INSTANCE
                  ? new This(scope.user().type(), span)
                  : noInstance("'this'", span, scope);
        };
    return rules.narrowing.read(self, scope);
  }

  /** {@return {@code Outer.this}} */
  Expression enclosing(Type outer, Span span, Scope scope) {
    for (Qualifier implicit : implicit(span, scope)) {
      if (implicit.type().equals(outer)) {
        return implicit instanceof Qualifier.Value instance
            ? instance.value()
            : noInstance("'" + outer + ".this'", span, scope);
      }
    }
    return rules.report.fail(Problem.NO_INSTANCE, span, "this code is not inside " + outer);
  }

  /** Reports that something needs an instance where there is none. */
  Expression noInstance(String what, Span span, Scope scope) {
    String why =
        switch (scope.site().outermost().self()) {
          case Site.Own own when own == Site.Own.UNFINISHED ->
              "the object does not exist until 'super(…)' has run";
          case Site.Own own when own == Site.Own.NONE -> "this code is static";
          case Site.Own _, Site.Receiver _ -> "this class has no link to one";
        };
    String message = what + " needs an instance, but " + why;
    return scope.site().outermost().owner().isScript()
        ? rules.report.fail(
            Problem.NO_INSTANCE,
            span,
            message,
            "static code and default values can use only the script's 'static' functions and fields")
        : rules.report.fail(Problem.NO_INSTANCE, span, message);
  }

  /**
   * {@return what a bare name may be a member of: this class and then those around it, each as an
   * instance if there is one} An extension is followed by what it extends.
   */
  List<Qualifier> implicit(Span span, Scope scope) {
    List<Qualifier> receivers = new ArrayList<>(2);
    Site site = scope.site();
    for (; site.enclosing() != null; site = site.enclosing()) {
      receivers.add(instanceOrType(site.owner().info(), true, span));
    }
    Site.Self self = site.self();
    ClassInfo type = site.owner().info();
    receivers.add(instanceOrType(type, self == Site.Own.INSTANCE, span));
    if (self instanceof Site.Receiver receiver) {
      receivers.add(new Qualifier.Value(Code.read(receiver.parameter(), span)));
    } else if (CompiledForms.extended(type) instanceof ClassType extended) {
      receivers.add(new Qualifier.Static(extended));
    }
    boolean linked = self == Site.Own.INSTANCE || self == Site.Own.UNFINISHED;
    while (type != null && type.outer() != null) {
      linked &= type.isInner();
      type = rules.hierarchy.info(type.outer().type());
      if (type != null) {
        receivers.add(instanceOrType(type, linked, span));
      }
    }
    return receivers;
  }

  List<Qualifier> implicitAsKnown(Span span, Scope scope) {
    List<Qualifier> owners = implicit(span, scope);
    Qualifier delegate = delegate(span, scope);
    if (delegate != null) {
      owners.add(delegate);
    }
    List<Qualifier> known = new ArrayList<>();
    for (Qualifier owner : owners) {
      if (owner instanceof Qualifier.Value instance) {
        known.addAll(
            rules.second.otherReceivers(
                new Qualifier.Value(rules.narrowing.read(instance.value(), scope))));
      }
    }
    return known;
  }

  private static Qualifier instanceOrType(ClassInfo type, boolean hasInstance, Span span) {
    return hasInstance
        ? new Qualifier.Value(new This(type.symbol().type(), span))
        : new Qualifier.Static(type.symbol().type());
  }

  /** {@return the result of {@code getDelegate()}, if bare names fall back on one here} */
  @Nullable Qualifier delegate(Span span, Scope scope) {
    MethodInfo around = scope.site().outermost().method();
    if (around != null && around.name().equals("getDelegate")) {
      return null;
    }
    for (Qualifier owner : implicit(span, scope)) {
      boolean delegates =
          owner instanceof Qualifier.Value instance
              && instance.value() instanceof This
              && (isScript(owner.type(), scope)
                  || rules.hierarchy.isSubtype(owner.type(), CoreTypes.DELEGABLE));
      for (MethodInfo getter :
          delegates ? rules.members.methods(owner.type(), "getDelegate") : List.<MethodInfo>of()) {
        if (getter.parameters().isEmpty()) {
          Expression delegate =
              rules.calls.invoke(
                  Match.withoutArguments(Candidate.member(getter)), owner, List.of(), span, scope);
          return delegate.type() == Primitive.VOID ? null : new Qualifier.Value(delegate);
        }
      }
    }
    return null;
  }

  private static boolean isScript(Type type, Scope scope) {
    return scope.site().outermost().owner().isScript() && type.equals(scope.script().type());
  }

  /** {@return the delegate if it is a {@code dynobj}, which takes whatever nothing else has} */
  Qualifier.@Nullable Value dynamicDelegate(Span span, Scope scope) {
    return delegate(span, scope) instanceof Qualifier.Value delegate
            && delegate.isDynamic(rules.hierarchy)
        ? delegate
        : null;
  }
}
