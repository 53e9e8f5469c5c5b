package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MatcherMethodsTest {
  @Test
  void eachCallTakesTheNextMatch() {
    Matcher matcher = Pattern.compile("(\\w)(=\\d)?").matcher("a=1 b c=3");
    assertThat(MatcherMethods.groups(matcher)).containsExactly("a=1", "a", "=1");
    assertThat(MatcherMethods.groups(matcher)).containsExactly("b", "b", null);
    assertThat(MatcherMethods.definedGroups(matcher)).containsExactly("c", "=3");
    assertThat(MatcherMethods.groups(matcher)).isEmpty();
    assertThat(MatcherMethods.definedGroups(matcher)).isEmpty();
  }

  @Test
  void aPatternWithoutGroupsDefinesNone() {
    assertThat(MatcherMethods.definedGroups(Pattern.compile("a").matcher("a"))).isEmpty();
  }
}
