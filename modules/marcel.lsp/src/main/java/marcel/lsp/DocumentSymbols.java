package marcel.lsp;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Source;
import marcel.tooling.editor.DocumentOutline;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** An outline in the protocol's two forms. */
record DocumentSymbols(Source source, String uri, ClientAbilities client) {
  List<Either<SymbolInformation, DocumentSymbol>> all() {
    List<DocumentOutline> entries = DocumentOutline.of(source);
    return client.nestsSymbols() ? nested(entries) : flat(entries, null);
  }

  private List<Either<SymbolInformation, DocumentSymbol>> nested(List<DocumentOutline> entries) {
    return entries.stream()
        .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(of(entry)))
        .toList();
  }

  private DocumentSymbol of(DocumentOutline entry) {
    return new DocumentSymbol(
        entry.name(),
        kindOf(entry.kind()),
        Positions.of(source, entry.span()),
        Positions.of(source, entry.nameSpan()),
        entry.detail(),
        entry.members().stream().map(member -> of(member)).toList());
  }

  @SuppressWarnings("deprecation") // It is the only form that some editors read.
  private List<Either<SymbolInformation, DocumentSymbol>> flat(
      List<DocumentOutline> entries, @Nullable String container) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (DocumentOutline entry : entries) {
      Location place = new Location(uri, Positions.of(source, entry.span()));
      symbols.add(
          Either.forLeft(
              new SymbolInformation(entry.name(), kindOf(entry.kind()), place, container)));
      symbols.addAll(flat(entry.members(), entry.name()));
    }
    return symbols;
  }

  private SymbolKind kindOf(DocumentOutline.Kind kind) {
    return switch (kind) {
      case CLASS -> SymbolKind.Class;
      case INTERFACE -> SymbolKind.Interface;
      case ENUM -> SymbolKind.Enum;
      case CONSTANT -> client.takesAnySymbolKind() ? SymbolKind.EnumMember : SymbolKind.Constant;
      case CONSTRUCTOR -> SymbolKind.Constructor;
      case METHOD -> SymbolKind.Method;
      case FUNCTION -> SymbolKind.Function;
      case FIELD -> SymbolKind.Field;
      case VARIABLE -> SymbolKind.Variable;
    };
  }
}
