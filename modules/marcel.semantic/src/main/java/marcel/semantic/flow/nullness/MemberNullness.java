package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.classfile.NullAnnotations;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.SourceSignatures;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** The types of methods and fields, with all that is known of their nullness. */
final class MemberNullness {
  private static final ClassSymbol NULL_MARKED =
      new ClassSymbol("org.jspecify.annotations.NullMarked");

  private final ProgramFlow program;
  private final Table declared;
  private final Map<MethodSymbol, MethodSignature> written = new HashMap<>();
  private final Map<MethodSymbol, KnownType> inferredResults = new HashMap<>();
  private final Map<FieldSymbol, KnownType> inferredFields = new HashMap<>();

  MemberNullness(ProgramFlow program, Table declared) {
    this.program = program;
    this.declared = declared;
  }

  /** {@return a method's signature} If its result is inferred, its body is checked first. */
  MethodSignature of(MethodInfo method) {
    MethodSignature signature = asDeclared(method);
    ClassFlow owner = program.classOf(method.owner());
    if (owner == null || !isInferred(method)) {
      return signature;
    }
    owner.check(method.symbol());
    KnownType result = inferredResults.get(method.symbol());
    return result == null ? signature : withResult(signature, result);
  }

  /** {@return a method's signature, in which an inferred result says nothing of null yet} */
  MethodSignature asDeclared(MethodInfo method) {
    MethodSignature signature = written.get(method.symbol());
    if (signature == null) {
      signature = read(method);
      written.put(method.symbol(), signature);
    }
    return signature;
  }

  private MethodSignature read(MethodInfo method) {
    MethodSignature signature = program.typing.generics().signature(method);
    List<KnownType> parameters = new ArrayList<>(signature.parameters());
    KnownType result = signature.result();
    Type awaited = CompiledForms.awaited(method);
    if (awaited != null && awaited != Primitive.VOID && Known.isJust(result, CoreTypes.FUTURE)) {
      result = Known.of(CoreTypes.FUTURE, Known.boxed(KnownType.of(awaited)));
    }
    if (program.table.isSource(method.owner())) {
      for (int i = 0; i < parameters.size(); i++) {
        parameters.set(
            i,
            ofSource(parameters.get(i), method.parameters().get(i).annotations(), method.owner()));
      }
      result = ofSource(result, method.annotations(), method.owner());
    } else if (isUntyped(method.owner())) {
      return MethodSignature.of(method);
    }
    if (isEquals(method)) {
      // `a == b` passes b on, null or not.
      parameters.set(0, Nulls.nullable(parameters.getFirst()));
    } else if (CompiledForms.takesSelf(method) && !Nulls.mayBeNull(parameters.getFirst())) {
      parameters.set(0, parameters.getFirst().withNullness(Nullness.NON_NULL));
    } else if (isStatementsOfScript(method)) {
      result = Nulls.nullable(result);
    }
    return new MethodSignature(signature.typeParameters(), parameters, result);
  }

  /**
   * A {@code dynobj} and a {@code Lambda1} hold anything, so nothing is known of what they give.
   */
  boolean isUntyped(ClassSymbol owner) {
    Hierarchy hierarchy = program.typing.generics().hierarchy();
    return !program.table.isSource(owner)
        && (hierarchy.isSubtype(owner.type(), CoreTypes.DYNOBJ)
            || hierarchy.isSubtype(owner.type(), CoreTypes.LAMBDA));
  }

  private boolean isStatementsOfScript(MethodInfo method) {
    ClassFlow owner = program.classOf(method.owner());
    return owner != null
        && owner.isScript()
        && method.symbol().equals(ImplicitMembers.run(method.owner()).symbol());
  }

  private static boolean isEquals(MethodInfo method) {
    return method.name().equals("equals")
        && !method.isStatic()
        && method.parameterTypes().equals(List.of(CoreTypes.OBJECT));
  }

