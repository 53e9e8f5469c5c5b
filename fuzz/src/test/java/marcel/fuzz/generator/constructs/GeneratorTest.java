package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import marcel.fuzz.generator.choices.Choices;
import marcel.fuzz.generator.choices.Dialect;
import marcel.fuzz.generator.choices.Menu;
import marcel.fuzz.generator.choices.Recipe;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.Functional;
import net.jqwik.api.ForAll;

/** Writing a value ends, even where each attempt could well ask for several more of its type. */
class GeneratorTest {
  @net.jqwik.api.Property(seed = "1", tries = 20)
  void aConstructorMayTakeManyObjects(@ForAll long seed) {
    Generator all = new Generator(Recipe.of(seed));
    Declared type = classTaking(OBJECT, all);
    assertThat(value(type, all)).startsWith("new K(");
  }

  @net.jqwik.api.Property(seed = "1", tries = 20)
  void aConstructorMayTakeManyLambdasThatGiveObjects(@ForAll long seed) {
    Generator all = new Generator(Recipe.of(seed));
    Declared type =
        classTaking(new Functional("F", "get", "F", "get", List.of(), false, OBJECT), all);
    assertThat(value(type, all)).startsWith("new K(");
  }

  @net.jqwik.api.Property(seed = "1", tries = 20)
  void aNewerConstructChangesNothingInTheReleasesDialect(@ForAll long seed) {
    Menu<String> plain = menu(seed, Dialect.RELEASE).or(1, () -> "a").or(1, () -> "b");
    Menu<String> grown =
        menu(seed, Dialect.RELEASE).or(1, () -> "a").orSinceRelease(9, () -> "c").or(1, () -> "b");
    assertThat(grown.choose()).isEqualTo(plain.choose());
    assertThat(menu(seed, Dialect.CURRENT).orSinceRelease(1, () -> "c").choose()).isEqualTo("c");
  }

  private static Menu<String> menu(long seed, Dialect dialect) {
    return new Choices(Recipe.of(seed, dialect)).menu();
  }

  private static Declared classTaking(Type parameter, Generator all) {
    Declared type = new Declared("K", Declared.Kind.CLASS, null);
    List<Method.Parameter> parameters =
        Collections.nCopies(40, Method.Parameter.of("p", parameter));
    type.creators.add(
        new Method(null, "new K", parameters, type, Method.Form.PLAIN, "new K(%s)", _ -> true));
    all.declared.add(type);
    all.types.add(type);
    return type;
  }

  private static String value(Type type, Generator all) {
    return all.choices.deeper(8, () -> all.literals.of(type, new Scope())).marcel();
  }
}
