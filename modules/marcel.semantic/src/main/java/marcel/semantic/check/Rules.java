package marcel.semantic.check;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.classfile.GenericSignatures;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.lookup.AbstractMethods;
import marcel.semantic.lookup.Access;
import marcel.semantic.lookup.Hierarchy;
import marcel.semantic.lookup.ImportedExtensions;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.InheritedMembers;
import marcel.semantic.lookup.LibraryExtensions;
import marcel.semantic.lookup.Report;
import marcel.semantic.lookup.Table;
import marcel.semantic.lookup.TypeErrors;
import marcel.semantic.lookup.TypeNames;
import marcel.semantic.symbol.Type;

/**
 * The rules of the language, applied to one file by one thread. Constructs nest in one another, so
 * each rule reaches the others through this one object.
 */
final class Rules {
  // What the file can see.
  final Imports imports;
  final Report report;
  final TypeNames types;
  final Hierarchy hierarchy;
  final Access access;
  final InheritedMembers members;
  final AbstractMethods abstractMethods;
  final GenericSignatures generics;
  final LibraryExtensions library;
  final ImportedExtensions extensions;
  final Signatures signatures;
  final FileIndex index;
  final ScriptVariables scriptVariables;
  final Map<String, Expression> holes;
  private final Set<Type> incomplete;

  // Expressions.
  final Expressions expressions = new Expressions(this);
  final Operands operands = new Operands(this);
  final Conversions conversions = new Conversions(this);
  final Casts casts = new Casts(this);
  final CommonType commonType = new CommonType(this);
  final Truthiness truth = new Truthiness(this);
  final Literals literals = new Literals(this);
  final Containers containers = new Containers(this);
  final Operators operators = new Operators(this);
  final Comparisons comparisons = new Comparisons(this);
  final Lambdas lambdas = new Lambdas(this);
  final IterableOperations iterableOperations = new IterableOperations(this);
  final Asyncs asyncs = new Asyncs(this);

  // Names, and what can be assigned.
  final Names names = new Names(this);
  final Qualifiers qualifiers = new Qualifiers(this);
  final StaticImports staticImports = new StaticImports(this);
  final Properties properties = new Properties(this);
  final Places places = new Places(this);
  final Assignments assignments = new Assignments(this);

  // Calls.
  final Calls calls = new Calls(this);
  final Creations creations = new Creations(this);
  final Candidates candidates = new Candidates(this);
  final Applicability applicability = new Applicability(this);
  final Overloads overloads = new Overloads(this);
  final Invocations invocations = new Invocations(this);
  final DynamicCalls dynamicCalls = new DynamicCalls(this);
  final CallErrors callErrors = new CallErrors(this);

  // Statements.
  final Statements statements = new Statements(this);
  final Locals locals = new Locals(this);
  final Destructurings destructurings = new Destructurings(this);
  final Branches branches = new Branches(this);
  final Switches switches = new Switches(this);
  final Loops loops = new Loops(this);
  final Walks walks = new Walks(this);
  final Ranges ranges = new Ranges(this);
  final Tries tries = new Tries(this);
  final Jumps jumps = new Jumps(this);

  // Members.
  final Functions functions = new Functions(this);
  final Fields fields = new Fields(this);
  final Finals finals = new Finals(this);

  Rules(
      DeclaredFile file,
      Shared shared,
      ScriptVariables scriptVariables,
      Map<String, Expression> holes) {
    this.holes = holes;
    this.imports = file.imports();
    this.report = new Report(file.syntax().source());
    this.hierarchy = shared.hierarchy();
    this.access = new Access(hierarchy);
    this.members = shared.members();
    this.abstractMethods = shared.abstractMethods();
    this.generics = shared.generics();
    this.library = shared.library();
    this.extensions = shared.extensionsOf(imports);
    this.signatures = shared.signatures();
    Table table = hierarchy.table();
    this.types = new TypeNames(table, imports, report, new TypeErrors(access, table, report));
    this.index = new FileIndex();
    this.scriptVariables = scriptVariables;
    this.incomplete = shared.incomplete();
    for (Span span : file.broken()) {
      report.broken(span);
    }
  }

  /**
   * {@return whether an error has cost the type a supertype or member, so others may seem absent}
   */
  boolean isIncomplete(Type type) {
    return !incomplete.isEmpty() && !Collections.disjoint(incomplete, hierarchy.supertypes(type));
  }

  /** Reports an error, and gives the node that stands for what was wrong. */
  Expression fail(Problem problem, Span span, String message, Diagnostic.Hint... hints) {
    report.error(problem, span, message, hints);
    return new Invalid(span);
  }

  /** Reports an error with a way out. */
  Expression fail(Problem problem, Span span, String message, String help) {
    return fail(problem, span, message, new Diagnostic.Help(help));
  }
}
