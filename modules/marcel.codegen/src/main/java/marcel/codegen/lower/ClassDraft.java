package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;

/** One class of the lowered program, to which the rewrites add what they need. */
final class ClassDraft {
  private final NestDraft nest;
  private final ClassInfo info;
  private final ClassDefinition definition;
  private final List<MethodDefinition> methods = new ArrayList<>();
  private final List<MethodDefinition> addedMethods = new ArrayList<>();
  private final List<FieldInfo> addedFields = new ArrayList<>();
  private int methodNumber;
  private int classNumber;

  ClassDraft(NestDraft nest, ClassInfo info, ClassDefinition definition) {
    this.nest = nest;
    this.info = info;
    this.definition = definition;
  }

  NestDraft nest() {
    return nest;
  }

  SymbolTable symbols() {
    return nest.symbols();
  }

  ClassInfo info() {
    return info;
  }

  ClassSymbol symbol() {
    return info.symbol();
  }

  Span span() {
    return definition.span();
  }

  /** Gives one of the class's own methods its lowered form. */
  void define(MethodDefinition method) {
    methods.add(method);
  }

  /** Adds a method that only this class and its nestmates call, under a fresh name. */
  MethodInfo addPrivateMethod(
      String purpose,
      boolean isStatic,
      Type result,
      List<LocalSymbol> parameters,
      Expression body,
      Span span) {
    String name;
    do {
      name = purpose + "$" + methodNumber++;
    } while (!info.members().methods(name).isEmpty());
    Flags flags = Flags.of(Flag.PRIVATE, Flag.SYNTHETIC);
    return addMethod(
        name, isStatic ? flags.with(Flag.STATIC) : flags, result, parameters, body, span);
  }

  MethodInfo addMethod(
      String name,
      Flags flags,
      Type result,
      List<LocalSymbol> parameters,
      Expression body,
      Span span) {
    List<MethodInfo.Parameter> declared = new ArrayList<>(parameters.size());
    for (LocalSymbol parameter : parameters) {
      declared.add(new MethodInfo.Parameter(parameter.name(), parameter.type(), List.of()));
    }
    MethodInfo method = MethodInfo.of(symbol(), name, flags, result, declared);
    addedMethods.add(new MethodDefinition(method, parameters, body, span));
    return method;
  }

  FieldInfo addField(String name, Flags flags, Type type) {
    FieldInfo field =
        new FieldInfo(
            new FieldSymbol(symbol(), name), flags.with(Flag.SYNTHETIC), type, null, List.of());
    addedFields.add(field);
    return field;
  }

  /** Adds a synthetic nestmate under a fresh name, for the code at {@code span}. */
  ClassDraft addClass(String purpose, List<ClassSymbol> interfaces, Span span) {
    ClassSymbol added;
    do {
      added = new ClassSymbol(symbol().binaryName() + "$" + purpose + "$" + ++classNumber);
    } while (nest.isTaken(added));
    return nest.add(
        new ClassInfo(
            added,
            ClassInfo.Kind.CLASS,
            Flags.of(Flag.STATIC, Flag.FINAL, Flag.SYNTHETIC),
            ClassType.OBJECT.symbol(),
            interfaces,
            symbol(),
            List.of(),
            Members.of(List.of(), List.of()),
            List.of()),
        new ClassDefinition(added, false, List.of(), definition.source(), span));
  }

  ClassDefinition finishDefinition() {
    List<MethodDefinition> all = new ArrayList<>(methods);
    all.addAll(addedMethods);
    return definition.withMethods(all);
  }

  ClassInfo finishInfo() {
    if (addedFields.isEmpty() && addedMethods.isEmpty()) {
      return info;
    }
    List<FieldInfo> allFields = new ArrayList<>(info.members().fields());
    allFields.addAll(addedFields);
    List<MethodInfo> allMethods = new ArrayList<>(info.members().methods());
    for (MethodDefinition method : addedMethods) {
      allMethods.add(method.info());
    }
    return info.withContent(Members.of(allFields, allMethods), info.annotations());
  }
}
