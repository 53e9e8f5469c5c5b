package marcel.io.clargs;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import marcel.lang.compile.BooleanDefaultValue;
import marcel.lang.compile.IntDefaultValue;
import marcel.lang.compile.NullDefaultValue;
import marcel.lang.compile.StringDefaultValue;
import org.jspecify.annotations.Nullable;

/**
 * Fills the fields that are marked {@link Option}, {@link Arguments} and {@link HelpOption} from a
 * command line. A wrong line is an {@link OptionParserException}; a field that cannot be filled as
 * it is declared is an {@link IllegalArgumentException}.
 */
public class ClArgs {
  private static final String DEFAULT_USAGE = "marcl";
  private static final int DEFAULT_WIDTH = 100;

  private String usage = DEFAULT_USAGE;
  private @Nullable String header;
  private @Nullable String footer;
  private int width = DEFAULT_WIDTH;
  private boolean stopAtNonOption = true;
  // Kept so that a usage printed after parsing still shows the initial values.
  private @Nullable AnnotatedFields lastParsed;

  /** Makes a parser with the default settings. */
  public ClArgs() {}

  /**
   * Parses a script's command line, or ends the process: with status 0 after printing the usage if
   * help is asked for, and with 1 after printing what is wrong and the usage on standard error.
   *
   * @param script the object whose fields are filled
   * @param args the command line
   * @param usage the command, for the usage's first line
   * @param header the text above the options
   * @param footer the text below them
   * @param stopAtNonOption whether the first word that is no option starts the arguments
   * @param width the width of the usage
   */
  public static void init(
      Object script,
      String[] args,
      @StringDefaultValue(DEFAULT_USAGE) String usage,
      @NullDefaultValue @Nullable String header,
      @NullDefaultValue @Nullable String footer,
      @BooleanDefaultValue(true) boolean stopAtNonOption,
      @IntDefaultValue(DEFAULT_WIDTH) int width) {
    ClArgs parser = new ClArgs();
    parser.setUsage(usage);
    parser.setHeader(header);
    parser.setFooter(footer);
    parser.setStopAtNonOption(stopAtNonOption);
    parser.setWidth(width);
    try {
      if (parser.parseFromInstance(script, args)) {
        parser.usageFromInstance(script);
        System.exit(0);
      }
    } catch (OptionParserException e) {
      System.err.println(e.getMessage());
      System.err.print(parser.usageOf(script));
      System.err.flush();
      System.exit(1);
    }
  }

  /**
   * {@return whether help was asked for, in which case no other field is filled or checked}
   *
   * @param instance the object whose fields are filled
   * @param args the command line
   */
  public boolean parseFromInstance(Object instance, String[] args) {
    lastParsed = new AnnotatedFields(instance);
    return lastParsed.fill(args, stopAtNonOption);
  }

  /**
   * {@return whether help was asked for, in which case no other field is filled or checked}
   *
   * @param instance the object whose fields are filled
   * @param args the command line
   */
  public boolean parseFromInstance(Object instance, List<?> args) {
    return parseFromInstance(instance, args.stream().map(String::valueOf).toArray(String[]::new));
  }

  /**
   * Prints the usage on standard output.
   *
   * @param instance the object whose fields are the options
   */
  public void usageFromInstance(Object instance) {
    System.out.print(usageOf(instance));
    System.out.flush();
  }

  @SuppressWarnings("deprecation") // Its successor prints a table, and scripts promise this layout.
  private String usageOf(Object instance) {
    AnnotatedFields annotated =
        lastParsed != null && lastParsed.isOf(instance)
            ? lastParsed
            : new AnnotatedFields(instance);
    var formatter = new org.apache.commons.cli.HelpFormatter();
    StringWriter text = new StringWriter();
    formatter.printHelp(
        new PrintWriter(text),
        width,
        (usage + " " + annotated.argumentsDescription()).stripTrailing(),
        header,
        annotated.options(),
        formatter.getLeftPadding(),
        formatter.getDescPadding(),
        footer);
    return text.toString();
  }

  /** {@return the command, for the usage's first line} */
  public String getUsage() {
    return usage;
  }

  /**
   * Sets the command, for the usage's first line.
   *
   * @param usage the new value
   */
  public void setUsage(String usage) {
    this.usage = usage;
  }

  /** {@return the text above the options} */
  public @Nullable String getHeader() {
    return header;
  }

  /**
   * Sets the text above the options.
   *
   * @param header the new value
   */
  public void setHeader(@Nullable String header) {
    this.header = header;
  }

  /** {@return the text below the options} */
  public @Nullable String getFooter() {
    return footer;
  }

  /**
   * Sets the text below the options.
   *
   * @param footer the new value
   */
  public void setFooter(@Nullable String footer) {
    this.footer = footer;
  }

  /** {@return the width of the usage} */
  public int getWidth() {
    return width;
  }

  /**
   * Sets the width of the usage.
   *
   * @param width the new value
   */
  public void setWidth(int width) {
    this.width = width;
  }

  /** {@return whether the first word that is no option starts the arguments} */
  public boolean isStopAtNonOption() {
    return stopAtNonOption;
  }

  /**
   * Sets whether the first word that is no option starts the arguments.
   *
   * @param stopAtNonOption the new value
   */
  public void setStopAtNonOption(boolean stopAtNonOption) {
    this.stopAtNonOption = stopAtNonOption;
  }
}
