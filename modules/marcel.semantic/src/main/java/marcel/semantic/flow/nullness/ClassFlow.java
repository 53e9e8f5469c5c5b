package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Span;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Code;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Checks the bodies of one class, and that its fields get their values. */
final class ClassFlow {
  private final FileFlow file;
  private final ProgramFlow program;
  private final ClassDefinition definition;
  private final ClassInfo info;
  private final Set<Symbol> started = new HashSet<>();
  private Facts around = Facts.NONE;

  ClassFlow(FileFlow file, ClassDefinition definition) {
    this.file = file;
    this.program = file.program;
    this.definition = definition;
    this.info = Objects.requireNonNull(program.table.find(definition.symbol()));
  }

  boolean isAnonymous() {
    return info.isAnonymous();
  }

  /** {@return the class or interface that an anonymous class is known by} */
  ClassSymbol parent() {
    return info.interfaces().isEmpty()
        ? Objects.requireNonNull(info.superclass())
        : info.interfaces().getFirst();
  }

  boolean isScript() {
    return definition.isScript();
  }

  List<Expression> bodies() {
    return definition.methods().stream().map(ClassFlow::codeOf).filter(Objects::nonNull).toList();
  }

  /** {@return the constructor of its superclass that an anonymous class passes its arguments to} */
  @Nullable Delegate delegation() {
    for (MethodDefinition method : definition.methods()) {
      if (method.info().symbol().isConstructor()) {
        return NodeSearch.first(method.body(), Delegate.class, _ -> true);
      }
    }
    return null;
  }

  /** Checks an anonymous class, with the facts that it captures. */
  void check(Facts captured) {
    around = captured;
    check();
  }

  void check() {
    ClassSignature signature = program.table.signature(info.symbol());
    for (KnownType.OfClass parent :
        signature == null ? List.<KnownType.OfClass>of() : signature.supertypes()) {
      file.findings.checkArguments(parent, definition.span());
    }
    definition.methods().forEach(this::check);
    if (definition.methods().stream().noneMatch(method -> isStaticInitializer(method.info()))) {
      blankFields(true).forEach((field, _) -> file.findings.neverAssigned(field, placeOf(field)));
    }
  }

  void check(MethodSymbol symbol) {
    for (MethodDefinition method :
        started.contains(symbol) ? List.<MethodDefinition>of() : definition.methods()) {
      if (method.info().symbol().equals(symbol)) {
        check(method);
      }
    }
  }

  /** Infers the type of a {@code def} field. */
  void checkInitializer(FieldSymbol field) {
    for (Expression body : started.add(field) ? bodies() : List.<Expression>of()) {
      WriteField store =
          NodeSearch.first(
              body,
              WriteField.class,
              write -> write.field().equals(field) && write.span().equals(placeOf(field)));
      if (store != null && !isBroken(store)) {
        BodyFlow flow = bodyOf(store, around);
        boolean isFinal = Objects.requireNonNull(program.table.find(field)).flags().has(Flag.FINAL);
        KnownType value =
            (isFinal ? flow.held.keptIn(field, store.value()) : flow.value(store.value(), null))
                .type();
        program.members.infer(field, program.typing.kept(value, store.type()));
        return;
      }
    }
  }

  private void check(MethodDefinition method) {
    MethodInfo own = method.info();
    Expression code = codeOf(method);
    if (own.flags().has(Flag.SYNTHETIC) || !started.add(own.symbol())) {
      return;
    }
    MethodSignature signature = program.members.asDeclared(own);
    checkDefaults(method, signature);
    if (code == null || canBeSkipped(own, code) || isBroken(code)) {
      return;
    }
    for (int i = 0; i < method.parameters().size(); i++) {
      KnownType type = signature.parameters().get(i);
      // An anonymous class only passes on what its `new` has been checked to give.
      file.variables.put(
          method.parameters().get(i),
          isAnonymous() && own.symbol().isConstructor() ? Nulls.RAW : type);
    }
    boolean initializes =
        own.symbol().isConstructor() ? !callsOwnConstructor(code) : isStaticInitializer(own);
    Map<FieldSymbol, Path> blank = initializes ? blankFields(own.isStatic()) : Map.of();
    Facts start = around;
    for (Path path : blank.values()) {
      start = start.withBlank(path, true);
    }
    Facts end = run(own, signature, code, start);
    blank.forEach(
        (field, path) -> {
          if (end.blank().contains(path)
              && !own.isStatic()
              && !method.span().equals(definition.span())) {
            file.findings.leftBlank(field, method.span());
          } else if (end.blank().contains(path)) {
            file.findings.neverAssigned(field, placeOf(field));
          }
        });
  }

