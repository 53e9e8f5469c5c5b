package marcel.semantic.context;

import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.convert.Containers;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.declare.TypeNames;
import marcel.semantic.declare.WrittenTypes;
import marcel.semantic.flow.Finals;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.known.KnownCasts;
import marcel.semantic.known.KnownOperands;
import marcel.semantic.known.KnownValues;
import marcel.semantic.known.ListChoices;
import marcel.semantic.known.Mismatches;
import marcel.semantic.known.MissingTypeArguments;
import marcel.semantic.known.Narrowing;
import marcel.semantic.known.SecondReading;
import marcel.semantic.known.Seeds;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.Table;
import marcel.semantic.notes.FileNotes;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Candidates;
import marcel.semantic.overload.Overloads;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.types.Access;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.IncompleteClasses;

/**
 * What the rules may use as one thread checks one file. All of it lies beneath them: nothing here
 * calls a rule, or looks inside an expression that is yet to be checked.
 */
public class FileContext {
  // Questions about the program.
  public final Table table;
  public final Hierarchy hierarchy;
  public final Access access;
  public final CommonType commonType;
  public final IncompleteClasses incomplete;
  public final InheritedMembers members;
  public final AbstractMethods abstractMethods;
  public final Generics generics;
  public final Containers containers;
  public final Applicability applicability;
  public final Overloads overloads;
  public final Signatures signatures;

  // What the file can see.
  public final Cst.File syntax;
  public final Imports imports;
  public final TypeNames types;
  public final WrittenTypes written;
  public final StaticImports staticImports;
  public final Candidates candidates;
  public final ScriptVariables scriptVariables;
  public final AnonymousScopes anonymous;

  // What is known beyond static types.
  public final KnownValues known;
  public final KnownCasts knownCasts;
  public final KnownOperands knownOperands;
  public final SecondReading second;
  public final ListChoices listChoices;
  public final Seeds seeds;
  public final Narrowing narrowing;
  public final Mismatches mismatches;
  public final MissingTypeArguments missingTypeArguments;

  // What reports on the file, or takes notes.
  public final Report report;
  public final FileNotes notes;
  public final SourceForms forms = new SourceForms();
  public final Targets targets;
  public final Variables variables;
  public final Finals finals;

  protected FileContext(
      DeclaredFile file, ProgramContext program, ScriptVariables scriptVariables) {
    this.table = program.table();
    this.hierarchy = program.hierarchy();
    this.access = program.access();
    this.commonType = program.commonType();
    this.incomplete = program.incomplete();
    this.members = program.members();
    this.abstractMethods = program.abstractMethods();
    this.generics = program.generics();
    this.containers = program.containers();
    this.applicability = program.applicability();
    this.overloads = program.overloads();
    this.signatures = program.signatures();

    this.report = file.newReport();
    this.syntax = file.syntax();
    this.imports = file.imports();
    this.types = file.typeNames(program.table(), access, report);
    this.written = new WrittenTypes(types, generics, report);
    this.staticImports = new StaticImports(imports, program, report);
    this.candidates = program.candidates(imports);
    this.scriptVariables = scriptVariables;
    this.anonymous = new AnonymousScopes(file);

    this.known = new KnownValues(generics);
    this.knownCasts = new KnownCasts(known, new ClassSymbol(imports.packageName() + "."), access);
    this.seeds = new Seeds(known, knownCasts);
    this.listChoices =
        new ListChoices(known, knownCasts, generics, containers, program.conversions());
    this.knownOperands =
        new KnownOperands(known, knownCasts, generics, commonType, program.conversions());
    this.second =
        new SecondReading(known, knownCasts, knownOperands, program.conversions(), listChoices);
    this.narrowing = new Narrowing(file.syntax(), known);
    this.mismatches = new Mismatches(known, generics, report);
    this.missingTypeArguments =
        new MissingTypeArguments(known, narrowing, generics, table::isSource);

    this.notes = new FileNotes();
    this.targets = new Targets(program, known, knownCasts, mismatches, forms, report);
    this.variables = new Variables(written, known, forms, report);
    this.finals = new Finals(report);
  }

  /** {@return the value, noted as one whose type the source has written} */
  public Expression stated(Expression value, KnownType type) {
    forms.add(new SourceForms.Stated(value, type));
    return value;
  }

  /** {@return the value, whose type the index now has for this place} */
  public Expression indexed(Span span, Expression value) {
    notes.typed(span, value, known.beyondStatic(value));
    return value;
  }
}
