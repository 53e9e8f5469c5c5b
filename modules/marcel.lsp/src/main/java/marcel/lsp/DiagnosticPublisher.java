package marcel.lsp;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.tooling.editor.Workspace;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.LanguageClient;

/** Sends the diagnostics of the open documents, and of the siblings that those name. */
final class DiagnosticPublisher {
  private final LanguageClient client;
  private final ClientAbilities abilities;
  private final Workspace workspace;
  private final Map<String, PublishDiagnosticsParams> shown = new HashMap<>();

  /** An editor may forget a document's diagnostics when it reopens it, so these are sent anyway. */
  private final Set<String> touched = new HashSet<>();

  DiagnosticPublisher(LanguageClient client, ClientAbilities abilities, Workspace workspace) {
    this.client = client;
    this.abilities = abilities;
    this.workspace = workspace;
  }

  /** Gives up, between files, as soon as the documents are no longer current. */
  void publish(Documents documents, Optional<Source> first, BooleanSupplier isCurrent) {
    first.ifPresent(source -> touched.add(source.name()));
    Set<Source> open = new LinkedHashSet<>(first.stream().toList());
    open.addAll(documents.buffers().open());
    Map<Source, Set<Diagnostic>> ofClosed = new LinkedHashMap<>();
    Set<String> obsolete = new HashSet<>(shown.keySet());
    for (Source source : open) {
      List<Diagnostic> findings = isCurrent.getAsBoolean() ? check(documents, source) : List.of();
      if (!isCurrent.getAsBoolean()) {
        return;
      }
      send(documents, source, findings.stream().filter(it -> it.source().equals(source)).toList());
      obsolete.remove(source.name());
      for (Diagnostic finding : findings) {
        if (!open.contains(finding.source())) {
          ofClosed.computeIfAbsent(finding.source(), _ -> new LinkedHashSet<>()).add(finding);
        }
      }
    }
    ofClosed.forEach(
        (source, findings) -> {
          send(documents, source, findings);
          obsolete.remove(source.name());
        });
    for (String name : obsolete) {
      String uri = Objects.requireNonNull(shown.remove(name)).getUri();
      client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  private List<Diagnostic> check(Documents documents, Source source) {
    try {
      return workspace.check(documents.buffers(), source).diagnostics();
    } catch (RuntimeException | StackOverflowError | LinkageError fault) {
      // Old diagnostics would point at the wrong text, and the other files still deserve theirs.
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      client.logMessage(new MessageParams(MessageType.Error, trace.toString()));
      client.showMessage(
          new MessageParams(
              MessageType.Error, "The compiler failed on " + source.fileName() + ": " + fault));
      return List.of();
    }
  }

  private void send(Documents documents, Source source, Collection<Diagnostic> findings) {
    VersionedTextDocumentIdentifier identity = documents.identityOf(source.name());
    PublishDiagnosticsParams message =
        new PublishDiagnosticsParams(
            identity.getUri(),
            findings.stream()
                .map(finding -> ProtocolAnswers.diagnostic(finding, documents, abilities))
                .toList(),
            identity.getVersion());
    boolean isNews = !message.equals(shown.put(source.name(), message));
    if (touched.remove(source.name()) || isNews) {
      client.publishDiagnostics(message);
    }
  }
}
