package marcel.semantic.report;

import org.jspecify.annotations.Nullable;

/** The classes that no lookup can list, since they join the class path only once imported. */
final class OptionalLibraries {
  private OptionalLibraries() {}

  static @Nullable String packageOf(String simpleName) {
    return switch (simpleName) {
      case "DynamicJson" -> "marcel.json";
      case "DynamicYaml" -> "marcel.yaml";
      case "DynamicToml" -> "marcel.toml";
      case "DynamicCsv", "CsvReader", "CsvWriter" -> "marcel.csv";
      case "ClArgs", "Option", "Arguments", "HelpOption", "OptionParserException" ->
          "marcel.io.clargs";
      default -> null;
    };
  }
}
