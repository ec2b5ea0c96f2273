package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Value;
import nojunk.smt.Command;
import nojunk.smt.Datatypes;
import nojunk.smt.Datatypes.Variant;
import nojunk.smt.Names;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * The sorts of a task for a solver without codata. Data and opaque sorts are its datatypes. Codata
 * is a pool of a few nodes, no two of them bisimilar, whose constructors and fields it chooses.
 */
final class SolverTypes {
  private final Domains domains;
  private final GroundScript script;
  private final Map<Sort, String> sorts = new HashMap<>(Map.of(Sort.BOOL, Terms.BOOL));
  private final Map<Fun, String> functions =
      new HashMap<>(Map.of(Fun.TRUE, "true", Fun.FALSE, "false"));
  private final Map<String, Constructor> constructors =
      new HashMap<>(Map.of("true", Fun.TRUE, "false", Fun.FALSE));
  private final Map<Sort, List<Term>> pools = new LinkedHashMap<>();
  private final Map<Sort, String> tags = new HashMap<>();
  private final Map<Sort, String> distances = new HashMap<>();

  SolverTypes(Signature signature, Domains domains, int poolSize, GroundScript script) {
    this.domains = domains;
    this.script = script;
    List<Sort> all = new ArrayList<>(signature.opaque());
    all.addAll(signature.datatypes().keySet());
    all.forEach(sort -> sorts.put(sort, script.names.fresh(sort.name())));
    Map<String, List<Variant>> types = new LinkedHashMap<>();
    for (Sort sort : all) {
      types.put(name(sort), isPooled(sort) ? pool(sort, poolSize) : variants(sort));
    }
    if (!types.isEmpty()) {
      script.commands.add(Datatypes.declare(types));
    }
    pools.keySet().forEach(this::declareFields);
    pools.forEach(this::separate);
  }

  static boolean isPooled(Sort sort) {
    return sort.kind() == Sort.Kind.CODATA;
  }

  boolean hasPools() {
    return !pools.isEmpty();
  }

  String name(Sort sort) {
    return Objects.requireNonNull(sorts.get(sort));
  }

  /** The solver's name of a selector, or of a constructor that is not pooled. */
  String name(Fun function) {
    return Objects.requireNonNull(functions.get(function));
  }

  Term is(Constructor constructor, Term value) {
    Sort sort = constructor.range();
    if (isPooled(sort)) {
      int index = domains.constructors(sort).indexOf(constructor);
      return Terms.call("=", tag(sort, value), Terms.call(Integer.toString(index)));
    } else if (constructor.domain().isEmpty()) {
      return Terms.call("=", value, Terms.call(name(constructor)));
    }
    return Terms.call("(_ is " + name(constructor) + ")", value);
  }

  Term field(Constructor constructor, int index, Term value) {
    return Terms.call(name(new Fun.Selector(constructor, index)), value);
  }

  private Term tag(Sort sort, Term value) {
    return Terms.call(Objects.requireNonNull(tags.get(sort)), value);
  }

  private Term distance(Sort sort, Term one, Term other) {
    return Terms.call(Objects.requireNonNull(distances.get(sort)), one, other);
  }

  private List<Variant> variants(Sort sort) {
    List<Variant> variants = new ArrayList<>();
    Names names = script.names;
    for (Constructor constructor : domains.constructors(sort)) {
      String name = names.fresh(constructor.name());
      functions.put(constructor, name);
      constructors.put(name, constructor);
      ImmutableList.Builder<String> selectors = ImmutableList.builder();
      ImmutableList.Builder<String> fields = ImmutableList.builder();
      for (int i = 0; i < constructor.domain().size(); i++) {
        String selector = names.fresh(constructor.fields().get(i));
        functions.put(new Fun.Selector(constructor, i), selector);
        selectors.add(selector);
        fields.add(name(constructor.domain().get(i)));
      }
      variants.add(new Variant(new Command.Constructor(name, selectors.build()), fields.build()));
    }
    return variants;
  }

