package nojunk.syntax.smtlib;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Sort;

/**
 * Writes formulas as patterns of a proportional size. A term becomes a pattern that matches its
 * value alone, and a formula one that matches everything or nothing.
 */
final class FormulaEncoder {
  /** A condition of at most this size is written twice, and a larger one gets a name. */
  private static final int REPEATED = 8;

  private final Vocabulary vocabulary;

  FormulaEncoder(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  Pattern formula(Expr formula) {
    if (formula instanceof Quantified quantified) {
      return bind(quantified.universal(), quantified.variables(), formula(quantified.body()));
    } else if (formula.equals(Expr.TRUE) || formula.equals(Expr.FALSE)) {
      return formula.equals(Expr.TRUE) ? Patterns.TOP : Patterns.BOTTOM;
    } else if (formula instanceof Expr.App app && app.function() instanceof Builtin builtin) {
      return builtin(builtin, app.parts());
    } else if (formula instanceof Expr.App app && app.function() instanceof Fun.Tester tester) {
      List<Pattern> any =
          tester.constructor().domain().stream()
              .map(it -> Patterns.inh(vocabulary.of(it)))
              .toList();
      return new Pattern.Subset(
          term(app.argument(0)), Patterns.apply(vocabulary.of(tester.constructor()), any));
    }
    return isTrue(term(formula));
  }

  private Pattern builtin(Builtin builtin, List<Expr> parts) {
    Expr first = parts.get(0);
    return switch (builtin) {
      case NOT -> new Pattern.Not(formula(first));
      case AND -> Patterns.and(Lists.transform(parts, this::formula));
      case OR -> Patterns.or(Lists.transform(parts, this::formula));
      case ITE -> choice(first, formula(parts.get(1)), formula(parts.get(2)));
      case EQUALS ->
          first.sort().equals(Sort.BOOL)
              ? new Pattern.Iff(formula(first), formula(parts.get(1)))
              : new Pattern.Equals(term(first), term(parts.get(1)));
    };
  }

  private Pattern term(Expr term) {
    if (term instanceof Var variable) {
      return new ElementVar(variable.name());
    } else if (term.applies(Builtin.ITE)) {
      return choice(term.parts().get(0), term(term.parts().get(1)), term(term.parts().get(2)));
    } else if (term instanceof Expr.App app
        && app.function() instanceof Fun.Typed typed
        && !(typed instanceof Fun.Tester)) {
      return Patterns.apply(vocabulary.of(typed), Lists.transform(app.parts(), this::term));
    }
    return choice(term, vocabulary.of(Fun.TRUE), vocabulary.of(Fun.FALSE));
  }

  private Pattern choice(Expr condition, Pattern then, Pattern otherwise) {
    Pattern test = formula(condition);
    if (condition.size() <= REPEATED) {
      return either(test, then, otherwise);
    }
    // Bool has two elements, so exactly one has the truth value of the test.
    ElementVar truth = Variables.fresh("b", test, then, otherwise);
    return Patterns.exists(
        truth,
        vocabulary.of(Sort.BOOL),
        Patterns.and(new Pattern.Iff(isTrue(truth), test), either(isTrue(truth), then, otherwise)));
  }

  private static Pattern either(Pattern test, Pattern then, Pattern otherwise) {
    return Patterns.or(Patterns.and(test, then), Patterns.and(new Pattern.Not(test), otherwise));
  }

  private Pattern isTrue(Pattern value) {
    return new Pattern.Equals(value, vocabulary.of(Fun.TRUE));
  }

  private Pattern bind(boolean universal, List<Var> variables, Pattern body) {
    Pattern result = body;
    for (Var variable : Lists.reverse(variables)) {
      ElementVar x = new ElementVar(variable.name());
      Symbol sort = vocabulary.of(variable.sort());
      result = universal ? Patterns.forall(x, sort, result) : Patterns.exists(x, sort, result);
    }
    return result;
  }

  /** That the function gives one element of its range for all arguments of its domain. */
  Pattern total(Fun.Typed function) {
    List<Var> arguments = arguments(function);
    return bind(
        true,
        arguments,
        Patterns.hasSort(term(new Expr.App(function, arguments)), vocabulary.of(function.range())));
  }

  /** That the selector reads its field. Nothing is said of it on other constructors. */
  Pattern reads(Fun.Selector selector) {
    List<Var> fields = arguments(selector.constructor());
    Expr read = Exprs.app(selector, new Expr.App(selector.constructor(), fields));
    return bind(true, fields, new Pattern.Equals(term(read), term(fields.get(selector.index()))));
  }

  private static List<Var> arguments(Fun.Typed function) {
    return IntStream.range(0, function.domain().size())
        .mapToObj(i -> new Var("x" + (i + 1), function.domain().get(i)))
        .toList();
  }
}
