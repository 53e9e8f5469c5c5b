package marcel.semantic.context;

import marcel.semantic.classfile.GenericSignatures;
import marcel.semantic.convert.Containers;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.declare.TypeNames;
import marcel.semantic.flow.Finals;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.Imports;
import marcel.semantic.notes.FileNotes;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Candidates;
import marcel.semantic.overload.Overloads;
import marcel.semantic.report.Report;
import marcel.semantic.types.Access;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.IncompleteClasses;

/**
 * What the rules may use as one thread checks one file. All of it lies beneath them: nothing here
 * calls a rule, or looks inside an expression that is yet to be checked.
 */
public class FileContext {
  // Questions about the program.
  public final Hierarchy hierarchy;
  public final Access access;
  public final CommonType commonType;
  public final IncompleteClasses incomplete;
  public final InheritedMembers members;
  public final AbstractMethods abstractMethods;
  public final GenericSignatures generics;
  public final Containers containers;
  public final Applicability applicability;
  public final Overloads overloads;
  public final Signatures signatures;

  // What the file can see.
  public final Imports imports;
  public final TypeNames types;
  public final StaticImports staticImports;
  public final Candidates candidates;
  public final ScriptVariables scriptVariables;

  // What reports on the file, or takes notes.
  public final Report report;
  public final FileNotes notes = new FileNotes();
  public final Targets targets;
  public final Variables variables;
  public final Finals finals;

  protected FileContext(
      DeclaredFile file, ProgramContext program, ScriptVariables scriptVariables) {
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
    this.imports = file.imports();
    this.types = file.typeNames(program.table(), access, report);
    this.staticImports = new StaticImports(imports, program, report);
    this.candidates = program.candidates(imports);
    this.scriptVariables = scriptVariables;

    this.targets = new Targets(program, report);
    this.variables = new Variables(types, report);
    this.finals = new Finals(report);
  }
}
