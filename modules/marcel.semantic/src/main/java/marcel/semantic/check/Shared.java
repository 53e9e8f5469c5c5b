package marcel.semantic.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.classfile.GenericSignatures;
import marcel.semantic.lookup.AbstractMethods;
import marcel.semantic.lookup.Hierarchy;
import marcel.semantic.lookup.ImportedExtensions;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.InheritedMembers;
import marcel.semantic.lookup.LibraryExtensions;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Type;

/**
 * What the files of one compilation have in common. Once the signatures are settled, several
 * threads may ask at once.
 *
 * @param incomplete the classes that lost a supertype or member to an error
 */
record Shared(
    Hierarchy hierarchy,
    InheritedMembers members,
    AbstractMethods abstractMethods,
    GenericSignatures generics,
    LibraryExtensions library,
    Map<List<ClassSymbol>, ImportedExtensions> imported,
    Signatures signatures,
    Set<Type> incomplete) {
  static Shared of(Table table, Set<Type> incomplete) {
    Hierarchy hierarchy = new Hierarchy(table);
    InheritedMembers members = new InheritedMembers(hierarchy);
    return new Shared(
        hierarchy,
        members,
        new AbstractMethods(hierarchy, members),
        new GenericSignatures(table.classFiles()),
        new LibraryExtensions(table),
        new ConcurrentHashMap<>(),
        new Signatures(),
        incomplete);
  }

  ImportedExtensions extensionsOf(Imports imports) {
    return imported.computeIfAbsent(
        imports.extensions(), classes -> new ImportedExtensions(classes, hierarchy.table()));
  }
}
