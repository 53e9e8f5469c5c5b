package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Declares the methods and constructors of one class, in their compiled form. */
final class MethodList {
  private final FileClasses.Entry owner;
  private final ClassSymbol symbol;
  private final WrittenTypes types;
  private final Report report;
  private final ParameterLists parameterLists;
  private final Generics generics;

  /** The type after {@code for}: void if an extension has none, and null in any other class. */
  private final @Nullable KnownType extended;

  private final Map<MethodSymbol, MethodSignature> signatures = new HashMap<>();
  private final Map<MethodSymbol, Span> taken = new HashMap<>();
  private final List<MethodSymbol> implicit = new ArrayList<>();
  private final List<MethodInfo> infos = new ArrayList<>();
  private final List<DeclaredClass.Function> functions = new ArrayList<>();
  private final List<DeclaredClass.Constructor> constructors = new ArrayList<>();
  private boolean isComplete = true;

  MethodList(
      FileClasses.Entry owner,
      WrittenTypes types,
      InheritedMembers fields,
      Generics generics,
      Report report) {
    this.generics = generics;
    this.owner = owner;
    this.symbol = owner.symbol();
    this.types = types;
    this.report = report;
    this.parameterLists = new ParameterLists(symbol, types, fields, generics, report);
    this.extended = extended(owner, types);
    addImplicit();
    for (Cst.Member member : owner.members()) {
      switch (member) {
        case Cst.Field field when owner.hasAsElement(field) -> addElement(field);
        case Cst.Function function when owner.is(Cst.ClassKind.ANNOTATION) ->
            refuseInAnnotation(function.name(), "a function");
        case Cst.TypeParameter parameter when owner.is(Cst.ClassKind.ANNOTATION) ->
            refuseInAnnotation(parameter.name(), "type parameters");
        case Cst.Function function -> add(function);
        case Cst.Constructor constructor -> add(constructor);
        // In a script it is mostly a statement, which must not silence the file's other errors.
        case Cst.Invalid _ -> isComplete &= owner.syntax() == null;
        case Cst.Field _,
            Cst.ClassDeclaration _,
            Cst.TypeParameter _,
            Cst.ConstantAnnotations _,
            Cst.ConstantArguments _ -> {}
      }
    }
    if (owner.is(Cst.ClassKind.CLASS) && constructors.isEmpty()) {
      infos.add(ImplicitMembers.defaultConstructor(symbol));
    }
    infos.addAll(parameterLists.defaultValueMethods());
  }

  List<MethodInfo> infos() {
    return infos;
  }

  List<DeclaredClass.Function> functions() {
    return List.copyOf(functions);
  }

  List<DeclaredClass.Constructor> constructors() {
    return List.copyOf(constructors);
  }

  Map<MethodSymbol, MethodSignature> signatures() {
    return signatures;
  }

  List<Annotation> classMarks() {
    return extended == null ? List.of() : List.of(CompiledForms.extensionOf(extended.erasure()));
  }

  boolean isComplete() {
    return isComplete && (extended == null || extended.erasure() != PseudoType.ERROR);
  }

  private static @Nullable KnownType extended(FileClasses.Entry owner, WrittenTypes types) {
    if (owner.syntax() == null || !owner.is(Cst.ClassKind.EXTENSION)) {
      return null;
    }
    Cst.Type named = owner.syntax().extended();
    return named == null
        ? KnownType.of(Primitive.VOID)
        : types.valueType(named, TypeScope.of(owner.symbol()));
  }

  private void addImplicit() {
    if (owner.syntax() == null) {
      infos.add(ImplicitMembers.defaultConstructor(symbol));
      infos.add(ImplicitMembers.bindingConstructor(symbol));
      infos.add(ImplicitMembers.run(symbol));
      infos.add(ImplicitMembers.main(symbol));
    } else if (owner.is(Cst.ClassKind.ENUM)) {
      if (owner.members().stream().noneMatch(Cst.Constructor.class::isInstance)) {
        infos.add(ImplicitMembers.enumConstructor(symbol));
      }
      infos.add(ImplicitMembers.enumValues(symbol));
      infos.add(ImplicitMembers.enumValueOf(symbol));
    }
    for (MethodInfo info : infos) {
      implicit.add(info.symbol());
    }
  }

