package marcel.tooling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marcel.semantic.index.Offer;
import marcel.semantic.index.Viewpoint;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import org.jspecify.annotations.Nullable;

/**
 * Proposes the names that an argument may have: parameters, properties and an annotation's
 * elements.
 */
final class ArgumentNames {
  private ArgumentNames() {}

  /** {@return none unless the caret's word starts an argument of a call} */
  static List<Proposal> at(Caret caret, CompletionContext context, Predicate<String> wanted) {
    EnclosingCall call =
        EnclosingCall.startsArgument(caret, caret.previous() + 1)
            ? EnclosingCall.around(caret).filter(EnclosingCall::isDirect).orElse(null)
            : null;
    if (call == null) {
      return List.of();
    }
    List<Offer.Method> overloads = call.overloads(caret, context);
    List<Proposal> all =
        new ArrayList<>(elements(call.annotation(caret, context), context.view(), wanted));
    all.addAll(parameters(call, overloads, wanted));
    all.addAll(properties(call, overloads, context.view(), wanted));
    return all;
  }

  private static List<Proposal> elements(
      @Nullable ClassSymbol annotation, Viewpoint view, Predicate<String> wanted) {
    if (annotation == null) {
      return List.of();
    }
    List<Proposal> proposals = new ArrayList<>();
    for (Offer member : view.onValue(KnownType.of(annotation.type()), wanted)) {
      if (member instanceof Offer.Method element && element.info().owner().equals(annotation)) {
        String type = element.signature().result().toString();
        proposals.add(new Proposal(element.name() + " =", Proposal.Kind.ARGUMENT, type));
      }
    }
    return proposals;
  }

  private static List<Proposal> parameters(
      EnclosingCall call, List<Offer.Method> overloads, Predicate<String> wanted) {
    List<Proposal> proposals = new ArrayList<>();
    int positional = call.position() - call.names().size();
    for (Offer.Method overload : overloads) {
      for (int i = Math.max(0, positional); i < overload.parameters().size(); i++) {
        String name = overload.parameters().get(i).name();
        KnownType type = overload.signature().parameters().get(i);
        if (!name.isEmpty() && wanted.test(name) && !call.names().contains(name)) {
          proposals.add(new Proposal(name + ":", Proposal.Kind.ARGUMENT, type.toString()));
        }
      }
    }
    return proposals;
  }

  /** With a constructor that takes nothing, named arguments of {@code new} set properties. */
  private static List<Proposal> properties(
      EnclosingCall call, List<Offer.Method> overloads, Viewpoint view, Predicate<String> wanted) {
    List<Proposal> proposals = new ArrayList<>();
    for (Offer.Method overload : overloads) {
      if (overload.info().symbol().isConstructor()
          && overload.parameters().isEmpty()
          && call.position() == call.names().size()) {
        for (Offer member : view.onValue(KnownType.of(overload.info().owner().type()), _ -> true)) {
          Offer.Variable property = assignable(member);
          if (property != null
              && wanted.test(property.name())
              && !call.names().contains(property.name())) {
            proposals.add(
                new Proposal(
                    property.name() + ":", Proposal.Kind.ARGUMENT, property.type().toString()));
          }
        }
      }
    }
    return proposals;
  }

  private static Offer.@Nullable Variable assignable(Offer member) {
    String name = member.name();
    if (member instanceof Offer.Field field && !field.info().flags().has(Flag.FINAL)) {
      return new Offer.Variable(name, field.type());
    }
    return member instanceof Offer.Method setter
            && setter.parameters().size() == 1
            && name.matches("set\\p{Lu}.*")
        ? new Offer.Variable(
            Character.toLowerCase(name.charAt(3)) + name.substring(4),
            setter.signature().parameters().getFirst())
        : null;
  }
}
