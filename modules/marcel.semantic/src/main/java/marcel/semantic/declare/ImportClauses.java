package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.Imports;
import marcel.semantic.lookup.NestedClasses;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Report;
import marcel.semantic.report.TypeErrors;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** The second step: binds a file's imports. */
final class ImportClauses {
  private final FileClasses file;
  private final Table table;
  private final Report report;
  private final TypeErrors errors;
  private final Map<String, ClassSymbol> types = new LinkedHashMap<>();
  private final Map<String, Span> importedAt = new HashMap<>();
  private final Set<String> failed = new HashSet<>();
  private final List<String> wildcardPackages = new ArrayList<>();
  private final List<ClassSymbol> wildcardClasses = new ArrayList<>();
  private final List<Imports.Static> statics = new ArrayList<>();
  private final List<ClassSymbol> extensions = new ArrayList<>();
  private @Nullable ClassSymbol script;

  private ImportClauses(FileClasses file, Table table) {
    this.file = file;
    this.table = table;
    this.report = file.report();
    this.errors = new TypeErrors(table.access(new Hierarchy(table)), table, report);
  }

  static Imports bind(FileClasses file, Table table) {
    return new ImportClauses(file, table).bind();
  }

  private Imports bind() {
    for (Cst.Import clause : file.syntax().imports()) {
      add(clause);
    }
    for (FileClasses.Entry entry : file.classes()) {
      if (entry.syntax() == null) {
        script = entry.symbol();
      } else if (entry.header().outer() == null) {
        types.put(entry.symbol().shortName(), entry.symbol());
      }
      if (entry.is(Cst.ClassKind.EXTENSION)) {
        extensions.add(entry.symbol());
      }
    }
    // An extension is named like any type, so it waits for the other imports.
    TypeNames names = new TypeNames(table, imports(), report, errors);
    for (Cst.Import clause : file.syntax().imports()) {
      if (clause.kind() != Cst.ImportKind.EXTENSION) {
        continue;
      }
      if (!(names.qualified(clause.name(), file.header()) instanceof ClassType type)) {
        file.mayDeclareAnything();
      } else if (!extensions.contains(type.symbol())) {
        extensions.add(type.symbol());
      }
    }
    return imports();
  }

  private Imports imports() {
    return new Imports(
        file.packageName(),
        script,
        Map.copyOf(types),
        Set.copyOf(failed),
        List.copyOf(wildcardPackages),
        List.copyOf(wildcardClasses),
        List.copyOf(statics),
        List.copyOf(extensions));
  }

  private void add(Cst.Import clause) {
    List<Cst.Name> parts = clause.name().parts();
    switch (clause.kind()) {
      case TYPE ->
          addType(clause.alias() == null ? parts.getLast() : clause.alias(), require(parts));
      case WILDCARD -> {
        ClassInfo holder = find(table, parts);
        if (holder != null) {
          wildcardClasses.add(holder.symbol());
        }
        wildcardPackages.add(clause.name().text());
      }
      case STATIC -> addStatic(parts);
      case STATIC_WILDCARD -> {
        ClassInfo owner = require(parts);
        if (owner != null) {
          statics.add(new Imports.Static(owner.symbol(), null));
          wildcardClasses.add(owner.symbol());
        } else {
          file.mayDeclareAnything();
        }
      }
      case EXTENSION -> {}
    }
  }

  private void addType(Cst.Name name, @Nullable ClassInfo imported) {
    if (imported == null) {
      failed.add(name.text());
      return;
    }
    ClassSymbol earlier = types.putIfAbsent(name.text(), imported.symbol());
    Span earlierSpan = importedAt.putIfAbsent(name.text(), name.span());
    if (earlierSpan != null && !imported.symbol().equals(earlier)) {
      report.duplicate(
          name.span(), "'" + name.text() + "' is already imported, as " + earlier, earlierSpan);
    }
  }

  private void addStatic(List<Cst.Name> parts) {
    Cst.Name member = parts.getLast();
    if (parts.size() == 1) {
      report.error(Problem.UNKNOWN_MEMBER, member.span(), "a static import names a class's member");
      return;
    }
    ClassInfo owner = require(parts.subList(0, parts.size() - 1));
    if (owner == null) {
      file.broken().add(member.span());
      return;
    }
    statics.add(new Imports.Static(owner.symbol(), member.text()));
    ClassInfo nested = NestedClasses.in(table, owner.symbol(), member.text());
    if (nested != null) {
      addType(member, nested);
    }
  }

  private @Nullable ClassInfo require(List<Cst.Name> parts) {
    ClassInfo found = find(table, parts);
    Cst.Name last = parts.getLast();
    if (found == null) {
      errors.explain(last, dotted(parts.subList(0, parts.size() - 1)), List::of, imports());
      return null;
    }
    report.refer(last.span(), found.symbol());
    return errors.admits(file.header(), found, last.span()) ? found : null;
  }

  // The longest package wins, so that a script named java.mcl does not hide java.util.
  private static @Nullable ClassInfo find(Table table, List<Cst.Name> parts) {
    for (int split = parts.size() - 1; split >= 0; split--) {
      ClassInfo found =
          NestedClasses.inPackage(table, dotted(parts.subList(0, split)), parts.get(split).text());
      for (int i = split + 1; found != null && i < parts.size(); i++) {
        found = NestedClasses.in(table, found.symbol(), parts.get(i).text());
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static String dotted(List<Cst.Name> parts) {
    return parts.isEmpty() ? "" : new Cst.QualifiedName(parts, parts.getFirst().span()).text();
  }

  /** Checks what could not be known until every class had its members. */
  static void verify(FileScope scope, Table table) {
    Hierarchy hierarchy = new Hierarchy(table);
    for (Cst.Import clause : scope.file().syntax().imports()) {
      List<Cst.Name> parts = clause.name().parts();
      if (clause.kind() == Cst.ImportKind.STATIC && parts.size() > 1) {
        ClassInfo owner = find(table, parts.subList(0, parts.size() - 1));
        if (owner != null && find(table, parts) == null) {
          verifyStatic(
              scope, owner, parts.getLast(), new InheritedMembers(hierarchy, table::isSource));
        }
      } else if (clause.kind() == Cst.ImportKind.EXTENSION) {
        TypeNames names = scope.typeNames(table, table, hierarchy);
        ClassInfo named = hierarchy.info(names.qualified(clause.name(), scope.file().header()));
        if (named != null && CompiledForms.extended(named) == null) {
          scope
              .report()
              .error(
                  Problem.UNKNOWN_TYPE,
                  clause.name().span(),
                  named.symbol().type() + " is not an extension class");
        }
      }
    }
  }

  private static void verifyStatic(
      FileScope scope, ClassInfo owner, Cst.Name name, InheritedMembers members) {
    ClassType type = owner.symbol().type();
    FieldInfo named = members.field(type, name.text());
    boolean found = named != null && named.isStatic();
    for (MethodInfo method : members.methods(type, name.text())) {
      found |= method.isStatic();
    }
    if (found) {
      return;
    }
    List<String> known = new ArrayList<>();
    members.allFields(type).stream().filter(FieldInfo::isStatic).forEach(f -> known.add(f.name()));
    members.allMethods(type).stream()
        .filter(MethodInfo::isStatic)
        .forEach(m -> known.add(m.name()));
    scope
        .report()
        .unknown(
            Problem.UNKNOWN_MEMBER,
            name,
            type + " has no static member '" + name.text() + "'",
            () -> known);
  }
}
