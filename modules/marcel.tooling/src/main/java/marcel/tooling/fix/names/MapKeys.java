package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.ValueKind;
import org.jspecify.annotations.Nullable;

/** Groovy's ways into a map: {@code config.port}, and {@code config['db']['port']} on an Object. */
public final class MapKeys {
  private final FileToFix file;

  private MapKeys(FileToFix file) {
    this.file = file;
  }

  public static List<Change> in(FileToFix file) {
    MapKeys keys = new MapKeys(file);
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      Rewrite rewrite =
          error.problem() == Problem.UNKNOWN_MEMBER
              ? keys.property(error)
              : error.problem() == Problem.UNDEFINED_OPERATOR ? keys.index(error) : null;
      if (rewrite != null) {
        changes.add(Change.trial(error, rewrite));
      }
    }
    return changes;
  }

  private @Nullable Rewrite property(Diagnostic error) {
    CallSite site = CallSite.of(error, file);
    if (site == null || !(site.node() instanceof Cst.Select property)) {
      return null;
    }
    Cst.Expression map = property.receiver();
    String key = property.name().text();
    String lookUp = (property.safe() ? "?['" : "['") + key + "']";
    Rewrite rewrite = Rewrite.titled("look up a key with ['" + key + "']");
    if (takesTextKeys(map)) {
      return rewrite.replace(map.span().end(), property.span().end(), lookUp);
    }
    // Any other Object, such as a lambda's parameter, may well be no map.
    return map instanceof Cst.Index && isObject(map) && isOnlyAKey(key)
        ? asMap(rewrite, map).replace(map.span().end(), property.span().end(), lookUp)
        : null;
  }

  private @Nullable Rewrite index(Diagnostic error) {
    return file.around(error.span()).getFirst() instanceof Cst.Index index
            && isObject(index.receiver())
            && index.indexes().size() == 1
            && file.isA(index.indexes().getFirst(), ValueKind.TEXT)
        ? asMap(Rewrite.titled("convert it with 'as Map'"), index.receiver())
        : null;
  }

  private Rewrite asMap(Rewrite rewrite, Cst.Expression value) {
    Rewrite cast = rewrite.insert(value.span().start(), "(").insert(value.span().end(), " as Map)");
    return ExpressionSyntax.keepingBareCall(cast, value, file);
  }

  /** A class of the program's own that is a map may simply lack the property. */
  private boolean takesTextKeys(Cst.Expression value) {
    if (!file.isA(value, ValueKind.MAP)
        || !(file.typeOf(value) instanceof KnownType.OfClass map)
        || !map.symbol().binaryName().startsWith("java.util.")) {
      return false;
    }
    return map.arguments().isEmpty()
        || List.of(ClassType.STRING, ClassType.OBJECT)
            .contains(map.arguments().getFirst().erasure());
  }

  private boolean isObject(Cst.Expression value) {
    KnownType type = file.typeOf(value);
    return type != null
        && !(type instanceof KnownType.Variable)
        && type.erasure().equals(ClassType.OBJECT);
  }

  /** {@return whether a map literal of the file has this key, and no class there has the name} */
  private boolean isOnlyAKey(String name) {
    boolean isKey = false;
    for (Cst node : SyntaxWalk.nodesOf(file.tree())) {
      if ((node instanceof Cst.Field field && field.name().text().equals(name))
          || (node instanceof Cst.Function getter
              && getter.name().text().equalsIgnoreCase("get" + name))) {
        return false;
      }
      isKey |=
          node instanceof Cst.MapEntry entry
              && file.text(entry.key()).replaceAll("['\"]", "").equals(name);
    }
    return isKey;
  }
}
