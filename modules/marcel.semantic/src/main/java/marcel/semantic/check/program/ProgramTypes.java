package marcel.semantic.check.program;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marcel.semantic.Types;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.inheritance.AbstractMethods;
import marcel.semantic.inheritance.Inheritance;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** Puts a tool's questions about types to the rules that the checker uses. */
public final class ProgramTypes implements Types {
  private final Inheritance inheritance;
  private final Hierarchy hierarchy;
  private final Generics generics;
  private final InheritedMembers members;

  /** Takes the {@code completed} table if the program has been checked. */
  public ProgramTypes(DeclaredProgram declared, @Nullable SymbolTable completed) {
    inheritance = new Heirs(declared).inheritance();
    hierarchy = new Hierarchy(completed == null ? inheritance.table() : completed);
    generics = new Generics(hierarchy);
    members = new InheritedMembers(hierarchy, declared.symbols()::isSource);
  }

  @Override
  public boolean isSubtype(Type type, Type other) {
    return hierarchy.isSubtype(type, other);
  }

  @Override
  public boolean isSubtype(KnownType type, Type other) {
    return generics.isA(type, other);
  }

  @Override
  public List<Type> supertypes(Type type) {
    return hierarchy.supertypes(type);
  }

  @Override
  public Optional<KnownType.OfClass> asSupertype(KnownType type, ClassType supertype) {
    return Optional.ofNullable(generics.asSupertype(type, supertype.symbol()));
  }

  @Override
  public Optional<KnownType> elementOf(KnownType type) {
    return Optional.ofNullable(generics.element(type));
  }

  @Override
  public List<FieldInfo> fields(ClassSymbol type) {
    List<FieldInfo> found = new ArrayList<>();
    for (ClassInfo owner : withSupertypes(type).reversed()) {
      for (FieldInfo field : owner.members().fields()) {
        if (isNameable(field.name())
            && field.equals(members.field(type.type(), field.name()))
            && reaches(field.owner(), field.flags().has(Flag.PRIVATE), type)) {
          found.add(field);
        }
      }
    }
    return List.copyOf(found);
  }

  @Override
  public List<MethodInfo> methods(ClassSymbol type) {
    Set<String> names = new LinkedHashSet<>();
    members.allMethods(type.type()).forEach(method -> names.add(method.name()));
    List<MethodInfo> own = new ArrayList<>();
    List<MethodInfo> inherited = new ArrayList<>();
    for (String name : names) {
      for (MethodInfo method : members.methods(type.type(), name)) {
        if (isNameable(name) && reaches(method.owner(), method.flags().has(Flag.PRIVATE), type)) {
          (method.owner().equals(type) ? own : inherited).add(method);
        }
      }
    }
    own.addAll(inherited);
    // A call can still name the Object parameter that an override has narrowed.
    List<MethodSymbol> overridden =
        own.stream()
            .flatMap(method -> overriddenBy(method).stream())
            .map(MethodInfo::symbol)
            .toList();
    own.removeIf(method -> overridden.contains(method.symbol()));
    return List.copyOf(own);
  }

  @Override
  public List<MethodInfo> overriddenBy(MethodInfo method) {
    List<MethodInfo> found = new ArrayList<>();
    for (MethodInfo other : members.all(method.owner().type(), method.name())) {
      if (AbstractMethods.isVirtual(method)
          && AbstractMethods.isVirtual(other)
          && !other.owner().equals(method.owner())
          && !other.flags().has(Flag.SYNTHETIC)
          && (overridesAsInJava(method, other) || inheritance.overrides(method, other))) {
        found.add(other);
      }
    }
    return List.copyOf(found);
  }

  @Override
  public KnownType typeOf(FieldInfo field, ClassSymbol in) {
    return generics.fieldType(field, generics.ownType(in));
  }

  @Override
  public MethodSignature signatureOf(MethodInfo method, ClassSymbol in) {
    return generics.signatureKeepingVariables(in, method);
  }

  private boolean overridesAsInJava(MethodInfo method, MethodInfo other) {
    boolean isVisible =
        other.flags().has(Flag.PUBLIC)
            || other.flags().has(Flag.PROTECTED)
            || other.owner().packageName().equals(method.owner().packageName());
    List<Type> parameters =
        generics.signatureIn(method.owner(), other).parameters().stream()
            .map(KnownType::erasure)
            .toList();
    return isVisible
        && (method.parameterTypes().equals(other.parameterTypes())
            || method.parameterTypes().equals(parameters));
  }

  /** No source can name a constructor, or what a transformation keeps to itself. */
  private static boolean isNameable(String name) {
    return !name.startsWith("<") && !name.startsWith("$");
  }

  private static boolean reaches(ClassSymbol owner, boolean isPrivate, ClassSymbol heir) {
    return !isPrivate || owner.equals(heir);
  }

  private List<ClassInfo> withSupertypes(ClassSymbol type) {
    List<ClassInfo> classes = new ArrayList<>();
    for (Type supertype : hierarchy.supertypes(type.type())) {
      ClassInfo info = hierarchy.info(supertype);
      if (info != null) {
        classes.add(info);
      }
    }
    return classes;
  }
}
