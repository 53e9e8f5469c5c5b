package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.ValueKind;
import org.jspecify.annotations.Nullable;

/** Matches the calls that the checker refused with the rows of {@link ForeignCalls}. */
public final class LibraryCalls {
  private final FileToFix file;
  private final CallSite site;

  private LibraryCalls(FileToFix file, CallSite site) {
    this.file = file;
    this.site = site;
  }

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      CallSite site =
          switch (error.problem()) {
            case UNKNOWN_MEMBER, UNKNOWN_FUNCTION, WRONG_ARGUMENTS -> CallSite.of(error, file);
            default -> null;
          };
      Rewrite rewrite = site == null ? null : new LibraryCalls(file, site).rewrite();
      if (rewrite != null) {
        changes.add(Change.trial(error, rewrite));
      }
    }
    return changes;
  }

  private @Nullable Rewrite rewrite() {
    if (site.isAssigned() || hasNamedArgument() || isOwnFunction()) {
      return null;
    }
    for (ForeignCalls.Row row : ForeignCalls.named(site.name().text())) {
      if (row.conditions().stream().allMatch(this::holds)
          && takes(row.parameters())
          && !(row.returnsFromFunction() && lambdaReturns())) {
        return new CallTemplate(row.template(), site, file).rewrite();
      }
    }
    return null;
  }

  /** Kotlin's {@code name = value} parses as an assignment. */
  private boolean hasNamedArgument() {
    return site.node() instanceof Cst.Call call
        && call.arguments().stream()
            .anyMatch(it -> it.name() != null || it.value() instanceof Cst.Assignment);
  }

  /** A wrong call of the program's own {@code repeat} is no call of Kotlin's. */
  private boolean isOwnFunction() {
    return site.receiver() == null
        && SyntaxWalk.nodesOf(file.tree()).stream()
            .anyMatch(
                node ->
                    node instanceof Cst.Function own
                        && own.name().text().equals(site.name().text()));
  }

  private boolean holds(String condition) {
    Cst.Expression receiver = site.receiver();
    return switch (condition) {
      case "function" -> receiver == null;
      case "statement" -> site.isStatement();
      case "temporary" -> receiver != null && isTemporary(receiver);
      case "nonnull" -> receiver != null && !mayHoldNull(receiver);
      default -> receiver != null && isA(receiver, condition);
    };
  }

  private boolean isA(Cst.Expression value, String kind) {
    return file.isA(value, ValueKind.valueOf(kind.toUpperCase(Locale.ROOT)));
  }

  private boolean mayHoldNull(Cst.Expression sequence) {
    return switch (file.typeOf(sequence)) {
      case KnownType.OfArray array -> array.element().nullness() == Nullness.NULLABLE;
      case KnownType.OfClass type ->
          type.arguments().stream().anyMatch(it -> it.nullness() == Nullness.NULLABLE);
      case null, default -> false;
    };
  }

  /** {@return whether nothing could see a change to the value: it is new, or used no more} */
  private boolean isTemporary(Cst.Expression receiver) {
    if (!(receiver instanceof Cst.Identifier variable)) {
      return receiver instanceof Cst.ListLiteral
          || receiver instanceof Cst.New
          || (receiver instanceof Cst.Call call
              && call.receiver() != null
              && !call.name().text().startsWith("get"));
    }
    for (Cst node : site.outer()) {
      if (node instanceof Cst.File || node instanceof Cst.Block || node instanceof Cst.Lambda) {
        List<Cst> neighbours = SyntaxWalk.nodesOf(node);
        return neighbours.stream()
                .anyMatch(
                    it ->
                        it instanceof Cst.Local local
                            && local.variable().name().text().equals(variable.name()))
            && neighbours.stream()
                .noneMatch(
                    it ->
                        it instanceof Cst.Identifier use
                            && use.name().equals(variable.name())
                            && use.span().start() > variable.span().start());
      }
    }
    return false;
  }

  private boolean takes(@Nullable List<String> parameters) {
    List<Cst.Expression> arguments = site.arguments();
    if (parameters == null || arguments == null) {
      return parameters == null && arguments == null;
    }
    if (parameters.contains("...")) {
      return true;
    }
    for (int i = 0; i < parameters.size() && parameters.size() == arguments.size(); i++) {
      if (!suits(arguments.get(i), parameters.get(i))) {
        return false;
      }
    }
    return parameters.size() == arguments.size();
  }

  private boolean suits(Cst.Expression argument, String parameter) {
    int count = argument instanceof Cst.Lambda lambda ? lambda.parameters().size() : -1;
    boolean isReference = argument instanceof Cst.MethodReference;
    return switch (parameter) {
      case "_" -> count < 0;
      case "{}" -> count >= 0 || isReference;
      case "{1}" -> count == 0 || count == 1 || isReference;
      case "{2}" -> count == 2;
      default -> isA(argument, parameter);
    };
  }

  private boolean lambdaReturns() {
    List<Cst.Expression> arguments = site.arguments();
    return arguments != null
        && arguments.stream()
            .flatMap(argument -> SyntaxWalk.nodesOf(argument).stream())
            .anyMatch(Cst.Return.class::isInstance);
  }
}
