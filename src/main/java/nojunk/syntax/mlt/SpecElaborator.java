package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import nojunk.logic.Abbreviation;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Theory;
import nojunk.syntax.mlt.Roles.Role;

/**
 * Turns one spec into a theory. Order does not matter because it works in passes: imports, then
 * {@link #declare} for every declaration's names, then notations, then {@link #state} for every
 * declaration's axioms and claims, then the axioms of its types, and last those of its definitions.
 */
final class SpecElaborator {
  private final SpecSyntax syntax;
  private final Reading reading;
  private final int errorsBefore;
  private final Scope scope;
  private final UndeclaredNames undeclared;
  private final PatternElaborator patterns;
  private final Notations notations;
  private final Labels labels;
  private final Roles roles;
  private final AxiomList axioms = new AxiomList();
  private final TypeExpansion types;
  private final Functions functions;
  private final Set<Symbol> importedSymbols = new LinkedHashSet<>();
  private final Set<Abbreviation> abbreviations = new LinkedHashSet<>();
  private final List<Claim> claims = new ArrayList<>();
  private boolean importsAreSound = true;
  private boolean importsAreEmpty = true;
  private int importDepth;

  SpecElaborator(SpecSyntax syntax, Reading reading) {
    this.syntax = syntax;
    this.reading = reading;
    errorsBefore = reading.errors().count();
    scope = new Scope(reading.errors());
    undeclared = new UndeclaredNames(scope);
    patterns = new PatternElaborator(reading, scope, undeclared);
    notations = new Notations(reading, scope);
    labels = new Labels(syntax, reading.errors());
    roles = new Roles(reading.errors());
    types = new TypeExpansion(reading, labels, axioms);
    functions = new Functions(reading, patterns, axioms);
  }

  void addImport(Token name, ElaboratedSpec imported) {
    importDepth = Math.max(importDepth, imported.importDepth() + 1);
    importsAreEmpty &= imported.isEmpty();
    if (imported.importDepth() >= Limits.IMPORT_DEPTH) {
      // Further along the chain, the error is that of a spec which this one imports.
      if (imported.importDepth() == Limits.IMPORT_DEPTH) {
        String limit = "imports nest more than " + Limits.IMPORT_DEPTH + " specs deep";
        reading.errors().add(name, limit + "; merge some of them");
      }
      addMissingImport();
      return;
    }
    List<Axiom> theirs = imported.theory().map(Theory::axioms).orElse(ImmutableList.of());
    importsAreSound &= imported.theory().isPresent();
    reading.attempt(
        () -> {
          reading.budget().spend((long) imported.scope().size() + theirs.size(), name);
          scope.addAll(imported.scope(), name);
          roles.addAll(imported.roles(), name);
          types.addImported(imported.types());
          functions.addImported(imported.functions());
          theirs.forEach(axioms::add);
          imported.theory().ifPresent(theory -> importedSymbols.addAll(theory.symbols()));
          imported.theory().ifPresent(theory -> abbreviations.addAll(theory.abbreviations()));
        });
  }

  /** Notes an import that could not be resolved, for a reason that has been reported. */
  void addMissingImport() {
    importsAreSound = false;
    scope.doubt(Doubt.ANY_NAME);
  }

  /** Call once, after the imports are added. */
  ElaboratedSpec elaborate() {
    syntax.declarations().forEach(this::declare);
    notations.defineAll(patterns);
    for (Declaration declaration : syntax.declarations()) {
      reading.attempt(() -> state(declaration));
    }
    undeclared.report(reading.errors(), syntax.margin());
    for (Axiom axiom : axioms.all()) {
      if (axiom.kind() == Axiom.Kind.GENERATED && labels.isWritten(axiom.name())) {
        labels.generated(axiom.name(), axiom.origin());
      }
    }
    if (isSound()) {
      reading.attempt(types::expand);
    }
    if (isSound()) {
      functions.expand(syntax.name().value(), types.types(), roles, claims);
    }
    return new ElaboratedSpec(
        syntax.name(),
        importDepth,
        importsAreEmpty && syntax.onlyImports(),
        scope,
        roles,
        types.types(),
        functions,
        isSound() ? theory() : null);
  }

  private boolean isSound() {
    return syntax.wellFormed()
        && importsAreSound
        && reading.errors().count() == errorsBefore
        && !reading.budget().isExhausted();
  }

  private Theory theory() {
    Set<Symbol> symbols = new LinkedHashSet<>(scope.symbols());
    symbols.addAll(importedSymbols);
    symbols.addAll(types.helpers());
    symbols.addAll(functions.helpers());
    abbreviations.addAll(functions.abbreviations());
    abbreviations.addAll(types.abbreviations());
    abbreviations.addAll(notations.abbreviations());
    String name = syntax.name().value();
    return new Theory(
        name,
        origin(syntax.keyword(), "spec " + name),
        ImmutableList.copyOf(symbols),
        axioms.all(),
        ImmutableList.copyOf(claims),
        types.principles(),
        ImmutableList.copyOf(abbreviations));
  }

