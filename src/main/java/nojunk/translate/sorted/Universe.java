package nojunk.translate.sorted;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sort;
import nojunk.smt.Command;
import nojunk.smt.Datatypes;
import nojunk.smt.Names;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * The sorts and names of one script. Integers and Booleans are the solver's own. All other carriers
 * lie in one SMT sort, where {@code kind} numbers each element's least sort, so an inclusion costs
 * nothing. Without inclusions the carriers are disjoint, as any model's can be made.
 */
final class Universe {
  static final String ELEMENT = "Element";
  static final String INT = "Int";
  private static final String KIND = "kind";

  /** So many consecutive kinds are tested as a range. */
  private static final int RUN = 3;

  private final AxiomIndex index;
  private final Names names = new Names();
  private final Map<Sort, Integer> kinds = new HashMap<>();
  private final Map<Sort, String> guards = new LinkedHashMap<>();
  private final Map<Object, String> functions = new HashMap<>();
  private final Set<String> uninterpreted = new LinkedHashSet<>();
  private final List<Command> declarations = new ArrayList<>();
  private final List<Command> typings = new ArrayList<>();
  private Set<Sentence> support = new LinkedHashSet<>();

  Universe(AxiomIndex index) {
    this.index = index;
  }

  /** Notes that the assertion being built rests on the sentence. */
  void rely(Sentence sentence) {
    support.add(sentence);
  }

  /** What was relied on since the last call. */
  Set<Sentence> takeSupport() {
    Set<Sentence> taken = support;
    support = new LinkedHashSet<>();
    return taken;
  }

  String smtSort(Sort sort) {
    index.carrier(sort).ifPresent(this::rely);
    if (!index.below(sort).isEmpty()) {
      index.injections().ifPresent(this::rely);
    }
    return index.isIntegers(sort) ? INT : index.isBooleans(sort) ? Terms.BOOL : ELEMENT;
  }

  Var variable(String hint, Sort sort) {
    return names.variable(hint, smtSort(sort));
  }

  String fresh(String hint) {
    return names.fresh(hint);
  }

  /** That the term, which has the sort's SMT sort, is an element of it. */
  Term has(Term term, Sort sort) {
    return smtSort(sort).equals(ELEMENT)
        ? Terms.call(guards.computeIfAbsent(sort, unused -> fresh("is" + sort.name())), term)
        : Terms.TRUE;
  }

  /** That the element lies in no proper subsort of the sort. */
  Term isOwn(Term element, Sort sort) {
    return equal(kind(element), number(kindOf(sort)));
  }

  static Term kind(Term element) {
    return Terms.call(KIND, element);
  }

  private int kindOf(Sort sort) {
    return kinds.computeIfAbsent(sort, unused -> kinds.size());
  }

  static Term equal(Term left, Term right) {
    return left.equals(right) ? Terms.TRUE : Terms.call("=", left, right);
  }

  static Term number(int value) {
    return Terms.call(Integer.toString(value));
  }

  /** The element of a subsort as one of the sort above it. */
  Term include(Term term, Sort from, Sort to) {
    if (from.equals(to)) {
      return term;
    } else if (!index.isWithin(from, to)) {
      throw new Untranslatable(from + " is no subsort of " + to);
    }
    String source = smtSort(from);
    if (smtSort(to).equals(source)) {
      return term;
    }
    boolean isNew = !functions.containsKey(List.of("box", from));
    String box = declare(List.of("box", from), "box" + from.name(), List.of(source), ELEMENT);
    if (isNew) {
      String unbox = declare(List.of("unbox", from), "unbox", List.of(ELEMENT), source);
      Var x = variable("x", from);
      Term boxed = Terms.call(box, x);
      assume(List.of(x), Terms.and(isOwn(boxed, from), equal(Terms.call(unbox, boxed), x)), boxed);
    }
    return Terms.call(box, term);
  }

  /** The name of an uninterpreted function, declared at its first use. */
  String declare(Object key, String hint, List<String> domain, String range) {
    String name = functions.get(key);
    if (name == null) {
      name = fresh(hint);
      functions.put(key, name);
      uninterpreted.add(name);
      declarations.add(new Command.Declare(name, ImmutableList.copyOf(domain), range));
    }
    return name;
  }

  /**
   * A function whose values lie in the range. That holds off its domain too, where it may be given
   * any value, since no sort is empty.
   */
  String function(Object key, String hint, List<Sort> domain, Sort range) {
    boolean isNew = !functions.containsKey(key);
    String name = declare(key, hint, domain.stream().map(this::smtSort).toList(), smtSort(range));
    if (isNew) {
      List<Var> arguments = domain.stream().map(sort -> variable("x", sort)).toList();
      Term call = Terms.call(name, arguments);
      assume(arguments, has(call, range), call);
    }
    return name;
  }

  /** Some element of the variable's sort. */
  Term constant(Formula.Var variable) {
    return Terms.call(function(variable, variable.name(), List.of(), variable.sort()));
  }

  boolean isUninterpreted(String function) {
    return uninterpreted.contains(function);
  }

  private void assume(List<Var> variables, Term formula, Term trigger) {
    if (!formula.equals(Terms.TRUE)) {
      typings.add(new Command.Assert(Terms.triggered(variables, formula, List.of(trigger))));
    }
  }

  /** The sorts that a guard has been asked for so far. */
  List<Sort> sorts() {
    return List.copyOf(guards.keySet());
  }

  /** All that the assertions need before them. Without the typings it has no quantifier. */
  List<Command> preamble(boolean withTypings) {
    List<Command> commands = new ArrayList<>();
    commands.add(Datatypes.opaque(ELEMENT));
    commands.add(new Command.Declare(KIND, ImmutableList.of(ELEMENT), INT));
    guards.forEach((sort, name) -> commands.add(guard(sort, name)));
    commands.addAll(declarations);
    if (withTypings) {
      commands.addAll(typings);
    }
    return commands;
  }

  private Command guard(Sort sort, String name) {
    Var x = names.variable("x", ELEMENT);
    List<Integer> own = new ArrayList<>(List.of(kindOf(sort)));
    index.below(sort).forEach(lower -> own.add(kindOf(lower)));
    own.sort(null);
    List<Term> runs = new ArrayList<>();
    for (int start = 0, end = 0; start < own.size(); start = ++end) {
      while (end + 1 < own.size() && own.get(end + 1) == own.get(end) + 1) {
        end++;
      }
      if (end - start + 1 >= RUN) {
        runs.add(Terms.call("<=", number(own.get(start)), kind(x), number(own.get(end))));
      } else {
        own.subList(start, end + 1).forEach(it -> runs.add(equal(kind(x), number(it))));
      }
    }
    return new Command.Define(name, ImmutableList.of(x), Terms.BOOL, Terms.or(runs));
  }
}
