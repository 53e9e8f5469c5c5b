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
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Declares the methods and constructors of one class, in their compiled form. */
final class MethodList {
  private final FileClasses.Entry owner;
  private final ClassSymbol symbol;
  private final TypeNames names;
  private final Report report;
  private final ParameterLists parameterLists;
  private final @Nullable Type extended;
  private final Map<MethodSymbol, Span> taken = new HashMap<>();
  private final List<MethodSymbol> implicit = new ArrayList<>();
  private final List<MethodInfo> infos = new ArrayList<>();
  private final List<DeclaredClass.Function> functions = new ArrayList<>();
  private final List<DeclaredClass.Constructor> constructors = new ArrayList<>();
  private boolean isComplete = true;

  MethodList(FileClasses.Entry owner, TypeNames names, InheritedMembers fields, Report report) {
    this.owner = owner;
    this.symbol = owner.symbol();
    this.names = names;
    this.report = report;
    this.parameterLists = new ParameterLists(symbol, names, fields, report);
    this.extended = extended(owner, names);
    addImplicit();
    for (Cst.Member member : owner.members()) {
      switch (member) {
        case Cst.Function function -> add(function);
        case Cst.Constructor constructor -> add(constructor);
        // In a script it is mostly a statement, which must not silence the file's other errors.
        case Cst.Invalid _ -> isComplete &= owner.syntax() == null;
        case Cst.Field _, Cst.ClassDeclaration _, Cst.TypeParameter _ -> {}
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

  List<Annotation> classMarks() {
    return extended == null ? List.of() : List.of(CompiledForms.extensionOf(extended));
  }

  boolean isComplete() {
    return isComplete && extended != PseudoType.ERROR;
  }

  private static @Nullable Type extended(FileClasses.Entry owner, TypeNames names) {
    if (owner.syntax() == null || !owner.is(Cst.ClassKind.EXTENSION)) {
      return null;
    }
    Cst.Type named = owner.syntax().extended();
    return named == null ? Primitive.VOID : names.valueType(named, owner.symbol());
  }

  private void addImplicit() {
    if (owner.syntax() == null) {
      infos.add(ImplicitMembers.defaultConstructor(symbol));
      infos.add(ImplicitMembers.bindingConstructor(symbol));
      infos.add(ImplicitMembers.run(symbol));
      infos.add(ImplicitMembers.main(symbol));
    } else if (owner.is(Cst.ClassKind.ENUM)) {
      infos.add(ImplicitMembers.enumConstructor(symbol));
      infos.add(ImplicitMembers.enumValues(symbol));
      infos.add(ImplicitMembers.enumValueOf(symbol));
    }
    for (MethodInfo info : infos) {
      implicit.add(info.symbol());
    }
  }

  private void add(Cst.Function syntax) {
    Flags flags = new Modifiers(report).ofFunction(syntax, owner.header());
    List<MethodInfo.Parameter> parameters =
        parameterLists.declare(syntax.name().text(), syntax.parameters(), false);
    if (extended != null && !flags.has(Flag.STATIC)) {
      flags = flags.with(Flag.STATIC);
      if (extended != Primitive.VOID) {
        parameters.addFirst(new MethodInfo.Parameter(CompiledForms.SELF, extended, List.of()));
      }
    }
    Type result = syntax.body() == null ? Primitive.VOID : PseudoType.INFERRED;
    if (syntax.resultType() != null) {
      result = names.resolve(syntax.resultType(), symbol);
    }
    boolean async = syntax.modifiers().has(Cst.ModifierKeyword.ASYNC);
    MethodInfo info =
        new MethodInfo(
            key(syntax.name().text(), parameters),
            variadic(flags, syntax.parameters()),
            async ? CoreTypes.FUTURE : result,
            parameters,
            thrown(syntax.thrown()),
            async ? List.of(CompiledForms.asyncOf(result)) : List.of());
    if (claim(info, syntax.name())) {
      functions.add(new DeclaredClass.Function(syntax, info));
    }
  }

  private void add(Cst.Constructor syntax) {
    if (!owner.is(Cst.ClassKind.CLASS)) {
      report.error(
          Problem.INVALID_DECLARATION,
          syntax.name().span(),
          (owner.syntax() == null
                  ? "a script"
                  : "an " + owner.syntax().kind().name().toLowerCase(Locale.ROOT))
              + " cannot have a constructor");
      return;
    }
    List<MethodInfo.Parameter> parameters =
        parameterLists.declare("constructor", syntax.parameters(), true);
    MethodInfo info =
        new MethodInfo(
            key(MethodSymbol.CONSTRUCTOR, parameters),
            variadic(new Modifiers(report).ofConstructor(syntax), syntax.parameters()),
            Primitive.VOID,
            parameters,
            thrown(syntax.thrown()),
            List.of());
    if (claim(info, syntax.name())) {
      constructors.add(new DeclaredClass.Constructor(syntax, info));
    }
  }

  private MethodSymbol key(String name, List<MethodInfo.Parameter> parameters) {
    List<Type> types = new ArrayList<>(parameters.size());
    for (MethodInfo.Parameter parameter : parameters) {
      types.add(parameter.type());
    }
    return new MethodSymbol(symbol, name, types);
  }

  private static Flags variadic(Flags flags, List<Cst.Parameter> parameters) {
    return !parameters.isEmpty() && parameters.getLast().variadic()
        ? flags.with(Flag.VARIADIC)
        : flags;
  }

  private List<ClassSymbol> thrown(List<Cst.Type> nodes) {
    List<ClassSymbol> thrown = new ArrayList<>();
    for (Cst.Type node : nodes) {
      if (names.resolve(node, symbol) instanceof ClassType type) {
        thrown.add(type.symbol());
      }
    }
    return thrown;
  }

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
