package nojunk.types.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nojunk.syntax.mlt.MltReader;
import nojunk.types.Type;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          E;                        E;          0
          X;                        1;          1
          1 + E * X;                1 + E;      case s {in1: 0 | in2: 1}
          O * X^I;                  O;          I
          (X^I)^J;                  1;          J * I
          (1 + X)^C;                (1 + 1)^C;  sum c : C. case s c {in1: 0 | in2: 1}
          (1 + X) * (1 + X);        1 + 2 + 1;  case s {in1: 0 | in2: 1 | in3: 2}
          X * (1 + X)^C;            (1 + 1)^C;  1 + (sum c : C. case s c {in1: 0 | in2: 1})
          0 * X + X^0;              1;          0
          sum a : A. X^(B a);       A;          B s
          sum a : A. E * X^(B a);   A * E;      B s.1
          1 + (sum a : A. X^(B a)); 1 + A;      case s {in1: 0 | in2 t: B t}
          """)
  void simplifies(String functor, String shapes, String positions) {
    Derivation derivation =
        Derivation.of(RandomFunctors.X, MltReader.parseFunctor(functor).type().orElseThrow());
    assertThat(derivation.simplified().shapes().text()).isEqualTo(shapes);
    assertThat(derivation.simplified().positions(derivation.shape()).text()).isEqualTo(positions);
  }

  @Property(seed = "31", tries = 3000)
  void everyStepHasAsManyElementsAsThePolynomial(@ForAll Random random) {
    Type functor = new RandomFunctors(random).functor();
    Map<String, Integer> sizes = new HashMap<>();
    List.of("A", "B", "C", "X").forEach(sort -> sizes.put(sort, random.nextInt(4)));
    SmallSets sets = new SmallSets(sizes);
    Derivation derivation = Derivation.of(RandomFunctors.X, functor);
    List<BigInteger> counts = new ArrayList<>();
    try {
      counts.add(sets.count(derivation.whole().container(), derivation.shape()));
      derivation.steps().forEach(s -> counts.add(sets.count(s.container(), derivation.shape())));
      assertThat(counts)
          .as("%s at %s", SetExpression.of(functor).text(), sizes)
          .containsOnly(sets.count(functor, Map.of()));
    } catch (SmallSets.TooMany e) {
      Assume.that(false);
    }
  }
}