  /** {@return a field's type} If it is inferred, its initialiser is checked first. */
  KnownType of(FieldInfo field) {
    ClassFlow owner = program.classOf(field.owner());
    if (owner != null && isInferred(field.symbol())) {
      owner.checkInitializer(field.symbol());
    }
    KnownType type = inferredFields.get(field.symbol());
    if (type != null) {
      return type;
    }
    type =
        Objects.requireNonNullElse(
            program.table.knownType(field.symbol()), KnownType.of(field.type()));
    return owner == null || isHidden(field)
        ? type
        : ofSource(type, field.annotations(), field.owner());
  }

  /**
   * {@return whether it is the state of a transformation, such as a cache, which is its own affair}
   */
  static boolean isHidden(FieldInfo field) {
    return field.name().startsWith("$");
  }

  private KnownType ofSource(KnownType type, List<Annotation> annotations, ClassSymbol owner) {
    KnownType said = type;
    for (Annotation annotation : annotations) {
      Nullness nullness = NullAnnotations.named(annotation.type());
      said =
          nullness == null || said.nullness() == Nullness.NULLABLE
              ? said
              : said.withNullness(nullness);
    }
    return isNullMarked(owner) ? Known.nullMarked(said) : program.typing.written(said);
  }

  private boolean isNullMarked(@Nullable ClassSymbol type) {
    ClassInfo info = type == null ? null : program.table.find(type);
    return info != null
        && (Annotation.find(info.annotations(), NULL_MARKED) != null || isNullMarked(info.outer()));
  }

  boolean isInferred(MethodInfo method) {
    MethodInfo before = declared.find(method.symbol());
    return before != null
        && (before.result() == PseudoType.INFERRED
            || CompiledForms.awaited(before) == PseudoType.INFERRED);
  }

  boolean isInferred(FieldSymbol field) {
    FieldInfo before = declared.find(field);
    return before != null && before.type() == PseudoType.INFERRED;
  }

  void infer(MethodSymbol method, KnownType result) {
    inferredResults.put(method, result);
  }

  void infer(FieldSymbol field, KnownType type) {
    inferredFields.put(field, type);
  }

  /** {@return the signatures, nullable wherever the inferred types have proved to be} */
  SourceSignatures withInferred(SourceSignatures signatures) {
    Map<MethodSymbol, MethodSignature> methods = new HashMap<>();
    Map<FieldSymbol, KnownType> fields = new HashMap<>();
    inferredResults.forEach(
        (symbol, result) -> {
          MethodInfo method = program.table.find(symbol);
          if (method != null && holdsNull(result)) {
            MethodSignature checked = program.typing.generics().signature(method);
            KnownType shape =
                CompiledForms.awaited(method) == null
                    ? checked.result()
                    : asDeclared(method).result().asInferred();
            methods.put(symbol, withResult(checked, Nulls.merged(shape, result)));
          }
        });
    inferredFields.forEach(
        (symbol, type) -> {
          FieldInfo field = program.table.find(symbol);
          if (field != null && holdsNull(type)) {
            KnownType shape = signatures.fields().getOrDefault(symbol, KnownType.of(field.type()));
            fields.put(symbol, Nulls.merged(shape, type));
          }
        });
    return signatures.with(methods, fields);
  }

  private static boolean holdsNull(KnownType type) {
    return type.nullness() == Nullness.NULLABLE
        || Known.directParts(type).stream().anyMatch(MemberNullness::holdsNull);
  }

  static MethodSignature substituted(
      MethodSignature signature, Map<KnownType.Variable, KnownType> values) {
    List<KnownType> parameters = new ArrayList<>(signature.parameters());
    parameters.replaceAll(parameter -> Nulls.substitute(parameter, values));
    return new MethodSignature(
        signature.typeParameters(), parameters, Nulls.substitute(signature.result(), values));
  }

  static MethodSignature withResult(MethodSignature signature, KnownType result) {
    return new MethodSignature(
        signature.typeParameters(), signature.parameters(), result, signature.thrown());
  }
}
