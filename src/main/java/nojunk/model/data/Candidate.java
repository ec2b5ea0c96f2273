package nojunk.model.data;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.eval.Value;

/**
 * What may be a model.
 *
 * @param values for the variables of the goal
 * @param hints values that may settle a quantifier
 */
record Candidate(
    Structure structure,
    ImmutableMap<Var, Value> values,
    ImmutableListMultimap<Quantified, List<Value>> hints) {}
