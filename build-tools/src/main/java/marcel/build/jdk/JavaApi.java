package marcel.build.jdk;

import com.sun.source.util.JavacTask;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/** One release's {@code java.base}, as javac sees it. A method is named {@code indexOf(III)}. */
final class JavaApi {
  private final Elements elements;
  private final Types types;

  private JavaApi(List<String> options) {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    elements = task.getElements();
    types = task.getTypes();
  }

  static JavaApi ofRunningJdk() {
    return new JavaApi(List.of("-proc:none"));
  }

  static JavaApi ofRelease(int release) {
    return new JavaApi(List.of("-proc:none", "--release", Integer.toString(release)));
  }

  Optional<TypeElement> find(CharSequence qualifiedName) {
    return Optional.ofNullable(elements.getTypeElement(qualifiedName));
  }

  /** The public and protected types of the exported packages, nested ones included. */
  List<TypeElement> exportedTypes() {
    ModuleElement base = elements.getModuleOf(find("java.lang.Object").orElseThrow());
    List<TypeElement> found = new ArrayList<>();
    for (var export : ElementFilter.exportsIn(base.getDirectives())) {
      if (export.getTargetModules() == null) {
        addVisible(ElementFilter.typesIn(export.getPackage().getEnclosedElements()), found);
      }
    }
    return found;
  }

  private static void addVisible(List<TypeElement> candidates, List<TypeElement> found) {
    for (TypeElement type : candidates) {
      if (isVisible(type.getModifiers())) {
        found.add(type);
        addVisible(ElementFilter.typesIn(type.getEnclosedElements()), found);
      }
    }
  }

  boolean isSubtype(TypeElement type, Class<?> supertype) {
    TypeElement other = find(supertype.getName()).orElseThrow();
    return types.isSubtype(types.erasure(type.asType()), types.erasure(other.asType()));
  }

  /** The instance methods that a type declares, or publishes for a hidden supertype. */
  Set<String> ownMethods(TypeElement type) {
    return methods(type, supertype -> !isVisible(supertype.getModifiers()));
  }

  /** The instance methods that a type declares or inherits. */
  Set<String> allMethods(TypeElement type) {
    return methods(type, _ -> true);
  }

  private Set<String> methods(TypeElement type, Predicate<TypeElement> inheritsFrom) {
    Set<String> found = new HashSet<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (isVisible(method.getModifiers()) && !method.getModifiers().contains(Modifier.STATIC)) {
        found.add(signature(method));
      }
    }
    for (TypeMirror supertype : types.directSupertypes(type.asType())) {
      if (types.asElement(supertype) instanceof TypeElement parent && inheritsFrom.test(parent)) {
        found.addAll(methods(parent, inheritsFrom));
      }
    }
    return found;
  }

  String internalName(TypeElement type) {
    return elements.getBinaryName(type).toString().replace('.', '/');
  }

  private String signature(ExecutableElement method) {
    StringBuilder text = new StringBuilder(method.getSimpleName()).append('(');
    for (VariableElement parameter : method.getParameters()) {
      text.append(descriptor(types.erasure(parameter.asType())));
    }
    return text.append(')').toString();
  }

  private String descriptor(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> "Z";
      case BYTE -> "B";
      case SHORT -> "S";
      case CHAR -> "C";
      case INT -> "I";
      case LONG -> "J";
      case FLOAT -> "F";
      case DOUBLE -> "D";
      case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
      case DECLARED -> "L" + internalName((TypeElement) types.asElement(type)) + ";";
      default -> throw new IllegalArgumentException("not the type of a parameter: " + type);
    };
  }

  private static boolean isVisible(Set<Modifier> modifiers) {
    return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
  }
}
