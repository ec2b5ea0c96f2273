package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Abbreviation;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.mlt.DependencyOrder.Reference;

/** Elaborates a spec's notations, each after those that it uses. */
final class Notations {
  private record Pending(Expression expression, Locals locals) {}

  private final Reading reading;
  private final Scope scope;
  private final Map<String, Declaration.Notation> declared = new LinkedHashMap<>();
  private final List<Abbreviation> abbreviations = new ArrayList<>();

  Notations(Reading reading, Scope scope) {
    this.reading = reading;
    this.scope = scope;
  }

  void declare(Declaration.Notation notation) {
    if (scope.declare(notation.name(), new Meaning.Unavailable())) {
      declared.put(notation.name().value(), notation);
    }
  }

  /** Call once every name of the spec is declared. */
  void defineAll(PatternElaborator elaborator) {
    Map<String, List<Reference>> references = new LinkedHashMap<>();
    declared.forEach((name, notation) -> references.put(name, freeNames(notation)));
    for (String name : DependencyOrder.of(references, this::reportRecursion)) {
      Declaration.Notation notation = declared.get(name);
      if (notation != null) {
        reading.attempt(() -> define(notation, elaborator));
      }
    }
  }

  private void reportRecursion(Token place, String cycle) {
    String message = "a notation cannot be recursive (" + cycle + "); use 'mu' or 'nu' instead";
    reading.errors().add(place, message);
  }

  private void define(Declaration.Notation notation, PatternElaborator elaborator) {
    ImmutableList.Builder<Variable> parameters = ImmutableList.builder();
    Locals locals = Locals.NONE;
    for (Token name : notation.parameters()) {
      Variable parameter = new SetVar(reading.tagged(name.value()));
      parameters.add(parameter);
      locals = locals.with(name.value(), parameter);
    }
    Pattern body = elaborator.elaborate(notation.body(), locals);
    Meaning.Template template = new Meaning.Template(parameters.build(), body);
    scope.define(notation.name(), template);
    reading.budget().spendOnWalk(body, notation.name());
    noteAbbreviation(notation.name().value(), template);
  }

  /** The notations that a report can read back from a term. */
  ImmutableList<Abbreviation> abbreviations() {
    return ImmutableList.copyOf(abbreviations);
  }

  private void noteAbbreviation(String name, Meaning.Template template) {
    if (!(Patterns.head(template.body()) instanceof Symbol)
        || reading.hasFold(template.body())
        || !Variables.free(template.body()).equals(Set.copyOf(template.parameters()))) {
      return;
    }
    Map<Variable, ElementVar> elements = new LinkedHashMap<>();
    template
        .parameters()
        .forEach(each -> elements.put(each, new ElementVar("x" + (elements.size() + 1))));
    Pattern expansion = Variables.substitute(template.body(), elements);
    if (Patterns.isTerm(expansion)) {
      Pattern shorthand = Patterns.apply(new Symbol(name), List.copyOf(elements.values()));
      abbreviations.add(new Abbreviation(shorthand, expansion));
    }
  }

  /** The first use of each name that the body does not bind. */
  private static List<Reference> freeNames(Declaration.Notation notation) {
    Map<String, Reference> found = new LinkedHashMap<>();
    Deque<Pending> pending = new ArrayDeque<>();
    pending.add(new Pending(notation.body(), hiding(notation.parameters(), Locals.NONE)));
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      Locals locals = next.locals();
      if (next.expression() instanceof Expression.Name name) {
        if (locals.find(name.name()).isEmpty()) {
          found.putIfAbsent(name.name(), new Reference(name.name(), name.place()));
        }
      } else if (next.expression() instanceof Expression.Application application) {
        pending.add(new Pending(application.head(), locals));
        application.arguments().forEach(part -> pending.add(new Pending(part, locals)));
      } else if (next.expression() instanceof Expression.Operation operation) {
        operation.operands().forEach(part -> pending.add(new Pending(part, locals)));
      } else if (next.expression() instanceof Expression.Binding binding) {
        binding.sort().ifPresent(sort -> pending.add(new Pending(sort, locals)));
        pending.add(new Pending(binding.body(), hiding(binding.variables(), locals)));
      }
    }
    return List.copyOf(found.values());
  }

  private static Locals hiding(List<Token> names, Locals outer) {
    Locals locals = outer;
    for (Token name : names) {
      locals = locals.with(name.value(), new SetVar(name.value()));
    }
    return locals;
  }
}
