package marcel.io.clargs;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** A command line as Commons CLI reads it, except that no word is cut in two by mistake. */
record ParsedLine(CommandLine options, List<String> arguments) {
  static ParsedLine of(List<String> words, Options known, boolean stopAtNonOption)
      throws ParseException {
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
