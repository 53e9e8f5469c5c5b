package marcel.semantic.check.members;

import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;

/** The members whose own code must be checked before other code can use them. */
public final class OpenMembers {
  private OpenMembers() {}

  /** Tells the signatures of a class's open members, and how to check each when it is needed. */
  public static void register(DeclaredClass owner, Rules rules) {
    if (owner.info().kind() == ClassInfo.Kind.ANNOTATION) {
      Annotations annotations = new Annotations(rules, owner, rules.report.source());
      rules.signatures.addAnnotation(
          owner.symbol(), new AnnotationTypes(rules, owner, annotations)::policies);
    }

    for (DeclaredClass.Field field : owner.fields()) {
      if (Fields.settlesItself(field)) {
        rules.signatures.addField(
            field.info().symbol(), () -> new Fields(rules).initialize(owner, field));
      }
    }
    for (DeclaredClass.Function function : owner.functions()) {
      MethodInfo info = function.info();
      if (info.result() != PseudoType.INFERRED
          && CompiledForms.awaited(info) != PseudoType.INFERRED) {
        continue;
      }
      if (new Functions(rules)
          .isPlainlyVoid(function.syntax(), new Site(owner, info, Site.Own.INSTANCE))) {
        rules.signatures.addPlainlyVoid(info.symbol());
      } else {
        rules.signatures.addFunction(
            info.symbol(), () -> new Functions(rules).define(owner, function));
      }
    }
  }
}
