package marcel.compiler.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.semantic.Analysis;
import marcel.semantic.ClassLookup;

/**
 * The siblings that take part in the next attempt to compile.
 *
 * <p>Only the checker knows which names are classes, so a sibling joins when it is asked for. Alone
 * that would take an attempt for each link of a chain, {@code A.mcl} naming {@code B.mcl} naming
 * {@code C.mcl}. So the files that a new sibling seems to name join with it, as guesses, and leave
 * again unless the checker turns out to use them.
 */
final class Selection {
  // Comparator.comparing makes a class that the start-up cache cannot hold.
  private static final Comparator<ParsedFile> BY_NAME =
      (a, b) -> a.source().name().compareTo(b.source().name());

  private final List<ParsedFile> given;
  private final SiblingSearch search;
  private final List<ParsedFile> asked = new ArrayList<>();
  private final List<ParsedFile> guessed = new ArrayList<>();
  private final Set<ParsedFile> leftOut = new HashSet<>();
  private final Set<ParsedFile> newlyAsked = new HashSet<>();
  private Set<String> declared = Set.of();
  private boolean keepsHarmful;

  Selection(List<ParsedFile> given, Siblings siblings) {
    this.given = given;
    this.search = new SiblingSearch(given, siblings);
  }

  /** {@return the files of the next attempt, the given ones first} */
  List<ParsedFile> startAttempt() {
    List<ParsedFile> files = new ArrayList<>(given);
    files.addAll(siblings());
    declared = classesOf(files);
    newlyAsked.clear();
    return files;
  }

  /** A lookup for the attempt. It has no class files, and only notes what is asked for. */
  synchronized Optional<byte[]> noteRequest(String binaryName) {
    if (!declared.contains(binaryName)) {
      available(binaryName).ifPresent(newlyAsked::add);
    }
    return Optional.empty();
  }

  /** {@return whether the attempt had other files than it should, and must be repeated} */
  boolean changesAfter(Analysis analysis, List<Diagnostic> findings, ClassLookup platform) {
    if (asked.isEmpty()) {
      return addsAsked(platform);
    }
    FileUses uses = new FileUses(given, siblings(), analysis);
    // What a wrong guess has asked for does not count.
    return dropsWrongGuesses(uses)
        || addsAsked(platform)
        || (!keepsHarmful && dropsHarmful(uses, findings, platform));
  }

  private boolean dropsWrongGuesses(FileUses uses) {
    List<ParsedFile> certain = new ArrayList<>(given);
    certain.addAll(asked);
    return guessed.retainAll(uses.namedFrom(certain));
  }

  private boolean addsAsked(ClassLookup platform) {
    if (newlyAsked.isEmpty()) {
      return false;
    }
    // Classes are checked side by side, so the order in which siblings were asked for is chance.
    newlyAsked.stream().sorted(BY_NAME).forEachOrdered(asked::add);
    guess(platform);
    return true;
  }

  private boolean dropsHarmful(FileUses uses, List<Diagnostic> findings, ClassLookup platform) {
    Set<ParsedFile> needed = uses.neededFrom(given);
    if (!leftOut.addAll(OptionalSiblings.harmfulAmong(siblings(), needed, uses, findings))) {
      return false;
    }
    // The other optional ones are asked for again, unless only those left out named them.
    asked.retainAll(needed);
    guess(platform);
    return true;
  }

  private void guess(ClassLookup platform) {
    guessed.clear();
    Set<String> known = classesOf(given);
    known.addAll(classesOf(asked));
    for (List<ParsedFile> last = asked; !last.isEmpty(); ) {
      List<ParsedFile> next = new ArrayList<>();
      for (ParsedFile file : last) {
        for (String name : file.names().likelyClasses()) {
          Optional<ParsedFile> home = known.contains(name) ? Optional.empty() : available(name);
          if (home.isPresent() && platform.find(name).isEmpty()) {
            known.addAll(home.get().classes());
            next.add(home.get());
          }
        }
      }
      next.sort(BY_NAME);
      guessed.addAll(next);
      last = next;
    }
  }

  private Optional<ParsedFile> available(String binaryName) {
    return search.find(binaryName).filter(file -> !leftOut.contains(file));
  }

  Set<ParsedFile> leftOut() {
    return leftOut;
  }

  /** Gives the files that were left out another chance, as another class path may mend them. */
  void reconsiderLeftOut() {
    leftOut.clear();
  }

  /** {@return whether any file was left out} From now on none is. */
  boolean keepHarmful() {
    keepsHarmful |= !leftOut.isEmpty();
    return !leftOut.isEmpty();
  }

  private List<ParsedFile> siblings() {
    List<ParsedFile> siblings = new ArrayList<>(asked);
    siblings.addAll(guessed);
    return siblings;
  }

  private static Set<String> classesOf(List<ParsedFile> files) {
    Set<String> classes = new HashSet<>();
    files.forEach(file -> classes.addAll(file.classes()));
    return classes;
  }
}
