package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.AnonymousReading;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Report;
import marcel.semantic.report.TypeErrors;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * The last step: declares the anonymous classes. Nothing can name one, so they wait for the named
 * classes, and for the type parameters of the functions around them. Each pass goes one level of
 * nesting deeper.
 *
 * <p>Empty braces may be a lambda, which only the checker can tell. So they are declared too, and
 * the checker keeps only the classes that it meets. It also reports a wrong supertype, and adds the
 * constructor.
 */
public final class AnonymousClasses {
  private final List<FileScope> scopes;
  private final List<List<DeclaredClass>> byFile = new ArrayList<>();
  private final Map<ClassSymbol, Integer> counts = new HashMap<>();
  private Table table;

  /** A class that has its supertype, but no members yet. */
  private record Header(int file, FileClasses.Entry entry, boolean isComplete) {}

  private AnonymousClasses(List<FileScope> scopes, MemberLists.Bound named) {
    this.scopes = scopes;
    this.table = named.table();
    named.files().forEach(file -> byFile.add(new ArrayList<>(file.classes())));
  }

  static MemberLists.Bound bind(List<FileScope> scopes, MemberLists.Bound named) {
    AnonymousClasses step = new AnonymousClasses(scopes, named);
    int[] searched = new int[scopes.size()];
    for (List<Header> level = step.headers(searched);
        !level.isEmpty();
        level = step.headers(searched)) {
      step.addMembers(level);
    }
    if (step.counts.isEmpty()) {
      return named;
    }
    List<DeclaredFile> files = new ArrayList<>();
    for (FileScope scope : scopes) {
      files.add(
          new DeclaredFile(
              scope.file().syntax(),
              scope.imports(),
              List.copyOf(step.byFile.get(files.size())),
              List.copyOf(scope.file().broken()),
              List.copyOf(scope.report().references())));
    }
    return new MemberLists.Bound(step.table, files);
  }

  /** {@return what a type is, if that keeps an anonymous class from inheriting from it; or null} */
  public static @Nullable String objection(@Nullable ClassInfo parent) {
    if (parent == null) {
      return "not a class";
    }
    return parent.flags().has(Flag.SEALED)
        ? "sealed"
        : Supertypes.objection(
            parent.symbol().type(), parent, parent.isInterface(), /* isPermitted= */ false);
  }

  /** {@code searched} says how many classes of each file earlier passes have looked into. */
  private List<Header> headers(int[] searched) {
    Hierarchy hierarchy = new Hierarchy(table);
    List<Header> headers = new ArrayList<>();
    List<ClassInfo> infos = new ArrayList<>(table.sourceClasses());
    Map<ClassSymbol, ClassSignature> signatures = new HashMap<>();
    Map<ClassSymbol, MethodSymbol> methods = new HashMap<>();
    for (int file = 0; file < scopes.size(); file++) {
      while (searched[file] < byFile.get(file).size()) {
        for (Creation creation : Creation.allIn(byFile.get(file).get(searched[file]++))) {
          KnownType parent =
              unreported(scopes.get(file), hierarchy)
                  .resolve(creation.syntax().type(), creation.typeScope(table));
          Header header = header(file, creation, hierarchy.info(parent.erasure()));
          ClassSymbol symbol = header.entry().symbol();
          headers.add(header);
          infos.add(header.entry().header());
          if (parent instanceof KnownType.OfClass named
              && !Known.isJust(named, named.erasure())
              && named.arguments().stream().noneMatch(KnownType.Unknown.class::isInstance)) {
            signatures.put(symbol, new ClassSignature(List.of(), List.of(named)));
          }
          if (creation.method() != null) {
            methods.put(symbol, creation.method());
          }
        }
      }
    }
    if (!headers.isEmpty()) {
      table = table.with(infos).with(table.signatures().withAnonymous(signatures, methods));
    }
    return headers;
  }

  private WrittenTypes unreported(FileScope scope, Hierarchy hierarchy) {
    Report dropped = new Report(scope.file().syntax().source());
    TypeErrors errors = new TypeErrors(table.access(hierarchy), table, dropped);
    return new WrittenTypes(
        new TypeNames(table, scope.imports(), dropped, errors), new Generics(hierarchy), dropped);
  }

