package marcel.cli.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.compiler.jvm.Toolchain;
import marcel.compiler.project.Siblings;
import marcel.dependencies.BundledJars;
import marcel.lexer.Source;
import marcel.semantic.ClassLookup;

/**
 * What one compilation asked of its surroundings, and the answers. The same answers make the same
 * classes. "There is none" is an answer too: it is how a new file that shadows a name is noticed.
 */
public final class CompilationInputs {
  /** Stands before a class's name where its module was asked for. No name has a semicolon. */
  private static final String MODULE_OF = "module;";

  private record Search(Siblings.Place place, String binaryName, Optional<Source> found) {}

  private final List<String> folders = new ArrayList<>();
  private final List<Search> searches = new ArrayList<>();
  private final Map<String, Optional<byte[]>> classFiles = new LinkedHashMap<>();
  private final Map<String, String> stamps = new LinkedHashMap<>();
  private boolean isComplete = true;

  /** {@return the same siblings, with each search noted} */
  public Siblings watch(Siblings siblings) {
    return new Siblings() {
      @Override
      public List<String> foldersOf(Source given) {
        List<String> found = siblings.foldersOf(given);
        synchronized (CompilationInputs.this) {
          folders.addAll(found);
        }
        return found;
      }

      @Override
      public Optional<Source> find(Place place, String binaryName) {
        Optional<Source> found = siblings.find(place, binaryName);
        synchronized (CompilationInputs.this) {
          searches.add(new Search(place, binaryName, found));
        }
        return found;
      }
    };
  }

  /**
   * {@return the same toolchain, with each look at its class path noted} A compilation that starts
   * over with a longer class path watches its new toolchain, and only the last one counts.
   */
  public synchronized Toolchain watch(Toolchain toolchain) {
    // A transformation is any code at all: it may read a file, the clock or the network.
    if (toolchain.transformations().hasProviders()) {
      markIncomplete();
    }
    classFiles.clear();
    ClassLookup noted =
        new ClassLookup() {
          @Override
          public Optional<byte[]> find(String binaryName) {
            return askOnce(toolchain.libraries(), binaryName);
          }

          @Override
          public Optional<byte[]> moduleOf(String binaryName) {
            return askOnce(toolchain.libraries(), MODULE_OF + binaryName);
          }
        };
    return new Toolchain(toolchain.platform(), noted, toolchain.transformations());
  }

  /** Says that the compilation holds only while this file keeps its size and time. */
  public synchronized void watch(Path file) {
    stamps.put(file.toString(), Installation.stamp(file.toFile()));
  }

  /** Says that the compilation depends on something not noted here, so it must not be cached. */
  public synchronized void markIncomplete() {
    isComplete = false;
  }

  synchronized boolean isComplete() {
    return isComplete;
  }

  // A file that changes during the compilation must not give it two answers.
  private synchronized Optional<byte[]> askOnce(ClassLookup libraries, String question) {
    return classFiles.computeIfAbsent(question, _ -> ask(libraries, question));
  }

  private static Optional<byte[]> ask(ClassLookup libraries, String question) {
    return question.startsWith(MODULE_OF)
        ? libraries.moduleOf(question.substring(MODULE_OF.length()))
        : libraries.find(question);
  }

  synchronized void write(EntryWriter out) {
    out.number(stamps.size());
    for (var stamp : stamps.entrySet()) {
      out.text(stamp.getKey()).text(stamp.getValue());
    }
    out.number(folders.size());
    for (String folder : folders) {
      out.text(folder);
    }
    out.number(searches.size());
    for (Search search : searches) {
      out.text(search.place().folder()).text(search.place().packageName());
      out.text(search.binaryName()).number(search.found().isPresent() ? 1 : 0);
      if (search.found().isPresent()) {
        out.text(search.found().get().name()).text(search.found().get().text());
      }
    }
    out.number(classFiles.size());
    for (var classFile : classFiles.entrySet()) {
      out.text(classFile.getKey()).number(classFile.getValue().isPresent() ? 1 : 0);
      if (classFile.getValue().isPresent()) {
        out.bytes(classFile.getValue().get());
      }
    }
  }

  static CompilationInputs read(EntryReader in) throws IOException {
    CompilationInputs inputs = new CompilationInputs();
    for (int left = in.number(); left > 0; left--) {
      inputs.stamps.put(in.text(), in.text());
    }
    for (int left = in.number(); left > 0; left--) {
      inputs.folders.add(in.text());
    }
    for (int left = in.number(); left > 0; left--) {
      inputs.searches.add(
          new Search(
              new Siblings.Place(in.text(), in.text()),
              in.text(),
              in.number() == 0 ? Optional.empty() : Optional.of(Source.of(in.text(), in.text()))));
    }
    for (int left = in.number(); left > 0; left--) {
      inputs.classFiles.put(
          in.text(), in.number() == 0 ? Optional.empty() : Optional.of(in.bytes()));
    }
    return inputs;
  }

  /** {@return the absolute paths of the siblings that were found} */
  List<String> siblingFiles() {
    List<String> files = new ArrayList<>();
    for (Search search : searches) {
      if (search.found().isPresent()) {
        files.add(new File(search.found().get().name()).getAbsolutePath());
      }
    }
    return files;
  }

  /** Asks everything again. */
  boolean areUnchanged(Source script, Siblings siblings, List<Path> libraries) {
    for (var stamp : stamps.entrySet()) {
      if (!Installation.stamp(new File(stamp.getKey())).equals(stamp.getValue())) {
        return false;
      }
    }
    // A link may have been pointed at the same text in another folder.
    if (!folders.isEmpty() && !folders.equals(siblings.foldersOf(script))) {
      return false;
    }
    for (Search search : searches) {
      if (!siblings.find(search.place(), search.binaryName()).equals(search.found())) {
        return false;
      }
    }
    // Our own jars change with the build. With no other, not even on the JVM's own class path, no
    // class or transformation can have appeared.
    return (BundledJars.areAll(libraries) && System.getProperty("java.class.path", "").isEmpty())
        || Toolchain.with(ClassLookup.of(Map.of()), libraries, this::givesTheSameClasses);
  }

  private boolean givesTheSameClasses(Toolchain toolchain) {
    for (var classFile : classFiles.entrySet()) {
      Optional<byte[]> now = ask(toolchain.libraries(), classFile.getKey());
      if (!Arrays.equals(now.orElse(null), classFile.getValue().orElse(null))) {
        return false;
      }
    }
    return !toolchain.transformations().hasProviders();
  }
}
