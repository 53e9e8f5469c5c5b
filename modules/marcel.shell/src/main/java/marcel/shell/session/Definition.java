package marcel.shell.session;

import java.util.HashSet;
import java.util.Set;
import marcel.compiler.host.MentionedNames;
import marcel.parser.Cst;

/**
 * A function, class or static field that outlasts its input.
 *
 * @param syntax its tree, for what it is and what it declares
 * @param excerpt its text, to compile it again
 * @param mentions the names in it
 * @param compiledIn the binary name of the class that it is, or is a member of
 * @param heading what {@code :list} shows
 */
record Definition(
    Cst.Member syntax,
    Excerpt excerpt,
    MentionedNames mentions,
    String compiledIn,
    String heading) {

  String name() {
    return nameOf(syntax);
  }

  static String nameOf(Cst.Member member) {
    return switch (member) {
      case Cst.Function function -> function.name().text();
      case Cst.ClassDeclaration type -> type.name().text();
      case Cst.Field field -> field.name().text();
      case Cst.Constructor _,
          Cst.TypeParameter _,
          Cst.ConstantAnnotations _,
          Cst.ConstantArguments _,
          Cst.Invalid _ ->
          "";
    };
  }

  boolean isFunction() {
    return syntax instanceof Cst.Function;
  }

  boolean isStaticFunction() {
    return syntax instanceof Cst.Function function
        && function.modifiers().has(Cst.ModifierKeyword.STATIC);
  }

  boolean isExtension() {
    return syntax instanceof Cst.ClassDeclaration type && type.kind() == Cst.ClassKind.EXTENSION;
  }

  /** {@return whether it is a class with a static field that may have changed} */
  boolean hasStaticState() {
    for (Cst child : syntax.children()) {
      if (child instanceof Cst.Field field
          && TopLevel.isStatic(field)
          && !(field.modifiers().has(Cst.ModifierKeyword.FINAL)
              && field.initializer() instanceof Cst.Literal)) {
        return true;
      }
    }
    return false;
  }

  /** {@return the names of a class's methods, and of the properties that they make} */
  Set<String> methodNames() {
    Set<String> names = new HashSet<>();
    for (Cst child : syntax.children()) {
      if (child instanceof Cst.Function method) {
        names.add(method.name().text());
        names.add(propertyOf(method.name().text()));
      }
    }
    return names;
  }

  /** {@return the property that a method of this name may stand for, or else that name} */
  static String propertyOf(String method) {
    int prefix = method.startsWith("is") ? 2 : 3;
    return method.length() > prefix && Character.isUpperCase(method.charAt(prefix))
        ? Character.toLowerCase(method.charAt(prefix)) + method.substring(prefix + 1)
        : method;
  }
}
