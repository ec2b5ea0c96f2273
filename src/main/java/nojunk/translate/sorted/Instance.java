package nojunk.translate.sorted;

import com.google.common.collect.ImmutableMap;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;

/**
 * A law at some values. Any values give a sound instance: it is assumed only if each is one element
 * of its variable's sort.
 *
 * @param values terms, in which inclusions of subsorts may be left out. A variable in them, like
 *     one that has no value, stands for some element, the same throughout a script.
 */
public record Instance(Law law, ImmutableMap<Var, Formula> values) {}
