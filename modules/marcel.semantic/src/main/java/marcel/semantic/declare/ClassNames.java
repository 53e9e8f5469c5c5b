package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.Members;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** The first step: finds every class of a file, its script included, and names it. */
final class ClassNames {
  private static final Members NO_MEMBERS = Members.of(List.of(), List.of());

  private final Cst.File file;
  private final Map<ClassSymbol, Origin> taken;
  private final Report report;
  private final String packageName;
  private final List<FileClasses.Entry> classes = new ArrayList<>();
  private final List<Span> broken = new ArrayList<>();

  private record Origin(Source source, Span span) {}

  private ClassNames(Cst.File file, Map<ClassSymbol, Origin> taken) {
    this.file = file;
    this.taken = taken;
    this.report = new Report(file.source());
    this.packageName = file.packageName() == null ? "" : file.packageName().text();
  }

  static List<FileClasses> of(List<Cst.File> files) {
    Map<ClassSymbol, Origin> taken = new HashMap<>();
    List<FileClasses> named = new ArrayList<>();
    for (Cst.File file : files) {
      named.add(new ClassNames(file, taken).classes());
    }
    return named;
  }

  private FileClasses classes() {
    if (file.packageName() != null && (packageName + ".").startsWith("java.")) {
      report.error(
          Problem.INVALID_DECLARATION,
          file.packageName().span(),
          "the JVM keeps the package 'java' and those below it for itself");
    }
    boolean isScript = false;
    List<Cst.Member> scriptMembers = new ArrayList<>();
    for (Cst.Item item : file.items()) {
      if (item instanceof Cst.ClassDeclaration declaration) {
        ClassSymbol symbol = new ClassSymbol(qualify(packageName, declaration.name().text()));
        if (claim(symbol, declaration.name())) {
          add(symbol, declaration, null);
        }
      } else {
        isScript = true;
        if (item instanceof Cst.Member member) {
          scriptMembers.add(member);
        }
      }
    }
    if (isScript) {
      addScript(scriptMembers);
    }
    for (Span span : broken) {
      report.broken(span);
    }
    return new FileClasses(file, packageName, classes, broken, report);
  }

  private void addScript(List<Cst.Member> members) {
    ClassSymbol symbol = new ClassSymbol(qualify(packageName, scriptName(file.source())));
    Origin other = taken.get(symbol);
    if (other != null && other.source().equals(file.source())) {
      symbol = new ClassSymbol(symbol.binaryName() + "$Script");
    }
    Span start = new Span(0, 0);
    if (claim(symbol, new Cst.Name(symbol.shortName(), start))) {
      ClassInfo header =
          header(symbol, ClassInfo.Kind.CLASS, Flags.of(Flag.PUBLIC), null, List.of());
      classes.addFirst(new FileClasses.Entry(header, null, members, start));
      noteBroken(members);
    }
  }

  /** {@return the file's name without its extension, as a name that Java code can use} */
  private static String scriptName(Source source) {
    String name = source.fileName();
    int dot = name.lastIndexOf('.');
    String stem = dot > 0 ? name.substring(0, dot) : name;
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < stem.length(); i = stem.offsetByCodePoints(i, 1)) {
      int c = stem.codePointAt(i);
      boolean allowed = Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
      safe.appendCodePoint(allowed ? c : '_');
    }
    boolean starts = !safe.isEmpty() && Character.isJavaIdentifierStart(safe.codePointAt(0));
    return starts ? safe.toString() : "_" + safe;
  }

  private void add(ClassSymbol symbol, Cst.ClassDeclaration syntax, @Nullable ClassInfo outer) {
    List<ClassSymbol> nested = new ArrayList<>();
    List<Cst.ClassDeclaration> nestedSyntax = new ArrayList<>();
    for (Cst.Member member : syntax.members()) {
      if (member instanceof Cst.ClassDeclaration declaration) {
        ClassSymbol inner = new ClassSymbol(symbol.binaryName() + "$" + declaration.name().text());
        if (claim(inner, declaration.name())) {
          nested.add(inner);
          nestedSyntax.add(declaration);
        }
      }
    }
    Flags flags = new Modifiers(report).ofClass(syntax, outer);
    ClassInfo header =
        header(symbol, kind(syntax), flags, outer == null ? null : outer.symbol(), nested);
    classes.add(new FileClasses.Entry(header, syntax, syntax.members(), syntax.name().span()));
    report.refer(syntax.name().span(), symbol);
    noteBroken(syntax.members());
    for (int i = 0; i < nested.size(); i++) {
      add(nested.get(i), nestedSyntax.get(i), header);
    }
  }

  private void noteBroken(List<Cst.Member> members) {
    for (Cst.Member member : members) {
      if (member instanceof Cst.Invalid) {
        broken.add(member.span());
      }
    }
  }

  private boolean claim(ClassSymbol symbol, Cst.Name name) {
    if (name.isMissing()) {
      return false;
    }
    Origin earlier = taken.putIfAbsent(symbol, new Origin(file.source(), name.span()));
    if (earlier == null) {
      return true;
    }
    String message = "the class '" + name.text() + "' is already declared";
    if (earlier.source().equals(file.source())) {
      report.duplicate(name.span(), message, earlier.span());
    } else {
      report.error(
          Problem.DUPLICATE,
          name.span(),
          message,
          new Diagnostic.Help("the other one is in " + earlier.source().name()));
    }
    return false;
  }

  private static ClassInfo.Kind kind(Cst.ClassDeclaration syntax) {
    return switch (syntax.kind()) {
      case CLASS, EXTENSION -> ClassInfo.Kind.CLASS;
      case INTERFACE -> ClassInfo.Kind.INTERFACE;
      case ANNOTATION -> ClassInfo.Kind.ANNOTATION;
      case ENUM -> ClassInfo.Kind.ENUM;
    };
  }

  private static ClassInfo header(
      ClassSymbol symbol,
      ClassInfo.Kind kind,
      Flags flags,
      @Nullable ClassSymbol outer,
      List<ClassSymbol> nested) {
    return new ClassInfo(
        symbol,
        kind,
        flags,
        CoreTypes.OBJECT.symbol(),
        List.of(),
        outer,
        nested,
        NO_MEMBERS,
        List.of());
  }

  static String qualify(String packageName, String name) {
    return packageName.isEmpty() ? name : packageName + "." + name;
  }
}