  private void declare(Declaration declaration) {
    if (declaration instanceof Declaration.Names list) {
      switch (list.keyword().kind()) {
        case SYMBOLS -> declareAll(list.names(), Symbol::new);
        case SORTS -> list.names().forEach(name -> declareSymbol(name, Role.SORT));
        case VARS -> declareAll(list.names(), ElementVar::new);
        case SETVARS -> declareAll(list.names(), SetVar::new);
        default -> {}
      }
    } else if (declaration instanceof Declaration.Signature signature) {
      signature.names().forEach(name -> declareSymbol(name, Role.FUNCTION));
    } else if (declaration instanceof Declaration.Recursive recursive) {
      declareSymbol(recursive.name(), Role.DEFINED);
    } else if (declaration instanceof Declaration.OfType type) {
      declareType(type);
    } else if (declaration instanceof Declaration.Notation notation) {
      notations.declare(notation);
    } else if (declaration instanceof Declaration.Malformed malformed) {
      scope.doubt(malformed.doubt());
    }
  }

  private void declareType(Declaration.OfType type) {
    declareSymbol(type.name(), type instanceof Declaration.Functor ? Role.FUNCTOR : Role.TYPE);
    if (type instanceof Declaration.Algebraic algebraic) {
      for (Declaration.Constructor constructor : algebraic.constructors()) {
        declareSymbol(constructor.name(), Role.CONSTRUCTOR);
        for (Declaration.Field field : constructor.fields()) {
          field.name().ifPresent(name -> declareSymbol(name, Role.FIELD));
        }
      }
    }
  }

  private void declareSymbol(Token name, Role role) {
    if (scope.declare(name, new Meaning.Atom(new Symbol(name.value())))) {
      roles.add(name, role);
    }
  }

  private void declareAll(List<Token> names, Function<String, Pattern> atom) {
    for (Token name : names) {
      scope.declare(name, new Meaning.Atom(atom.apply(name.value())));
    }
  }

  private void state(Declaration declaration) {
    if (declaration instanceof Declaration.Names list && list.keyword().is(TokenKind.SORTS)) {
      list.names().forEach(this::stateSort);
    } else if (declaration instanceof Declaration.Signature signature) {
      signature.names().forEach(name -> stateFunction(name, signature));
    } else if (declaration instanceof Declaration.Recursive recursive) {
      stateRecursive(recursive);
    } else if (declaration instanceof Declaration.Statement statement) {
      stateWritten(statement);
    } else if (declaration instanceof Declaration.OfType type) {
      Origin origin = origin(type.keyword(), type.text());
      types.addOwn(
          new TypeElaborator(reading, scope, patterns).elaborate(type, origin), type.name());
    }
  }

  private void stateSort(Token name) {
    Pattern pattern = Patterns.hasSort(new Symbol(name.value()), Patterns.SORT);
    Origin origin = origin(name, "sorts " + name.written());
    axioms.add(new Axiom(labels.implied(name, "Sort"), pattern, Axiom.Kind.DECLARED, origin));
  }

  private void stateFunction(Token name, Declaration.Signature signature) {
    Operator function = stateTyping(name, Role.FUNCTION, List.of(), signature);
    if (signature.keyword().is(TokenKind.FUNCTION)) {
      functions.addSignature(function);
    }
  }

  private Operator stateTyping(
      Token name, Role role, List<Token> parameters, Declaration.Signature signature) {
    String label = labels.implied(name, "Functional");
    ImmutableList.Builder<ElementVar> variables = ImmutableList.builder();
    Locals locals = Locals.NONE;
    for (Token parameter : parameters) {
      ElementVar variable = new ElementVar(reading.tagged(parameter.value()));
      variables.add(variable);
      locals = locals.with(parameter.value(), variable);
    }
    ImmutableList.Builder<Pattern> domain = ImmutableList.builder();
    for (Expression sort : signature.arguments()) {
      domain.add(patterns.elaborate(sort, locals));
    }
    Pattern range = patterns.elaborate(signature.result(), locals);
    Operator function =
        new Operator(new Symbol(name.value()), role, variables.build(), domain.build(), range);
    Token keyword = signature.keyword();
    Pattern typing = functions.typing(function, keyword.is(TokenKind.PARTIAL), keyword);
    axioms.add(new Axiom(label, typing, Axiom.Kind.DECLARED, origin(keyword, signature.text())));
    return function;
  }

  private void stateRecursive(Declaration.Recursive recursive) {
    Token name = recursive.name();
    Operator function =
        stateTyping(name, Role.DEFINED, recursive.parameters(), recursive.signature());
    ImmutableList.Builder<Draft.Clause> clauses = ImmutableList.builder();
    int number = 0;
    for (Declaration.Clause clause : recursive.clauses()) {
      String label = labels.implied(name, "Equation." + ++number);
      Origin origin = origin(clause.left().place(), clause.text()).endingOn(clause.lastLine());
      ClauseElaborator elaborator = new ClauseElaborator(reading, scope, roles, patterns);
      reading.attempt(
          () -> clauses.add(elaborator.elaborate(name, clause, label, origin, functions.places())));
    }
    functions.addDraft(
        new Draft(function, recursive.keyword().is(TokenKind.COREC), name, clauses.build()));
  }

  private void stateWritten(Declaration.Statement statement) {
    String label = labels.of(statement);
    Token keyword = statement.keyword();
    Pattern pattern =
        patterns.finish(patterns.elaborate(statement.pattern(), Locals.NONE), keyword);
    Origin origin = origin(keyword, statement.text()).endingOn(statement.lastLine());
    if (keyword.is(TokenKind.AXIOM)) {
      axioms.add(new Axiom(label, pattern, Axiom.Kind.WRITTEN, origin));
    } else {
      claims.add(new Claim(label, pattern, keyword.is(TokenKind.REFUTE), origin));
    }
  }

  private Origin origin(Token place, String text) {
    return new Origin(
        syntax.name().value(), place.source().name(), place.line(), place.column(), text);
  }
}
