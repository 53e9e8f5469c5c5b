package marcel.port.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.V1_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import marcel.codegen.linkage.Reference;
import marcel.packaging.android.AndroidApi;
import marcel.packaging.contents.Archive;
import marcel.packaging.failure.PackagingException;
import marcel.port.files.Archives;
import marcel.port.files.ClassFiles;
import marcel.port.files.Layout;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the signatures of API 30. {@link AndroidApi} says which types and members there are. Their
 * modifiers and generics come from the JDK for {@code java.*}, and else from Android's own classes.
 */
public final class PlatformPack {
  /**
   * Lists the methods that only D8 supplies, as in {@code 17 java/lang/String#isBlank()Z}. A line
   * starts with {@link #IN_JAVA_17} if that release has the method, and else with a later number.
   */
  public static final String BACKPORTED = "META-INF/backported.txt";

  public static final String IN_JAVA_17 = "17 ";

  /** An app gets these only by asking for a library in its manifest. */
  private static final List<String> NOT_ON_THE_BOOT_PATH = List.of("android/test/", "junit/");

  private final AndroidApi api;
  private final Set<String> backports;
  private final JdkReleases jdk;
  private final ZipFile android;
  private final SortedMap<String, ClassNode> classes = new TreeMap<>();

  /** For each class that is no API, the types of the API that inherit from it. */
  private final Map<String, List<String>> heirs = new HashMap<>();

  private final SortedSet<String> backported = new TreeSet<>();

  private PlatformPack(JdkReleases jdk, ZipFile android) throws IOException, PackagingException {
    this.api = AndroidApi.of(type -> NOT_ON_THE_BOOT_PATH.stream().noneMatch(type::startsWith));
    this.backports = api.backports();
    this.jdk = jdk;
    this.android = android;
  }

  public static Archive make() throws IOException, PackagingException {
    try (JdkReleases jdk = new JdkReleases();
        ZipFile android = new ZipFile(Layout.ANDROID_ALL.toFile())) {
      return new PlatformPack(jdk, android).pack();
    }
  }

  private Archive pack() {
    for (String name : api.types()) {
      declaration(name).ifPresent(type -> classes.put(name, type));
    }
    List.copyOf(classes.values()).forEach(type -> addHiddenSupertypes(type, type.name));
    Map<String, byte[]> files = new HashMap<>();
    for (ClassNode type : classes.values()) {
      keepApiMembers(type);
      keepApiAttributes(type);
      files.put(ClassFiles.pathOf(type.name), ClassFiles.write(type));
    }
    files.put(BACKPORTED, String.join("\n", backported).getBytes(UTF_8));
    return Archives.of(files);
  }

  private Optional<ClassNode> declaration(String name) {
    Optional<ClassNode> latest = jdk.find(JdkReleases.LATEST, name);
    // Android 11 is nearest to Java 8: a StringBuilder, for one, is not yet Comparable.
    Optional<ClassNode> found = jdk.find(8, name).or(() -> jdk.find(9, name)).or(() -> latest);
    if (found.isEmpty()) {
      return Optional.ofNullable(android.getEntry(ClassFiles.pathOf(name)))
          .map(entry -> JdkReleases.read(android, entry));
    }
    ClassNode type = found.get();
    latest.ifPresent(newer -> addNewerMembers(type, newer));
    if (name.equals("java/lang/reflect/TypeVariable")) {
      // The one type from which Android takes away an interface. Its own is the only signature.
      type.interfaces.remove("java/lang/reflect/AnnotatedElement");
      type.signature = type.signature.replace("Ljava/lang/reflect/AnnotatedElement;", "");
    }
    return found;
  }

  private static void addNewerMembers(ClassNode type, ClassNode newer) {
    Set<String> known = new HashSet<>();
    type.fields.forEach(field -> known.add(field.name));
    type.methods.forEach(method -> known.add(method.name + method.desc));
    newer.fields.stream().filter(field -> known.add(field.name)).forEach(type.fields::add);
    newer.methods.stream()
        .filter(method -> (method.access & ACC_SYNTHETIC) == 0)
        .filter(method -> known.add(method.name + method.desc))
        .forEach(type.methods::add);
  }

  /** They stay, for what is inherited through them, but no script can name them. */
  private void addHiddenSupertypes(ClassNode type, String heir) {
    for (String name : ClassFiles.supertypes(type)) {
      if (!api.types().contains(name)) {
        ClassNode hidden = classes.computeIfAbsent(name, _ -> declaration(name).orElseThrow());
        hidden.access &= ~ACC_PUBLIC;
        heirs.computeIfAbsent(name, _ -> new ArrayList<>()).add(heir);
        addHiddenSupertypes(hidden, heir);
      }
    }
  }

  private void keepApiMembers(ClassNode type) {
    type.fields.removeIf(field -> !isVisible(field.access) || !has(type, field.name, field.desc));
    type.methods.removeIf(
        method ->
            !isVisible(method.access)
                || !(has(type, method.name, method.desc) || noteBackport(type, method)));
  }

  static boolean isVisible(int access) {
    return (access & (ACC_PUBLIC | ACC_PROTECTED)) != 0;
  }

  private boolean has(ClassNode type, String name, String descriptor) {
    return heirs.getOrDefault(type.name, List.of(type.name)).stream()
        .anyMatch(owner -> api.has(new Reference.ToMember(owner, name, descriptor)));
  }

  private boolean noteBackport(ClassNode type, MethodNode method) {
    String spelled = type.name + "#" + method.name + method.desc;
    if (!backports.contains(spelled)) {
      return false;
    }
    boolean inJava17 =
        jdk.find(17, type.name).stream()
            .flatMap(older -> older.methods.stream())
            .anyMatch(other -> other.name.equals(method.name) && other.desc.equals(method.desc));
    backported.add((inJava17 ? IN_JAVA_17 : JdkReleases.LATEST + " ") + spelled);
    return true;
  }

  private void keepApiAttributes(ClassNode type) {
    type.version = V1_8;
    type.sourceFile = null;
    type.nestHostClass = null;
    type.nestMembers = null;
    type.permittedSubclasses = null;
    type.attrs = null;
    type.innerClasses.removeIf(inner -> !api.types().contains(inner.name));
    keepApiAnnotations(type.visibleAnnotations, type.invisibleAnnotations);
    type.fields.forEach(it -> keepApiAnnotations(it.visibleAnnotations, it.invisibleAnnotations));
    for (MethodNode method : type.methods) {
      method.exceptions.removeIf(name -> !api.types().contains(name));
      keepApiAnnotations(method.visibleAnnotations, method.invisibleAnnotations);
    }
  }

  private void keepApiAnnotations(
      @Nullable List<AnnotationNode> visible, @Nullable List<AnnotationNode> invisible) {
    if (invisible != null) {
      invisible.clear();
    }
    if (visible != null) {
      visible.removeIf(it -> !api.types().contains(Type.getType(it.desc).getInternalName()));
      // Android's @Deprecated has neither `since` nor `forRemoval`.
      visible.stream()
          .filter(annotation -> annotation.desc.equals("Ljava/lang/Deprecated;"))
          .forEach(annotation -> annotation.values = null);
    }
  }
}
