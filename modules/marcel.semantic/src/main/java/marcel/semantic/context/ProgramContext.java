package marcel.semantic.context;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.convert.Containers;
import marcel.semantic.convert.Conversions;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.ImportedExtensions;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.LibraryExtensions;
import marcel.semantic.lookup.Table;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Candidates;
import marcel.semantic.overload.Overloads;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Access;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.IncompleteClasses;

/**
 * What the files of one compilation have in common. Once the signatures are settled, several
 * threads may ask at once.
 */
public record ProgramContext(
    Table table,
    Hierarchy hierarchy,
    Access access,
    CommonType commonType,
    IncompleteClasses incomplete,
    InheritedMembers members,
    AbstractMethods abstractMethods,
    Generics generics,
    Containers containers,
    Conversions conversions,
    Applicability applicability,
    Overloads overloads,
    LibraryExtensions library,
    Map<List<ClassSymbol>, ImportedExtensions> imported,
    Signatures signatures) {

  /**
   * {@return the context of a table whose {@code incomplete} classes lost something to an error}
   */
  public static ProgramContext of(Table table, Set<Type> incomplete) {
    Hierarchy hierarchy = new Hierarchy(table);
    Access access = table.access(hierarchy);
    InheritedMembers members = new InheritedMembers(hierarchy, table::isSource);
    AbstractMethods abstractMethods = new AbstractMethods(hierarchy, members);
    Containers containers = new Containers(hierarchy);
    Conversions conversions = new Conversions(hierarchy, containers);
    Applicability applicability =
        new Applicability(hierarchy, abstractMethods, conversions, containers);
    return new ProgramContext(
        table,
        hierarchy,
        access,
        new CommonType(hierarchy, access),
        new IncompleteClasses(hierarchy, incomplete),
        members,
        abstractMethods,
        new Generics(hierarchy),
        containers,
        conversions,
        applicability,
        new Overloads(applicability, hierarchy, abstractMethods, containers),
        new LibraryExtensions(table),
        new ConcurrentHashMap<>(),
        new Signatures(table));
  }

  /** {@return the finder of methods for a file with these imports} */
  Candidates candidates(Imports imports) {
    ImportedExtensions extensions =
        imported.computeIfAbsent(
            imports.extensions(), classes -> new ImportedExtensions(classes, table));
    return new Candidates(hierarchy, access, members, library, extensions);
  }
}
