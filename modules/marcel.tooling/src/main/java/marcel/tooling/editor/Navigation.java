package marcel.tooling.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.semantic.Index;
import marcel.semantic.index.Offer;
import marcel.semantic.index.Viewpoint;
import marcel.tooling.ExpressionTypes;

/** The ways from a name to its declaration, and to its uses. */
public final class Navigation {
  private Navigation() {}

  /**
   * {@return where the name at an offset is declared} For a generated member that is the annotation
   * that asked for it; for a library's, nowhere.
   */
  public static List<Location> definitions(CheckedFile checked, int offset) {
    List<Mention> mentions = checked.mentionsAt(offset);
    if (mentions.isEmpty()) {
      return candidatesOfCall(checked, offset);
    }
    // After `new`, a constructor that is written out says more than its class.
    List<Mention> constructors =
        mentions.stream()
            .filter(it -> it.meaning().isConstructor() && it.origin() instanceof Origin.Written)
            .toList();
    List<Location> places =
        placesOf((constructors.isEmpty() ? mentions : constructors).stream().map(Mention::origin));
    // A `this.x` parameter declares itself, and leads to its field.
    List<Location> elsewhere =
        places.stream().filter(place -> !place.equals(mentions.getFirst().place())).toList();
    return elsewhere.isEmpty() ? places : elsewhere;
  }

  /** A call whose arguments are wrong or unfinished has no target, just when one is wanted. */
  private static List<Location> candidatesOfCall(CheckedFile checked, int offset) {
    Source source = checked.source();
    List<Token> code =
        checked.mentionsIn(source).tokens().stream().filter(it -> !it.kind().isTrivia()).toList();
    for (int i = 0; i + 1 < code.size(); i++) {
      if (code.get(i).kind() == TokenKind.NAME
          && code.get(i).span().touches(offset)
          && code.get(i + 1).kind() == TokenKind.LEFT_PAREN) {
        return placesOf(
            offersFor(code.subList(0, i + 1), checked).stream()
                .filter(Offer.Method.class::isInstance)
                .map(
                    offer -> checked.origins().of(((Offer.Method) offer).info().symbol(), source)));
      }
    }
    return List.of();
  }

  private static List<Offer> offersFor(List<Token> upToName, CheckedFile checked) {
    Span name = upToName.getLast().span();
    Viewpoint view = Viewpoint.at(checked.analysis(), checked.source(), name.start());
    Predicate<String> wanted = checked.source().text(name)::equals;
    int dot = upToName.size() - 2;
    if (dot < 1 || !Set.of(TokenKind.DOT, TokenKind.SAFE_DOT).contains(upToName.get(dot).kind())) {
      return view.inScope(wanted);
    }
    int end = upToName.get(dot - 1).span().end();
    // An expression is listed after those inside it.
    for (Index.Typed typed : checked.analysis().index().expressions(checked.source()).reversed()) {
      if (typed.span().end() == end) {
        return view.onValue(
            ExpressionTypes.of(typed, checked.analysis().index(), checked.source()), wanted);
      }
    }
    for (Mention mention : checked.mentionsAt(end)) {
      if (mention.meaning() instanceof Meaning.OfClass type) {
        return view.onClass(type.info().symbol(), wanted);
      }
    }
    return List.of();
  }

  private static List<Location> placesOf(Stream<Origin> origins) {
    return origins.flatMap(origin -> origin.place().stream()).distinct().toList();
  }

  /**
   * {@return the uses of the name at an offset, in files open or not} Those of its overrides and of
   * the same property's accessors count, and so do the operators that call it.
   */
  public static List<Location> references(
      Workspace workspace,
      Buffers buffers,
      CheckedFile checked,
      int offset,
      boolean withDeclarations) {
    Mention start = mainMention(checked.mentionsAt(offset)).orElse(null);
    if (start == null) {
      return List.of();
    }
    return new UsageSearch(workspace, buffers, checked, start, true)
        .mentions().stream()
            .filter(mention -> mention.isSpelled() || isOperator(mention))
            .filter(mention -> withDeclarations || !mention.declares())
            .map(Mention::place)
            .distinct()
            .toList();
  }

  // Generated code lies on its annotation's at sign.
  private static boolean isOperator(Mention mention) {
    String text = mention.place().text();
    return mention.meaning() instanceof Meaning.OfMethod && !text.isEmpty() && !text.equals("@");
  }

  /** {@return of the things that one word stands for, the one that it names} */
  static Optional<Mention> mainMention(List<Mention> mentions) {
    return mentions.stream().min(Comparator.comparing(it -> it.meaning().isConstructor()));
  }
}
