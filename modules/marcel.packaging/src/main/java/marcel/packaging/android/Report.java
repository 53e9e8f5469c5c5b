package marcel.packaging.android;

import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import marcel.codegen.outline.Outline;
import marcel.codegen.outline.Reference;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;

/** Words the gaps as errors in the sources. */
public final class Report {
  private final List<Source> sources;
  private final List<Places> places;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  public Report(List<Source> sources) {
    this.sources = sources;
    this.places = sources.stream().map(Places::new).toList();
  }

  public void add(Outline type, Gap gap) {
    List<Places> named =
        places.stream()
            .filter(file -> file.source().fileName().equals(type.sourceFile().orElse("")))
            .toList();
    Places file =
        named.stream()
            .max(Comparator.comparingInt(candidate -> candidate.likeness(type.name())))
            .orElseThrow(() -> new IllegalArgumentException("no source for " + type.name()));
    diagnostics.add(
        Diagnostic.error(
            Problem.NOT_ON_ANDROID,
            file.source(),
            file.spanOf(gap, type.name()),
            "Android 11 does not have " + describe(gap.lacking())));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics.stream()
        .sorted(
            Comparator.comparingInt((Diagnostic error) -> sources.indexOf(error.source()))
                .thenComparingInt(error -> error.span().start()))
        .toList();
  }

  private static String describe(Reference reference) {
    String type = reference.type().replace('/', '.').replace('$', '.');
    return switch (reference) {
      case Reference.ToType _ -> "the type " + type;
      case Reference.ToMember member when !member.descriptor().startsWith("(") ->
          "the field " + type + "." + member.name();
      case Reference.ToMember member when member.name().equals("<init>") ->
          "the constructor " + type + parameters(member);
      case Reference.ToMember member ->
          "the method " + type + "." + member.name() + parameters(member);
    };
  }

  private static String parameters(Reference.ToMember method) {
    return MethodTypeDesc.ofDescriptor(method.descriptor()).parameterList().stream()
        .map(ClassDesc::displayName)
        .map(name -> name.equals("boolean") ? "bool" : name.replace('$', '.'))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
