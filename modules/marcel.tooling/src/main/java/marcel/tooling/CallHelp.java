package marcel.tooling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.semantic.index.MethodHeaders;
import marcel.semantic.index.Offer;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;

/**
 * What the call around a caret may mean.
 *
 * @param overloads at least one
 * @param best the index of the first overload that has a place for the arguments so far
 */
public record CallHelp(List<Overload> overloads, int best) {
  /**
   * One function or constructor.
   *
   * @param label its signature
   * @param parameters where each parameter is in the label
   * @param current the index of the parameter that the caret's argument fills, or -1
   */
  public record Overload(String label, List<Span> parameters, int current) {}

  /** {@return the help at an offset of a text, which may be broken or unfinished} */
  public static Optional<CallHelp> at(Source source, int offset, Analyzer analyzer) {
    Caret caret = Caret.at(source, outsideLiterals(source, offset)).orElse(null);
    EnclosingCall call = caret == null ? null : EnclosingCall.around(caret).orElse(null);
    if (caret == null || call == null) {
      return Optional.empty();
    }
    List<Overload> overloads = new ArrayList<>();
    int best = -1;
    for (Offer.Method method : call.overloads(caret, new CompletionContext(caret, analyzer))) {
      Overload overload = overloadOf(method, currentParameter(method, call, caret, source));
      boolean fits =
          overload.current() >= 0
              && call.names().stream().allMatch(name -> indexOf(name, method) >= 0);
      best = best < 0 && fits ? overloads.size() : best;
      overloads.add(overload);
    }
    return overloads.isEmpty()
        ? Optional.empty()
        : Optional.of(new CallHelp(overloads, Math.max(0, best)));
  }

  /** {@return the start of the number or string that holds an offset, or else the offset} */
  private static int outsideLiterals(Source source, int offset) {
    Deque<Integer> templates = new ArrayDeque<>();
    int result = offset;
    for (Token token : Lexer.lex(source).artifact().all()) {
      if (token.span().start() >= offset) {
        break;
      }
      if (token.kind() == TokenKind.TEMPLATE_START) {
        templates.push(token.span().start());
      }
      result =
          switch (token.kind()) {
            case TEMPLATE_END -> templates.pop();
            case TEMPLATE_START, TEMPLATE_TEXT, INTERPOLATION_END -> templates.element();
            case NUMBER, CHARACTER, STRING, REGEX, MALFORMED, UNCLOSED -> token.span().start();
            default -> offset;
          };
    }
    return result;
  }

  private static int currentParameter(
      Offer.Method method, EnclosingCall call, Caret caret, Source source) {
    if (call.currentName() != null) {
      return indexOf(call.currentName(), method);
    }
    if (call.isDirect()
        && EnclosingCall.startsArgument(caret, caret.previous() + 1)
        && source.text().startsWith(":", caret.word().end())) {
      return indexOf(source.text(caret.word()), method);
    }
    int count = method.parameters().size();
    if (call.names().isEmpty()) {
      boolean gathers = method.info().flags().has(Flag.VARIADIC);
      return call.position() < count ? call.position() : gathers ? count - 1 : -1;
    }
    for (int i = call.position() - call.names().size(); i < count; i++) {
      if (!call.names().contains(method.parameters().get(i).name())) {
        return i;
      }
    }
    return -1;
  }

  private static int indexOf(String name, Offer.Method method) {
    return method.parameters().stream().map(MethodInfo.Parameter::name).toList().indexOf(name);
  }

  /** {@return the method's label, and the place of each parameter in it} */
  private static Overload overloadOf(Offer.Method method, int current) {
    List<Span> parameters = new ArrayList<>();
    int start = MethodHeaders.lead(method).length() + "(".length();
    for (String parameter : MethodHeaders.parameters(method)) {
      parameters.add(new Span(start, start + parameter.length()));
      start += parameter.length() + ", ".length();
    }
    return new Overload(MethodHeaders.of(method), parameters, current);
  }
}
