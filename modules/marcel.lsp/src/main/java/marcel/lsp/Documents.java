package marcel.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.tooling.editor.Buffers;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** The open documents at one moment. Immutable, so a question keeps the text it was asked about. */
record Documents(Buffers buffers, Map<String, VersionedTextDocumentIdentifier> identities) {
  static final Documents NONE = new Documents(Buffers.NONE, Map.of());

  Documents with(String uri, @Nullable Integer version, String text) {
    String name = nameOf(uri);
    Map<String, VersionedTextDocumentIdentifier> all = new HashMap<>(identities);
    all.put(name, new VersionedTextDocumentIdentifier(uri, version));
    return new Documents(buffers.with(Source.of(name, text)), all);
  }

  Documents changing(
      VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
    Source source = find(document.getUri()).orElse(null);
    if (source == null) {
      return this;
    }
    for (TextDocumentContentChangeEvent change : changes) {
      String text = change.getText();
      if (change.getRange() != null) {
        Span span = Positions.spanOf(source, change.getRange());
        text =
            source.text().substring(0, span.start()) + text + source.text().substring(span.end());
      }
      source = Source.of(source.name(), text);
    }
    return with(document.getUri(), document.getVersion(), source.text());
  }

  Documents without(String uri) {
    Map<String, VersionedTextDocumentIdentifier> all = new HashMap<>(identities);
    all.remove(nameOf(uri));
    return new Documents(buffers.closing(nameOf(uri)), all);
  }

  Optional<Source> find(String uri) {
    return buffers.opened(nameOf(uri));
  }

  /** {@return the URI as the editor spells it, and the version; one that is not open has none} */
  VersionedTextDocumentIdentifier identityOf(String name) {
    VersionedTextDocumentIdentifier open = identities.get(name);
    return open != null
        ? open
        : new VersionedTextDocumentIdentifier(Path.of(name).toUri().toString(), null);
  }

  String uriOf(Source source) {
    return identityOf(source.name()).getUri();
  }

  /** A file has many URIs but one path. What is not a file is known by its URI. */
  static String nameOf(String uri) {
    return pathOf(uri).map(Path::toString).orElse(uri);
  }

  static Optional<Path> pathOf(String uri) {
    try {
      // Some editors leave brackets, spaces or letters unescaped.
      String escaped = uri.replace("[", "%5B").replace("]", "%5D").replace(" ", "%20");
      // The host "localhost" means the same as none, but Path takes only the latter.
      String local = escaped.replaceFirst("(?i)^file://localhost/", "file:///");
      URI parsed = URI.create(new URI(local).toASCIIString());
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? Optional.of(Path.of(parsed).normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException _) {
      return Optional.empty();
    }
  }
}
