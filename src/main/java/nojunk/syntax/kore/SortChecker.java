package nojunk.syntax.kore;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Mistake;
import nojunk.syntax.Wording;
import nojunk.syntax.kore.Signature.Scope;
import nojunk.syntax.kore.Signature.SymbolEntry;
import nojunk.syntax.kore.Syntax.Call;
import nojunk.syntax.kore.Syntax.Term;

/**
 * Checks the sorts of one sentence and makes its formula. Nested conjunctions become one, and so do
 * disjunctions, which associativity and the units top and bottom allow.
 */
final class SortChecker {
  private final Signature signature;
  private final Aliases aliases;
  private final DomainValues values;
  private final Scope scope;
  private final Map<String, String> variableNames = new HashMap<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Map<String, Var> bound = new HashMap<>();

  SortChecker(Signature signature, Aliases aliases, DomainValues values, Scope scope) {
    this.signature = signature;
    this.aliases = aliases;
    this.values = values;
    this.scope = scope;
  }

  /** The whole pattern of an axiom or claim. */
  Formula sentence(Term term) {
    Formula formula = formula(term);
    Extent.of(formula, term.at());
    return formula;
  }

  Formula formula(Term term, Sort expected) {
    Formula formula = formula(term);
    checkSort(term, formula.sort(), expected);
    return formula;
  }

  private static void checkSort(Term term, Sort found, Sort expected) {
    if (!found.equals(expected)) {
      throw new Mistake(term.at(), "this has sort " + found + ", where " + expected + " is needed");
    }
  }

  private Formula formula(Term term) {
    if (term instanceof Syntax.Variable written) {
      Var variable = variable(written);
      Var binder = bound.getOrDefault(written.name(), variable);
      if (!binder.equals(variable)) {
        throw new Mistake(
            term.at(),
            written.name()
                + " is bound with sort "
                + binder.sort()
                + ", and has "
                + variable.sort()
                + " here");
      }
      return variable;
    }
    if (!(term instanceof Call call)) {
      throw new Mistake(term.at(), "a string has no sort of its own; put it in \\dv");
    }
    Primitive primitive = Primitive.named(call.name());
    return primitive == null ? application(call) : primitive(primitive, call);
  }

  private Var variable(Syntax.Variable written) {
    String name =
        variableNames.computeIfAbsent(
            written.isSet() ? written.name().substring(1) : written.name(), this::newName);
    return new Var(name, signature.sort(written.sort(), scope), written.isSet());
  }

  /**
   * K's own {@code X0} and a user's {@code VarX0} may meet in one sentence, and must stay apart.
   */
  private String newName(String identifier) {
    String plain = KNames.plain(identifier, "Var");
    // Spaces and colons mark the variables that nojunk makes.
    String name = plain.contains(" ") || plain.contains(":") ? identifier : plain;
    for (String next = identifier; !takenNames.add(name); next += "'") {
      name = next;
    }
    return name;
  }

  private Formula primitive(Primitive primitive, Call call) {
    return switch (primitive) {
      case TOP, AND -> junction(Connective.AND, call);
      case BOTTOM, OR -> junction(Connective.OR, call);
      case NOT, IMPLIES, IFF ->
          new Connect(Connective.valueOf(primitive.name()), operands(call), sort(call, 0));
      case CEIL, FLOOR, EQUALS, IN ->
          new Predicate(Test.valueOf(primitive.name()), operands(call), sort(call, 1));
      case EXISTS, FORALL, MU, NU -> binding(Binder.valueOf(primitive.name()), call);
      case NEXT -> new Apply(Op.next(sort(call, 0)), operands(call));
      case REWRITES -> {
        List<Formula> sides = operands(call);
        yield Formulas.implies(
            sides.get(0), Formulas.apply(Op.next(sort(call, 0)), List.of(sides.get(1))));
      }
      case DV -> value(call);
      case LEFT_ASSOC, RIGHT_ASSOC ->
          associated((Call) call.arguments().get(0), primitive == Primitive.LEFT_ASSOC);
    };
  }

  private Sort sort(Call call, int index) {
    return signature.sort(call.sorts().get(index), scope);
  }

  /** The operands of a primitive, which all have its first sort. */
  private ImmutableList<Formula> operands(Call call) {
    return arguments(call, Collections.nCopies(call.arguments().size(), sort(call, 0)));
  }

