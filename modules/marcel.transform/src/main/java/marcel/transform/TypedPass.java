package marcel.transform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Verifier;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/** Runs the transformations over the typed tree, and lets in only the bodies that verify. */
final class TypedPass {
  private final Expansion expansion;
  private final Bodies bodies;
  private final List<Diagnostic> findings = new ArrayList<>();
  private final Set<Origin> failed = new HashSet<>();
  private @Nullable Verifier verifier;

  private TypedPass(Expansion expansion, Analysis analysis) {
    this.expansion = expansion;
    this.bodies = new Bodies(analysis);
  }

  static Progress<Analysis> afterChecking(Progress<Analysis> progress, Expansion expansion) {
    if (progress.total().hasErrors()) {
      return progress;
    }
    TypedPass pass = new TypedPass(expansion, progress.artifact());
    pass.run(progress.artifact().declarations().files());
    return progress.withArtifact(pass.bodies.result()).with(pass.findings);
  }

  private void run(List<Cst.File> files) {
    for (Registration registration : expansion.inOrder(files, findings)) {
      for (Cst.File file : files) {
        if (registration.annotation() == null) {
          call(registration, NameScope.of(file, expansion), null);
        } else {
          walk(registration, file.items(), NameScope.of(file, expansion));
        }
      }
    }
    for (Origin origin : expansion.origins()) {
      for (Cst.Name name : failed.contains(origin) ? List.<Cst.Name>of() : origin.awaitingBody) {
        findings.add(origin.fault("it declared '" + name.text() + "' and gave it no body"));
      }
    }
  }

  private void walk(Registration registration, List<? extends Cst.Item> items, NameScope scope) {
    for (Cst.Item item : items) {
      if (item instanceof Cst.ClassDeclaration type) {
        walk(registration, type.members(), scope.inside(type));
      }
      if (item instanceof Cst.Member member) {
        for (AnnotationUse use : AnnotationUse.on(member)) {
          if (registration.isTriggeredBy(use, scope)) {
            call(registration, scope, use);
          }
        }
      }
    }
  }

  private void call(Registration registration, NameScope scope, @Nullable AnnotationUse use) {
    Origin origin = expansion.origin(registration, scope.file().source(), use);
    Visit visit = new Visit(expansion, origin, scope, use, findings);
    TypedSite site = new TypedSite(visit, bodies);
    if (!visit.attempt(() -> registration.transformation().transformTyped(site))
        || site.hasWrongCode
        || !visit.attempt(() -> admit(site.newBodies, origin))) {
      failed.add(origin);
    }
  }

  private void admit(Map<MethodSymbol, Expression> newBodies, Origin origin) {
    for (Map.Entry<MethodSymbol, Expression> change : newBodies.entrySet()) {
      MethodSymbol symbol = change.getKey();
      MethodDefinition method =
          Objects.requireNonNull(bodies.find(symbol)).withBody(change.getValue());
      if (verifier == null) {
        verifier = Verifier.of(bodies.analysis());
      }
      String fault = verifier.faultIn(method, origin.source).orElse(null);
      if (fault == null) {
        bodies.replace(method);
      } else {
        findings.add(origin.fault("its body for '" + symbol.name() + "' is invalid: " + fault));
      }
      origin.awaitingBody.removeIf(name -> symbol.equals(bodies.symbols().methodNamed(name)));
    }
  }
}
