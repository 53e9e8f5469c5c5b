package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * A class of the source, each member beside the syntax that declares it.
 *
 * @param info its entry in the table, which also lists the members that have no syntax
 * @param syntax its declaration; null for a script. An anonymous class has its one supertype as the
 *     superclass
 * @param span its name, or the start of a script's file
 * @param isComplete false if a supertype or member was rejected, so that others may seem missing
 * @param fields its fields, without an enum's constants
 * @param functions its functions
 * @param constructors the constructors that it declares
 * @param statements a script's statements
 */
public record DeclaredClass(
    ClassInfo info,
    Cst.@Nullable ClassDeclaration syntax,
    Span span,
    boolean isComplete,
    List<Field> fields,
    List<Function> functions,
    List<Constructor> constructors,
    List<Cst.Statement> statements) {

  /** A field and its declaration. */
  public record Field(Cst.Field syntax, FieldInfo info) {
    /** {@return whether it is final and has no initialiser} */
    public boolean isBlankFinal() {
      return info.flags().has(Flag.FINAL) && syntax.initializer() == null;
    }
  }

  /** A method and its declaration. In an extension it may have one more parameter, the first. */
  public record Function(Cst.Function syntax, MethodInfo info) {}

  /** A constructor and its declaration. */
  public record Constructor(Cst.Constructor syntax, MethodInfo info) {}

  /** An annotation's element: written as a field, and compiled as a method. */
  public record Element(Cst.Field syntax, MethodInfo info) {}

  /** {@return its elements, if it is an annotation} */
  public List<Element> elements() {
    if (syntax == null || syntax.kind() != Cst.ClassKind.ANNOTATION) {
      return List.of();
    }
    Map<MethodInfo, Element> elements = new LinkedHashMap<>();
    for (Cst.Member member : syntax.members()) {
      if (member instanceof Cst.Field field && !field.modifiers().has(Cst.ModifierKeyword.STATIC)) {
        for (MethodInfo method : info.members().methods(field.name().text())) {
          elements.putIfAbsent(method, new Element(field, method));
        }
      }
    }
    return List.copyOf(elements.values());
  }

  public ClassSymbol symbol() {
    return info.symbol();
  }

  public boolean isScript() {
    return syntax == null;
  }

  /** {@return the final instance fields that the class's constructors must assign} */
  public List<FieldSymbol> blankFinals() {
    List<FieldSymbol> blank = new ArrayList<>();
    for (Field field : fields) {
      if (field.isBlankFinal() && !field.info().isStatic()) {
        blank.add(field.info().symbol());
      }
    }
    return blank;
  }
}