  private void add(Cst.Function syntax) {
    Flags flags = new Modifiers(report).ofFunction(syntax, owner.header());
    TypeParameterList own = new TypeParameterList(syntax.typeParameters(), report);
    TypeScope scope = new TypeScope(symbol, own.variables(), flags.has(Flag.STATIC));
    own.bind(types.beforeBounds(), scope, generics.hierarchy());
    List<KnownType.Variable> typeParameters = new ArrayList<>(own.variables());
    List<KnownType> known = new ArrayList<>();
    List<MethodInfo.Parameter> parameters =
        parameterLists.declare(syntax.name().text(), syntax.parameters(), false, scope, known);
    if (extended != null && !flags.has(Flag.STATIC)) {
      // In an extension for String, `fun f(int n)` is compiled as `static f(String $self, int n)`.
      flags = asStatic(flags, syntax);
      typeParameters.addAll(ofExtension(own.variables(), syntax));
      if (extended.erasure() != Primitive.VOID) {
        parameters.addFirst(
            new MethodInfo.Parameter(CompiledForms.SELF, extended.erasure(), List.of()));
        known.addFirst(extended);
      }
    }
    KnownType result =
        syntax.resultType() != null
            ? types.resolve(syntax.resultType(), scope)
            : KnownType.of(syntax.body() == null ? Primitive.VOID : PseudoType.INFERRED);
    boolean async = syntax.modifiers().has(Cst.ModifierKeyword.ASYNC);
    List<KnownType> thrown = thrown(syntax.thrown(), scope);
    MethodInfo info =
        new MethodInfo(
            key(syntax.name().text(), parameters),
            variadic(flags, syntax.parameters()),
            async ? CoreTypes.FUTURE : result.erasure(),
            parameters,
            erased(thrown),
            async ? List.of(CompiledForms.asyncOf(result.erasure())) : List.of());
    if (claim(info, syntax.name())) {
      functions.add(new DeclaredClass.Function(syntax, info));
      addSignature(
          info,
          new MethodSignature(
              typeParameters,
              known,
              async ? CompiledForms.taskOf(result) : result,
              ifGeneric(thrown)));
    }
  }

  private Flags asStatic(Flags flags, Cst.Function syntax) {
    if (flags.has(Flag.SYNCHRONIZED)) {
      report.error(
          Problem.INVALID_MODIFIER,
          syntax.name().span(),
          "an extension's instance function cannot be 'synchronized'",
          new Diagnostic.Help("put its body in 'synchronized (this) { … }'"));
    }
    return flags.with(Flag.STATIC);
  }

  /** An extension's function is static once compiled, so it declares its class's parameters too. */
  private List<KnownType.Variable> ofExtension(List<KnownType.Variable> own, Cst.Function syntax) {
    List<KnownType.Variable> inherited = generics.typeParameters(symbol);
    for (KnownType.Variable variable : inherited) {
      if (own.stream().anyMatch(other -> other.name().equals(variable.name()))) {
        report.error(
            Problem.DUPLICATE,
            syntax.name().span(),
            "'" + variable + "' is already a type parameter of " + symbol.type());
      }
    }
    return inherited;
  }

  private void add(Cst.Constructor syntax) {
    if (!owner.is(Cst.ClassKind.CLASS) && !owner.is(Cst.ClassKind.ENUM)) {
      report.error(
          Problem.INVALID_DECLARATION,
          syntax.name().span(),
          (owner.syntax() == null
                  ? "a script"
                  : "an " + owner.syntax().kind().name().toLowerCase(Locale.ROOT))
              + " cannot have a constructor");
      return;
    }
    List<KnownType> known = new ArrayList<>();
    List<MethodInfo.Parameter> parameters =
        parameterLists.declare(
            "constructor", syntax.parameters(), true, TypeScope.of(symbol), known);
    if (owner.is(Cst.ClassKind.ENUM)) {
      for (MethodInfo.Parameter hidden : CompiledForms.NAME_AND_ORDINAL.reversed()) {
        parameters.addFirst(hidden);
        known.addFirst(KnownType.of(hidden.type()));
      }
    }
    List<KnownType> thrown = thrown(syntax.thrown(), TypeScope.of(symbol));
    MethodInfo info =
        new MethodInfo(
            key(MethodSymbol.CONSTRUCTOR, parameters),
            variadic(
                new Modifiers(report).ofConstructor(syntax, owner.header()), syntax.parameters()),
            Primitive.VOID,
            parameters,
            erased(thrown),
            List.of());
    if (claim(info, syntax.name())) {
      constructors.add(new DeclaredClass.Constructor(syntax, info));
      addSignature(
          info,
          new MethodSignature(List.of(), known, KnownType.of(Primitive.VOID), ifGeneric(thrown)));
    }
  }

