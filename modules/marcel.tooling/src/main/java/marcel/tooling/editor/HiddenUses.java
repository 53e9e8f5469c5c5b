package marcel.tooling.editor;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;

/** Looks for words that may be uses of a name although the checker could not say so. */
final class HiddenUses {
  private static final ClassType DYNOBJ = ClassType.of("marcel.lang.DynamicObject");

  private final Set<String> spellings = new HashSet<>();
  private final Set<Location> understood = new HashSet<>();

  private HiddenUses(UsageSearch usage, Collection<Edit> edits) {
    // Such a word may lose the old name, or be taken by the new one.
    for (Edit edit : edits) {
      spellings.add(edit.place().text());
      spellings.add(edit.replacement());
    }
    for (Mention mention : usage.mentions()) {
      Accessor.of(mention.meaning()).ifPresent(accessor -> spellings.add(accessor.property()));
    }
    for (CheckedFile program : usage.programs()) {
      for (Source source : program.sources()) {
        program
            .mentionsIn(source)
            .byName()
            .forEach(word -> understood.add(word.getFirst().place()));
      }
    }
  }

  static void requireNone(UsageSearch usage, Mention subject, Collection<Edit> edits)
      throws RenameRefusal {
    HiddenUses search = new HiddenUses(usage, edits);
    boolean staysInFile = UsageSearch.isPrivateToItsFile(subject.meaning());
    List<Meaning> meanings = usage.mentions().stream().map(Mention::meaning).toList();
    boolean isMethod = meanings.stream().anyMatch(Meaning.OfMethod.class::isInstance);
    boolean isMember = isMethod || meanings.stream().anyMatch(Meaning.OfField.class::isInstance);
    boolean isParameter =
        !staysInFile && meanings.stream().anyMatch(Meaning.OfVariable.class::isInstance);
    for (CheckedFile program : usage.programs()) {
      boolean holdsIt =
          edits.stream().anyMatch(edit -> program.sources().contains(edit.place().source()));
      for (Source source : staysInFile ? List.of(program.source()) : program.sources()) {
        if (program.isBroken()) {
          search.inBrokenCode(program, source);
        }
        if (isMethod && holdsIt) {
          search.inUnknownSupertypes(program.treeOf(source).items(), program, source);
          search.inOperatorsOfDynamicObjects(program, source);
        }
        if ((isMember || isParameter) && holdsIt) {
          search.throughDynamicObjects(program, source, isMember);
        }
        if (subject.meaning() instanceof Meaning.OfVariable variable
            && variable.role() == Meaning.Role.SCRIPT_VARIABLE) {
          search.throughTheBinding(program, source);
        }
      }
    }
  }

  private void inBrokenCode(CheckedFile program, Source source) throws RenameRefusal {
    for (Token token : program.mentionsIn(source).tokens()) {
      Location place = new Location(source, token.span());
      // A string that is never closed is one token, with whatever it interpolates.
      boolean isSwallowed =
          token.kind() == TokenKind.UNCLOSED
              && spellings.stream()
                  .anyMatch(word -> Dependents.hasWord(Source.of("", place.text()), word));
      if (isSwallowed || (token.kind() == TokenKind.NAME && mayBeAUse(place))) {
        throw new RenameRefusal(
            "errors hide whether the name is used at " + place + "; fix them first");
      }
    }
  }

  private void inUnknownSupertypes(
      List<? extends Cst.Item> items, CheckedFile program, Source source) throws RenameRefusal {
    for (Cst.Item item : items) {
      if (item instanceof Cst.ClassDeclaration type) {
        for (Cst part : type.children()) {
          if (part instanceof Cst.NamedType parent
              && program.isBroken()
              && !parent.equals(type.extended())) {
            Location name = new Location(source, parent.name().last().span());
            if (!understood.contains(name)) {
              throw new RenameRefusal(
                  "'"
                      + name.text()
                      + "' at "
                      + name
                      + " is unknown, so what overrides its methods is too");
            }
          }
        }
        inUnknownSupertypes(type.members(), program, source);
      }
    }
  }

  /** An operator on a dynobj calls the method of that operator on what it wraps. */
  private void inOperatorsOfDynamicObjects(CheckedFile program, Source source)
      throws RenameRefusal {
    for (Mention mention : program.mentionsIn(source).all()) {
      if (mention.meaning() instanceof Meaning.OfMethod(MethodInfo method)
          && method.owner().type().equals(DYNOBJ)
          && spellings.contains(method.name())) {
        throw boundAtRunTime(method.name(), mention.place());
      }
    }
  }

  private static RenameRefusal boundAtRunTime(String name, Location place) {
    return new RenameRefusal(
        "a dynobj looks for '"
            + name
            + "' while the program runs, at "
            + place
            + ", and may find this one");
  }

  private void throughDynamicObjects(CheckedFile program, Source source, boolean isMember)
      throws RenameRefusal {
    Map<Span, Type> types = new HashMap<>();
    program.analysis().index().expressions(source).forEach(it -> types.put(it.span(), it.type()));
    for (Cst node : SyntaxWalk.nodesOf(program.treeOf(source))) {
      Span name = null;
      if (node instanceof Cst.Argument argument) {
        name = argument.name() == null ? null : argument.name().span();
      } else if (!isMember) {
        continue;
      } else if (node instanceof Cst.Select select
          && types.get(select.receiver().span()) instanceof ClassType) {
        name = select.name().span();
      } else if (node instanceof Cst.Call call
          && !(call.receiver() == null && call.cast() != null)) {
        name = call.name().span();
      } else if (node instanceof Cst.Assignment store
          && store.target() instanceof Cst.Identifier word) {
        name = word.span();
      } else if (node instanceof Cst.Identifier word && types.containsKey(word.span())) {
        name = word.span();
      }
      if (name != null && mayBeAUse(new Location(source, name))) {
        throw boundAtRunTime(source.text(name), new Location(source, name));
      }
    }
  }

  private void throughTheBinding(CheckedFile program, Source source) throws RenameRefusal {
    for (Token token : program.mentionsIn(source).tokens()) {
      if (token.value() instanceof String text && spellings.contains(text)) {
        throw new RenameRefusal(
            "the string at "
                + new Location(source, token.span())
                + " may name this variable in the script's binding");
      }
    }
  }

  private boolean mayBeAUse(Location word) {
    return spellings.contains(word.text()) && !understood.contains(word);
  }
}
