package nojunk.syntax.mlt;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.Rejection;
import nojunk.types.Type;
import nojunk.types.TypeDeclaration;
import nojunk.types.TypeDeclaration.Fixpoint;

/** Resolves the names in types. No variable in a result hides another. */
final class TypeElaborator {
  static final CharMatcher SUPERSCRIPT = CharMatcher.anyOf("⁰¹²³⁴⁵⁶⁷⁸⁹");

  private final Reading reading;
  private final Scope scope;
  private final PatternElaborator patterns;

  /** Variables are tagged while notations expand, so that they capture no declared variable. */
  private final Map<Variable, ElementVar> untagged = new HashMap<>();

  TypeElaborator(Reading reading, Scope scope, PatternElaborator patterns) {
    this.reading = reading;
    this.scope = scope;
    this.patterns = patterns;
  }

  /** The result means nothing if an error was logged or a name is undeclared. */
  TypeDeclaration elaborate(Declaration.OfType declaration, Origin origin) {
    Symbol name = symbol(declaration.name());
    if (declaration instanceof Declaration.Functor functor) {
      String variable = functor.variable().value();
      return new TypeDeclaration.Functor(
          name, new ElementVar(variable), body(variable, functor.body()), origin);
    }
    Fixpoint fixpoint =
        declaration.keyword().is(TokenKind.DATA) ? Fixpoint.INITIAL : Fixpoint.FINAL;
    if (declaration instanceof Declaration.OfFunctor type) {
      return new TypeDeclaration.OfFunctor(name, fixpoint, functor(type.functor()), origin);
    }
    Declaration.Algebraic type = (Declaration.Algebraic) declaration;
    Locals locals = Locals.NONE;
    ImmutableList.Builder<ElementVar> parameters = ImmutableList.builder();
    for (Token parameter : type.parameters()) {
      parameters.add(new ElementVar(parameter.value()));
      locals = bind(parameter.value(), new ElementVar(parameter.value()), locals);
    }
    ImmutableList.Builder<TypeDeclaration.Constructor> constructors = ImmutableList.builder();
    for (Declaration.Constructor constructor : type.constructors()) {
      constructors.add(constructor(constructor, locals));
    }
    return new TypeDeclaration.Algebraic(
        name, fixpoint, parameters.build(), constructors.build(), origin);
  }

  /** The body of a functor in the given variable. */
  Type body(String variable, TypeExpression body) {
    return type(body, bind(variable, new ElementVar(variable), Locals.NONE));
  }

  private Symbol functor(Token name) {
    Pattern meant = patterns.elaborate(new Expression.Name(name.value(), name), Locals.NONE);
    if (meant instanceof Symbol symbol && !reading.hasFold(meant)) {
      return symbol;
    }
    throw new Rejection(name, name.quoted() + " is no functor; declare one with 'functor'");
  }

  private TypeDeclaration.Constructor constructor(Declaration.Constructor written, Locals locals) {
    return new TypeDeclaration.Constructor(
        symbol(written.name()),
        written.fields().stream()
            .map(
                field ->
                    new TypeDeclaration.Field(
                        field.name().map(TypeElaborator::symbol), type(field.type(), locals)))
            .collect(toImmutableList()));
  }

  private Locals bind(String name, ElementVar variable, Locals locals) {
    ElementVar tagged = new ElementVar(reading.tagged(name));
    untagged.put(tagged, variable);
    return locals.with(name, tagged);
  }

  private Type type(TypeExpression type, Locals locals) {
    if (type instanceof TypeExpression.Sort sort) {
      return sort(sort.term(), locals);
    } else if (type instanceof TypeExpression.Numeral numeral) {
      return new Type.Numeral(numeral.size());
    } else if (type instanceof TypeExpression.Sum sum) {
      return new Type.Sum(types(sum.summands(), locals));
    } else if (type instanceof TypeExpression.Product product) {
      return new Type.Product(types(product.factors(), locals));
    } else if (type instanceof TypeExpression.Power power) {
      return new Type.Power(type(power.base(), locals), type(power.exponent(), locals));
    }
    TypeExpression.DependentSum sum = (TypeExpression.DependentSum) type;
    ElementVar shape =
        (ElementVar)
            Variables.apart(
                new ElementVar(sum.shape()),
                locals.variables().stream().map(untagged::get).collect(Collectors.toSet()));
    return new Type.DependentSum(
        shape, type(sum.shapes(), locals), type(sum.body(), bind(sum.shape(), shape, locals)));
  }

  private ImmutableList<Type> types(List<TypeExpression> types, Locals locals) {
    return types.stream().map(type -> type(type, locals)).collect(toImmutableList());
  }

  private Type sort(Expression term, Locals locals) {
    if (term instanceof Expression.Name name && !isKnown(name.name(), locals)) {
      String base = SUPERSCRIPT.trimTrailingFrom(name.name());
      if (isKnown(base, locals)) {
        int exponent = TypeParser.numeral(name.name().substring(base.length()), name.place());
        return new Type.Power(
            sort(new Expression.Name(base, name.place()), locals), new Type.Numeral(exponent));
      }
    }
    Pattern pattern = patterns.elaborate(term, locals);
    reading.budget().spendOnWalk(pattern, term.place());
    if (!Patterns.isTerm(pattern)
        || reading.hasFold(pattern)
        || !untagged.keySet().containsAll(Variables.free(pattern))) {
      throw new Rejection(
          term.place(),
          "a sort in a type is made of symbols and the type's own variables, with notations"
              + " expanded; declare a sort for this one, or make it a parameter");
    }
    return new Type.Sort(Variables.substitute(pattern, untagged));
  }

  private boolean isKnown(String name, Locals locals) {
    return locals.find(name).isPresent() || scope.find(name).isPresent();
  }

  private static Symbol symbol(Token name) {
    return new Symbol(name.value());
  }
}
