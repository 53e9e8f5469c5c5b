package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.lookup.SourceSignatures;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Known;

/** The fourth step: gives each class its type parameters, and its supertypes their arguments. */
final class ClassSignatures {
  private ClassSignatures() {}

  static Table bind(List<FileScope> scopes, Table erased) {
    Map<ClassSymbol, TypeParameterList> parameters = new HashMap<>();
    Map<ClassSymbol, ClassSignature> signatures = new HashMap<>();
    for (FileScope scope : scopes) {
      for (FileClasses.Entry entry : scope.file().classes()) {
        if (entry.syntax() != null && !entry.syntax().typeParameters().isEmpty()) {
          TypeParameterList list =
              new TypeParameterList(entry.syntax().typeParameters(), scope.report());
          parameters.put(entry.symbol(), list);
          signatures.put(entry.symbol(), new ClassSignature(list.variables(), List.of()));
        }
      }
    }
    Table named = erased.with(SourceSignatures.ofClasses(signatures));
    Hierarchy hierarchy = new Hierarchy(named);
    for (FileScope scope : scopes) {
      WrittenTypes types = scope.writtenTypes(named, hierarchy, WrittenTypes.Detail.ARGUMENTS);
      for (FileClasses.Entry entry : scope.file().classes()) {
        TypeParameterList list = parameters.get(entry.symbol());
        if (list != null) {
          list.bind(types, TypeScope.of(entry.symbol()), hierarchy);
        }
      }
    }
    for (FileScope scope : scopes) {
      WrittenTypes types = scope.writtenTypes(named, hierarchy, WrittenTypes.Detail.ALL);
      for (FileClasses.Entry entry : scope.file().classes()) {
        List<KnownType.OfClass> supertypes = supertypes(entry, types, scope.report());
        if (!supertypes.isEmpty()) {
          TypeParameterList list = parameters.get(entry.symbol());
          signatures.put(
              entry.symbol(),
              new ClassSignature(list == null ? List.of() : list.variables(), supertypes));
        }
      }
    }
    return erased.with(SourceSignatures.ofClasses(signatures));
  }

  private static List<KnownType.OfClass> supertypes(
      FileClasses.Entry entry, WrittenTypes types, Report report) {
    Cst.ClassDeclaration syntax = entry.syntax();
    List<KnownType.OfClass> found = new ArrayList<>();
    if (syntax == null) {
      return found;
    }
    if (entry.is(Cst.ClassKind.ENUM)) {
      found.add(
          KnownType.ofClass(CoreTypes.ENUM.symbol(), List.of(KnownType.of(entry.symbol().type()))));
    }
    List<Cst.Type> nodes = new ArrayList<>(syntax.interfaces());
    if (syntax.superclass() != null) {
      nodes.addFirst(syntax.superclass());
    }
    for (Cst.Type node : nodes) {
      if (!(types.resolve(node, TypeScope.of(entry.symbol())) instanceof KnownType.OfClass parent)
          || Known.isJust(parent, parent.erasure())) {
        continue;
      }
      if (parent.arguments().stream().noneMatch(KnownType.Unknown.class::isInstance)) {
        found.add(parent);
      } else if (node.children().stream().anyMatch(Cst.WildcardType.class::isInstance)) {
        report.warn(
            Problem.TYPE_ARGUMENT,
            node.span(),
            "a supertype cannot have a wildcard as its argument",
            List.of());
      }
    }
    return found;
  }
}
