package marcel.semantic.declare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.semantic.lookup.Table;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/**
 * The third step: binds {@code extends} and {@code implements}. A supertype may be a nested class
 * that another class inherits, so each class is bound when the table is first asked for it.
 */
final class Supertypes implements SymbolTable {
  private final Table headers;
  private final ClassSymbol ofScripts;
  private final Hierarchy unbound;
  private final Map<ClassSymbol, Pending> pending = new HashMap<>();
  private final Map<ClassSymbol, Source> files = new HashMap<>();
  private final Map<ClassSymbol, ClassInfo> bound = new HashMap<>();
  private final Set<ClassSymbol> incomplete = new HashSet<>();

  /** The table with supertypes, free of cycles, and the classes that lost one to an error. */
  record Bound(Table table, Set<ClassSymbol> incomplete) {}

  private record Pending(FileClasses.Entry entry, FileScope scope) {}

  private Supertypes(Table headers, ClassSymbol ofScripts) {
    this.ofScripts = ofScripts;
    this.headers = headers;
    this.unbound = new Hierarchy(headers);
  }

  static Bound bind(List<FileScope> scopes, Table headers, ClassSymbol ofScripts) {
    Supertypes supertypes = new Supertypes(headers, ofScripts);
    for (FileScope scope : scopes) {
      for (FileClasses.Entry entry : scope.file().classes()) {
        supertypes.pending.put(entry.symbol(), new Pending(entry, scope));
        supertypes.files.put(entry.symbol(), scope.file().syntax().source());
      }
    }
    Table table = headers.with(supertypes.sourceClasses());
    for (FileScope scope : scopes) {
      supertypes.requireSubtypes(scope, table);
    }
    return new Bound(table, supertypes.incomplete);
  }

  private void requireSubtypes(FileScope scope, Table table) {
    List<FileClasses.Entry> classes = scope.file().classes();
    for (FileClasses.Entry entry : classes) {
      if (entry.header().flags().has(Flag.SEALED)
          && table.permitted(entry.symbol()).isEmpty()
          && classes.stream().noneMatch(other -> incomplete.contains(other.symbol()))) {
        scope
            .report()
            .error(
                Problem.INVALID_DECLARATION,
                entry.span(),
                entry.symbol().type() + " is sealed, but has no subtype",
                new Diagnostic.Help("declare its subtypes with it, or remove 'sealed'"));
      }
    }
  }

  @Override
  public List<ClassInfo> sourceClasses() {
    List<ClassInfo> classes = new ArrayList<>();
    for (ClassInfo header : headers.sourceClasses()) {
      ClassInfo info = find(header.symbol());
      classes.add(info == null ? header : info);
    }
    return classes;
  }

  @Override
  public @Nullable ClassInfo find(ClassSymbol symbol) {
    Pending next = pending.remove(symbol);
    if (next != null) {
      bound.put(symbol, bind(next.entry(), next.scope()));
    }
    ClassInfo info = bound.get(symbol);
    return info != null ? info : headers.find(symbol);
  }

  private ClassInfo bind(FileClasses.Entry entry, FileScope scope) {
    Cst.ClassDeclaration syntax = entry.syntax();
    if (syntax == null) {
      requireLibrary(entry, scope.report());
      return entry
          .header()
          .withSupertypes(hasScriptBase() ? ofScripts : CoreTypes.SCRIPT.symbol(), List.of());
    }
    if (entry.is(Cst.ClassKind.ANNOTATION)) {
      for (Cst.Type node : syntax.interfaces()) {
        if (!(node instanceof Cst.Invalid)) {
          scope
              .report()
              .error(
                  Problem.INVALID_SUPERTYPE, node.span(), "an annotation cannot have a supertype");
        }
      }
      return entry
          .header()
          .withSupertypes(CoreTypes.OBJECT.symbol(), List.of(CoreTypes.ANNOTATION.symbol()));
    }
    WrittenTypes types =
        new WrittenTypes(
            scope.typeNames(this, headers, unbound),
            new Generics(unbound),
            scope.report(),
            WrittenTypes.Detail.ERASED);
    ClassSymbol superclass =
        (entry.is(Cst.ClassKind.ENUM) ? CoreTypes.ENUM : CoreTypes.OBJECT).symbol();
    if (syntax.superclass() != null) {
      ClassInfo named = resolve(syntax.superclass(), false, entry, types, scope.report());
      superclass = named == null ? superclass : named.symbol();
    }
    List<ClassSymbol> interfaces = new ArrayList<>();
    for (Cst.Type node : syntax.interfaces()) {
      ClassInfo named = resolve(node, true, entry, types, scope.report());
      if (named != null && interfaces.contains(named.symbol())) {
        scope
            .report()
            .error(Problem.DUPLICATE, node.span(), named.symbol().type() + " is repeated");
      } else if (named != null) {
        interfaces.add(named.symbol());
      }
    }
    return entry.header().withSupertypes(superclass, interfaces);
  }

