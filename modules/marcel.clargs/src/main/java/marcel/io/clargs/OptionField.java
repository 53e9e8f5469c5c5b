package marcel.io.clargs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.cli.CommandLine;
import org.jspecify.annotations.Nullable;

/** A field that is marked {@link Option}. */
final class OptionField {
  private final FieldAccess access;
  private final Option marker;
  private final String name;
  private final Conversion conversion;
  private final Arity arity;

  OptionField(FieldAccess access, Option marker) {
    this.access = access;
    this.marker = marker;
    name = marker.longName().isEmpty() ? access.field().getName() : marker.longName();
    conversion =
        new Conversion(
            "option " + name,
            access,
            marker.elementsType(),
            marker.converter(),
            marker.validator());
    Arity written = Arity.parse(marker.arity());
    arity = conversion.gathers() ? written : written.ofOne();
  }

  FieldAccess access() {
    return access;
  }

  /** {@return the option for Commons CLI, described with the value that the field has now} */
  org.apache.commons.cli.Option declare() {
    var option =
        new org.apache.commons.cli.Option(
            marker.shortName().isEmpty() ? null : marker.shortName(), name, !isFlag(), describe());
    // Values are counted here, over all repetitions, so the parser must not insist on any.
    option.setOptionalArg(!isFlag());
    if (conversion.gathers()) {
      option.setArgs(org.apache.commons.cli.Option.UNLIMITED_VALUES);
    }
    return option;
  }

  private String describe() {
    if (marker.description().isEmpty()) {
      return "";
    }
    Class<?> type = conversion.valueType();
    String text =
        marker.description()
            + (type.isEnum() ? ". Possible values: " + WordConverter.namesOf(type) : "");
    if (isNeeded()) {
      return text;
    }
    Object initial = access.get();
    return "(optional) " + text + (initial == null ? "" : ". Default: " + initial);
  }

  /** {@return the value that the field should have after this command line} */
  @Nullable Object valueIn(CommandLine line) {
    List<String> words = wordsIn(line);
    if (words == null && isNeeded()) {
      throw new OptionParserException("Option " + name + " is required");
    }
    if (words != null && !isFlag() && !arity.allows(words.size())) {
      throw new OptionParserException("Expected " + arity + " value(s) for option " + name);
    }
    if (words == null || (words.isEmpty() && !isFlag() && !conversion.gathers())) {
      return access.get() == null && conversion.gathers()
          ? conversion.convert(List.of())
          : access.get();
    }
    if (isFlag()) {
      conversion.validate(true);
      return true;
    }
    Object value = conversion.convert(words);
    conversion.validate(value);
    return value;
  }

  /** {@return the values of all its repetitions, or null if it is absent} */
  private @Nullable List<String> wordsIn(CommandLine line) {
    List<String> words = null;
    for (var given : line.getOptions()) {
      if (name.equals(given.getLongOpt())) {
        words = words == null ? new ArrayList<>() : words;
        for (String word : given.getValuesList()) {
          words.addAll(split(word));
        }
      }
    }
    return words;
  }

  private List<String> split(String word) {
    return conversion.gathers() && !marker.valueSeparator().isEmpty()
        ? List.of(word.split(Pattern.quote(marker.valueSeparator()), -1))
        : List.of(word);
  }

  private boolean isFlag() {
    return access.type() == boolean.class;
  }

  private boolean isNeeded() {
    Object held = access.get();
    boolean isUnset =
        held == null
            || held.equals('\0')
            || (held instanceof Number number && number.doubleValue() == 0);
    return marker.required() && isUnset && arity.least() > 0;
  }
}
