package marcel.packaging.android;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.stream.Collectors;
import marcel.codegen.linkage.Reference;

/** How much of Java 8 Android 11 covers. The file that it reads explains its lines. */
record Java8Coverage(Set<String> lines) {
  static Java8Coverage read() throws IOException {
    try (InputStream in =
        requireNonNull(Java8Coverage.class.getResourceAsStream("android-11.txt"))) {
      return new Java8Coverage(
          new String(in.readAllBytes(), UTF_8).lines().collect(Collectors.toSet()));
    }
  }

  boolean has(String type) {
    return lines.contains("+" + type)
        || (lines.contains("+" + packageOf(type) + "/*") && !lines.contains("-" + type));
  }

  boolean adds(Reference.ToMember member) {
    return lines.contains("+" + spell(member));
  }

  boolean omits(Reference.ToMember member) {
    return lines.contains("-" + spell(member));
  }

  static String spell(Reference.ToMember member) {
    return member.type() + "#" + member.name() + member.descriptor();
  }

  static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('/')));
  }
}
