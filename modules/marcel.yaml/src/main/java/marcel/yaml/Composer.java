package marcel.yaml;

import static marcel.yaml.parse.Tags.STANDARD_PREFIX;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.data.Document;
import marcel.json.codec.SpelledNumbers;
import marcel.yaml.parse.Node;
import org.jspecify.annotations.Nullable;

/** Nodes to maps, lists and scalars. Nothing here can make any other object. */
final class Composer {
  private static final Set<String> SCALAR_TYPES =
      Set.of("str", "int", "float", "bool", "null", "binary", "timestamp");
  private static final Set<String> COLLECTION_TYPES = Set.of("map", "seq", "set", "omap", "pairs");

  private final Document document;
  private final boolean keepsDecimals;
  private final boolean isForBinding;
  private final Anchors anchors = new Anchors();

  private Composer(Document document, boolean keepsDecimals, boolean isForBinding) {
    this.document = document;
    this.keepsDecimals = keepsDecimals;
    this.isForBinding = isForBinding;
  }

  static Composer forReading(Document document, boolean keepsDecimals) {
    return new Composer(document, keepsDecimals, /* isForBinding= */ false);
  }

  /** Each plain number and truth value is exact, and is a {@link ScalarWithText}. */
  static Composer forBinding(Document document) {
    return new Composer(document, /* keepsDecimals= */ true, /* isForBinding= */ true);
  }

  /** {@return the value of one of the text's documents} */
  @Nullable Object compose(Node root) throws IOException {
    anchors.forgetAll();
    return value(root, 1);
  }

  private @Nullable Object value(Node node, int depth) throws IOException {
    String anchor = node.anchor();
    if (anchor != null) {
      anchors.forget(anchor);
    }
    Object value;
    if (node.content() instanceof Node.Mapping mapping) {
      checkCollectionTag(node);
      value = entries(mapping, depth);
    } else if (node.content() instanceof Node.Sequence sequence) {
      checkCollectionTag(node);
      value = elements(sequence, depth);
    } else {
      value = scalarOrAlias(node, depth);
    }
    if (anchor != null) {
      anchors.define(anchor, value);
    }
    return value;
  }

  private void checkCollectionTag(Node node) throws IOException {
    if (node.tag() != null) {
      typeOf(node, node.tag(), COLLECTION_TYPES);
    }
  }

  private @Nullable Object scalarOrAlias(Node node, int depth) throws IOException {
    try {
      if (node.content() instanceof Node.Alias alias) {
        return anchors.expand(alias.name(), depth);
      }
      Node.Scalar scalar = (Node.Scalar) node.content();
      return node.tag() == null
          ? untagged(scalar)
          : Scalars.tagged(typeOf(node, node.tag(), SCALAR_TYPES), scalar.text(), keepsDecimals);
    } catch (IllegalArgumentException e) {
      throw refuse(node, String.valueOf(e.getMessage()));
    }
  }

  private @Nullable Object untagged(Node.Scalar scalar) {
    String text = scalar.text();
    Object value = scalar.isPlain() ? Scalars.plain(text, keepsDecimals) : text;
    if (isForBinding && (value instanceof Number || value instanceof Boolean)) {
      return new ScalarWithText(value, text);
    }
    return value instanceof Number number ? SpelledNumbers.note(number, text) : value;
  }

  private String typeOf(Node node, String tag, Set<String> known) throws IOException {
    if (tag.equals("!")) {
      return "str";
    }
    String type = tag.startsWith(STANDARD_PREFIX) ? tag.substring(STANDARD_PREFIX.length()) : "";
    if (!known.contains(type)) {
      throw refuse(
          node,
          "the tag "
              + tag.replace(STANDARD_PREFIX, "!!")
              + " is not one of YAML's own for this value, and a document cannot name a class");
    }
    return type;
  }

  private Object elements(Node.Sequence sequence, int depth) throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    for (Node element : sequence.elements()) {
      elements.add(value(element, depth + 1));
    }
    return elements;
  }

  private Object entries(Node.Mapping mapping, int depth) throws IOException {
    Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
    Set<Object> merged = new HashSet<>();
    for (Node.Entry entry : mapping.entries()) {
      String key = key(entry.key(), depth);
      Object value = value(entry.value(), depth + 1);
      boolean isMerge =
          key.equals("<<") && entry.key().content() instanceof Node.Scalar text && text.isPlain();
      if (isMerge && merge(value, entries, merged)) {
        continue;
      } else if (entries.containsKey(key) && !merged.remove(key)) {
        throw refuse(entry.key(), "the key '" + key + "' is repeated");
      }
      entries.put(key, value);
    }
    return entries;
  }

  /** A key is text, as in JSON, and is spelled as it was written. */
  private String key(Node key, int depth) throws IOException {
    boolean isLeaf = key.content() instanceof Node.Scalar || key.content() instanceof Node.Alias;
    Object value = isLeaf ? value(key, depth + 1) : null;
    if (!isLeaf || value instanceof Map || value instanceof List) {
      throw refuse(key, "a key must be a scalar, not a map or a list");
    } else if (key.content() instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    String spelling = value instanceof Number number ? SpelledNumbers.spellingOf(number) : null;
    return spelling != null ? spelling : String.valueOf(value);
  }

  /** Adds the entries of a map, or a list of maps, that are missing; false for any other value. */
  private static boolean merge(
      @Nullable Object value, Map<Object, @Nullable Object> entries, Set<Object> merged) {
    List<?> sources = value instanceof List<?> list ? list : Collections.singletonList(value);
    for (Object source : sources) {
      if (!(source instanceof Map)) {
        return false;
      }
    }
    for (Object source : sources) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) source).entrySet()) {
        if (!entries.containsKey(entry.getKey())) {
          entries.put(entry.getKey(), entry.getValue());
          merged.add(entry.getKey());
        }
      }
    }
    return true;
  }

  private IOException refuse(Node node, String reason) {
    return document.placeAt(node.start()).refuse(reason);
  }
}
