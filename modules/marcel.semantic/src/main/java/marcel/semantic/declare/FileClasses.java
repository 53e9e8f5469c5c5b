package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import org.jspecify.annotations.Nullable;

/** The classes of one file, known only by name. */
record FileClasses(
    Cst.File syntax, String packageName, List<Entry> classes, List<Span> broken, Report report) {

  /** A class with no supertypes or members yet; a script has no declaration. */
  record Entry(
      ClassInfo header,
      Cst.@Nullable ClassDeclaration syntax,
      List<Cst.Member> members,
      Span span) {
    ClassSymbol symbol() {
      return header.symbol();
    }

    boolean is(Cst.ClassKind kind) {
      return syntax != null && syntax.kind() == kind;
    }

    /** {@return whether a member is an annotation's element, which is compiled as a method} */
    boolean hasAsElement(Cst.Field field) {
      return is(Cst.ClassKind.ANNOTATION) && !field.modifiers().has(Cst.ModifierKeyword.STATIC);
    }
  }

  /** Notes that an error has lost names that cannot be listed, so no name in a body is unknown. */
  void mayDeclareAnything() {
    broken.add(new Span(0, syntax.source().text().length()));
  }

  static List<ClassInfo> headers(List<FileClasses> named) {
    List<ClassInfo> headers = new ArrayList<>();
    for (FileClasses file : named) {
      for (Entry entry : file.classes) {
        headers.add(entry.header);
      }
    }
    return headers;
  }

  /** {@return a class that stands for the file's header when visibility is judged} */
  ClassSymbol header() {
    return new ClassSymbol(ClassNames.qualify(packageName, "package-info"));
  }
}
