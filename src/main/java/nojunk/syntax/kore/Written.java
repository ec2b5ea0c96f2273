package nojunk.syntax.kore;

import java.util.ArrayList;
import java.util.List;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;

/**
 * An axiom or claim of the file, or what a reading has made of it so far.
 *
 * @param at where it starts in the text
 */
record Written(Sentence sentence, Formula formula, Attributes attributes, int at) {
  Kind kind() {
    return sentence.kind();
  }

  Written saying(Formula other) {
    return new Written(sentence, other, attributes, at);
  }

  /** The sentence with its present formula. Its origin still shows it as written. */
  Sentence read() {
    return new Sentence(sentence.name(), kind(), new Fact.Holds(formula), sentence.origin());
  }

  /** The same equation, holding only where the predicates do. They must have its sort. */
  Written provided(List<Formula> conditions) {
    // An axiom holds for all values of its free variables, so outer quantifiers add nothing.
    Formula rest = formula;
    while (Formulas.is(Binder.FORALL, rest)) {
      rest = rest.parts().get(0);
    }
    List<Formula> all = new ArrayList<>();
    if (Formulas.is(Connective.IMPLIES, rest) && Formulas.isPredicate(rest.parts().get(0))) {
      all.addAll(Formulas.conjuncts(rest.parts().get(0)));
      rest = rest.parts().get(1);
    }
    all.addAll(conditions);
    return saying(Formulas.implies(Formulas.and(rest.sort(), all), rest));
  }

  /** The same equation, holding only where the terms have a value. */
  Written whereDefined(List<Formula> terms) {
    return provided(
        terms.stream().map(it -> Formulas.test(Test.CEIL, formula.sort(), it)).toList());
  }
}
