package marcel.tooling.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Type;

/** Looks for words that may be uses of a name although the checker could not say so. */
final class HiddenUses {
  private final Set<String> spellings = new HashSet<>();
  private final Set<Location> understood = new HashSet<>();

  private HiddenUses(Usage usage, Set<Location> uses) {
    uses.forEach(use -> spellings.add(use.text()));
    for (Mention mention : usage.mentions()) {
      Accessor.of(mention.meaning()).ifPresent(accessor -> spellings.add(accessor.property()));
    }
    for (Checked program : usage.programs()) {
      for (Source source : program.sources()) {
        program
            .mentionsIn(source)
            .byName()
            .forEach(word -> understood.add(word.getFirst().place()));
      }
    }
  }

  static void requireNone(Usage usage, Mention subject, Set<Location> uses) throws RenameRefusal {
    HiddenUses search = new HiddenUses(usage, uses);
    boolean staysInFile = Usage.isPrivateToItsFile(subject.meaning());
    boolean isMember =
        usage.mentions().stream()
            .map(Mention::meaning)
            .anyMatch(it -> it instanceof Meaning.OfField || it instanceof Meaning.OfMethod);
    for (Checked program : usage.programs()) {
      boolean holdsIt = uses.stream().anyMatch(use -> program.sources().contains(use.source()));
      for (Source source : staysInFile ? List.of(program.source()) : program.sources()) {
        if (program.isBroken()) {
          search.inBrokenCode(program, source);
        } else if (isMember && holdsIt) {
          search.throughDynamicObjects(program, source);
        }
        if (subject.meaning() instanceof Meaning.OfVariable variable
            && variable.role() == Meaning.Role.SCRIPT_VARIABLE) {
          search.throughTheBinding(program, source);
        }
      }
    }
  }

  private void inBrokenCode(Checked program, Source source) throws RenameRefusal {
    for (Token token : program.mentionsIn(source).tokens()) {
      Location place = new Location(source, token.span());
      // A string that is never closed is one token, with whatever it interpolates.
      boolean isSwallowed =
          token.kind() == TokenKind.UNCLOSED
              && spellings.stream()
                  .anyMatch(word -> Dependents.hasWord(Source.of("", place.text()), word));
      if (isSwallowed || (token.kind() == TokenKind.NAME && isDoubtful(place))) {
        throw new RenameRefusal(
            "errors hide whether the name is used at " + place + "; fix them first");
      }
    }
  }

  private void throughDynamicObjects(Checked program, Source source) throws RenameRefusal {
    Map<Span, Type> types = new HashMap<>();
    program.analysis().index().expressions(source).forEach(it -> types.put(it.span(), it.type()));
    Deque<Cst> pending = new ArrayDeque<>(List.of(program.treeOf(source)));
    while (!pending.isEmpty()) {
      Cst node = pending.pop();
      pending.addAll(node.children());
      Span name = null;
      if (node instanceof Cst.Select select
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
      if (name != null && isDoubtful(new Location(source, name))) {
        throw new RenameRefusal(
            "a dynobj looks for '"
                + source.text(name)
                + "' while the program runs, at "
                + new Location(source, name)
                + ", and may find this one");
      }
    }
  }

  private void throughTheBinding(Checked program, Source source) throws RenameRefusal {
    for (Token token : program.mentionsIn(source).tokens()) {
      if (token.value() instanceof String text && spellings.contains(text)) {
        throw new RenameRefusal(
            "the string at "
                + new Location(source, token.span())
                + " may name this variable in the script's binding");
      }
    }
  }

  private boolean isDoubtful(Location word) {
    return spellings.contains(word.text()) && !understood.contains(word);
  }
}