  /** An anonymous class's code reads the variables around it, so it is followed with them. */
  private boolean canBeSkipped(MethodInfo method, Expression code) {
    return !program.typing.isStrict()
        && !isAnonymous()
        && !program.members.isInferred(method)
        && !program.sources.areIn(method, code, file);
  }

  private Facts run(MethodInfo method, MethodSignature signature, Expression code, Facts start) {
    Typing typing = program.typing;
    Type awaited = CompiledForms.awaited(method);
    BodyFlow body = bodyOf(code, start);
    if (!program.members.isInferred(method)) {
      KnownType task =
          awaited == null ? null : typing.argument(signature.result(), CoreTypes.FUTURE, 0);
      KnownType result = task == null ? signature.result() : task;
      return body.run(code, value -> body.give(value, result));
    }
    List<KnownType> results = new ArrayList<>();
    Facts end = body.run(code, value -> results.add(body.value(value, null).type()));
    KnownType common = results.stream().reduce(Nulls.NEVER, typing::join);
    if (awaited == null && method.result().isReference()) {
      program.members.infer(method.symbol(), typing.kept(common, method.result()));
    } else if (awaited != null && awaited.isReference()) {
      program.members.infer(
          method.symbol(), Known.of(CoreTypes.FUTURE, typing.kept(common, awaited)));
    }
    return end;
  }

  private BodyFlow bodyOf(Expression code, Facts start) {
    if (!isAnonymous()) {
      file.writes.scan(code);
    }
    return new BodyFlow(file, info.symbol(), start);
  }

  private void checkDefaults(MethodDefinition method, MethodSignature signature) {
    List<MethodInfo.Parameter> parameters = method.info().parameters();
    for (int i = 0; i < method.parameters().size(); i++) {
      KnownType type = signature.parameters().get(i);
      DefaultValue value = DefaultValue.of(parameters.get(i));
      if (value instanceof DefaultValue.Literal literal && literal.value() == null) {
        Expression none = Code.constant(null, method.parameters().get(i).span());
        new BodyFlow(file, info.symbol(), around).give(none, type);
      } else if (value instanceof DefaultValue.Computed computed && computed.lender() == null) {
        for (MethodDefinition other : definition.methods()) {
          Expression code = other.body();
          if (other.info().name().equals(computed.methodName())
              && code != null
              && !isBroken(code)) {
            BodyFlow body = bodyOf(code, around);
            body.run(code, result -> body.give(result, type));
          }
        }
      }
    }
  }

  /** {@return the fields that must be given a value, with the path to each} */
  private Map<FieldSymbol, Path> blankFields(boolean isStatic) {
    Map<FieldSymbol, Path> blank = new LinkedHashMap<>();
    for (FieldInfo field :
        program.typing.isStrict() ? info.members().fields() : List.<FieldInfo>of()) {
      // The checker has seen to the final ones.
      if (field.isStatic() == isStatic
          && field.type().isReference()
          && !field.flags().has(Flag.FINAL)
          && !MemberNullness.isHidden(field)
          && program.typing.subtyping().refusesNull(program.members.of(field))) {
        blank.put(
            field.symbol(),
            isStatic ? Path.of(field.symbol()) : Path.of(info.symbol()).then(field.symbol()));
      }
    }
    return blank;
  }

  private Span placeOf(FieldSymbol field) {
    for (DeclaredClass type : file.declared.classes()) {
      for (DeclaredClass.Field each :
          type.symbol().equals(field.owner()) ? type.fields() : List.<DeclaredClass.Field>of()) {
        if (each.info().symbol().equals(field)) {
          return each.syntax().name().span();
        }
      }
    }
    return definition.span();
  }

  private boolean callsOwnConstructor(Expression code) {
    return NodeSearch.first(
            code, Delegate.class, call -> call.constructor().owner().equals(info.symbol()))
        != null;
  }

  private static boolean isStaticInitializer(MethodInfo method) {
    return method.name().equals(MethodSymbol.STATIC_INITIALIZER);
  }

  /** {@return the code that the source wrote} An async function's stands in its task. */
  private static @Nullable Expression codeOf(MethodDefinition method) {
    Lambda task =
        CompiledForms.awaited(method.info()) == null
            ? null
            : NodeSearch.first(method.body(), Lambda.class, _ -> true);
    return task != null ? task.body() : method.body();
  }

  /** Beside an error, notes would only be noise. Strict code gets all its errors at once. */
  private boolean isBroken(Expression code) {
    return !program.typing.isStrict()
        && NodeSearch.first(code, Expression.class, node -> node.type() == PseudoType.ERROR)
            != null;
  }
}
