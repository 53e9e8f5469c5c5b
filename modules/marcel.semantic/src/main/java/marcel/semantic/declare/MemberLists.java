package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.parser.Cst;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;

/**
 * The fifth step: gives each class its members. All fields come first, since a parameter {@code
 * this.x} takes its type from one that may be inherited.
 */
final class MemberLists {
  private MemberLists() {}

  record Bound(Table table, List<DeclaredFile> files) {}

  static Bound bind(List<FileScope> scopes, Table table, Set<ClassSymbol> incomplete) {
    Hierarchy hierarchy = new Hierarchy(table);
    List<ClassInfo> headers = table.sourceClasses();
    List<FieldList> fields = new ArrayList<>();
    List<ClassInfo> withFields = new ArrayList<>();
    Map<FieldSymbol, KnownType> ofFields = new HashMap<>();
    for (FileScope scope : scopes) {
      WrittenTypes types = scope.writtenTypes(table, hierarchy, WrittenTypes.Detail.ALL);
      for (FileClasses.Entry entry : scope.file().classes()) {
        ClassInfo header = headers.get(fields.size());
        FieldList list = new FieldList(entry, types, scope.report());
        fields.add(list);
        ofFields.putAll(list.knownTypes());
        withFields.add(header.withContent(Members.of(list.infos(), List.of()), List.of()));
      }
    }

    Table fieldTable = table.with(withFields).with(table.signatures().with(Map.of(), ofFields));
    Hierarchy ofFieldTable = new Hierarchy(fieldTable);
    InheritedMembers inherited = new InheritedMembers(ofFieldTable, table::isSource);
    Generics generics = new Generics(ofFieldTable);
    Map<MethodSymbol, MethodSignature> ofMethods = new HashMap<>();
    List<ClassInfo> complete = new ArrayList<>();
    List<DeclaredFile> files = new ArrayList<>();
    for (FileScope scope : scopes) {
      WrittenTypes types = scope.writtenTypes(table, hierarchy, WrittenTypes.Detail.ALL);
      List<DeclaredClass> classes = new ArrayList<>();
      for (FileClasses.Entry entry : scope.file().classes()) {
        FieldList own = fields.get(complete.size());
        MethodList methods = new MethodList(entry, types, inherited, generics, scope.report());
        ofMethods.putAll(methods.signatures());
        ClassInfo info =
            headers
                .get(complete.size())
                .withContent(Members.of(own.infos(), methods.infos()), methods.classMarks());
        complete.add(info);
        if (CompiledForms.extended(info) == PseudoType.ERROR) {
          scope.file().mayDeclareAnything();
        }
        classes.add(
            new DeclaredClass(
                info,
                entry.syntax(),
                entry.span(),
                !incomplete.contains(entry.symbol()) && methods.isComplete(),
                own.declared(),
                methods.functions(),
                methods.constructors(),
                entry.syntax() == null ? statements(scope.file().syntax()) : List.of()));
      }
      files.add(
          new DeclaredFile(
              scope.file().syntax(),
              scope.imports(),
              List.copyOf(classes),
              List.copyOf(scope.file().broken()),
              List.copyOf(scope.report().references())));
    }
    return new Bound(
        table.with(complete).with(table.signatures().with(ofMethods, ofFields)), files);
  }

  private static List<Cst.Statement> statements(Cst.File file) {
    List<Cst.Statement> statements = new ArrayList<>();
    for (Cst.Item item : file.items()) {
      if (item instanceof Cst.Statement statement) {
        statements.add(statement);
      }
    }
    return List.copyOf(statements);
  }
}
