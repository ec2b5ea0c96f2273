package nojunk.syntax.kore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Mistake;
import nojunk.syntax.Wording;
import nojunk.syntax.kore.Signature.Scope;
import nojunk.syntax.kore.Signature.SymbolEntry;
import nojunk.syntax.kore.Syntax.AliasBody;

/** Checks each alias once, and expands its uses. */
final class Aliases {
  private record Expansion(List<Var> parameters, Formula body, boolean speaksOfReachability) {}

  private final Signature signature;
  private final DomainValues values;
  private final Map<String, Expansion> checked = new HashMap<>();
  private final Map<String, Mistake> faulty = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final boolean literal;
  private long expandedNodes;
  private int reachabilityUses;

  Aliases(Signature signature, DomainValues values, boolean literal) {
    this.literal = literal;
    this.signature = signature;
    this.values = values;
  }

  SortChecker checker(Scope scope) {
    return new SortChecker(signature, this, values, scope);
  }

  /** How often an alias was expanded that has the meaning of {@link Reachability} in it. */
  int reachabilityUses() {
    return reachabilityUses;
  }

  void check(SymbolEntry alias) {
    expansion(alias, alias.syntax().head().at());
  }

  /**
   * The body with the sorts and arguments in place of the parameters. It has no other free variable
   * for a binder around the use to capture, and substitution renames its own binders.
   */
  Formula expand(SymbolEntry alias, Op instance, List<Formula> arguments, int at) {
    Expansion expansion = expansion(alias, at);
    if (expandedNodes > Limits.EXPANDED_NODES) {
      throw new Mistake(
          at, "the aliases of this file expand to more than " + Limits.EXPANDED_NODES + " parts");
    }
    Map<Sort, Sort> sorts = alias.op().match(instance).orElseThrow();
    Map<Var, Formula> substitution = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Extent.of(arguments.get(i), at);
      Var parameter = (Var) Formulas.instantiate(expansion.parameters().get(i), sorts);
      if (!parameter.equals(arguments.get(i))) {
        substitution.put(parameter, arguments.get(i));
      }
    }
    Formula expanded =
        Formulas.substitute(Formulas.instantiate(expansion.body(), sorts), substitution);
    expandedNodes += Extent.of(expanded, at);
    reachabilityUses += expansion.speaksOfReachability() ? 1 : 0;
    return expanded;
  }

  /** A faulty alias throws the same mistake at each use, so that it is reported once. */
  private Expansion expansion(SymbolEntry alias, int at) {
    String name = alias.syntax().head().name();
    Expansion known = checked.get(name);
    Mistake fault = faulty.get(name);
    if (known != null) {
      return known;
    } else if (fault != null) {
      throw fault;
    } else if (open.size() > Limits.SHALLOW_NESTING) {
      throw new Mistake(at, "aliases nest too deep; put each before those that use it");
    } else if (!open.add(name)) {
      throw new Mistake(
          at, "the alias " + name + " is defined by itself; use \\mu, or a symbol and an axiom");
    }
    try {
      Expansion expansion = read(alias, alias.syntax().alias().orElseThrow());
      checked.put(name, expansion);
      return expansion;
    } catch (Mistake mistake) {
      faulty.put(name, mistake);
      throw mistake;
    } finally {
      open.remove(name);
    }
  }

  private Expansion read(SymbolEntry alias, AliasBody written) {
    Syntax.Head head = alias.syntax().head();
    Scope scope = signature.scope(alias.module(), head.parameters());
    Syntax.Call left = written.left();
    List<Sort> domain = alias.op().domain();
    if (!left.name().equals(head.name())
        || !signature.sorts(left.sorts(), scope).equals(alias.op().sorts())) {
      throw new Mistake(left.at(), "this must repeat the alias's name and sort parameters");
    } else if (left.arguments().size() != domain.size()) {
      throw new Mistake(
          left.at(), Wording.takes(head.name(), domain.size(), "argument", left.arguments()));
    }
    SortChecker checker = checker(scope);
    List<Var> parameters = new ArrayList<>();
    for (Syntax.Term term : left.arguments()) {
      if (!(term instanceof Syntax.Variable)
          || !(checker.formula(term, domain.get(parameters.size())) instanceof Var parameter)
          || parameters.contains(parameter)) {
        throw new Mistake(term.at(), "the parameters of an alias must be different variables");
      }
      parameters.add(parameter);
    }
    int usesBefore = reachabilityUses;
    Formula body = checker.formula(written.right(), alias.op().range());
    Extent.of(body, written.right().at());
    for (Var variable : Formulas.free(body)) {
      if (!parameters.contains(variable)) {
        throw new Mistake(
            written.right().at(),
            variable.name()
                + ":"
                + variable.sort()
                + " is free here, and is no parameter of the alias");
      }
    }
    Optional<Formula> meant =
        literal ? Optional.empty() : Reachability.meaning(head.name(), parameters, body);
    return new Expansion(
        parameters, meant.orElse(body), meant.isPresent() || reachabilityUses > usesBefore);
  }
}
