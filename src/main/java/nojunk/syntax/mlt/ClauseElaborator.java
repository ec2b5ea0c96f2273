package nojunk.syntax.mlt;

import static com.google.common.collect.ImmutableList.toImmutableList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.syntax.Rejection;
import nojunk.syntax.mlt.Expression.Application;
import nojunk.syntax.mlt.Expression.Name;
import nojunk.syntax.mlt.Roles.Role;

/** Turns one equation of a {@code rec} or {@code corec} into patterns. */
final class ClauseElaborator {
  private static final String WILDCARD = "_";

  private final Reading reading;
  private final Scope scope;
  private final Roles roles;
  private final PatternElaborator patterns;
  private Locals locals = Locals.NONE;
  private int wildcards;

  ClauseElaborator(Reading reading, Scope scope, Roles roles, PatternElaborator patterns) {
    this.reading = reading;
    this.scope = scope;
    this.roles = roles;
    this.patterns = patterns;
  }

  /** Call once. It notes the place of each part of the result. */
  Draft.Clause elaborate(
      Token function,
      Declaration.Clause clause,
      String label,
      Origin origin,
      Map<Pattern, Token> places) {
    Expression head = clause.left() instanceof Application it ? it.head() : clause.left();
    if (!(head instanceof Name name && name.name().equals(function.value()))) {
      throw new Rejection(
          head.place(), "an equation of " + function.quoted() + " must start with that name");
    }
    List<Expression> written = clause.left() instanceof Application it ? it.arguments() : List.of();
    List<Pattern> arguments = new ArrayList<>();
    for (Expression argument : written.stream().map(this::bind).toList()) {
      arguments.add(patterns.elaborate(argument, locals, places));
    }
    boolean conditionals = scope.find("if").isEmpty() && locals.find("if").isEmpty();
    Expression body = PatternParser.body(clause.right().fork(), conditionals);
    Pattern left = Patterns.apply(new Symbol(function.value()), arguments);
    return new Draft.Clause(
        left, patterns.elaborate(body, locals, places), head.place(), label, origin);
  }

  /** Binds the names that are neither constructors nor notations. Each wildcard gets its own. */
  private Expression bind(Expression pattern) {
    if (pattern instanceof Application application) {
      return new Application(
          application.head(),
          application.arguments().stream().map(this::bind).collect(toImmutableList()));
    }
    if (!(pattern instanceof Name name)
        || roles.has(name.name(), Role.CONSTRUCTOR)
        || scope.find(name.name()).filter(it -> !(it instanceof Meaning.Atom)).isPresent()) {
      return pattern;
    }
    boolean wild = name.name().equals(WILDCARD);
    String key = wild ? BinderNames.tagged(WILDCARD, wildcards++) : name.name();
    if (locals.find(key).isEmpty()) {
      locals = locals.with(key, new ElementVar(reading.tagged(wild ? "_" + wildcards : key)));
    }
    return new Name(key, name.place());
  }
}
