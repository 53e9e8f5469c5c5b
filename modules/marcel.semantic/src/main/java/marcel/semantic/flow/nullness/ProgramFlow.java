package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of the pass. It checks each class of each file, and a member out of turn when
 * another needs its inferred type.
 */
public final class ProgramFlow {
  final Table table;
  final Typing typing;
  final InheritedMembers inherited;
  final AbstractMethods abstractMethods;
  final MemberNullness members;
  final NullSources sources = new NullSources(this);
  final NonReturningMethods nonReturning = new NonReturningMethods();

  /** What the lambda in a variable takes and gives, where its interface cannot say it. */
  final Map<Symbol, MethodSignature> heldLambdas = new HashMap<>();

  private final List<FileFlow> files = new ArrayList<>();
  private final Map<ClassSymbol, ClassFlow> classes = new LinkedHashMap<>();

  /** One checked file. Its findings go to {@code report}. */
  public record File(
      DeclaredFile declared, List<ClassDefinition> classes, SourceForms forms, Report report) {}

  private ProgramFlow(Table declared, Table completed, boolean isStrict) {
    this.table = completed;
    this.typing = new Typing(completed, isStrict);
    Hierarchy hierarchy = typing.generics().hierarchy();
    this.inherited = new InheritedMembers(hierarchy, completed::isSource);
    this.abstractMethods = new AbstractMethods(hierarchy, inherited);
    this.members = new MemberNullness(this, declared);
  }

  /**
   * {@return the completed table, whose inferred types now say what may be null}
   *
   * @param declared the table before checking, which shows the types that were left to be inferred
   */
  public static Table check(List<File> files, Table declared, Table completed, boolean isStrict) {
    ProgramFlow program = new ProgramFlow(declared, completed, isStrict);
    for (File given : files) {
      FileFlow file = new FileFlow(program, given);
      program.files.add(file);
      for (ClassDefinition definition : given.classes()) {
        program.classes.put(definition.symbol(), new ClassFlow(file, definition));
        program.nonReturning.addFrom(definition);
      }
    }
    for (ClassFlow type : program.classes.values()) {
      // An anonymous class is checked at its `new`, with the facts that hold there.
      if (!type.isAnonymous()) {
        type.check();
      }
    }
    program.files.forEach(FileFlow::checkDeclarations);
    return completed.with(program.members.withInferred(completed.signatures()));
  }

  /** {@return a class of the source, or null} */
  @Nullable ClassFlow classOf(ClassSymbol symbol) {
    return classes.get(symbol);
  }

  /** {@return an anonymous class of the source, or null} */
  @Nullable ClassFlow anonymous(ClassSymbol symbol) {
    ClassFlow type = classes.get(symbol);
    return type != null && type.isAnonymous() ? type : null;
  }
}