  private ImmutableList<Formula> arguments(Call call, List<Sort> sorts) {
    Formula[] formulas = new Formula[sorts.size()];
    for (int i = 0; i < formulas.length; i++) {
      formulas[i] = formula(call.arguments().get(i), sorts.get(i));
    }
    return ImmutableList.copyOf(formulas);
  }

  private Formula junction(Connective connective, Call call) {
    Sort sort = sort(call, 0);
    List<Formula> operands = new ArrayList<>();
    collect(connective, call, sort, operands);
    return connective == Connective.AND
        ? Formulas.and(sort, operands)
        : Formulas.or(sort, operands);
  }

  private void collect(Connective connective, Call call, Sort sort, List<Formula> operands) {
    for (Term term : call.arguments()) {
      if (term instanceof Call inner && inner.name().equals(call.name())) {
        checkSort(inner, sort(inner, 0), sort);
        collect(connective, inner, sort, operands);
      } else {
        Formula operand = formula(term, sort);
        operands.addAll(Formulas.is(connective, operand) ? operand.parts() : List.of(operand));
      }
    }
  }

  private Formula binding(Binder binder, Call call) {
    Syntax.Variable written = (Syntax.Variable) call.arguments().get(0);
    Var variable = variable(written);
    Var outer = bound.put(written.name(), variable);
    Formula body =
        formula(call.arguments().get(1), variable.isSet() ? variable.sort() : sort(call, 0));
    bound.compute(written.name(), (name, inner) -> outer);
    if (variable.isSet()) {
      Extent.of(body, call.at());
      if (!Formulas.isPositive(variable, body)) {
        throw new Mistake(
            written.at(),
            written.name()
                + " is negated or compared in the body of "
                + call.name()
                + ", so there may be no fixpoint");
      }
    }
    return new Bind(binder, variable, body);
  }

  private Formula value(Call call) {
    Sort sort = sort(call, 0);
    if (sort.isParameter()) {
      throw new Mistake(
          call.sorts().get(0).at(),
          "a domain value needs a declared sort, and " + sort + " is a parameter");
    }
    return values.read(
        (Syntax.Text) call.arguments().get(0), sort, signature.sortEntry(call.sorts().get(0)));
  }

  private Formula application(Call call) {
    SymbolEntry entry = signature.symbol(call, scope);
    Op op = instance(entry, call);
    if (call.arguments().size() != op.domain().size()) {
      throw new Mistake(
          call.at(), Wording.takes(call.name(), op.domain().size(), "argument", call.arguments()));
    }
    return applied(entry, op, arguments(call, op.domain()), call);
  }

  private Op instance(SymbolEntry entry, Call call) {
    List<Sort> parameters = entry.op().sorts();
    if (call.sorts().size() != parameters.size()) {
      throw new Mistake(
          call.at(), Wording.takes(call.name(), parameters.size(), "sort", call.sorts()));
    }
    Map<Sort, Sort> bindings = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      bindings.put(parameters.get(i), sort(call, i));
    }
    return entry.op().with(bindings);
  }

  private Formula applied(SymbolEntry entry, Op op, List<Formula> arguments, Call call) {
    return entry.syntax().alias().isPresent()
        ? aliases.expand(entry, op, arguments, call.at())
        : Formulas.apply(op, arguments);
  }

  /** Folds a binary symbol over the operands. One operand stands for itself. */
  private Formula associated(Call call, boolean leftwards) {
    if (Primitive.named(call.name()) != null) {
      return formula(call);
    }
    SymbolEntry entry = signature.symbol(call, scope);
    Op op = instance(entry, call);
    if (op.domain().size() != 2) {
      throw new Mistake(call.at(), call.name() + " must take 2 arguments to associate");
    }
    List<Term> terms = leftwards ? call.arguments() : Lists.reverse(call.arguments());
    Sort gathered = op.domain().get(leftwards ? 0 : 1);
    Formula whole = formula(terms.get(0));
    for (Term term : terms.subList(1, terms.size())) {
      checkSort(terms.get(0), whole.sort(), gathered);
      Formula next = formula(term, op.domain().get(leftwards ? 1 : 0));
      whole = applied(entry, op, leftwards ? List.of(whole, next) : List.of(next, whole), call);
    }
    return whole;
  }
}
