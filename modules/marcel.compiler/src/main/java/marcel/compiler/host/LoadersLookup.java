package marcel.compiler.host;

import java.util.List;
import java.util.Optional;
import marcel.compiler.program.StandardLibrary;
import marcel.semantic.ClassLookup;

/** The class files of the host's loaders. */
record LoadersLookup(List<ClassLoader> loaders) implements ClassLookup {
  @Override
  public Optional<byte[]> find(String binaryName) {
    // Each simple name is tried in every default package, and a loader is slow to say no.
    if (binaryName.startsWith("java.")
        || StandardLibrary.owns(StandardLibrary.packageOf(binaryName))) {
      return Optional.empty();
    }
    for (ClassLoader loader : loaders) {
      Optional<byte[]> found =
          loader instanceof HostedLoader hosted
              ? hosted.ownClassFile(binaryName)
              : ClassLookup.of(loader).find(binaryName);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<byte[]> moduleOf(String binaryName) {
    for (ClassLoader loader : loaders) {
      ClassLookup classes = ClassLookup.of(loader);
      if (!(loader instanceof HostedLoader) && classes.find(binaryName).isPresent()) {
        return classes.moduleOf(binaryName);
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean conceals(String packageName) {
    for (Module module : ModuleLayer.boot().modules()) {
      ClassLoader loader = module.getClassLoader();
      if (loader != null
          && loaders.contains(loader)
          && module.getPackages().contains(packageName)) {
        return !module.isExported(packageName);
      }
    }
    return false;
  }
}