  private List<Variant> pool(Sort sort, int size) {
    SmallValues values = new SmallValues(domains);
    List<Term> nodes = new ArrayList<>();
    List<Variant> variants = new ArrayList<>();
    for (int i = values.isFinite(sort) ? values.of(sort, size).size() : size; i > 0; i--) {
      String node = script.names.fresh("node");
      nodes.add(Terms.call(node));
      variants.add(
          new Variant(new Command.Constructor(node, ImmutableList.of()), ImmutableList.of()));
    }
    pools.put(sort, nodes);
    return variants;
  }

  private void declareFields(Sort sort) {
    tags.put(sort, script.declare("tag", List.of(name(sort)), "Int"));
    distances.put(sort, script.declare("distance", List.of(name(sort), name(sort)), "Int"));
    for (Constructor constructor : domains.constructors(sort)) {
      for (int i = 0; i < constructor.domain().size(); i++) {
        Fun.Selector selector = new Fun.Selector(constructor, i);
        functions.put(
            selector, script.declare(selector.name(), List.of(name(sort)), name(selector.range())));
      }
    }
  }

  private void separate(Sort sort, List<Term> nodes) {
    for (Term node : nodes) {
      List<Term> cases = new ArrayList<>();
      for (Constructor constructor : domains.constructors(sort)) {
        cases.add(script.want(is(constructor, node), Terms.BOOL));
        for (int i = 0; i < constructor.domain().size(); i++) {
          script.want(field(constructor, i, node), name(constructor.domain().get(i)));
        }
      }
      script.assume(Terms.or(cases));
      for (Term other : nodes.subList(0, nodes.indexOf(node))) {
        script.assume(Terms.call("=", distance(sort, node, other), distance(sort, other, node)));
        script.assume(differ(sort, node, other));
      }
    }
  }

  /** A difference in a pooled field counts only if it is nearer, so that it comes to light. */
  private Term differ(Sort sort, Term one, Term other) {
    List<Term> reasons = new ArrayList<>();
    reasons.add(Terms.not(Terms.call("=", tag(sort, one), tag(sort, other))));
    for (Constructor constructor : domains.constructors(sort)) {
      for (int i = 0; i < constructor.domain().size(); i++) {
        Sort part = constructor.domain().get(i);
        Term left = field(constructor, i, one);
        Term right = field(constructor, i, other);
        Term nearer =
            isPooled(part)
                ? Terms.call("<", distance(part, left, right), distance(sort, one, other))
                : Terms.TRUE;
        reasons.add(
            Terms.and(is(constructor, one), Terms.not(Terms.call("=", left, right)), nearer));
      }
    }
    return Terms.or(reasons);
  }

  /** A value of the solver's. One that cannot be read is replaced, since all is checked later. */
  Value read(Term value, Sort sort, Map<Term, Term> model) {
    return read(value, sort, model, new ArrayList<>());
  }

  private Value read(Term value, Sort sort, Map<Term, Term> model, List<Term> path) {
    Constructor constructor = null;
    List<Term> parts = new ArrayList<>();
    if (isPooled(sort)) {
      if (path.contains(value)) {
        return new Value.Loop(path.size() - path.indexOf(value));
      }
      for (Constructor each : domains.constructors(sort)) {
        constructor = Terms.TRUE.equals(model.get(is(each, value))) ? each : constructor;
      }
      for (int i = 0; constructor != null && i < constructor.domain().size(); i++) {
        parts.add(model.getOrDefault(field(constructor, i, value), Terms.call("?")));
      }
    } else if (value instanceof Term.Call call) {
      constructor = constructors.get(call.function());
      parts.addAll(call.arguments());
    }
    if (constructor == null) {
      return domains.smallest(sort);
    }
    ImmutableList.Builder<Value> fields = ImmutableList.builder();
    path.add(value);
    for (int i = 0; i < parts.size(); i++) {
      fields.add(read(parts.get(i), constructor.domain().get(i), model, path));
    }
    path.remove(path.size() - 1);
    return new Value.Built(constructor, fields.build());
  }
}
