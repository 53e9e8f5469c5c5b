package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Finds the source of a typed node, and the edits to it that would remove a finding. */
final class NullFixes {
  private static final int LONGEST_QUOTE = 40;

  private final Cst.File file;

  /**
   * Where a value comes from.
   *
   * @param written the expression that gives it; null if the compiler made it up, as a loop's
   *     element
   * @param user the node around that expression
   * @param subject how a message names it
   */
  record Place(Span span, Cst.@Nullable Expression written, @Nullable Cst user, String subject) {
    boolean isNull() {
      return written instanceof Cst.Literal;
    }
  }

  NullFixes(Cst.File file) {
    this.file = file;
  }

  Place placeOf(Expression node) {
    Span span = node.span();
    Cst.Expression found = null;
    Cst user = null;
    Cst parent = file;
    for (Cst child = childAround(file, span); child != null; child = childAround(child, span)) {
      if (child instanceof Cst.Expression written && !(child instanceof Cst.Parenthesized)) {
        found = written;
        user = parent;
      }
      parent = child instanceof Cst.Parenthesized ? parent : child;
    }
    if (found == null || !isAnchor(found, span) || isLoopElement(node)) {
      return new Place(span, null, null, isLoopElement(node) ? "an element of this" : "this");
    }
    String text = file.source().text(found.span());
    boolean isShort = text.length() <= LONGEST_QUOTE && text.indexOf('\n') < 0;
    Cst.Name member =
        found instanceof Cst.Call call
            ? call.name()
            : found instanceof Cst.Select select ? select.name() : null;
    if (!isShort && member != null) {
      return new Place(member.span(), found, user, "the result of '" + member.text() + "'");
    }
    return new Place(found.span(), found, user, isShort ? "'" + text + "'" : "this");
  }

  /** A loop reads each element through a temporary, all at the place of its source. */
  private static boolean isLoopElement(Expression node) {
    if (node instanceof Convert step) {
      return isLoopElement(step.value());
    }
    if (node instanceof Call call && call.method().owner().type().equals(CoreTypes.BOXES)) {
      return isLoopElement(call.arguments().getFirst());
    }
    Expression source =
        node instanceof Call call
            ? call.receiver()
            : node instanceof ReadElement read ? read.array() : null;
    return source instanceof ReadLocal read
        && read.local().isTemporary()
        && read.span().equals(node.span());
  }

  private static @Nullable Cst childAround(Cst parent, Span span) {
    for (Cst child : parent.children()) {
      if (child.span().start() <= span.start() && span.end() <= child.span().end()) {
        return child;
      }
    }
    return null;
  }

  /** A node has the place of its whole expression, or of the name or operator in it. */
  private static boolean isAnchor(Cst.Expression written, Span span) {
    return written.span().equals(span)
        || (written instanceof Cst.Call call && call.name().span().equals(span))
        || (written instanceof Cst.Binary binary && binary.operatorSpan().equals(span))
        || ((written instanceof Cst.Select
                || written instanceof Cst.Index
                || written instanceof Cst.DirectField)
            && written.span().end() == span.end());
  }

  boolean isGenerated(Span name) {
    return file.source().text(name).startsWith("@");
  }

  boolean isReceiver(Place place) {
    return receiverOf(place) != null;
  }

  /**
   * {@return the place, with any parentheses, if a member or an index is taken of it; else null}
   */
  private static Cst.@Nullable Expression receiverOf(Place place) {
    Cst user = place.user();
    Cst.Expression receiver =
        user instanceof Cst.Select select
            ? select.receiver()
            : user instanceof Cst.Call call
                ? call.receiver()
                : user instanceof Cst.Index index
                    ? index.receiver()
                    : user instanceof Cst.DirectField field ? field.receiver() : null;
    return receiver != null && receiver.span().end() >= place.span().end() ? receiver : null;
  }

