package nojunk.logic.recognise;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Nu;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;

/**
 * A type for all values of its parameters, with free constructors.
 *
 * @param law says that its values are those of a fixpoint
 * @param sort its symbol applied to the law's parameters
 * @param cases by constructor, in the order of the fixpoint
 * @param grounds the law, the typings of the constructors, and no confusion
 */
record Family(
    Law law,
    Pattern sort,
    Pattern fixpoint,
    ImmutableMap<Pattern, Case> cases,
    ImmutableList<Axiom> grounds) {

  /** A constructor, with the sorts of its fields over the parameters of its type. */
  record Case(Symbol symbol, ImmutableList<Pattern> fields, Law typing) {}

  boolean isCodata() {
    return fixpoint instanceof Nu;
  }

  /** The terms over this type's parameters, at one of its instances. */
  ImmutableList<Pattern> at(Pattern instance, List<Pattern> terms) {
    return Terms.substitute(terms, Terms.zip(Terms.variables(sort), Patterns.arguments(instance)));
  }

  /** The sorts of all the fields of an instance. */
  ImmutableList<Pattern> fields(Pattern instance) {
    return at(instance, cases.values().stream().flatMap(c -> c.fields().stream()).toList());
  }
}
