package nojunk.logic;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Or;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;

/** Builds the paper's derived forms, and takes patterns apart. */
public final class Patterns {
  public static final Pattern TOP = new And(ImmutableList.of());
  public static final Pattern BOTTOM = new Or(ImmutableList.of());
  public static final Symbol DEF = new Symbol("def");
  public static final Symbol INH = new Symbol("inh");
  public static final Symbol SORT = new Symbol("Sort");

  private Patterns() {}

  public static Pattern apply(Pattern function, List<? extends Pattern> arguments) {
    Pattern result = function;
    for (Pattern argument : arguments) {
      result = new App(result, argument);
    }
    return result;
  }

  public static Pattern and(Pattern... operands) {
    return and(List.of(operands));
  }

  public static Pattern and(List<? extends Pattern> operands) {
    return operands.size() == 1 ? operands.get(0) : new And(ImmutableList.copyOf(operands));
  }

  public static Pattern or(Pattern... operands) {
    return or(List.of(operands));
  }

  public static Pattern or(List<? extends Pattern> operands) {
    return operands.size() == 1 ? operands.get(0) : new Or(ImmutableList.copyOf(operands));
  }

  public static Pattern inh(Pattern sort) {
    return new App(INH, sort);
  }

  /** {@code forall x : sort. body}. The variable must not be free in the sort. */
  public static Pattern forall(ElementVar x, Pattern sort, Pattern body) {
    return new Forall(x, new Implies(new Subset(x, inh(sort)), body));
  }

  /** {@code exists x : sort. body}. The variable must not be free in the sort. */
  public static Pattern exists(ElementVar x, Pattern sort, Pattern body) {
    return new Exists(x, and(new Subset(x, inh(sort)), body));
  }

  /** {@code exists z. pattern = z}: the pattern is one element. */
  public static Pattern single(Pattern pattern) {
    ElementVar z = Variables.fresh("z", pattern);
    return new Exists(z, new Equals(pattern, z));
  }

  /** {@code pattern : sort}: the pattern is one element, of that sort. */
  public static Pattern hasSort(Pattern pattern, Pattern sort) {
    ElementVar z = Variables.fresh("z", pattern, sort);
    return exists(z, sort, new Equals(pattern, z));
  }

  /** The sort {@code s} if the pattern is {@code inh s}. */
  public static Optional<Pattern> inhabitedSort(Pattern pattern) {
    return pattern instanceof App app && app.function().equals(INH)
        ? Optional.of(app.argument())
        : Optional.empty();
  }

  /** {@code f} of {@code f a b}; the pattern itself if it is no application. */
  public static Pattern head(Pattern pattern) {
    Pattern head = pattern;
    while (head instanceof App app) {
      head = app.function();
    }
    return head;
  }

  /** {@code [a, b]} of {@code f a b}. */
  public static ImmutableList<Pattern> arguments(Pattern pattern) {
    ImmutableList.Builder<Pattern> reversed = ImmutableList.builder();
    for (Pattern rest = pattern; rest instanceof App app; rest = app.function()) {
      reversed.add(app.argument());
    }
    return reversed.build().reverse();
  }

  /** The operands of nested conjunctions. */
  public static List<Pattern> conjuncts(Pattern pattern) {
    return pattern instanceof And and
        ? and.operands().stream().flatMap(p -> conjuncts(p).stream()).toList()
        : List.of(pattern);
  }

  /** The operands of nested disjunctions. */
  public static List<Pattern> disjuncts(Pattern pattern) {
    return pattern instanceof Or or
        ? or.operands().stream().flatMap(p -> disjuncts(p).stream()).toList()
        : List.of(pattern);
  }

  /** The pattern and all patterns within it, outermost first. */
  public static List<Pattern> subpatterns(Pattern pattern) {
    List<Pattern> all = new ArrayList<>(List.of(pattern));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }

  /** Whether the pattern's shape alone makes it match everything or nothing. */
  public static boolean isPredicate(Pattern pattern) {
    if (pattern instanceof Equals
        || pattern instanceof Subset
        || pattern instanceof Pattern.Ceil
        || pattern instanceof Pattern.Floor) {
      return true;
    }
    if (pattern instanceof Pattern.Variable
        || pattern instanceof Symbol
        || pattern instanceof App
        || pattern instanceof Pattern.Fixpoint) {
      return false;
    }
    return pattern.children().stream().allMatch(Patterns::isPredicate);
  }

  /** Reads a Boolean connective in another Boolean algebra, given the reading of its operands. */
  public static <T> T connective(
      Pattern pattern,
      Function<Pattern, T> operand,
      Function<List<T>, T> and,
      Function<List<T>, T> or,
      UnaryOperator<T> not) {
    List<T> parts = pattern.children().stream().map(operand).toList();
    BinaryOperator<T> implies = (a, b) -> or.apply(List.of(not.apply(a), b));
    if (pattern instanceof And) {
      return and.apply(parts);
    } else if (pattern instanceof Or) {
      return or.apply(parts);
    } else if (pattern instanceof Pattern.Not) {
      return not.apply(parts.get(0));
    } else if (pattern instanceof Implies) {
      return implies.apply(parts.get(0), parts.get(1));
    } else if (pattern instanceof Pattern.Iff) {
      return and.apply(
          List.of(
              implies.apply(parts.get(0), parts.get(1)),
              implies.apply(parts.get(1), parts.get(0))));
    }
    throw new IllegalArgumentException("not a connective: " + pattern);
  }

  /** Whether the pattern is made of symbols, element variables and application alone. */
  public static boolean isTerm(Pattern pattern) {
    return pattern instanceof App app
        ? isTerm(app.function()) && isTerm(app.argument())
        : pattern instanceof Symbol || pattern instanceof ElementVar;
  }
}
