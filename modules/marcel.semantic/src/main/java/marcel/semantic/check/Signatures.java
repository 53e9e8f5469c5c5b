package marcel.semantic.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.Report;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Completes what declaring left open: inferred types and constants. A member that is needed is
 * checked there and then, and the result is kept, so every body is still checked once. After {@link
 * #settleAll} nothing here changes.
 */
final class Signatures {
  private final Map<MethodSymbol, Pending<MethodDefinition>> functions = new HashMap<>();
  private final Map<FieldSymbol, Pending<Fields.Initialized>> fields = new HashMap<>();
  private final Set<MethodSymbol> plainlyVoid = new HashSet<>();
  private final List<Pending<?>> inOrder = new ArrayList<>();

  private static final class Pending<T> {
    private final Supplier<T> check;
    private boolean started;
    private @Nullable T result;

    Pending(Supplier<T> check) {
      this.check = check;
    }

    /** {@return the result, or null while it is being worked out} */
    @Nullable T get() {
      if (!started) {
        started = true;
        result = check.get();
      }
      return result;
    }
  }

  /** Notes the members that are open, and the rules to check them with. */
  void register(DeclaredClass owner, Rules rules) {
    for (DeclaredClass.Field field : owner.fields()) {
      if (Fields.settlesItself(field)) {
        fields.put(field.info().symbol(), pending(() -> rules.fields.initialize(owner, field)));
      }
    }
    for (DeclaredClass.Function function : owner.functions()) {
      MethodInfo info = function.info();
      if (info.result() != PseudoType.INFERRED
          && CompiledForms.awaited(info) != PseudoType.INFERRED) {
        continue;
      }
      if (Functions.isPlainlyVoid(function.syntax())) {
        plainlyVoid.add(info.symbol());
      } else {
        functions.put(info.symbol(), pending(() -> rules.functions.define(owner, function)));
      }
    }
  }

  private <T> Pending<T> pending(Supplier<T> check) {
    Pending<T> pending = new Pending<>(check);
    inOrder.add(pending);
    return pending;
  }

  /** Checks the open members that nothing has needed yet. */
  void settleAll() {
    for (Pending<?> pending : inOrder) {
      finished(pending);
    }
  }

  /** {@return a function's code, checked with these rules unless its signature was open} */
  MethodDefinition definition(DeclaredClass owner, DeclaredClass.Function function, Rules rules) {
    Pending<MethodDefinition> open = functions.get(function.info().symbol());
    return open == null ? rules.functions.define(owner, function) : finished(open);
  }

  /** {@return a field's initialiser, checked with these rules unless its signature was open} */
  Fields.Initialized initialized(DeclaredClass owner, DeclaredClass.Field field, Rules rules) {
    Pending<Fields.Initialized> open = fields.get(field.info().symbol());
    return open == null ? rules.fields.initialize(owner, field) : finished(open);
  }

  private static <T> T finished(Pending<T> pending) {
    return Objects.requireNonNull(pending.get());
  }

  /** {@return a method's result type; a cycle is reported at the use that closes it} */
  Type result(MethodInfo method, Report report, Span use) {
    if (method.result() != PseudoType.INFERRED) {
      return method.result();
    }
    if (plainlyVoid.contains(method.symbol())) {
      return Primitive.VOID;
    }
    MethodInfo completed = complete(method, report, use);
    return completed == null ? PseudoType.ERROR : completed.result();
  }

  /** {@return the type that an async function's task gives, or null for another method} */
  @Nullable Type awaited(MethodInfo method, Report report, Span use) {
    Type awaited = CompiledForms.awaited(method);
    if (awaited != PseudoType.INFERRED) {
      return awaited;
    }
    if (plainlyVoid.contains(method.symbol())) {
      return Primitive.VOID;
    }
    MethodInfo completed = complete(method, report, use);
    return completed == null ? PseudoType.ERROR : CompiledForms.awaited(completed);
  }

  private @Nullable MethodInfo complete(MethodInfo method, Report report, Span use) {
    MethodDefinition definition = Objects.requireNonNull(functions.get(method.symbol())).get();
    if (definition == null) {
      cycle(
          "the result type of '" + method.name() + "'",
          "write it after 'fun'; 'void' if there is none",
          report,
          use);
    }
    return definition == null ? null : definition.info();
  }

  /** {@return the field with its type and constant} */
  FieldInfo complete(FieldInfo field, Report report, Span use) {
    Pending<Fields.Initialized> open = fields.get(field.symbol());
    if (open == null) {
      return field;
    }
    Fields.Initialized initialized = open.get();
    if (initialized != null || field.type() != PseudoType.INFERRED) {
      return initialized == null ? field : initialized.info();
    }
    cycle("the type of '" + field.name() + "'", "write it in place of 'def'", report, use);
    return new FieldInfo(field.symbol(), field.flags(), PseudoType.ERROR, null, List.of());
  }

  private static void cycle(String what, String help, Report report, Span use) {
    report.error(
        Problem.CYCLE,
        use,
        what + " cannot be inferred, since it depends on itself",
        new Diagnostic.Help(help));
  }
}
