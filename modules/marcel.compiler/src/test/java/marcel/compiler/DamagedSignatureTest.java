package marcel.compiler;

import static java.lang.constant.ConstantDescs.CD_List;
import static java.lang.constant.ConstantDescs.CD_Object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.attribute.SignatureAttribute;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JVM never reads a {@code Signature}, so a jar with a bad one must stay usable. */
class DamagedSignatureTest {
  private static final int TRIALS = Integer.getInteger("marcel.signatures", 300);
  private static final Compiler COMPILER = Compiler.standard();

  /** Those of the class, of its field {@code items}, and of its method {@code pick}. */
  private static final List<String> SOUND =
      List.of(
          "<T:Ljava/lang/Object;U:TT;>Ljava/lang/Object;Ljava/lang/Iterable<TU;>;",
          "Ljava/util/List<+TT;>;",
          "<R:Ljava/lang/Object;S:TR;>(TS;Ljava/util/function/Function<-TT;+TR;>;)TR;");

  private static final List<String> PIECES =
      List.of(
          "< > ; : :: . ( ) [ * + - ~ & ^ I V L T TT; TU; TR; TS; TX; <TT;> .Inner<TT;> LShelf; LGone;"
              .concat(
                  " LShelf<TT;TU;>; LShelf<LShelf<TU;TT;>;*>; [TT; [I Ljava/lang/Long; &TT;TU;;")
              .concat(" Ljava/lang/Object; Ljava/util/Map<TT;>; L/; La//b; ~TT; ~*")
              .split(" "));

  private static final String NEEDS_NO_SIGNATURE =
      """
      abstract class Heir extends Shelf<String, String> { fun first() -> items[0] }
      fun void use(Shelf<String, String> shelf, Shelf<?, ?> any, Shelf raw, Heir heir) {
        for (def item in shelf) println item
        def picked = shelf.pick('a') { it }
        println([picked, any.pick(1) { [it] }, raw.pick(null) { 2 }, heir.pick(heir) { it }])
        println(shelf.items.map { it } ?: any.items)
        println(picked instanceof List ? picked : any.iterator().next())
        println(picked == null ? shelf : heir)
      }
      """;

  private static final String NEEDS_EACH_SIGNATURE =
      """
      fun void use(Shelf<String, String> shelf) {
        println shelf.iterator().next().length()
        println shelf.items[0].length()
        println shelf.pick('a') { 'b' }.length()
      }
      """;

  @TempDir private Path folder;

  @Test
  void soundSignaturesAreKnown() throws IOException {
    assertThat(errors(SOUND, NEEDS_EACH_SIGNATURE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | <T:TU;U:TT;>Ljava/lang/Object;Ljava/lang/Iterable<TU;>;                 | 2 3
          0 | <T:Ljava/lang/Object;U:TT;>LShelf<TU;TT;>;                              | 2
          0 | <T:                                                                     | 2 3
          1 | Ljava/util/List<TT;                                                     | 3
          1 | Ljava/util/List<TX;>;                                                   | 3
          1 | Ljava/util/List<TT;TT;>;                                                | 3
          1 | Ljava/util/Set<TT;>;                                                    | 3
          2 | <R:TR;>(TR;Ljava/util/function/Function<TT;TR;>;)TR;                    | 4
          2 | <R:Ljava/lang/Object;>(TR;Ljava/util/function/Function<TT;TR;>;         | 4
          2 | ''                                                                      | 4
          """)
  void aBadSignatureMeansUnknown(int place, String signature, String lines) throws IOException {
    List<String> signatures = new ArrayList<>(SOUND);
    signatures.set(place, signature);

    assertThat(errors(signatures, NEEDS_NO_SIGNATURE)).isEmpty();
    assertThat(errors(signatures, NEEDS_EACH_SIGNATURE))
        .map(error -> error.line() + " " + error.problem().code())
        .containsExactly(lines.replaceAll("(\\d) ?", "$1 unknown-member,").split(","));
  }

  @Test
  void noDamageBreaksAProgramThatNeedsNoSignature() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < TRIALS; i++) {
      List<String> signatures = new ArrayList<>(SOUND);
      int place = random.nextInt(signatures.size());
      signatures.set(place, damaged(signatures.get(place), random));

      assertThatCode(
              () -> {
                assertThat(errors(signatures, NEEDS_NO_SIGNATURE))
                    .map(Diagnostic::render)
                    .isEmpty();
                var _ = errors(signatures, NEEDS_EACH_SIGNATURE);
              })
          .as(signatures.get(place))
          .doesNotThrowAnyException();
    }
  }

  private static String damaged(String signature, Random random) {
    List<String> pieces =
        new ArrayList<>(
            Pattern.compile("T\\w;|L[\\w/]+;?|.")
                .matcher(signature)
                .results()
                .map(MatchResult::group)
                .toList());
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(pieces.size());
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      pieces.set(at, List.of("", piece, piece, piece + pieces.get(at)).get(random.nextInt(4)));
    }
    return String.join("", pieces);
  }

  private List<Diagnostic> errors(List<String> signatures, String script) throws IOException {
    Path jar = Files.createTempFile(folder, "shelf", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Shelf.class"));
      out.write(ClassFile.of().build(ClassDesc.of("Shelf"), type -> shelf(type, signatures)));
    }
    Compilation compilation =
        COMPILER.withClassPath(List.of(jar)).compile(List.of(Source.of("test.mcl", script)));
    return compilation.diagnostics().stream()
        .filter(said -> said.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }

  private static void shelf(ClassBuilder type, List<String> signatures) {
    List<SignatureAttribute> attributes =
        signatures.stream()
            .map(text -> SignatureAttribute.of(type.constantPool().utf8Entry(text)))
            .toList();
    int publicAbstract = ClassFile.ACC_PUBLIC | ClassFile.ACC_ABSTRACT;
    type.withFlags(publicAbstract)
        .withInterfaceSymbols(ClassDesc.of("java.lang.Iterable"))
        .with(attributes.get(0))
        .withField("items", CD_List, f -> f.withFlags(ClassFile.ACC_PUBLIC).with(attributes.get(1)))
        .withMethod(
            "pick",
            MethodTypeDesc.of(CD_Object, CD_Object, ClassDesc.of("java.util.function.Function")),
            publicAbstract,
            method -> method.with(attributes.get(2)))
        .withMethodBody(
            "<init>",
            MethodTypeDesc.ofDescriptor("()V"),
            ClassFile.ACC_PUBLIC,
            code -> code.aconst_null().athrow());
  }
}
