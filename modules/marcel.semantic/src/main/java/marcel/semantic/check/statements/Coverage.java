package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Numbers;

/**
 * Which cases of an enum, a {@code bool} or a sealed type the labels of one {@code switch} cover.
 */
final class Coverage {
  private final Type subject;
  private final Hierarchy hierarchy;
  private final Table table;
  private final List<Type> types = new ArrayList<>();
  private final Set<Object> values = new HashSet<>();

  Coverage(Type subject, Hierarchy hierarchy, Table table) {
    this.subject = Numbers.boxed(subject);
    this.hierarchy = hierarchy;
    this.table = table;
  }

  /** Adds the type of a pattern that has no guard. */
  void addType(Type type) {
    types.add(type);
  }

  void addValue(Expression label) {
    if (label instanceof ReadField constant) {
      values.add(constant.field());
    } else if (label instanceof Constant constant && constant.value() instanceof Boolean truth) {
      values.add(truth);
    }
  }

  boolean isComplete() {
    return missing(subject, new HashSet<>()).isEmpty();
  }

  /** {@return the cases that have no branch; none for a subject whose cases cannot be listed} */
  List<String> missing() {
    return subject.equals(Primitive.BOOL.box())
            || hierarchy.isEnum(subject)
            || !permitted(subject).isEmpty()
        ? missing(subject, new HashSet<>())
        : List.of();
  }

  private List<String> missing(Type type, Set<Type> passed) {
    // A pattern in error may have been meant for any case.
    if (!passed.add(type)
        || types.stream()
            .anyMatch(
                pattern -> pattern == PseudoType.ERROR || hierarchy.isSubtype(type, pattern))) {
      return List.of();
    }
    if (type.equals(Primitive.BOOL.box())) {
      return List.of(true, false).stream()
          .filter(truth -> !values.contains(truth))
          .map(String::valueOf)
          .toList();
    }
    ClassInfo info = hierarchy.info(type);
    if (info != null && info.kind() == ClassInfo.Kind.ENUM) {
      return info.members().fields().stream()
          .filter(
              field -> field.flags().has(Flag.ENUM_CONSTANT) && !values.contains(field.symbol()))
          .map(FieldInfo::name)
          .toList();
    }
    List<String> missing = new ArrayList<>();
    if (info == null || !info.flags().has(Flag.SEALED) || !info.flags().has(Flag.ABSTRACT)) {
      missing.add(type.toString());
    } else {
      permitted(type).forEach(subtype -> missing.addAll(missing(subtype.type(), passed)));
    }
    return missing;
  }

  private List<ClassSymbol> permitted(Type type) {
    ClassInfo info = hierarchy.info(type);
    return info != null && info.flags().has(Flag.SEALED)
        ? table.permitted(info.symbol())
        : List.of();
  }
}
