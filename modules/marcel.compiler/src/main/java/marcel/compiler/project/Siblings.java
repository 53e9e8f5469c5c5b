package marcel.compiler.project;

import java.util.List;
import java.util.Optional;
import marcel.lexer.Source;

/** Where the sources that were not given are found. */
public interface Siblings {
  /** For a caller that gives every source. */
  Siblings NONE =
      new Siblings() {
        @Override
        public List<String> foldersOf(Source given) {
          return List.of();
        }

        @Override
        public Optional<Source> find(Place place, String binaryName) {
          return Optional.empty();
        }
      };

  /** The folder and the package of a given source, from which its siblings' paths follow. */
  record Place(String folder, String packageName) {}

  /** {@return the folder in which a source is named, then that of its target if it is a link} */
  List<String> foldersOf(Source given);

  /** {@return the file in which a source at this place would find a class, if there is one} */
  Optional<Source> find(Place place, String binaryName);
}
