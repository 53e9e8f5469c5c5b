package marcel.io.clargs;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;

/** The annotated fields of one object, which a command line fills in. */
final class Form {
  private final Object target;
  private final Options options = new Options();
  private final List<OptionField> optionFields = new ArrayList<>();
  private @Nullable ArgumentsField arguments;
  private @Nullable Help help;

  private record Help(Slot slot, org.apache.commons.cli.Option option) {}

  Form(Object target) {
    this.target = target;
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      fields.addAll(0, Arrays.asList(type.getDeclaredFields()));
    }
    for (Field field : fields) {
      Option option = field.getAnnotation(Option.class);
      if (option != null) {
        addOption(new OptionField(new Slot(target, field), option));
      }
      Arguments rest = field.getAnnotation(Arguments.class);
      if (rest != null) {
        addArguments(ArgumentsField.of(new Slot(target, field), rest));
      }
    }
    // Help comes last, and yields its short name to an option such as -h for a host.
    for (Field field : fields) {
      HelpOption marker = field.getAnnotation(HelpOption.class);
      if (marker != null) {
        addHelp(new Slot(target, field), marker);
      }
    }
  }

  private void addOption(OptionField field) {
    declare(field.declare(), field.slot());
    optionFields.add(field);
  }

  private void addArguments(ArgumentsField field) {
    if (arguments != null) {
      throw field.slot().misdeclared("is a second one for the arguments");
    }
    arguments = field;
  }

  private void addHelp(Slot slot, HelpOption marker) {
    if (slot.type() != boolean.class && slot.type() != Boolean.class) {
      throw slot.misdeclared("must be a bool to ask for help");
    }
    boolean hasShort = !marker.shortName().isEmpty() && !options.hasShortOption(marker.shortName());
    var option =
        new org.apache.commons.cli.Option(
            hasShort ? marker.shortName() : null, marker.longName(), false, marker.description());
    declare(option, slot);
    help = new Help(slot, option);
  }

  private void declare(org.apache.commons.cli.Option option, Slot slot) {
    for (String name : Arrays.asList(option.getOpt(), option.getLongOpt())) {
      if (name != null && options.hasOption(name)) {
        throw slot.misdeclared("repeats the option name '" + name + "'");
      }
    }
    options.addOption(option);
  }

  @SuppressWarnings("ReferenceEquality") // Equal objects have fields of their own.
  boolean isOf(Object object) {
    return target == object;
  }

  Options options() {
    return options;
  }

  /** {@return what stands for the arguments in the usage; empty if none are taken} */
  String argumentsDescription() {
    return arguments == null ? "" : arguments.description();
  }

  /** {@return whether help was asked for} No field changes unless the whole line is right. */
  boolean fill(String[] words, boolean stopAtNonOption) {
    ParsedLine line;
    try {
      line = ParsedLine.of(Arrays.asList(words), options, stopAtNonOption);
    } catch (ParseException e) {
      if (help == null || !mentions(help.option(), words)) {
        throw new OptionParserException(e.getMessage(), e);
      }
      help.slot().set(true);
      return true;
    }
    if (help != null && line.options().hasOption(help.option())) {
      help.slot().set(true);
      return true;
    }
    List<Runnable> changes = new ArrayList<>();
    for (OptionField field : optionFields) {
      changes.add(change(field.slot(), field.valueIn(line.options())));
    }
    if (arguments != null) {
      changes.add(change(arguments.slot(), arguments.valueOf(line.arguments())));
    }
    changes.forEach(Runnable::run);
    return false;
  }

  private static Runnable change(Slot slot, @Nullable Object value) {
    return () -> slot.set(value);
  }

  private static boolean mentions(org.apache.commons.cli.Option option, String[] words) {
    List<String> all = Arrays.stream(words).takeWhile(word -> !word.equals("--")).toList();
    return all.contains("--" + option.getLongOpt())
        || all.contains("-" + option.getLongOpt())
        || (option.getOpt() != null && all.contains("-" + option.getOpt()));
  }
}
