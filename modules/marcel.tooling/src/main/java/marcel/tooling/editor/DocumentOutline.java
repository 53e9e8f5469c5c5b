package marcel.tooling.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a file's table of contents. It is read from the syntax alone.
 *
 * @param detail its type or parameters as they are written; may be empty
 * @param span the whole declaration
 * @param nameSpan its name
 */
public record DocumentOutline(
    String name,
    Kind kind,
    String detail,
    Span span,
    Span nameSpan,
    List<DocumentOutline> members) {
  /** What is declared. */
  public enum Kind {
    CLASS,
    INTERFACE,
    ENUM,
    CONSTANT,
    CONSTRUCTOR,
    METHOD,
    FUNCTION,
    FIELD,
    VARIABLE
  }

  /** {@return the top-level declarations of a text, which may be broken} */
  public static List<DocumentOutline> of(Source source) {
    return of(Parser.parse(source).artifact().items(), Kind.FUNCTION, source);
  }

  private static List<DocumentOutline> of(
      List<? extends Cst.Item> items, Kind ofFunction, Source source) {
    List<DocumentOutline> entries = new ArrayList<>();
    for (Cst.Item item : items) {
      switch (item) {
        case Cst.ClassDeclaration type -> entries.add(of(type, source));
        case Cst.Function function ->
            entries.add(
                leaf(
                    function,
                    function.name(),
                    ofFunction,
                    (text(function.result(), source) + " " + text(function.parameters(), source))
                        .strip()));
        case Cst.Constructor constructor ->
            entries.add(
                leaf(
                    item,
                    new Cst.Name("constructor", constructor.name().span()),
                    Kind.CONSTRUCTOR,
                    text(constructor.parameters(), source)));
        case Cst.Field field ->
            entries.add(leaf(item, field.name(), Kind.FIELD, text(field.type(), source)));
        case Cst.Local(boolean _, Cst.Variable variable, Cst.Expression _, Span _) ->
            entries.add(leaf(item, variable.name(), Kind.VARIABLE, text(variable.type(), source)));
        case Cst.Locals locals -> {
          for (Cst.Declarator one : locals.declarators()) {
            entries.add(leaf(one, one.name(), Kind.VARIABLE, text(locals.type(), source)));
          }
        }
        case Cst.TypeParameter _,
            Cst.ConstantAnnotations _,
            Cst.ConstantArguments _,
            Cst.Statement _ -> {}
      }
    }
    entries.removeIf(entry -> entry.name().isEmpty());
    return entries;
  }

  private static DocumentOutline of(Cst.ClassDeclaration type, Source source) {
    List<DocumentOutline> members = new ArrayList<>();
    for (Cst.Name constant : type.constants()) {
      if (!constant.isMissing()) {
        members.add(leaf(constant, constant, Kind.CONSTANT, ""));
      }
    }
    members.addAll(of(type.members(), Kind.METHOD, source));
    Kind kind =
        switch (type.kind()) {
          case CLASS, EXTENSION -> Kind.CLASS;
          case INTERFACE, ANNOTATION -> Kind.INTERFACE;
          case ENUM -> Kind.ENUM;
        };
    String detail = type.extended() == null ? "" : "for " + text(type.extended(), source);
    Span name = type.name().span();
    return new DocumentOutline(
        type.name().text(), kind, detail, type.span().to(name), name, members);
  }

  private static DocumentOutline leaf(Cst node, Cst.Name name, Kind kind, String detail) {
    return new DocumentOutline(
        name.text(), kind, detail, node.span().to(name.span()), name.span(), List.of());
  }

  private static String text(List<Cst.Parameter> parameters, Source source) {
    return parameters.stream()
        .map(it -> text(it, source))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String text(@Nullable Cst node, Source source) {
    return node == null ? "" : source.text(node.span()).replaceAll("\\s+", " ");
  }
}
