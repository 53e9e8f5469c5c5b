package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.List;
import marcel.parser.Cst;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.Hierarchy;

/**
 * The last step: gives each class its members. All fields come first, since a parameter {@code
 * this.x} takes its type from one that may be inherited.
 */
final class MemberLists {
  private MemberLists() {}

  record Bound(Table table, List<DeclaredFile> files) {}

  static Bound bind(List<FileScope> scopes, Supertypes.Bound supertypes) {
    Hierarchy hierarchy = new Hierarchy(supertypes.table());
    List<ClassInfo> headers = supertypes.table().sourceClasses();
    List<FieldList> fields = new ArrayList<>();
    List<ClassInfo> withFields = new ArrayList<>();
    for (FileScope scope : scopes) {
      TypeNames names = scope.typeNames(supertypes.table(), supertypes.table(), hierarchy);
      for (FileClasses.Entry entry : scope.file().classes()) {
        ClassInfo header = headers.get(fields.size());
        FieldList list = new FieldList(entry, names, scope.report());
        fields.add(list);
        withFields.add(header.withContent(Members.of(list.infos(), List.of()), List.of()));
      }
    }

    InheritedMembers inherited =
        new InheritedMembers(
            new Hierarchy(supertypes.table().with(withFields)), supertypes.table()::isSource);
    List<ClassInfo> complete = new ArrayList<>();
    List<DeclaredFile> files = new ArrayList<>();
    for (FileScope scope : scopes) {
      TypeNames names = scope.typeNames(supertypes.table(), supertypes.table(), hierarchy);
      List<DeclaredClass> classes = new ArrayList<>();
      for (FileClasses.Entry entry : scope.file().classes()) {
        FieldList own = fields.get(complete.size());
        MethodList methods = new MethodList(entry, names, inherited, scope.report());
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
                !supertypes.incomplete().contains(entry.symbol()) && methods.isComplete(),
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
    return new Bound(supertypes.table().with(complete), files);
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