  private Header header(int file, Creation creation, @Nullable ClassInfo written) {
    ClassSymbol symbol;
    do {
      symbol =
          new ClassSymbol(
              creation.outer().binaryName()
                  + "$"
                  + counts.merge(creation.outer(), 1, Integer::sum));
    } while (table.isSource(symbol));
    ClassInfo parent = objection(written) == null ? written : null;
    Flags flags = Flags.of(Flag.PUBLIC, Flag.ANONYMOUS);
    ClassInfo info =
        new ClassInfo(
            symbol,
            ClassInfo.Kind.CLASS,
            creation.isStatic() ? flags.with(Flag.STATIC) : flags,
            parent == null || parent.isInterface() ? CoreTypes.OBJECT.symbol() : parent.symbol(),
            parent != null && parent.isInterface() ? List.of(parent.symbol()) : List.of(),
            creation.outer(),
            List.of(),
            Members.of(List.of(), List.of()),
            List.of());
    Cst.AnonymousClass node = creation.syntax();
    List<Cst.Member> members = new ArrayList<>(node.members());
    members.removeIf(member -> !isAllowed(member, scopes.get(file)));
    Span span = node.type().span();
    Cst.ClassDeclaration declaration = AnonymousReading.asDeclaration(node);
    return new Header(
        file,
        new FileClasses.Entry(info, declaration, members, span),
        parent != null && members.size() == node.members().size());
  }

  private static boolean isAllowed(Cst.Member member, FileScope scope) {
    return switch (member) {
      case Cst.Field field ->
          !field.modifiers().has(Cst.ModifierKeyword.STATIC)
              || refuse("a static field", field.name(), scope);
      case Cst.Function function ->
          !function.modifiers().has(Cst.ModifierKeyword.STATIC)
              || refuse("a static function", function.name(), scope);
      case Cst.Constructor constructor -> refuse("a constructor", constructor.name(), scope);
      case Cst.ClassDeclaration nested -> refuse("a nested class", nested.name(), scope);
      case Cst.Invalid _,
          Cst.TypeParameter _,
          Cst.ConstantAnnotations _,
          Cst.ConstantArguments _ -> {
        scope.file().broken().add(member.span());
        yield false;
      }
    };
  }

  private static boolean refuse(String what, Cst.Name name, FileScope scope) {
    scope
        .report()
        .fail(
            Problem.INVALID_DECLARATION,
            name.span(),
            "an anonymous class cannot have " + what,
            "declare a class with a name");
    return false;
  }

  private void addMembers(List<Header> level) {
    Hierarchy hierarchy = new Hierarchy(table);
    InheritedMembers inherited = new InheritedMembers(hierarchy, table::isSource);
    Generics generics = new Generics(hierarchy);
    List<ClassInfo> infos =
        new ArrayList<>(
            table.sourceClasses().subList(0, table.sourceClasses().size() - level.size()));
    Map<FieldSymbol, KnownType> ofFields = new HashMap<>();
    Map<MethodSymbol, MethodSignature> ofMethods = new HashMap<>();
    for (Header header : level) {
      FileScope scope = scopes.get(header.file());
      FileClasses.Entry entry = header.entry();
      WrittenTypes types = scope.writtenTypes(table, hierarchy, WrittenTypes.Detail.ALL);
      FieldList fields = new FieldList(entry, types, scope.report());
      MethodList methods = new MethodList(entry, types, inherited, generics, scope.report());
      ofFields.putAll(fields.knownTypes());
      ofMethods.putAll(methods.signatures());
      List<MethodInfo> functions = new ArrayList<>(methods.infos());
      functions.removeIf(method -> method.symbol().isConstructor());
      infos.add(entry.header().withContent(Members.of(fields.infos(), functions), List.of()));
      byFile
          .get(header.file())
          .add(
              new DeclaredClass(
                  infos.getLast(),
                  entry.syntax(),
                  entry.span(),
                  header.isComplete() && methods.isComplete(),
                  fields.declared(),
                  methods.functions(),
                  List.of(),
                  List.of()));
    }
    table = table.with(infos).with(table.signatures().with(ofMethods, ofFields));
  }
}
