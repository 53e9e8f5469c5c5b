package marcel.semantic.flow.nullness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.inheritance.Overriding;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;

/** An override must take whatever the inherited method takes, and give only what that one gives. */
final class OverrideCheck {
  private final ProgramFlow program;
  private final Typing typing;
  private final Findings findings;

  OverrideCheck(ProgramFlow program, Findings findings) {
    this.program = program;
    this.typing = program.typing;
    this.findings = findings;
  }

  void check(ClassSymbol heir, Overriding overriding) {
    MethodInfo method = overriding.method();
    if (!program.table.isSource(method.owner())
        && !program.table.isSource(overriding.inherited().owner())) {
      return;
    }
    MethodInfo completed = Objects.requireNonNullElse(program.table.find(method.symbol()), method);
    MethodInfo above =
        Objects.requireNonNullElse(
            program.table.find(overriding.inherited().symbol()), overriding.inherited());
    MethodSignature own = seenIn(heir, completed, program.members.of(completed).typeParameters());
    MethodSignature inherited = seenIn(heir, above, own.typeParameters());
    for (int i = 0; i < own.parameters().size(); i++) {
      KnownType given = inherited.parameters().get(i);
      // Of a raw supertype, only the erasure is known.
      given = Nulls.isRaw(given) ? KnownType.of(above.parameterTypes().get(i)) : given;
      KnownType taken = own.parameters().get(i);
      findings.overriddenParameter(
          typing.subtyping().objectionToKeeping(given, taken), overriding, given, taken);
    }
    if (!haveSameBounds(own, program.members.of(above))) {
      findings.overriddenBound(overriding);
    }
    findings.overriddenResult(
        typing.subtyping().objectionToKeeping(own.result(), inherited.result()),
        overriding,
        own.result(),
        inherited.result());
  }

  private boolean haveSameBounds(MethodSignature own, MethodSignature inherited) {
    List<KnownType.Variable> mine = own.typeParameters();
    List<KnownType.Variable> theirs = inherited.typeParameters();
    for (int i = 0; mine.size() == theirs.size() && i < mine.size(); i++) {
      if (theirs.get(i).boundNullness() == Nullness.NULLABLE && !typing.admitsNull(mine.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** {@return the signature as the heir has it, with these variables in place of its own} */
  private MethodSignature seenIn(
      ClassSymbol heir, MethodInfo method, List<KnownType.Variable> variables) {
    MethodSignature declared = program.members.of(method);
    Map<KnownType.Variable, KnownType> values =
        new HashMap<>(typing.arguments(typing.generics().ownType(heir), method.owner()));
    for (int i = 0;
        variables.size() == declared.typeParameters().size() && i < variables.size();
        i++) {
      values.put(declared.typeParameters().get(i), variables.get(i));
    }
    return MemberNullness.substituted(
        new MethodSignature(variables, declared.parameters(), declared.result()), values);
  }
}
