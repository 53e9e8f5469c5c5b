package marcel.codegen;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Source;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;

/** Wraps a tree in the static method {@code Subject.test}, with no parser or checker. */
final class HandBuilt {
  private static final ClassSymbol SUBJECT = new ClassSymbol("Subject");

  private HandBuilt() {}

  static Program program(Type result, List<LocalSymbol> parameters, Expression body) {
    List<MethodInfo.Parameter> declared = new ArrayList<>();
    for (LocalSymbol parameter : parameters) {
      declared.add(new MethodInfo.Parameter(parameter.name(), parameter.type(), List.of()));
    }
    MethodInfo method =
        MethodInfo.of(SUBJECT, "test", Flags.of(Flag.PUBLIC, Flag.STATIC), result, declared);
    MethodDefinition definition = new MethodDefinition(method, parameters, body, RandomTrees.AT);
    Source source = Source.of("Subject.mcl", "");
    return new Program(
        new Table(info(SUBJECT, ClassInfo.Kind.CLASS, List.of(method))),
        List.of(new ClassDefinition(SUBJECT, false, List.of(definition), source, RandomTrees.AT)));
  }

  private static ClassInfo info(ClassSymbol symbol, ClassInfo.Kind kind, List<MethodInfo> methods) {
    return new ClassInfo(
        symbol,
        kind,
        Flags.of(Flag.PUBLIC),
        ClassType.OBJECT.symbol(),
        List.of(),
        null,
        List.of(),
        Members.of(List.of(), methods),
        List.of());
  }

  /** Knows one interface beside the subject. Every other class is missing, as classes may be. */
  private record Table(ClassInfo subject) implements SymbolTable {
    @Override
    public ClassInfo find(ClassSymbol symbol) {
      if (symbol.equals(RandomTrees.OPERATOR.symbol())) {
        return info(symbol, ClassInfo.Kind.INTERFACE, List.of());
      }
      return symbol.equals(SUBJECT) ? subject : null;
    }

    @Override
    public List<ClassInfo> sourceClasses() {
      return List.of(subject);
    }
  }
}