  private void addElement(Cst.Field syntax) {
    Flags flags = new Modifiers(report).ofElement(syntax);
    KnownType type =
        syntax.type() == null
            ? KnownType.of(PseudoType.ERROR)
            : types.valueType(syntax.type(), TypeScope.of(symbol));
    MethodInfo info =
        MethodInfo.of(
            symbol,
            syntax.name().text(),
            syntax.initializer() == null ? flags : flags.with(Flag.OPTIONAL_ELEMENT),
            type.erasure(),
            List.of());
    Span earlier = taken.get(info.symbol());
    if (earlier != null && !syntax.name().isMissing()) {
      report.duplicate(syntax.name().span(), "'" + info.name() + "' is already declared", earlier);
    } else if (new ElementRules(generics.hierarchy(), report).accept(syntax, info)
        && claim(info, syntax.name())) {
      addSignature(info, new MethodSignature(List.of(), List.of(), type));
    } else {
      isComplete = false;
    }
  }

  private void refuseInAnnotation(Cst.Name name, String what) {
    isComplete = false;
    report.error(
        Problem.INVALID_DECLARATION,
        name.span(),
        "an annotation cannot have " + what,
        new Diagnostic.Help("each element is written as a field, such as 'int times = 3'"));
  }

  /** Keeps a signature only if it says more than the erased types. */
  private void addSignature(MethodInfo info, MethodSignature signature) {
    boolean isErased =
        signature.typeParameters().isEmpty()
            && signature.thrown().isEmpty()
            && Known.addsNothing(signature.result(), info.result());
    for (int i = 0; isErased && i < info.parameters().size(); i++) {
      isErased = Known.addsNothing(signature.parameters().get(i), info.parameterTypes().get(i));
    }
    if (!isErased) {
      signatures.put(info.symbol(), signature);
    }
  }

  private MethodSymbol key(String name, List<MethodInfo.Parameter> parameters) {
    List<Type> erased = new ArrayList<>(parameters.size());
    for (MethodInfo.Parameter parameter : parameters) {
      erased.add(parameter.type());
    }
    return new MethodSymbol(symbol, name, erased);
  }

  private static Flags variadic(Flags flags, List<Cst.Parameter> parameters) {
    return !parameters.isEmpty() && parameters.getLast().variadic()
        ? flags.with(Flag.VARIADIC)
        : flags;
  }

  private List<KnownType> thrown(List<Cst.Type> nodes, TypeScope scope) {
    return nodes.stream()
        .map(node -> types.resolve(node, scope))
        .filter(type -> type.erasure() instanceof ClassType)
        .toList();
  }

  private static List<ClassSymbol> erased(List<KnownType> thrown) {
    return thrown.stream().map(type -> ((ClassType) type.erasure()).symbol()).toList();
  }

  private static List<KnownType> ifGeneric(List<KnownType> thrown) {
    return thrown.stream().anyMatch(KnownType.Variable.class::isInstance) ? thrown : List.of();
  }

  /** {@return whether the method is now in the list} A duplicate is reported instead. */
  private boolean claim(MethodInfo info, Cst.Name name) {
    Span earlier = taken.putIfAbsent(info.symbol(), name.span());
    String what = info.symbol().isConstructor() ? "a constructor" : "'" + name.text() + "'";
    if (name.isMissing() || (earlier != null && info.parameterTypes().contains(PseudoType.ERROR))) {
      isComplete = false;
    } else if (implicit.contains(info.symbol())) {
      report.error(
          Problem.DUPLICATE,
          name.span(),
          what + " with these parameters is already declared",
          new Diagnostic.Help(
              owner.syntax() == null
                  ? "a script's own statements are its 'run' and its 'main'; choose another name"
                  : "every enum has it"));
    } else if (earlier != null) {
      report.duplicate(name.span(), what + " with these parameters is already declared", earlier);
    } else {
      report.refer(name.span(), info.symbol());
      infos.add(info);
      return true;
    }
    return false;
  }
}
