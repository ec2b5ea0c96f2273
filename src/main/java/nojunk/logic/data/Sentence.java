package nojunk.logic.data;

import com.google.common.collect.ImmutableSet;
import nojunk.logic.Axiom;

/**
 * A closed formula that is assumed.
 *
 * @param grounds the axioms that it stands for, which a core names if a proof uses it
 */
public record Sentence(Expr formula, ImmutableSet<Axiom> grounds) {}
