package marcel.transform.builtin;

import static marcel.transform.builtin.MetaAnnotations.DATA_EXCLUDE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import marcel.parser.Cst;
import marcel.parser.reading.BlockReading;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import marcel.transform.Site;
import marcel.transform.SymbolSite;
import marcel.transform.TypedSite;
import org.jspecify.annotations.Nullable;

/** A class under {@code @data}, {@code @comparable} or {@code @stringify}, and its properties. */
final class AnnotatedClass {
  private final Site site;
  private final SymbolTable symbols;
  private final ClassInfo info;
  private final List<Property> properties = new ArrayList<>();

  private AnnotatedClass(Site site, SymbolTable symbols, ClassInfo info) {
    this.site = site;
    this.symbols = symbols;
    this.info = info;
  }

  /** Returns null, and sees that there is an error, unless the target is a plain class. */
  static @Nullable AnnotatedClass at(SymbolSite site) {
    if (site.target() instanceof Cst.ClassDeclaration type && !isPlainClass(type)) {
      MetaAnnotations.refuse(
          site, "is for classes, not for " + type.kind().name().toLowerCase(Locale.ROOT) + "s");
    }
    return isPlainClass(site.target()) ? read(site, site.symbols(), site::symbolOf) : null;
  }

  /** As {@link #at(SymbolSite)}, but an enum is accepted too. */
  static @Nullable AnnotatedClass orEnumAt(SymbolSite site) {
    if (!(site.target() instanceof Cst.ClassDeclaration type)
        || type.kind() != Cst.ClassKind.ENUM) {
      return at(site);
    }
    return read(site, site.symbols(), site::symbolOf);
  }

  static @Nullable AnnotatedClass at(TypedSite site) {
    return isPlainClass(site.target()) ? read(site, site.symbols(), site::symbolOf) : null;
  }

  static boolean isPlainClass(Cst.Member member) {
    return member instanceof Cst.ClassDeclaration type && type.kind() == Cst.ClassKind.CLASS;
  }

  private static @Nullable AnnotatedClass read(
      Site site, SymbolTable symbols, Function<Cst.Member, Optional<Symbol>> symbolOf) {
    ClassInfo info =
        symbolOf.apply(site.target()).orElse(null) instanceof ClassSymbol symbol
            ? symbols.find(symbol)
            : null;
    if (info == null) {
      return null;
    }
    AnnotatedClass type = new AnnotatedClass(site, symbols, info);
    List<Cst.Member> members = type.syntax().members();
    Set<String> gettersOfFields = new HashSet<>();
    for (Cst.Member member : members) {
      if (member instanceof Cst.Field field
          && symbolOf.apply(member).orElse(null) instanceof FieldSymbol symbol
          && type.addField(field, symbols.find(symbol))) {
        gettersOfFields.add(Property.getterOf(symbol.name()));
      }
    }
    boolean includesGetters = MetaAnnotations.flag(site, "includeGetters", false);
    for (Cst.Member member : includesGetters ? members : List.<Cst.Member>of()) {
      if (member instanceof Cst.Function function
          && !gettersOfFields.contains(function.name().text())
          && symbolOf.apply(member).orElse(null) instanceof MethodSymbol symbol) {
        type.addGetter(function, symbols.find(symbol));
      }
    }
    return type;
  }

  private boolean addField(Cst.Field node, @Nullable FieldInfo field) {
    // A fresh name marks the state of another transformation, such as a cache.
    if (field == null || field.isStatic() || field.name().startsWith("$")) {
      return false;
    }
    boolean isPreset = field.flags().has(Flag.FINAL) && node.initializer() != null;
    properties.add(
        new Property(
            field.name(),
            node.name(),
            node.modifiers(),
            field.type(),
            Objects.requireNonNullElse(
                symbols.knownType(field.symbol()), KnownType.of(field.type())),
            true,
            isPreset));
    return true;
  }

  private void addGetter(Cst.Function node, @Nullable MethodInfo method) {
    String name = node.name().text();
    if (method != null
        && name.length() > 3
        && name.startsWith("get")
        && !Character.isLowerCase(name.charAt(3))
        && method.parameters().isEmpty()
        && !method.isStatic()
        && method.result() != Primitive.VOID
        && (node.resultType() != null
            || !(node.body() instanceof Cst.Block body)
            || returnsValue(body))
        && !node.modifiers().has(Cst.ModifierKeyword.ASYNC)) {
      String property = Character.toLowerCase(name.charAt(3)) + name.substring(4);
      properties.add(
          new Property(
              property,
              node.name(),
              node.modifiers(),
              method.result(),
              Objects.requireNonNullElse(
                      symbols.signature(method.symbol()), MethodSignature.of(method))
                  .result(),
              false,
              false));
    }
  }

  private static boolean returnsValue(Cst node) {
    if (node instanceof Cst.Return exit) {
      return exit.value() != null;
    }
    BlockReading.Synchronized block =
        node instanceof Cst.Call call ? BlockReading.asSynchronized(call) : null;
    if (block != null) {
      return returnsValue(block.body());
    }
    return !(node instanceof Cst.Lambda || node instanceof Cst.AnonymousClass)
        && node.children().stream().anyMatch(AnnotatedClass::returnsValue);
  }

  ClassType type() {
    return info.symbol().type();
  }

  Cst.ClassDeclaration syntax() {
    return (Cst.ClassDeclaration) site.target();
  }

  /** The class as its own instance code sees it, such as {@code Pair<A, B>}. */
  Cst.Type selfType() {
    Map<String, Object> holes = Map.of("Self", type(), "parameters", syntax().typeParameters());
    return ((Cst.As) site.expression("this as #Self<#parameters>", holes)).type();
  }

  SymbolTable symbols() {
    return symbols;
  }

  ClassInfo info() {
    return info;
  }

  boolean hasSuperclass() {
    return !ClassType.OBJECT.symbol().equals(info.superclass());
  }

  /** The properties that have neither {@code @data.Exclude} nor this annotation. */
  List<Property> propertiesWithout(String exclusion) {
    List<Property> kept = new ArrayList<>();
    for (Property property : properties) {
      if (!MetaAnnotations.has(site, property.modifiers(), DATA_EXCLUDE)
          && !MetaAnnotations.has(site, property.modifiers(), exclusion)) {
        kept.add(property);
      }
    }
    return kept;
  }

  /** Whether the class has this method already, by hand or from another annotation. */
  boolean declares(String name, List<Type> parameters) {
    return symbols.find(new MethodSymbol(info.symbol(), name, parameters)) != null;
  }

  boolean declaresConstructor(List<Type> parameters) {
    // The table also holds the constructor of a class that declares none.
    for (Cst.Member member : syntax().members()) {
      if (member instanceof Cst.Constructor) {
        return declares(MethodSymbol.CONSTRUCTOR, parameters);
      }
    }
    return false;
  }

  boolean declaresCompareTo() {
    for (MethodInfo method : info.members().methods("compareTo")) {
      if (method.parameters().size() == 1
          && (method.parameterTypes().contains(type())
              || method.parameterTypes().contains(ClassType.OBJECT))) {
        return true;
      }
    }
    return false;
  }
}
