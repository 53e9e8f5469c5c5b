package marcel.tooling.editor;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.Index;
import marcel.semantic.view.Offer;
import marcel.semantic.view.Viewpoint;

/** The ways from a name to its declaration, and to its uses. */
public final class Navigation {
  private Navigation() {}

  /**
   * {@return where the name at an offset is declared} For a generated member that is the annotation
   * that asked for it; for a library's, nowhere.
   */
  public static List<Location> definitions(Checked checked, int offset) {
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
  private static List<Location> candidatesOfCall(Checked checked, int offset) {
    Source source = checked.source();
    Deque<Cst> around = new ArrayDeque<>(List.of(checked.treeOf(source)));
    while (!around.isEmpty()) {
      Cst node = around.pop();
      if (node instanceof Cst.Call call && call.name().span().touches(offset)) {
        return placesOf(
            offersFor(call, checked).stream()
                .filter(Offer.Method.class::isInstance)
                .map(
                    offer -> checked.origins().of(((Offer.Method) offer).info().symbol(), source)));
      }
      node.children().stream().filter(child -> child.span().touches(offset)).forEach(around::add);
    }
    return List.of();
  }

  private static List<Offer> offersFor(Cst.Call call, Checked checked) {
    Viewpoint view = Viewpoint.at(checked.analysis(), checked.source(), call.name().span().start());
    Predicate<String> wanted = call.name().text()::equals;
    if (call.receiver() == null) {
      return view.inScope(wanted);
    }
    Span receiver = call.receiver().span();
    for (Index.Typed typed : checked.analysis().index().expressions(checked.source())) {
      if (typed.span().equals(receiver)) {
        return view.onValue(typed.type(), wanted);
      }
    }
    for (Mention mention : checked.mentionsAt(receiver.end())) {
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
      Workspace workspace, Buffers buffers, Checked checked, int offset, boolean withDeclarations) {
    Mention start = principal(checked.mentionsAt(offset)).orElse(null);
    if (start == null) {
      return List.of();
    }
    return new Usage(workspace, buffers, checked, start, true)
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
  static Optional<Mention> principal(List<Mention> mentions) {
    return mentions.stream().min(Comparator.comparing(it -> it.meaning().isConstructor()));
  }
}
