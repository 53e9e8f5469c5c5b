package marcel.tooling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.lexer.TokenKind;
import marcel.semantic.index.Offer;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import org.jspecify.annotations.Nullable;

/**
 * The innermost call whose parentheses hold the caret.
 *
 * @param callee the index of the token that names what it calls
 * @param position how many arguments come before the caret's
 * @param names the names given to arguments so far
 * @param currentName the name of the caret's argument, if it has one
 * @param isDirect whether no other bracket stands between its parentheses and the caret
 */
record EnclosingCall(
    int callee, int position, List<String> names, @Nullable String currentName, boolean isDirect) {
  static Optional<EnclosingCall> around(Caret caret) {
    int depth = 0;
    int commas = 0;
    boolean isDirect = true;
    String currentName = null;
    List<String> names = new ArrayList<>();
    for (int i = caret.previous(); i >= 0; i--) {
      TokenKind kind = caret.token(i).kind();
      if (Brackets.closes(kind)) {
        depth++;
      } else if (Brackets.opens(kind) && depth > 0) {
        depth--;
      } else if (kind == TokenKind.LEFT_PAREN && caret.token(i - 1).kind() == TokenKind.NAME) {
        return Optional.of(new EnclosingCall(i - 1, commas, names, currentName, isDirect));
      } else if (kind == TokenKind.LEFT_PAREN || kind == TokenKind.LEFT_BRACKET) {
        // What has been counted belongs to a literal or a group inside an argument.
        isDirect = false;
        commas = 0;
        currentName = null;
        names.clear();
      } else if (Brackets.opens(kind)) {
        return Optional.empty();
      } else if (depth == 0 && kind == TokenKind.COMMA) {
        commas++;
      } else if (depth == 0 && kind == TokenKind.COLON && startsArgument(caret, i - 1)) {
        names.addFirst(caret.text(i - 1));
        currentName = commas == 0 ? names.getFirst() : currentName;
      }
    }
    return Optional.empty();
  }

  /** {@return whether a token with this index would be the first of an argument} */
  static boolean startsArgument(Caret caret, int index) {
    TokenKind before = caret.token(index - 1).kind();
    return before == TokenKind.LEFT_PAREN || before == TokenKind.COMMA;
  }

  /** {@return the annotation whose parentheses these are, or null} */
  @Nullable ClassSymbol annotation(Caret caret, CompletionContext context) {
    return caret.token(caret.startOfPath(callee) - 1).kind() == TokenKind.AT
        ? context.classEndingAt(callee)
        : null;
  }

  /** {@return what it may call} */
  List<Offer.Method> overloads(Caret caret, CompletionContext context) {
    if (caret.token(caret.startOfPath(callee) - 1).kind() == TokenKind.NEW) {
      ClassSymbol type = context.classEndingAt(callee);
      return type == null ? List.of() : context.view().constructors(type);
    }
    List<Offer> named =
        caret.isDot(callee - 1)
            ? context.after(callee - 1, caret.text(callee)::equals)
            : context.view().inScope(caret.text(callee)::equals);
    for (Offer offer : named) {
      // Only its declaration gives arguments to an enum's constant.
      if (offer instanceof Offer.Field field && field.info().flags().has(Flag.ENUM_CONSTANT)) {
        return context.view().constructors(field.info().owner());
      }
    }
    return named.stream()
        .filter(Offer.Method.class::isInstance)
        .map(Offer.Method.class::cast)
        .toList();
  }
}