  private boolean hasScriptBase() {
    return ofScripts.equals(CoreTypes.SCRIPT.symbol())
        || (headers.find(ofScripts) != null && !headers.isSource(ofScripts));
  }

  private void requireLibrary(FileClasses.Entry script, Report report) {
    if (headers.find(CoreTypes.SCRIPT.symbol()) == null) {
      incomplete.add(script.symbol());
      report.error(
          Problem.UNREADABLE_CLASS,
          script.span(),
          "a script needs marcel.lang.Script, but the standard library is not on the class path");
    } else if (!hasScriptBase()) {
      incomplete.add(script.symbol());
      report.error(
          Problem.UNREADABLE_CLASS,
          script.span(),
          "a script extends " + ofScripts + ", which must come from the class path");
    }
  }

  private @Nullable ClassInfo resolve(
      Cst.Type node,
      boolean asInterface,
      FileClasses.Entry heir,
      WrittenTypes types,
      Report report) {
    Type type = types.resolve(node, TypeScope.of(heir.symbol())).erasure();
    ClassInfo info = unbound.info(type);
    if (info != null && inherits(info.symbol(), heir.symbol())) {
      report.error(Problem.CYCLE, node.span(), heir.symbol().type() + " would inherit from itself");
    } else if (type != PseudoType.ERROR) {
      String objection =
          objection(type, info, asInterface, info != null && permits(info, heir.symbol()));
      if (objection == null) {
        return info;
      }
      report.error(
          Problem.INVALID_SUPERTYPE,
          node.span(),
          heir.symbol().type() + " cannot inherit from " + type + ", which is " + objection,
          hints(info, asInterface, heir));
    }
    incomplete.add(heir.symbol());
    return null;
  }

  static @Nullable String objection(
      Type type, @Nullable ClassInfo info, boolean asInterface, boolean isPermitted) {
    if (info == null) {
      return "not a class";
    }
    if (info.isInterface() != asInterface) {
      return asInterface ? "not an interface" : "an interface";
    }
    if (info.flags().has(Flag.FINAL) || info.kind() == ClassInfo.Kind.ENUM) {
      return "final";
    }
    if (info.flags().has(Flag.SEALED) && !isPermitted) {
      return "sealed, and does not permit it";
    }
    return type.equals(CoreTypes.ENUM) || type.equals(CoreTypes.RECORD) ? "reserved" : null;
  }

  private boolean permits(ClassInfo parent, ClassSymbol heir) {
    Source file = files.get(parent.symbol());
    return !parent.flags().has(Flag.SEALED)
        || (file == null
            ? headers.permitted(parent.symbol()).contains(heir)
            : Objects.equals(file, files.get(heir)));
  }

  private Diagnostic.Hint[] hints(
      @Nullable ClassInfo info, boolean asInterface, FileClasses.Entry heir) {
    if (info != null && !permits(info, heir.symbol()) && headers.isMarcel(info.symbol())) {
      return new Diagnostic.Hint[] {
        new Diagnostic.Help("a sealed type's subtypes are declared in its own file")
      };
    }
    if (info == null || info.isInterface() == asInterface || !heir.is(Cst.ClassKind.CLASS)) {
      return new Diagnostic.Hint[0];
    }
    return new Diagnostic.Hint[] {
      new Diagnostic.Help("write '" + (asInterface ? "extends" : "implements") + "'")
    };
  }

  // The class being bound has no supertypes yet, so the edge that would close a cycle is the
  // one refused.
  private boolean inherits(ClassSymbol from, ClassSymbol heir) {
    Set<ClassSymbol> reached = new HashSet<>();
    Deque<ClassSymbol> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      ClassSymbol next = open.remove();
      ClassInfo info = reached.add(next) && headers.isSource(next) ? find(next) : null;
      if (info != null) {
        open.addAll(info.interfaces());
        if (info.superclass() != null) {
          open.add(info.superclass());
        }
      }
    }
    return reached.contains(heir);
  }
}
