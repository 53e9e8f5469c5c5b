package marcel.tooling.fix.syntax;

import static java.util.stream.Collectors.joining;
import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.ArrayList;
import java.util.List;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/** Kotlin's class headers, and what Java's have that Marcel's lack. */
final class ClassRules extends SyntaxRules {
  /**
   * What follows the colon of a Kotlin header.
   *
   * @param call the arguments for the superclass, in their parentheses; empty if there is none
   */
  private record Supertypes(String clauses, String call, int end) {}

  ClassRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    return switch (tokens.text(token)) {
      case "class", "interface" ->
          tokens.isName(token + 1) && statements.startsDeclaration(token)
              ? kotlinHeader(token)
              : null;
      case "permits" -> permits(token);
      case "non" ->
          tokens.text(token, token + 3).equals("non-sealed")
                  && statements.startsDeclaration(token)
                  && !tokens.startsLine(token + 3)
              ? Rewrite.titled("leave out 'non-sealed'")
                  .replace(tokens.start(token), tokens.start(token + 3), "")
              : null;
      default -> null;
    };
  }

  /** A sealed type permits the classes of its file. */
  private @Nullable Rewrite permits(int word) {
    int end = word + 1;
    while (tokens.isName(end) || tokens.is(end, ",") || tokens.is(end, ".")) {
      end++;
    }
    return tokens.is(end, "{")
            && end > word + 1
            && tokens.isCapitalized(word + 1)
            && isForeign(word)
        ? Rewrite.titled("leave out 'permits'")
            .replace(tokens.end(word - 1), tokens.end(end - 1), "")
        : null;
  }

  private @Nullable Rewrite kotlinHeader(int keyword) {
    int afterName = tokens.is(keyword + 2, "<") ? types.afterAngles(keyword + 2) : keyword + 2;
    if (afterName == NONE) {
      return null;
    }
    String visibility = tokens.is(afterName + 1, "constructor") ? tokens.text(afterName) + " " : "";
    int open = afterName + (visibility.isEmpty() ? 0 : 1);
    open += tokens.is(open, "constructor") ? 1 : 0;
    boolean hasParameters = tokens.opens(open, "(") && !tokens.startsLine(open);
    Supertypes supertypes = supertypes(keyword, hasParameters ? tokens.after(open) : afterName);
    if (supertypes == null) {
      return null;
    }
    int brace = tokens.opens(supertypes.end(), "{") ? supertypes.end() : NONE;
    boolean isEnum = tokens.is(keyword - 1, "enum");
    boolean isWhole =
        brace != NONE
            || (tokens.text(supertypes.end()).matches("[;}]") && !isEnum)
            || (tokens.startsLine(supertypes.end())
                && !isEnum
                && !tokens.text(supertypes.end()).matches("extends|implements|permits|\\{"));
    boolean isSealedClass =
        tokens.is(keyword, "class")
            && statements.modifier(keyword, "sealed") != NONE
            && statements.modifier(keyword, "abstract") == NONE;
    boolean isKotlin =
        supertypes.end() > afterName
            || brace == NONE
            || isEnum
            || isSealedClass
            || statements.modifier(keyword, "inner") != NONE;
    if (!isWhole || !isKotlin) {
      return null;
    }

    List<Component> components = new ArrayList<>();
    for (Run item : hasParameters ? expressions.items(open) : List.<Run>of()) {
      Component component = Component.ofKotlin(item, this);
      if (component == null) {
        return null;
      }
      components.add(component);
    }
    ClassBody body = new ClassBody(file, tokens, keyword, brace);
    Initializers initializers = new Initializers(this, components);
    Rewrite rewrite = Rewrite.titled("declare the fields and the constructor in the class's body");
    rewrite =
        rewrite.replace(
            tokens.end(afterName - 1), tokens.end(supertypes.end() - 1), supertypes.clauses());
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
    int data = statements.modifier(keyword, "data");
    // @data would also compare the superclass and the other fields, which Kotlin does not.
    boolean suitsAnnotation = supertypes.call().isEmpty() && !initializers.hasFields();
    if (data != NONE) {
      rewrite =
          suitsAnnotation ? rewrite.replace(tokens.span(data), "@data") : without(rewrite, data);
      if (!suitsAnnotation) {
        body.addEquality(components);
      }
      if (!suitsAnnotation || statements.ownerOf(keyword) != NONE) {
        body.addToString(components, '(', ')');
      }
    }
    rewrite = withModifiers(rewrite, keyword, isSealedClass);
    return isEnum
        ? body.addAfterConstants(without(rewrite, keyword))
        : body.addTo(rewrite, tokens.end(supertypes.end() - 1));
  }

  /** In Kotlin a nested class is static unless it is inner, and a sealed one is abstract. */
  private Rewrite withModifiers(Rewrite header, int keyword, boolean isSealedClass) {
    int inner = statements.modifier(keyword, "inner");
    boolean isStatic =
        inner == NONE
            && statements.ownerOf(keyword) != NONE
            && tokens.is(keyword, "class")
            && !tokens.is(keyword - 1, "enum")
            && statements.modifier(keyword, "static") == NONE;
    return (inner == NONE ? header : without(header, inner))
        .insert(
            tokens.start(keyword),
            (isStatic ? "static " : "") + (isSealedClass ? "abstract " : ""));
  }

  private @Nullable Supertypes supertypes(int keyword, int colon) {
    if (!tokens.is(colon, ":")) {
      return new Supertypes("", "", colon);
    }
    String superclass = "";
    String call = "";
    List<String> interfaces = new ArrayList<>();
    int index = colon;
    do {
      int end = types.afterType(index + 1);
      if (end == NONE) {
        return null;
      }
      if (tokens.opens(end, "(") && !tokens.startsLine(end)) {
        superclass = " extends " + kotlinTypes.boxed(index + 1, end);
        call = tokens.text(end, tokens.after(end));
        end = tokens.after(end);
      } else {
        interfaces.add(kotlinTypes.boxed(index + 1, end));
      }
      index = end;
    } while (tokens.is(index, ","));
    String word = tokens.is(keyword, "interface") ? " extends " : " implements ";
    return new Supertypes(
        superclass + (interfaces.isEmpty() ? "" : word + String.join(", ", interfaces)),
        call,
        index);
  }
}
