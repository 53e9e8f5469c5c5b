package marcel.io.clargs;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;

/** The annotated fields of one object, which a command line fills in. */
final class AnnotatedFields {
  private final Object target;
  private final Options options = new Options();
  private final List<OptionField> optionFields = new ArrayList<>();
  private @Nullable ArgumentsField arguments;
  private @Nullable Help help;

  private record Help(FieldAccess access, org.apache.commons.cli.Option option) {}

  AnnotatedFields(Object target) {
    this.target = target;
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      fields.addAll(0, Arrays.asList(type.getDeclaredFields()));
    }
    for (Field field : fields) {
      Option option = field.getAnnotation(Option.class);
      if (option != null) {
        addOption(new OptionField(new FieldAccess(target, field), option));
      }
      Arguments rest = field.getAnnotation(Arguments.class);
      if (rest != null) {
        addArguments(ArgumentsField.of(new FieldAccess(target, field), rest));
      }
    }
    // Help comes last, and yields its short name to an option such as -h for a host.
    for (Field field : fields) {
      HelpOption marker = field.getAnnotation(HelpOption.class);
      if (marker != null) {
        addHelp(new FieldAccess(target, field), marker);
      }
    }
  }

  private void addOption(OptionField field) {
    declare(field.declare(), field.access());
    optionFields.add(field);
  }

  private void addArguments(ArgumentsField field) {
    if (arguments != null) {
      throw field.access().misdeclared("is a second one for the arguments");
    }
    arguments = field;
  }

  private void addHelp(FieldAccess access, HelpOption marker) {
    if (access.type() != boolean.class && access.type() != Boolean.class) {
      throw access.misdeclared("must be a bool to ask for help");
    }
    boolean hasShort = !marker.shortName().isEmpty() && !options.hasShortOption(marker.shortName());
    var option =
        new org.apache.commons.cli.Option(
            hasShort ? marker.shortName() : null, marker.longName(), false, marker.description());
    declare(option, access);
    help = new Help(access, option);
  }

  private void declare(org.apache.commons.cli.Option option, FieldAccess access) {
    for (String name : Arrays.asList(option.getOpt(), option.getLongOpt())) {
      if (name != null && options.hasOption(name)) {
        throw access.misdeclared("repeats the option name '" + name + "'");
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
      help.access().set(true);
      return true;
    }
    if (help != null && line.options().hasOption(help.option())) {
      help.access().set(true);
      return true;
    }
    List<Runnable> changes = new ArrayList<>();
    for (OptionField field : optionFields) {
      changes.add(change(field.access(), field.valueIn(line.options())));
    }
    if (arguments != null) {
      changes.add(change(arguments.access(), arguments.valueOf(line.arguments())));
    }
    changes.forEach(Runnable::run);
    return false;
  }

  private static Runnable change(FieldAccess access, @Nullable Object value) {
    return () -> access.set(value);
  }

  private static boolean mentions(org.apache.commons.cli.Option option, String[] words) {
    List<String> all = Arrays.stream(words).takeWhile(word -> !word.equals("--")).toList();
    return all.contains("--" + option.getLongOpt())
        || all.contains("-" + option.getLongOpt())
        || (option.getOpt() != null && all.contains("-" + option.getOpt()));
  }
}
