package nojunk.logic.recognise;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Fixpoint;
import nojunk.logic.Pattern.Mu;
import nojunk.logic.Pattern.Nu;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Labellings.Arrow;

/**
 * Finds the types whose values are just the terms of free constructors.
 *
 * <p>The law {@code inh T = fix X. c1 P.. \/ c2 P..} must name each constructor once, and each
 * argument P must stand for the sort that the constructor's typing gives the field. It may be
 * {@code inh S}, the variable of an enclosing fixpoint for S, or S's own constructors spelt out in
 * the same way. Each of those lies within {@code inh S}: by its bound, or without one, by S's
 * typings and leastness. So every value of T is a constructor applied to fields of the right sorts.
 * For an arrow, P must be the labellings into a set that stands for the sort of its labels.
 */
final class Families {
  /**
   * A family whose fixpoint has been read to the end.
   *
   * @param leaves the sorts that it takes as given below nothing but data. If their values have
   *     finite sizes then those of finite size are closed under the body, so a least fixpoint has
   *     no others.
   * @param standard whether every cycle through codata is allowed, as in a {@link Signature}
   * @param grounds the family's, and those of the families that it spells out
   */
  record Checked(
      Family family,
      ImmutableList<Pattern> leaves,
      boolean standard,
      ImmutableSet<Axiom> grounds) {}

  private final Typings typings;
  private final FunctionFields functionFields;
  private final Map<Pattern, Family> candidates = new LinkedHashMap<>();
  private final Map<Pattern, Checked> checked = new LinkedHashMap<>();

  Families(List<Law> laws, Typings typings, FunctionFields functionFields, Freeness freeness) {
    this.functionFields = functionFields;
    this.typings = typings;
    for (Law law : laws) {
      if (law.guards().isEmpty()
          && (law.body() instanceof Equals || law.body() instanceof Subset)) {
        List<Pattern> sides = law.body().children();
        read(law, sides.get(0), sides.get(1), freeness);
        if (law.body() instanceof Equals) {
          read(law, sides.get(1), sides.get(0), freeness);
        }
      }
    }
    candidates.forEach(
        (head, family) -> new Walk().check(family).ifPresent(it -> checked.put(head, it)));
  }

  Collection<Checked> all() {
    return checked.values();
  }

  /** The family that the term is an instance of, if its arguments are sorts. */
  Optional<Checked> of(Pattern sort) {
    return Optional.ofNullable(checked.get(Patterns.head(sort)))
        .filter(it -> isInstance(sort, it.family(), new ArrayList<>()));
  }

  private boolean isInstance(Pattern sort, Family family, Collection<Axiom> grounds) {
    List<Pattern> arguments = Patterns.arguments(sort);
    return arguments.size() == family.law().parameters().size()
        && (functionFields.tables().isSort(sort) || typings.areSorts(arguments, grounds));
  }

  private void read(Law law, Pattern inhabitants, Pattern fixpoint, Freeness freeness) {
    Pattern sort = Patterns.inhabitedSort(inhabitants).filter(law::isGeneric).orElse(null);
    if (sort == null || candidates.containsKey(Patterns.head(sort))) {
      return;
    }
    List<Axiom> grounds = new ArrayList<>(List.of(law.axiom()));
    Map<Pattern, Family.Case> cases = new LinkedHashMap<>();
    for (Pattern alternative : Patterns.disjuncts(withoutBound(body(fixpoint), sort))) {
      Optional<Family.Case> found = constructor(alternative, sort, grounds);
      if (found.isEmpty() || cases.put(found.get().symbol(), found.get()) != null) {
        return;
      }
    }
    if (freeness.holds(sort, List.copyOf(cases.values()), grounds)) {
      candidates.put(
          Patterns.head(sort),
          new Family(
              law, sort, fixpoint, ImmutableMap.copyOf(cases), ImmutableList.copyOf(grounds)));
    }
  }

