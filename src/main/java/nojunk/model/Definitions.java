package nojunk.model;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import nojunk.smt.Command.Define;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The SMT functions of a term model, each built on first use. A small one that is not recursive is
 * written out in place, so that quantifiers can be eliminated through it.
 */
final class Definitions {
  private static final int MAX_INLINED = 1_500;
  private static final int MAX_UNFOLDINGS = 200;

  /** A fixpoint's variable within its own definition. */
  final class Self {
    private final Entry entry;
    private final String alias;

    private Self(Entry entry) {
      this.entry = entry;
      this.alias = terms.names().fresh("self");
      aliases.put(alias, entry.name);
      dependent.add(alias);
    }

    /** The name of these calls, which sets them apart from other calls of the same function. */
    String alias() {
      return alias;
    }

    String name() {
      return entry.name;
    }

    Term call(List<? extends Term> arguments) {
      entry.byName = true;
      return Terms.call(alias, arguments);
    }
  }

  private static final class Entry {
    final String name;
    final ImmutableList<Var> parameters;
    final String range;
    @Nullable Term body;
    boolean byName;

    Entry(String name, ImmutableList<Var> parameters, String range) {
      this.name = name;
      this.parameters = parameters;
      this.range = range;
    }
  }

  private final Simplifier terms;
  private final Descent descent;
  private final Term junk;
  private final Set<Object> cut = new HashSet<>();
  private int unfoldings;
  private final Unknowns unknowns;

  private final Map<Term, Term> flags = new LinkedHashMap<>();
  private final Map<Object, Entry> entries = new LinkedHashMap<>();
  private final Set<String> dependent = new HashSet<>();
  private final Map<String, String> aliases = new HashMap<>();

  /** The junk is any element. */
  Definitions(Simplifier terms, Term junk, Unknowns unknowns) {
    this.unknowns = unknowns;

    this.terms = terms;
    this.descent = new Descent(terms);
    this.junk = junk;
  }

  /**
   * Calls a function that interprets a symbol. Any interpretation will do, so a call of itself that
   * does not descend is replaced by a constant.
   */
  Term symbol(
      Object key,
      String hint,
      String range,
      List<? extends Term> arguments,
      Function<List<Var>, Term> body) {
    return call(
        key,
        hint,
        range,
        arguments,
        entry ->
            descent.mapCalls(
                body.apply(entry.parameters),
                (call, known) -> {
                  boolean descends =
                      !call.function().equals(entry.name)
                          || IntStream.range(0, arguments.size())
                              .anyMatch(
                                  i ->
                                      descent.isSmaller(
                                          call.arguments().get(i), entry.parameters.get(i), known));
                  if (!descends) {
                    cut.add(key);
                  }
                  return descends ? call : range.equals(Terms.BOOL) ? Terms.FALSE : junk;
                }));
  }

  /**
   * Calls a predicate for a fixpoint, whose body is taken exactly as given. It is closed if it has
   * no free set variable.
   */
  Term fixpoint(
      Object key,
      boolean closed,
      List<? extends Term> arguments,
      BiFunction<Self, List<Var>, Term> body) {
    return call(
        key,
        "fixpoint",
        Terms.BOOL,
        arguments,
        entry -> {
          if (!closed) {
            dependent.add(entry.name);
          }
          return body.apply(new Self(entry), entry.parameters);
        });
  }

  private Term call(
      Object key,
      String hint,
      String range,
      List<? extends Term> arguments,
      Function<Entry, Term> build) {
    Entry entry = entries.get(key);
    if (entry == null) {
      ImmutableList<Var> parameters =
          arguments.stream()
              .map(unused -> terms.names().variable("x", Universe.SORT))
              .collect(toImmutableList());
      entry = new Entry(terms.names().fresh(hint), parameters, range);
      entries.put(key, entry);
      Term built = settled(build.apply(entry));
      entry.byName |= built.size() > MAX_INLINED;
      entry.body = built;
    }
    Term body = entry.body;
    entry.byName |= body == null;
    return entry.byName || body == null
        ? Terms.call(entry.name, arguments)
        : terms.substitute(body, entry.parameters, arguments);
  }

  /**
   * The term with a flag for each closed quantified formula in it, such as that a sort is not
   * empty. It means the same once each flag is shown to have the value of its formula.
   */
  Term settled(Term term) {
    if (term instanceof Quantified quantified && term.free().isEmpty() && isFixed(term)) {
      Term some = terms.canonical(quantified.universal() ? Terms.not(term) : term);
      Term flag = flags.computeIfAbsent(some, unused -> unknowns.flag(true));
      return quantified.universal() ? Terms.not(flag) : flag;
    }
    return Terms.hasQuantifier(term) ? terms.mapParts(term, this::settled) : term;
  }

  /**
   * The formula with each call of a finished inner fixpoint on a built value replaced by its body,
   * which brings a cycle through several fixpoints into view in the outermost.
   */
  Term unfoldInner(Term term) {
    Term inner = terms.mapParts(term, this::unfoldInner);
    if (!(inner instanceof Call call)
        || !dependent.contains(call.function())
        || call.parts().isEmpty()) {
      return inner;
    }
    boolean built = terms.constructorOf(call.parts().get(call.parts().size() - 1)).isPresent();
    for (Entry entry : built ? entries.values() : List.<Entry>of()) {
      if (entry.name.equals(call.function())
          && entry.body != null
          && unfoldings++ < MAX_UNFOLDINGS) {
        return unfoldInner(
            terms.substitute(resolvedOwn(entry.body, entry.name), entry.parameters, call.parts()));
      }
    }
    return inner;
  }

  private Term resolvedOwn(Term term, String name) {
    Term inner = terms.mapParts(term, part -> resolvedOwn(part, name));
    return inner instanceof Call call && name.equals(aliases.get(call.function()))
        ? Terms.call(name, call.parts())
        : inner;
  }

  /** Whether the symbol's function was built, and has the body that was given for it. */
  boolean isAsGiven(Object key) {
    return entries.containsKey(key) && !cut.contains(key);
  }

  /** A new predicate for a free set variable. */
  String arbitrary(String hint) {
    String name = terms.names().fresh(hint);
    dependent.add(name);
    return name;
  }

  /** Whether the formula has one value, not one for each stage of a fixpoint or each set. */
  private boolean isFixed(Term formula) {
    return Terms.subterms(formula).stream()
        .noneMatch(t -> t instanceof Call call && dependent.contains(call.function()));
  }

  /** For each flag, that it has the value of its formula. */
  List<Term> flagLaws() {
    return flags.entrySet().stream().map(e -> Terms.iff(e.getValue(), e.getKey())).toList();
  }

  /** The functions that are called by name. */
  ImmutableMap<String, Define> named() {
    ImmutableMap.Builder<String, Define> named = ImmutableMap.builder();
    for (Entry entry : entries.values()) {
      if (entry.byName) {
        Term body = resolved(requireNonNull(entry.body));
        named.put(entry.name, new Define(entry.name, entry.parameters, entry.range, body));
      }
    }
    return named.buildOrThrow();
  }

  /** The term with each {@link Self} call made a call of its function. */
  Term resolved(Term term) {
    Term inner = terms.mapParts(term, this::resolved);
    String name = inner instanceof Call call ? aliases.get(call.function()) : null;
    return name == null ? inner : Terms.call(name, inner.parts());
  }
}
