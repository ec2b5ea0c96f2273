package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nojunk.logic.Abbreviation;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.Rejection;
import nojunk.types.TypeTable;

/** Gathers a spec's functions, checks those that it defines, and states their axioms. */
final class Functions {
  private final Reading reading;
  private final PatternElaborator patterns;
  private final AxiomList axioms;
  private final Set<Operator> signatures = new LinkedHashSet<>();
  private final Map<Symbol, Defined> defined = new LinkedHashMap<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final IdentityHashMap<Pattern, Token> places = new IdentityHashMap<>();
  private final List<Symbol> helpers = new ArrayList<>();
  private final List<Abbreviation> abbreviations = new ArrayList<>();

  Functions(Reading reading, PatternElaborator patterns, AxiomList axioms) {
    this.reading = reading;
    this.patterns = patterns;
    this.axioms = axioms;
  }

  void addImported(Functions imported) {
    signatures.addAll(imported.signatures);
    imported.defined.forEach(defined::putIfAbsent);
  }

  /** Notes what {@code function} declares. Only sorts that are closed terms can be inferred. */
  void addSignature(Operator function) {
    if (hasPlainSorts(function)) {
      signatures.add(function);
    }
  }

  private static boolean hasPlainSorts(Operator function) {
    Pattern sorts = Patterns.apply(function.range(), function.domain());
    return Patterns.isTerm(sorts) && function.parameters().containsAll(Variables.free(sorts));
  }

  void addDraft(Draft draft) {
    Operator function = draft.operator();
    if (!hasPlainSorts(function)
        || reading.hasFold(Patterns.apply(function.range(), function.domain()))) {
      throw new Rejection(
          draft.place(),
          "the sorts of a definition are made of symbols and its own parameters, with notations"
              + " expanded; declare a sort, or make it a parameter");
    }
    signatures.add(function);
    drafts.add(draft);
  }

  /** Where to note the places of the parts of equations, by identity. */
  Map<Pattern, Token> places() {
    return places;
  }

  /** The axiom that the function is total, or else gives one element or none. */
  Pattern typing(Operator function, boolean partial, Token place) {
    if (function.domain().size() > Limits.NESTING) {
      throw Limits.tooDeep(place);
    }
    List<ElementVar> variables = new ArrayList<>();
    function
        .domain()
        .forEach(
            sort -> variables.add(new ElementVar(reading.tagged("x" + (variables.size() + 1)))));
    Pattern call = Patterns.apply(function.symbol(), variables);
    Pattern pattern = patterns.hasSort(call, function.range());
    if (partial) {
      pattern = Patterns.or(new Equals(call, Patterns.BOTTOM), pattern);
    }
    for (int i = variables.size() - 1; i >= 0; i--) {
      pattern =
          reading
              .budget()
              .admit(Patterns.forall(variables.get(i), function.domain().get(i), pattern), place);
    }
    return patterns.finish(function.forParameters(pattern), place);
  }

  /**
   * Call once, on a spec without errors whose types are expanded. Folds in its axioms and claims
   * are replaced in place.
   */
  void expand(String spec, SpecTypes types, Roles roles, List<Claim> claims) {
    if (drafts.isEmpty() && !reading.hasFolds()) {
      return;
    }
    int errorsBefore = reading.errors().count();
    TypeTable table =
        new TypeTable(Stream.concat(types.imported().stream(), types.own().stream()).toList());
    Operators operators = new Operators(table, roles, signatures);
    Folds folds = new Folds(reading, operators, spec);
    for (Axiom axiom : axioms.all()) {
      reading.attempt(() -> axioms.restate(axiom, folds.lift(axiom.pattern())));
    }
    for (int i = 0; i < claims.size(); i++) {
      int index = i;
      Claim old = claims.get(i);
      reading.attempt(
          () ->
              claims.set(
                  index,
                  new Claim(
                      old.name(),
                      folds.lift(old.pattern()),
                      old.expectsRefutation(),
                      old.origin())));
    }
    List<Defined> own = new ArrayList<>();
    drafts.forEach(draft -> own.add(state(draft, operators, folds)));
    for (Draft helper : folds.drafts()) {
      reading.attempt(() -> declare(helper));
      own.add(state(helper, operators, folds));
    }
    abbreviations.addAll(folds.abbreviations());
    own.forEach(definition -> defined.put(definition.operator().symbol(), definition));
    if (reading.errors().count() == errorsBefore) {
      new DefinitionChecks(reading, table, defined).run(own);
    }
  }

