package marcel.tooling.fix.syntax;

import static java.util.stream.Collectors.joining;
import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/** Kotlin's class headers, and what Java's have that Marcel's lack. */
final class ClassHabits extends Habits {
  /**
   * What follows the colon of a Kotlin header.
   *
   * @param call the arguments for the superclass, in their parentheses; empty if there is none
   */
  private record Supertypes(String clauses, String call, int end) {}

  ClassHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int token) {
    return switch (words.text(token)) {
      case "class", "interface" ->
          words.isName(token + 1) && shapes.startsDeclaration(token) ? kotlinHeader(token) : null;
      case "permits" -> permits(token);
      case "non" ->
          words.text(token, token + 3).equals("non-sealed")
                  && shapes.startsDeclaration(token)
                  && !words.startsLine(token + 3)
              ? Rewrite.titled("leave out 'non-sealed'")
                  .replace(words.start(token), words.start(token + 3), "")
              : null;
      default -> null;
    };
  }

  /** A sealed type permits the classes of its file. */
  private @Nullable Rewrite permits(int word) {
    int end = word + 1;
    while (words.isName(end) || words.is(end, ",") || words.is(end, ".")) {
      end++;
    }
    return words.is(end, "{") && end > word + 1 && words.isCapitalized(word + 1) && isForeign(word)
        ? Rewrite.titled("leave out 'permits'").replace(words.end(word - 1), words.end(end - 1), "")
        : null;
  }

  private @Nullable Rewrite kotlinHeader(int keyword) {
    int afterName = words.is(keyword + 2, "<") ? shapes.afterAngles(keyword + 2) : keyword + 2;
    if (afterName == NONE) {
      return null;
    }
    String visibility = words.is(afterName + 1, "constructor") ? words.text(afterName) + " " : "";
    int open = afterName + (visibility.isEmpty() ? 0 : 1);
    open += words.is(open, "constructor") ? 1 : 0;
    boolean hasParameters = words.opens(open, "(") && !words.startsLine(open);
    Supertypes supertypes = supertypes(keyword, hasParameters ? words.after(open) : afterName);
    if (supertypes == null) {
      return null;
    }
    int brace = words.opens(supertypes.end(), "{") ? supertypes.end() : NONE;
    boolean isEnum = words.is(keyword - 1, "enum");
    boolean isWhole =
        brace != NONE
            || (words.text(supertypes.end()).matches("[;}]") && !isEnum)
            || (words.startsLine(supertypes.end())
                && !isEnum
                && !words.text(supertypes.end()).matches("extends|implements|permits|\\{"));
    boolean isSealedClass =
        words.is(keyword, "class")
            && shapes.modifier(keyword, "sealed") != NONE
            && shapes.modifier(keyword, "abstract") == NONE;
    boolean isKotlin =
        supertypes.end() > afterName
            || brace == NONE
            || isEnum
            || isSealedClass
            || shapes.modifier(keyword, "inner") != NONE;
    if (!isWhole || !isKotlin) {
      return null;
    }

    List<Component> components = new ArrayList<>();
    for (Run item : hasParameters ? shapes.items(open) : List.<Run>of()) {
      Component component = Component.ofKotlin(item, this);
      if (component == null) {
        return null;
      }
      components.add(component);
    }
    ClassBody body = new ClassBody(file, words, keyword, brace);
    Initializers initializers = new Initializers(this, components);
    Rewrite rewrite = Rewrite.titled("declare the fields and the constructor in the class's body");
    rewrite =
        rewrite.replace(
            words.end(afterName - 1), words.end(supertypes.end() - 1), supertypes.clauses());
    rewrite = hasParameters ? initializers.moveFrom(body.members(), rewrite) : rewrite;
    if (rewrite == null) {
      return null;
    }
    if (hasParameters) {
      body.addFields(open, components);
    }
    boolean callsSuper = supertypes.call().length() > "()".length();
    if (hasParameters || callsSuper) {
      String parameters = components.stream().map(Component::asParameter).collect(joining(", "));
      body.addConstructor(
          visibility
              + "constructor("
              + parameters
              + ")"
              + (callsSuper ? " : super" + supertypes.call() : ""),
          initializers.statements());
    }
    int data = shapes.modifier(keyword, "data");
    // @data would also compare the superclass and the other fields, which Kotlin does not.
    boolean suitsAnnotation = supertypes.call().isEmpty() && !initializers.hasFields();
    if (data != NONE) {
      rewrite =
          suitsAnnotation ? rewrite.replace(words.span(data), "@data") : without(rewrite, data);
      if (!suitsAnnotation) {
        body.addEquality(components);
      }
      if (!suitsAnnotation || shapes.ownerOf(keyword) != NONE) {
        body.addToString(components, '(', ')');
      }
    }
    rewrite = withModifiers(rewrite, keyword, isSealedClass);
    return isEnum
        ? body.addAfterConstants(without(rewrite, keyword))
        : body.addTo(rewrite, words.end(supertypes.end() - 1));
  }

  /** In Kotlin a nested class is static unless it is inner, and a sealed one is abstract. */
  private Rewrite withModifiers(Rewrite header, int keyword, boolean isSealedClass) {
    int inner = shapes.modifier(keyword, "inner");
    boolean isStatic =
        inner == NONE
            && shapes.ownerOf(keyword) != NONE
            && words.is(keyword, "class")
            && !words.is(keyword - 1, "enum")
            && shapes.modifier(keyword, "static") == NONE;
    return (inner == NONE ? header : without(header, inner))
        .insert(
            words.start(keyword), (isStatic ? "static " : "") + (isSealedClass ? "abstract " : ""));
  }

  private @Nullable Supertypes supertypes(int keyword, int colon) {
    if (!words.is(colon, ":")) {
      return new Supertypes("", "", colon);
    }
    String superclass = "";
    String call = "";
    List<String> interfaces = new ArrayList<>();
    int index = colon;
    do {
      int end = shapes.afterType(index + 1);
      if (end == NONE) {
        return null;
      }
      if (words.opens(end, "(") && !words.startsLine(end)) {
        superclass = " extends " + types.boxed(index + 1, end);
        call = words.text(end, words.after(end));
        end = words.after(end);
      } else {
        interfaces.add(types.boxed(index + 1, end));
      }
      index = end;
    } while (words.is(index, ","));
    String word = words.is(keyword, "interface") ? " extends " : " implements ";
    return new Supertypes(
        superclass + (interfaces.isEmpty() ? "" : word + String.join(", ", interfaces)),
        call,
        index);
  }
}
