package marcel.compiler.jvm;

import java.util.List;
import java.util.Optional;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.semantic.ClassLookup;
import marcel.transform.Site;
import org.jspecify.annotations.Nullable;

/** The modules that a transformation is written against. An ordinary program never sees them. */
public final class CompilerApi implements ClassLookup {
  /** One class of each module, from the package that the module's others lie under. */
  private static final List<Class<?>> ANCHORS =
      List.of(Source.class, Cst.class, ClassLookup.class, Site.class);

  @Override
  public Optional<byte[]> find(String binaryName) {
    Module module = holderOf(binaryName);
    return module == null ? Optional.empty() : OwnClassFiles.find(module, binaryName);
  }

  @Override
  public List<String> list() {
    return ANCHORS.stream()
        .flatMap(
            anchor ->
                OwnClassFiles.listBeside(anchor).stream().filter(name -> isUnder(anchor, name)))
        .toList();
  }

  @Override
  public boolean conceals(String packageName) {
    Module module = holderOf(packageName + ".");
    return module != null && !module.isExported(packageName);
  }

  private static @Nullable Module holderOf(String name) {
    for (Class<?> anchor : ANCHORS) {
      if (isUnder(anchor, name)) {
        return anchor.getModule();
      }
    }
    return null;
  }

  private static boolean isUnder(Class<?> anchor, String name) {
    return name.startsWith(anchor.getPackageName() + ".");
  }
}