  /** {@return the ways out, for a value that may be null} */
  List<Diagnostic.Hint> of(Place place, Expression node, boolean isStrict) {
    Cst.Expression written = place.written();
    List<Diagnostic.Hint> hints = new ArrayList<>();
    if (written == null || place.isNull()) {
      return hints;
    }
    if (isAssigned(place)) {
      hints.add(
          new Diagnostic.Help("give it a fallback with '?:', and assign the result with '='"));
      return hints;
    }
    if (written instanceof Cst.When || written instanceof Cst.Switch) {
      hints.add(
          new Diagnostic.Help("without an 'else', its value is null when no branch is taken"));
    }
    Cst.Expression receiver = receiverOf(place);
    int sign = receiver == null ? -1 : signAfter(receiver.span().end());
    if (sign >= 0) {
      String safe = "?" + file.source().text().charAt(sign);
      hints.add(
          new Diagnostic.Fix("skip null with '" + safe + "'", new Span(sign, sign + 1), safe));
    }
    String text = file.source().text(written.span());
    String operand = isPostfix(written) ? text : "(" + text + ")";
    String fallback = fallbackFor(node.type());
    hints.add(
        fallback == null
            ? new Diagnostic.Help("give it a fallback with '?:'")
            : replacing(
                "give it a fallback with '?:'",
                written.span(),
                "(" + operand + " ?: " + fallback + ")"));
    hints.add(
        replacing("if it is never null here, say so with '!!'", written.span(), operand + "!!"));
    addAboutField(node, isStrict, hints);
    return hints;
  }

  /** {@return the ways out, for a conversion that may fail} */
  List<Diagnostic.Hint> ofConversion(Place place, Expression node, Type to) {
    List<Diagnostic.Hint> hints = new ArrayList<>();
    Cst.Expression written = place.written();
    if (written == null || isAssigned(place)) {
      hints.add(
          new Diagnostic.Help("take the value as it is, and convert it with 'as " + to + "'"));
    } else {
      String text = file.source().text(written.span());
      String cast = (isPostfix(written) ? text : "(" + text + ")") + " as " + to;
      hints.add(
          replacing(
              "if it always succeeds, say so with 'as " + to + "'",
              written.span(),
              "(" + cast + ")"));
    }
    addAboutField(node, true, hints);
    return hints;
  }

  /** After a name, a parenthesis would start that name's arguments, so then it is only advice. */
  private Diagnostic.Hint replacing(String advice, Span span, String replacement) {
    String before = file.source().text().substring(0, span.start()).stripTrailing();
    boolean followsName =
        !before.isEmpty()
            && Character.isJavaIdentifierPart(before.charAt(before.length() - 1))
            && file.source().line(before.length()) == file.source().line(span.start())
            && !before.endsWith(" return")
            && !before.endsWith(" in");
    return followsName && replacement.startsWith("(")
        ? new Diagnostic.Help(advice)
        : new Diagnostic.Fix(advice, span, replacement);
  }

  private static void addAboutField(
      Expression node, boolean isStrict, List<Diagnostic.Hint> hints) {
    if (node instanceof Convert step) {
      addAboutField(step.value(), isStrict, hints);
    } else if (isStrict && node instanceof ReadField) {
      hints.add(
          new Diagnostic.Help(
              "a test narrows a field only if it is final; a copy in a local always is"));
    }
  }

  private static boolean isAssigned(Place place) {
    return (place.user() instanceof Cst.Assignment assignment
            && assignment.target().span().equals(place.span()))
        || (place.user() instanceof Cst.Unary unary
            && Set.of("++", "--").contains(unary.operator().symbol()));
  }

  /** {@return the place of the dot or bracket that follows, or -1} */
  private int signAfter(int end) {
    String text = file.source().text();
    int at = end;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() && (text.charAt(at) == '.' || text.charAt(at) == '[') ? at : -1;
  }

  private static boolean isPostfix(Cst.Expression node) {
    return node instanceof Cst.Identifier
        || node instanceof Cst.Select
        || node instanceof Cst.Call
        || node instanceof Cst.Index
        || node instanceof Cst.DirectField;
  }

  private static @Nullable String fallbackFor(Type type) {
    if (type.equals(CoreTypes.STRING)) {
      return "''";
    }
    return Numbers.boxedNumber(type) != null ? "0" : null;
  }
}
