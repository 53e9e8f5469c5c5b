package marcel.compiler.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Span;
import marcel.parser.Cst;

/** Builds the syntax that a host adds around the user's. It lies at the start of the text. */
public final class SyntaxNodes {
  public static final Span START = new Span(0, 0);

  private SyntaxNodes() {}

  public static Cst.Name name(String text) {
    return new Cst.Name(text, START);
  }

  public static Cst.QualifiedName qualified(String... parts) {
    return new Cst.QualifiedName(Arrays.stream(parts).map(SyntaxNodes::name).toList(), START);
  }

  public static Cst.QualifiedName dotted(String name) {
    return qualified(name.split("\\.", -1));
  }

  /** {@return the type, named so that nothing in the user's text can hide it} */
  public static Cst.Type type(Class<?> type) {
    if (type.isPrimitive()) {
      return new Cst.KeywordType(Cst.TypeKeyword.valueOf(ValueTypes.keyword(type)), START);
    }
    return type.isArray()
        ? new Cst.ArrayType(type(type.getComponentType()), START)
        : new Cst.NamedType(qualified("." + type.getName()), List.of(), START);
  }

  public static Cst.Import importOf(Cst.ImportKind kind, Class<?> type, String... member) {
    List<String> parts =
        new ArrayList<>(List.of(Objects.requireNonNull(type.getCanonicalName()).split("\\.")));
    parts.addAll(List.of(member));
    return new Cst.Import(kind, qualified(parts.toArray(String[]::new)), null, START);
  }

  static Cst.Modifiers modifiers(Cst.ModifierKeyword... keywords) {
    return new Cst.Modifiers(
        List.of(),
        Arrays.stream(keywords).map(keyword -> new Cst.Modifier(keyword, START)).toList(),
        START);
  }

  static Cst.Function function(
      Class<?> result, String name, List<Cst.Parameter> parameters, Cst.Statement body) {
    return new Cst.Function(
        modifiers(),
        type(result),
        name(name),
        parameters,
        List.of(),
        new Cst.ArrowBody(body, body.span()),
        body.span());
  }

  static Cst.ClassDeclaration classOf(
      String name, List<Cst.Type> interfaces, List<Cst.Member> members) {
    return new Cst.ClassDeclaration(
        modifiers(Cst.ModifierKeyword.FINAL),
        Cst.ClassKind.CLASS,
        name(name),
        null,
        interfaces,
        null,
        List.of(),
        members,
        START);
  }

  /** {@return the file with other imports and items} */
  public static Cst.File file(Cst.File file, List<Cst.Import> imports, List<Cst.Item> items) {
    return new Cst.File(
        file.source(), file.packageName(), file.dumbbells(), imports, items, file.span());
  }

  /** {@return the binary name of a top-level class of the file} */
  public static String binaryName(Cst.File file, String simpleName) {
    return file.packageName() == null ? simpleName : file.packageName().text() + "." + simpleName;
  }
}
