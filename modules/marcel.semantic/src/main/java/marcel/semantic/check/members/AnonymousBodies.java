package marcel.semantic.check.members;

import java.util.List;
import java.util.Objects;
import marcel.parser.Cst;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.check.ClassBodies;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.inheritance.Inheritance;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Primitive;
import org.jspecify.annotations.Nullable;

/** Checks each anonymous class as its {@code new} is reached, and adds it to {@code checked}. */
public record AnonymousBodies(Inheritance inheritance, List<CheckedClass> checked)
    implements ClassBodies {
  @Override
  public ClassInfo check(DeclaredClass type, @Nullable MethodDefinition constructor, Rules rules) {
    for (Cst.Member member : Objects.requireNonNull(type.syntax()).members()) {
      rules.notes.scope(
          member.span(),
          rules.anonymous.scopeOf(
              new Site(type, null, Site.Own.INSTANCE),
              new Frame(Frame.Kind.INITIALIZER, Primitive.VOID)));
    }
    OpenMembers.register(type, rules);
    List<CheckedClass> classes =
        new ClassChecker(rules, inheritance, type, rules.report.source()).check(constructor);
    checked.addAll(classes);
    rules.finals.track(classes.getFirst().definition());
    return classes.getFirst().info();
  }
}
