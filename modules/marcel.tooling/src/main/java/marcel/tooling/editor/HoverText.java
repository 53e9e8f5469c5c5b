package marcel.tooling.editor;

import java.util.Comparator;
import java.util.Optional;
import java.util.StringJoiner;
import marcel.lexer.Span;
import marcel.semantic.Index;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.PseudoType;
import marcel.tooling.ExpressionTypes;

/**
 * What to show of the name or expression under the pointer.
 *
 * @param span what is described
 * @param code its declaration as Marcel would write it, or its type
 * @param notes what more is known of it here, where it belongs, and the comment above its
 *     declaration; may be empty
 */
public record HoverText(Span span, String code, String notes) {
  /** {@return the description of what is at an offset, if it has a meaning} */
  public static Optional<HoverText> at(CheckedFile checked, int offset) {
    // After `new`, the constructor says more than its class.
    Optional<Mention> name =
        checked.mentionsAt(offset).stream()
            .max(Comparator.comparing(it -> it.meaning().isConstructor()));
    return name.map(mention -> of(mention, checked)).or(() -> ofExpression(checked, offset));
  }

  private static HoverText of(Mention mention, CheckedFile checked) {
    StringJoiner notes = new StringJoiner("\n\n");
    knownHere(mention, checked).ifPresent(type -> notes.add("Known here as `" + type + "`."));
    ownerOf(mention.meaning()).ifPresent(owner -> notes.add("In `" + owner + "`."));
    if (mention.origin() instanceof Origin.Written(Location name)) {
      Comments.above(name, checked.mentionsIn(name.source()).tokens()).ifPresent(notes::add);
    }
    return new HoverText(
        mention.place().span(),
        DeclarationHeaders.of(mention.meaning(), checked.symbols()),
        notes.toString());
  }

  /** A narrowed variable, or a generic member's result, is more than its declaration says. */
  private static Optional<KnownType> knownHere(Mention mention, CheckedFile checked) {
    Meaning meaning = mention.meaning();
    KnownType declared = DeclarationHeaders.typeOf(meaning, checked.symbols()).orElse(null);
    if (declared == null || !declared.erasure().isReference() || mention.declares()) {
      return Optional.empty();
    }
    Span name = mention.place().span();
    boolean isCall =
        meaning instanceof Meaning.OfMethod && mention.place().text().equals(meaning.name());
    Index index = checked.analysis().index();
    return index.expressions(checked.source()).stream()
        .filter(typed -> typed.span().start() <= name.start() && name.end() <= typed.span().end())
        .min(Comparator.comparingInt(typed -> typed.span().length()))
        .filter(typed -> isCall || typed.span().end() == name.end())
        .filter(typed -> !(typed.type() instanceof PseudoType) && typed.type().isReference())
        .map(typed -> ExpressionTypes.of(typed, index, checked.source()))
        .filter(known -> !known.toString().equals(declared.toString()));
  }

  private static Optional<String> ownerOf(Meaning meaning) {
    Optional<ClassSymbol> owner =
        switch (meaning) {
          case Meaning.OfField field -> Optional.of(field.info().owner());
          case Meaning.OfMethod method -> Optional.of(method.info().owner());
          case Meaning.OfClass _,
              Meaning.OfVariable _,
              Meaning.OfTypeParameter _,
              Meaning.OfLabel _ ->
              Optional.empty();
        };
    return owner.map(DeclarationHeaders::fullName);
  }

  private static Optional<HoverText> ofExpression(CheckedFile checked, int offset) {
    boolean isOnCode =
        checked.mentionsIn(checked.source()).tokens().stream()
            .anyMatch(
                it ->
                    !it.kind().isTrivia()
                        && it.span().start() <= offset
                        && offset < it.span().end());
    return checked.analysis().index().expressions(checked.source()).stream()
        .filter(typed -> isOnCode && typed.span().touches(offset))
        .min(Comparator.comparingInt(typed -> typed.span().length()))
        .filter(typed -> !(typed.type() instanceof PseudoType))
        .map(
            typed ->
                new HoverText(
                    typed.span(),
                    ExpressionTypes.of(typed, checked.analysis().index(), checked.source())
                        .toString(),
                    ""));
  }
}