  private Optional<Family.Case> constructor(Pattern term, Pattern sort, List<Axiom> grounds) {
    if (Patterns.head(term) instanceof Symbol symbol) {
      for (Typing typing : typings.of(symbol)) {
        Map<ElementVar, Pattern> renaming = new HashMap<>();
        if (typing.total()
            && typing.domain().size() == Patterns.arguments(term).size()
            && typing.law().isGeneric(typing.range())
            && Terms.match(typing.range(), sort, renaming)) {
          grounds.addAll(typings.grounds(typing));
          return Optional.of(
              new Family.Case(symbol, Terms.substitute(typing.domain(), renaming), typing.law()));
        }
      }
    }
    return Optional.empty();
  }

  private static Pattern body(Pattern set) {
    return set instanceof Fixpoint fixpoint ? fixpoint.body() : set;
  }

  private static Pattern withoutBound(Pattern body, Pattern sort) {
    return isBounded(body, sort) ? body.children().get(1) : body;
  }

  private static boolean isBounded(Pattern body, Pattern sort) {
    return body instanceof And and
        && and.operands().size() == 2
        && and.operands().get(0).equals(Patterns.inh(sort));
  }

  /** What a fixpoint's variable stands for, and how many codata enclose its binder. */
  private record Binding(Pattern sort, boolean least, int codata) {}

  /** One pass over one family's fixpoint. */
  private final class Walk {
    private final Set<Pattern> leaves = new LinkedHashSet<>();
    private final Set<Pattern> spelt = new HashSet<>();
    private final List<Axiom> grounds = new ArrayList<>();
    private boolean standard = true;

    Optional<Checked> check(Family family) {
      return spellsOut(family.fixpoint(), family, family.sort(), Map.of(), 0)
          ? Optional.of(
              new Checked(
                  family, ImmutableList.copyOf(leaves), standard, ImmutableSet.copyOf(grounds)))
          : Optional.empty();
    }

    private boolean spellsOut(
        Pattern set, Family family, Pattern sort, Map<Pattern, Binding> outer, int codata) {
      Map<Pattern, Binding> scope = new HashMap<>(outer);
      if (set instanceof Fixpoint fixpoint) {
        if ((set instanceof Nu) != family.isCodata()) {
          return false;
        }
        scope.put(fixpoint.variable(), new Binding(sort, set instanceof Mu, codata));
      }
      if (spelt.add(family.sort())) {
        grounds.addAll(family.grounds());
      }
      int below = family.isCodata() ? codata + 1 : codata;
      Set<Pattern> seen = new HashSet<>();
      for (Pattern alternative : Patterns.disjuncts(withoutBound(body(set), sort))) {
        Family.Case found = family.cases().get(Patterns.head(alternative));
        List<Pattern> arguments = Patterns.arguments(alternative);
        if (found == null
            || !seen.add(found.symbol())
            || arguments.size() != found.fields().size()) {
          return false;
        }
        List<Pattern> fields = family.at(sort, found.fields());
        for (int i = 0; i < fields.size(); i++) {
          if (!standsFor(arguments.get(i), fields.get(i), scope, below)) {
            return false;
          }
        }
      }
      return seen.size() == family.cases().size();
    }

    private boolean standsFor(Pattern set, Pattern sort, Map<Pattern, Binding> scope, int codata) {
      if (set instanceof SetVar) {
        Binding binding = scope.get(set);
        if (binding != null && binding.least() && binding.codata() < codata) {
          standard = false;
        }
        return binding != null && binding.sort().equals(sort);
      } else if (set.equals(Patterns.inh(sort))) {
        if (codata == 0) {
          leaves.add(sort);
        }
        return true;
      }
      Arrow wanted = functionFields.labellings().arrow(sort).orElse(null);
      if (wanted != null) {
        return functionFields
            .labellings()
            .set(set)
            .filter(it -> it.into(wanted.labels()).equals(wanted))
            .filter(it -> standsFor(it.labels(), wanted.labels(), scope, codata))
            .isPresent();
      }
      Family family = candidates.get(Patterns.head(sort));
      return family != null
          && isInstance(sort, family, grounds)
          && (!(set instanceof Nu) || isBounded(body(set), sort))
          && spellsOut(set, family, sort, scope, codata);
    }
  }
}
