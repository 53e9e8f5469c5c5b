package marcel.io.clargs;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A command line as Commons CLI reads it, except that no word is cut in two by mistake. */
record ParsedLine(CommandLine options, List<String> arguments) {
  static ParsedLine of(List<String> words, Options known, boolean stopAtNonOption)
      throws ParseException {
    int stray = strayOption(words, known, stopAtNonOption);
    if (stray >= 0 && !stopAtNonOption) {
      throw new UnrecognizedOptionException(
          "Unrecognized option: " + words.get(stray), words.get(stray));
    } else if (stray >= 0) {
      return new ParsedLine(
          parse(words.subList(0, stray), known, /* stopAtNonOption= */ true),
          argumentsFrom(stray, words, known));
    }
    CommandLine line = parse(words, known, stopAtNonOption);
    int start = words.size() - line.getArgList().size();
    if (!stopAtNonOption || start == words.size()) {
      return new ParsedLine(line, line.getArgList());
    }
    // Read again, since -very has been taken for the flag -v and the argument "ery".
    return new ParsedLine(
        parse(words.subList(0, start), known, /* stopAtNonOption= */ true),
        argumentsFrom(start, words, known));
  }

  /** {@return the index of an unknown option that would join a collection's values, or -1} */
  private static int strayOption(List<String> words, Options known, boolean stopAtNonOption)
      throws ParseException {
    for (int i = 1; i < words.size() && !words.get(i).equals("--"); i++) {
      if (words.get(i).matches("(?s)--?\\p{L}.*")) {
        var before = parse(words.subList(0, i), known, stopAtNonOption).getOptions();
        var after = parse(words.subList(0, i + 1), known, stopAtNonOption).getOptions();
        int last = before.length - 1;
        // An option's first value may look like anything.
        if (last >= 0
            && after.length == before.length
            && !before[last].getValuesList().isEmpty()
            && after[last].getValuesList().size() > before[last].getValuesList().size()) {
          return i;
        }
      }
    }
    return -1;
  }

  private static CommandLine parse(List<String> words, Options known, boolean stopAtNonOption)
      throws ParseException {
    List<String> spelled = new ArrayList<>(words);
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      // Beside a collection's -t, -title=x would give it the values "itle" and "x".
      String name = nameBeforeSign(words.get(i));
      if (!name.startsWith("--") && known.hasLongOption(name)) {
        spelled.set(i, "-" + words.get(i));
      }
    }
    return DefaultParser.builder()
        .setAllowPartialMatching(false)
        .setStripLeadingAndTrailingQuotes(false)
        .get()
        .parse(known, spelled.toArray(String[]::new), stopAtNonOption);
  }

  private static List<String> argumentsFrom(int start, List<String> words, Options known)
      throws ParseException {
    var flag = known.getOption(nameBeforeSign(words.get(start)));
    if (flag != null && !flag.hasArg() && !words.subList(0, start).contains("--")) {
      throw new ParseException("Option " + flag.getLongOpt() + " takes no value");
    }
    return words.subList(start, words.size());
  }

  /** {@return the {@code -name} of {@code -name=value}, or nothing for another word} */
  private static String nameBeforeSign(String word) {
    return word.startsWith("-") ? word.substring(0, Math.max(0, word.indexOf('='))) : "";
  }
}
