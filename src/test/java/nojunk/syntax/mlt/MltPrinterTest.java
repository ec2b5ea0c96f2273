package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.pattern;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Binder;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Mu;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Nu;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MltPrinterTest {
  /** Few, so that binders often shadow each other, a free variable or a symbol. */
  private static final List<String> BOUND = List.of("x", "x'", "v", "V", "a", "inh", "pair", "in");

  private static final List<Pattern> ATOMS =
      List.of(
          new Symbol("a"),
          new Symbol("pair"),
          Patterns.INH,
          new ElementVar("v"),
          new SetVar("V"),
          Patterns.TOP,
          Patterns.BOTTOM);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forall x, y : s a. exists z. x != y -> z in f x",
        "forall x : s. forall y : t. f x y : t",
        "(a -> b) -> c -> a <-> b",
        "(a /\\ b) /\\ c \\/ not (a \\/ b)",
        "(exists x. x) /\\ a = mu X : s. a \\/ f X",
        "a /\\ (nu X. X) -> b",
        "not a subset b",
        "(a = b) = (not c)",
        "(ceil a) (floor (f b)) top bottom",
        "f <a -> b, exists x. x> c",
        "forall x. x in inh x -> a"
      })
  void printsAsWritten(String text) {
    assertThat(MltPrinter.print(pattern(text))).isEqualTo(text);
  }

  @Test
  void renamesABinderThatWouldHideASymbol() {
    assertThat(MltPrinter.print(new Exists(new ElementVar("a"), new Symbol("a"))))
        .isEqualTo("exists a'. a");
  }

  @Test
  void printsALoneOperandAsItself() {
    Pattern lone = new And(ImmutableList.of(pattern("a \\/ b")));
    assertThat(MltPrinter.print(new Not(lone))).isEqualTo("not (a \\/ b)");
  }

  @Property(seed = "17", tries = 3000)
  void readsBackUpToBoundNames(@ForAll Random random) {
    Pattern original = randomPattern(random, ATOMS, 1 + random.nextInt(5));
    String text = MltPrinter.print(original);
    assertThat(numbered(pattern(text), 0)).as(text).isEqualTo(numbered(original, 0));
  }

  /** Names each binder after its depth. */
  private static Pattern numbered(Pattern pattern, int depth) {
    if (!(pattern instanceof Binder binder)) {
      return pattern.map(child -> numbered(child, depth));
    }
    Variable variable = binder.variable().renamed("%" + depth);
    Pattern body = Variables.substitute(binder.body(), binder.variable(), variable);
    return binder.rebind(variable.name(), numbered(body, depth + 1));
  }

  private static Pattern randomPattern(Random random, List<Pattern> atoms, int depth) {
    if (depth == 0) {
      return atoms.get(random.nextInt(atoms.size()));
    }
    Supplier<Pattern> part = () -> randomPattern(random, atoms, random.nextInt(depth));
    return switch (random.nextInt(18)) {
      case 0, 1 -> new App(part.get(), part.get());
      case 2 -> Patterns.apply(new Symbol("pair"), List.of(part.get(), part.get()));
      case 3 -> new Not(part.get());
      case 4 -> Patterns.and(part.get(), part.get());
      case 5 -> Patterns.or(part.get(), part.get(), part.get());
      case 6 -> new Implies(part.get(), part.get());
      case 7 -> new Iff(part.get(), part.get());
      case 8 -> new Ceil(part.get());
      case 9 -> new Floor(part.get());
      case 10 -> new Equals(part.get(), part.get());
      case 11 -> new Subset(part.get(), part.get());
      case 12 -> Patterns.hasSort(part.get(), part.get());
      default -> randomBinder(random, atoms, depth);
    };
  }

  /** The variable may be free in the sort, where the short form would change the meaning. */
  private static Pattern randomBinder(Random random, List<Pattern> atoms, int depth) {
    String name = BOUND.get(random.nextInt(BOUND.size()));
    Variable variable = random.nextInt(3) == 0 ? new SetVar(name) : new ElementVar(name);
    List<Pattern> inner = new ArrayList<>(atoms);
    inner.addAll(Collections.nCopies(3, variable));
    Pattern sort = randomPattern(random, inner, random.nextInt(2));
    Pattern body = randomPattern(random, inner, depth - 1);
    if (variable instanceof SetVar set) {
      Pattern whole = random.nextBoolean() ? body : Patterns.and(Patterns.inh(sort), body);
      if (!Variables.isPositive(set, whole)) {
        whole = set;
      }
      return random.nextBoolean() ? new Mu(set, whole) : new Nu(set, whole);
    }
    ElementVar x = (ElementVar) variable;
    return switch (random.nextInt(4)) {
      case 0 -> new Forall(x, body);
      case 1 -> new Exists(x, body);
      case 2 -> Patterns.forall(x, sort, body);
      default -> Patterns.exists(x, sort, body);
    };
  }
}
