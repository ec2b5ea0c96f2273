package nojunk.syntax.mlt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Mu;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Nu;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.Rejection;
import nojunk.syntax.Wording;
import nojunk.syntax.mlt.Expression.Application;
import nojunk.syntax.mlt.Expression.Binding;
import nojunk.syntax.mlt.Expression.Name;
import nojunk.syntax.mlt.Expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Turns the expressions of one spec into patterns: resolves names, expands notations and checks
 * positivity. Binders in the results are tagged until {@link #finish}. A mistake is logged and the
 * work goes on; only a broken limit throws {@link Rejection}.
 */
final class PatternElaborator {
  /** Stands for a part in error. As a symbol, it causes no further error. */
  private static final Pattern FAULTY = new Pattern.Symbol("<error>");

  private final Reading reading;
  private final Budget budget;
  private final Scope scope;
  private final UndeclaredNames undeclared;
  private @Nullable Map<Pattern, Token> places;

  PatternElaborator(Reading reading, Scope scope, UndeclaredNames undeclared) {
    this.reading = reading;
    this.budget = reading.budget();
    this.scope = scope;
    this.undeclared = undeclared;
  }

  Pattern elaborate(Expression expression, Locals locals) {
    return elaborate(expression, locals, 0);
  }

  /** Also notes where each part was written, in a map that goes by identity. */
  Pattern elaborate(Expression expression, Locals locals, Map<Pattern, Token> noted) {
    places = noted;
    try {
      return elaborate(expression, locals);
    } finally {
      places = null;
    }
  }

  /** The pattern as a theory holds it. */
  Pattern finish(Pattern pattern, Token place) {
    budget.spendOnWalk(budget.admit(pattern, place), place);
    return BinderNames.untag(pattern);
  }

  /** {@link Patterns#hasSort} with its binder tagged, so that no notation argument is captured. */
  Pattern hasSort(Pattern pattern, Pattern sort) {
    ElementVar z = new ElementVar(reading.tagged("z"));
    return Patterns.exists(z, sort, new Equals(pattern, z));
  }

  private Pattern elaborate(Expression expression, Locals locals, int depth) {
    if (depth > Limits.NESTING) {
      throw Limits.tooDeep(expression.place());
    }
    Pattern pattern;
    if (expression instanceof Name name) {
      pattern = applyName(name, List.of(), locals);
    } else if (expression instanceof Application application) {
      List<Pattern> arguments = elaborateAll(application.arguments(), locals, depth + 1);
      pattern =
          application.head() instanceof Name name
              ? applyName(name, arguments, locals)
              : Patterns.apply(elaborate(application.head(), locals, depth + 1), arguments);
    } else if (expression instanceof Operation operation) {
      pattern = operation(operation.place(), elaborateAll(operation.operands(), locals, depth + 1));
    } else {
      pattern = binding((Binding) expression, locals, depth + 1);
    }
    if (places != null) {
      // All uses of a name share one object, so each gets a copy.
      if (pattern instanceof Pattern.Symbol symbol) {
        pattern = new Pattern.Symbol(symbol.name());
      } else if (pattern instanceof Variable variable) {
        pattern = variable.renamed(variable.name());
      }
      places.put(pattern, expression.place());
    }
    return budget.admit(pattern, expression.place());
  }

  private List<Pattern> elaborateAll(List<Expression> expressions, Locals locals, int depth) {
    List<Pattern> patterns = new ArrayList<>();
    for (Expression expression : expressions) {
      patterns.add(elaborate(expression, locals, depth));
    }
    return patterns;
  }

  private Pattern applyName(Name name, List<Pattern> arguments, Locals locals) {
    Optional<Variable> local = locals.find(name.name());
    if (local.isPresent()) {
      return Patterns.apply(local.get(), arguments);
    }
    Optional<Meaning> meaning = scope.find(name.name());
    if (meaning.isEmpty() && (name.name().equals("fold") || name.name().equals("unfold"))) {
      return Patterns.apply(reading.fold(name.place()), arguments);
    } else if (meaning.isEmpty()) {
      undeclared.add(name, locals);
    } else if (meaning.get() instanceof Meaning.Atom atom) {
      return Patterns.apply(atom.pattern(), arguments);
    } else if (meaning.get() instanceof Meaning.Template template) {
      return expand(name, template, arguments);
    }
    return FAULTY;
  }

  private Pattern expand(Name name, Meaning.Template template, List<Pattern> arguments) {
    int arity = template.parameters().size();
    if (arguments.size() < arity) {
      String message =
          String.format(
              "notation '%s' takes %s and has %d here; apply it to all of them",
              name.name(), Wording.counted(arity, "argument"), arguments.size());
      reading.errors().add(name.place(), message);
      return FAULTY;
    }
    Map<Variable, Pattern> values = new HashMap<>();
    for (int i = 0; i < arity; i++) {
      values.put(template.parameters().get(i), arguments.get(i));
    }
    Pattern expansion = budget.admit(replace(template.body(), values), name.place());
    return Patterns.apply(expansion, arguments.subList(arity, arguments.size()));
  }

  private static Pattern replace(Pattern pattern, Map<Variable, Pattern> values) {
    if (values.isEmpty()) {
      return pattern;
    }
    return pattern instanceof Variable variable
        ? values.getOrDefault(variable, variable)
        : pattern.map(child -> replace(child, values));
  }

  private Pattern operation(Token operator, List<Pattern> operands) {
    return switch (operator.kind()) {
      case TOP, AND -> Patterns.and(operands);
      case BOTTOM, OR -> Patterns.or(operands);
      case NOT -> new Not(operands.get(0));
      case CEIL, OPEN_CEIL -> new Ceil(operands.get(0));
      case FLOOR, OPEN_FLOOR -> new Floor(operands.get(0));
      case IMPLIES -> new Implies(operands.get(0), operands.get(1));
      case IFF -> new Iff(operands.get(0), operands.get(1));
      case EQUALS -> new Equals(operands.get(0), operands.get(1));
      case DIFFERS -> new Not(new Equals(operands.get(0), operands.get(1)));
      case IN, SUBSET -> new Subset(operands.get(0), operands.get(1));
      case COLON -> hasSort(operands.get(0), operands.get(1));
      case NAME ->
          Patterns.or(
              Patterns.and(operands.get(0), operands.get(1)),
              Patterns.and(new Not(operands.get(0)), operands.get(2)));
      default -> throw new IllegalArgumentException("not an operator: " + operator.kind());
    };
  }

  private Pattern binding(Binding binding, Locals locals, int depth) {
    Pattern sort =
        binding.sort().isPresent() ? elaborate(binding.sort().get(), locals, depth) : null;
    Token binder = binding.place();
    if (binder.is(TokenKind.MU) || binder.is(TokenKind.NU)) {
      return fixpoint(binding, sort, locals, depth);
    }
    Deque<ElementVar> innermostFirst = new ArrayDeque<>();
    Locals inner = locals;
    for (Token name : binding.variables()) {
      ElementVar variable = new ElementVar(reading.tagged(name.value()));
      innermostFirst.push(variable);
      inner = inner.with(name.value(), variable);
    }
    Pattern pattern = elaborate(binding.body(), inner, depth);
    for (ElementVar x : innermostFirst) {
      if (binder.is(TokenKind.FORALL)) {
        pattern = sort == null ? new Forall(x, pattern) : Patterns.forall(x, sort, pattern);
      } else {
        pattern = sort == null ? new Exists(x, pattern) : Patterns.exists(x, sort, pattern);
      }
      pattern = budget.admit(pattern, binder);
    }
    return pattern;
  }

  /**
   * A notation's arguments cannot hold its own fixpoint variables, so one check serves all uses.
   */
  private Pattern fixpoint(Binding binding, @Nullable Pattern sort, Locals locals, int depth) {
    Token name = binding.variables().get(0);
    SetVar variable = new SetVar(reading.tagged(name.value()));
    Pattern body = elaborate(binding.body(), locals.with(name.value(), variable), depth);
    budget.spendOnWalk(body, binding.place());
    if (!Variables.isPositive(variable, body)) {
      String message =
          name.quoted()
              + " must occur only in positive positions of its fixpoint, with notations expanded;"
              + " keep it out of '=', '!=' and '<->', and under an even number of negations"
              + " ('not' and the left of '->', 'in' and 'subset' each count as one)";
      reading.errors().add(binding.place(), message);
    }
    Pattern bounded = sort == null ? body : Patterns.and(Patterns.inh(sort), body);
    return binding.place().is(TokenKind.MU) ? new Mu(variable, bounded) : new Nu(variable, bounded);
  }
}
