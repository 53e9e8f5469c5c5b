package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Primitive.BOOL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Label;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** The labels of a {@code switch} that cover a sealed type, an enum or a bool. */
final class CoveringLabels extends Construct {
  CoveringLabels(Generator all) {
    super(all);
  }

  /** A type for which {@link #labels} knows every case. A dynamic delegate rules out patterns. */
  Type coverable(Scope scope) {
    Type declared =
        all.types.any(
            type ->
                type instanceof Declared own
                    && (own.kind == Declared.Kind.ENUM
                        || (!own.permitted.isEmpty() && !scope.hasDynamicDelegate)));
    return declared != null && choose().percent(90) ? declared : BOOL;
  }

  /** Unguarded labels that leave only null unmatched, in any order. */
  List<Supplier<Label>> labels(Place subject, Scope outside, Scope inside) {
    List<Supplier<Label>> labels = new ArrayList<>();
    if (subject.type() instanceof Declared type && type.isSealed) {
      for (Declared each : cases(type)) {
        labels.add(() -> all.typePatterns.label(each, subject, false, outside, inside));
      }
    } else {
      String qualifier = subject.type() == BOOL ? "" : subject.type().java() + ".";
      for (String name :
          subject.type() instanceof Declared type ? type.constants : List.of("true", "false")) {
        String test = "(" + subject.load() + " == " + qualifier + name + ")";
        String marcel = choose().of("", "", qualifier) + name;
        labels.add(() -> new Label(Expression.atom(BOOL, marcel, test), inside));
      }
    }
    Collections.rotate(labels, choose().below(labels.size()));
    return labels;
  }

  /** A subtype that is sealed too is covered by itself or by its own subtypes. */
  private List<Declared> cases(Declared type) {
    List<Declared> cases = new ArrayList<>();
    for (Declared subtype : type.permitted) {
      cases.addAll(subtype.isSealed && choose().percent(60) ? cases(subtype) : List.of(subtype));
    }
    return cases;
  }
}
