package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.onlyError;
import static nojunk.syntax.mlt.Specs.spec;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.syntax.ReadError;
import nojunk.types.Type;
import nojunk.types.TypeDeclaration;
import nojunk.types.TypeDeclaration.Fixpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeSyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + E * X                     | (1 + ([E] * [X]))
          𝟙 ⊎ E × X                     | (1 + ([E] * [X]))
          O * X ^ I                     | ([O] * ([X] ^ [I]))
          A → B -> X                    | (([X] ^ [B]) ^ [A])
          A * B -> X + 1                | (([X] + 1) ^ ([A] * [B]))
          X ^ A ^ 2                     | ([X] ^ ([A] ^ 2))
          1 + X²                        | (1 + ([X] ^ 2))
          Seq (Tree A) * X              | ([Seq (Tree A)] * [X])
          sum a : A. X ^ B a + 1        | (sum a : [A]. (([X] ^ [B a]) + 1))
          1 + Σa : A. X ^ (B a)         | (1 + (sum a : [A]. ([X] ^ [B a])))
          ∑ a : A. Σ b : 2. C <a, b>    | (sum a : [A]. (sum b : 2. [C <a, b>]))
          sum X : A. B X                | (sum X' : [A]. [B X'])
          sum + sum a * final           | ([sum] + ([sum a] * [final]))
          """)
  void functorBodies(String text, String expected) {
    assertThat(MltReader.parseFunctor(text).type().map(TypeSyntaxTest::show)).contains(expected);
  }

  @Test
  void onlyXIsAVariable() {
    assertThat(MltReader.parseFunctor("X ^ Y").type())
        .contains(
            new Type.Power(new Type.Sort(new ElementVar("X")), new Type.Sort(new Symbol("Y"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''           | 1 | expected a type
          1 +          | 3 | expected a type after '+'
          (1 + X       | 6 | expected ')'
          1 + 2X       | 5 | reads as one name
          O * Xᴵ       | 5 | reads as one name
          2 X          | 3 | an operator is missing
          E (1 + X)    | 3 | must be a sort
          99999999999  | 1 | at most
          """)
  void badFunctorBodies(String text, int column, String message) {
    MltReader.FunctorResult result = MltReader.parseFunctor(text);
    assertThat(result.type()).isEmpty();
    assertThat(result.errors().get(0).message()).contains(message);
    assertThat(result.errors().get(0).column()).isEqualTo(column);
  }

  @Test
  void deepNestingIsAnError() {
    assertThat(MltReader.parseFunctor("(".repeat(50_000)).errors().get(0).message())
        .contains("256 levels");
  }

  @Test
  void constructorsAndFields() {
    TypeDeclaration.Algebraic type =
        (TypeDeclaration.Algebraic)
            own("codata S(A) =\n | initial() | final(sum: A, S A) | sum'(sum: A)").get(0);
    assertThat(type.fixpoint()).isEqualTo(Fixpoint.FINAL);
    assertThat(type.parameters()).containsExactly(new ElementVar("A"));
    assertThat(type.constructors())
        .extracting(
            c ->
                c.name().name()
                    + c.fields().stream()
                        .map(f -> f.destructor().map(Symbol::name).orElse("") + show(f.type()))
                        .toList())
        .containsExactly("initial[]", "final[sum[A], [S A]]", "sum'[sum[A]]");
  }

  @Test
  void importedDeclarationsComeOnce() {
    MltReader.Result result =
        MltReader.parse(
            "t.mlt",
            """
            spec A functor F(X) = 1 + X endspec
            spec B imports A data N = initial F endspec
            spec C imports A, B codata M = final F endspec
            """);
    assertThat(result.errors()).isEmpty();
    assertThat(result.types().values().asList().get(2).imported())
        .extracting(type -> type.name().name())
        .containsExactly("F", "N");
    TypeDeclaration.OfFunctor own =
        (TypeDeclaration.OfFunctor) result.types().values().asList().get(2).own().get(0);
    assertThat(own.functor()).isEqualTo(new Symbol("F"));
    assertThat(own.fixpoint()).isEqualTo(Fixpoint.FINAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          data A = a | a                         # 14 # already a constructor
          data A = a data B = a                  # 21 # already a constructor
          data A = a function a : A              # 21 # already a constructor
          data A = A                             # 10 # already a type
          data A = a data A = b                  # 17 # already a type
          data A = a(a: A)                       # 12 # already a constructor
          sorts E data A = E                     # 18 # already a sort
          data A = a(x: A, x: A)                 # 18 # two fields
          data A(P, P) = a                       # 11 # two parameters
          data A = def                           # 10 # prelude
          functor F(X) = X data A = final F      # 27 # an initial algebra, not a final
          functor F(X) = X codata A = initial F  # 29 # a final coalgebra, not an initial
          functor F(X) = X data A(P) = initial F # 25 # no parameters
          functor F(X, Y) = X                    # 14 # one variable
          data A = initial G                     # 18 # not declared
          data A = a(Bee) sorts Be               # 12 # did you mean 'Be'
          data A = a A                           # 12 # fields go in parentheses
          data A P = a                           # 8  # parameters go in parentheses
          vars P notation Q := P data A(P) = a(Q) # 38 # own variables
          notation Q := top data A = a(Q)        # 30 # made of symbols
          """)
  void mistakes(String text, int column, String message) {
    ReadError error = onlyError(spec(text));
    assertThat(error.message()).contains(message);
    assertThat(error.column()).isEqualTo(column);
  }

  @Test
  void twoImportsCannotDefineOneConstructor() {
    String text = "spec A data S = c endspec spec B data T = c endspec spec C imports A, B endspec";
    assertThat(onlyError(MltReader.parse("t.mlt", text)).message())
        .startsWith("'B' brings 'c' as a constructor");
  }

  private static List<TypeDeclaration> own(String body) {
    MltReader.Result result = spec(body);
    assertThat(result.errors()).isEmpty();
    return result.types().values().asList().get(0).own();
  }

  private static String show(Type type) {
    if (type instanceof Type.Sort sort) {
      return "[" + MltPrinter.print(sort.name()) + "]";
    } else if (type instanceof Type.Numeral numeral) {
      return String.valueOf(numeral.size());
    } else if (type instanceof Type.Sum sum) {
      return show(sum.summands(), " + ");
    } else if (type instanceof Type.Product product) {
      return show(product.factors(), " * ");
    } else if (type instanceof Type.Power power) {
      return show(List.of(power.base(), power.exponent()), " ^ ");
    }
    Type.DependentSum sum = (Type.DependentSum) type;
    return "(sum "
        + sum.shape().name()
        + " : "
        + show(sum.shapes())
        + ". "
        + show(sum.body())
        + ")";
  }

  private static String show(List<Type> parts, String operator) {
    return parts.stream().map(TypeSyntaxTest::show).collect(Collectors.joining(operator, "(", ")"));
  }
}