  private void declare(Draft helper) {
    Operator function = helper.operator();
    signatures.add(function);
    helpers.add(function.symbol());
    Pattern typing = typing(function, false, helper.place());
    Origin origin = helper.clauses().get(0).origin().showing(MltPrinter.print(typing));
    axioms.add(
        new Axiom(function.symbol().name() + ".Functional", typing, Axiom.Kind.GENERATED, origin));
  }

  private Defined state(Draft draft, Operators operators, Folds folds) {
    ImmutableList.Builder<Defined.Clause> clauses = ImmutableList.builder();
    for (Draft.Clause clause : draft.clauses()) {
      reading.attempt(
          () ->
              clauses.add(state(draft.operator(), clause, folds.lift(clause.right()), operators)));
    }
    return new Defined(draft.operator(), draft.corecursive(), draft.place(), clauses.build());
  }

  private Defined.Clause state(
      Operator function, Draft.Clause clause, Pattern right, Operators operators) {
    Token place = clause.place();
    List<Pattern> arguments = Patterns.arguments(clause.left());
    if (arguments.size() != function.domain().size()) {
      throw SortInference.wrongArity(function, arguments.size(), place);
    }
    List<ElementVar> variables = new ArrayList<>();
    arguments.forEach(argument -> collectVariables(argument, place, operators, variables));
    for (Variable variable : Variables.free(right)) {
      if (!variables.contains(variable)) {
        throw new Rejection(
            place,
            SortInference.quoted(variable) + " is free in this equation; bind it on the left");
      }
    }
    SortInference inference = new SortInference(operators, places, place);
    Supplier<Sorted> sortedLeft = inference.left(function, clause.left());
    Supplier<Sorted> sortedRight = inference.term(right, function.range());
    inference.solve();
    Defined.Clause sorted = new Defined.Clause(sortedLeft.get(), sortedRight.get(), place);
    Pattern law = new Equals(clause.left(), right);
    for (ElementVar variable : Lists.reverse(variables)) {
      Pattern sort = inference.sortOf(variable);
      law =
          reading.budget().admit(operators.types().functions().forall(variable, sort, law), place);
    }
    Pattern axiom = patterns.finish(function.forParameters(law), place);
    axioms.add(new Axiom(clause.label(), axiom, Axiom.Kind.DEFINED, clause.origin()));
    return sorted;
  }

  /** Rejects what is not made of constructors and of variables that occur once. */
  private void collectVariables(
      Pattern pattern, Token around, Operators operators, List<ElementVar> found) {
    Token place = places.getOrDefault(pattern, around);
    if (pattern instanceof ElementVar variable) {
      if (found.contains(variable)) {
        throw new Rejection(
            place,
            SortInference.quoted(variable)
                + " occurs twice on the left; rename one, and compare them by 'if'");
      }
      found.add(variable);
    } else if (operators.isConstructor(Patterns.head(pattern))) {
      Patterns.arguments(pattern).forEach(part -> collectVariables(part, place, operators, found));
    } else {
      throw new Rejection(
          place,
          SortInference.quoted(Patterns.head(pattern))
              + " is no constructor of a type; the left of an equation takes constructors, variables and '_'");
    }
  }

  /** The functions that stand for the spec's own folds. */
  ImmutableList<Symbol> helpers() {
    return ImmutableList.copyOf(helpers);
  }

  ImmutableList<Abbreviation> abbreviations() {
    return ImmutableList.copyOf(abbreviations);
  }
}
