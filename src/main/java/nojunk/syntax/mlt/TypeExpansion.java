package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import nojunk.logic.Abbreviation;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.syntax.Rejection;
import nojunk.types.Generated;
import nojunk.types.Generator;
import nojunk.types.TypeDeclaration;

/** Gathers a spec's type declarations, and adds what the generator makes of them. */
final class TypeExpansion {
  private record Position(String spec, int line, int column) {
    Position(Origin origin) {
      this(origin.spec(), origin.line(), origin.column());
    }
  }

  private final Reading reading;
  private final Labels labels;
  private final AxiomList axioms;
  private final List<TypeDeclaration> own = new ArrayList<>();
  private final Map<Position, Token> places = new HashMap<>();
  private final Set<TypeDeclaration> imported = new LinkedHashSet<>();
  private final List<Symbol> helpers = new ArrayList<>();
  private final List<Claim> principles = new ArrayList<>();
  private final List<Abbreviation> abbreviations = new ArrayList<>();

  TypeExpansion(Reading reading, Labels labels, AxiomList axioms) {
    this.reading = reading;
    this.labels = labels;
    this.axioms = axioms;
  }

  void addImported(SpecTypes types) {
    imported.addAll(types.imported());
    imported.addAll(types.own());
  }

  void addOwn(TypeDeclaration declaration, Token name) {
    if (declaration instanceof TypeDeclaration.Algebraic type
        && type.constructors().size() > Limits.CONSTRUCTORS) {
      throw new Rejection(
          name, "this type has more than " + Limits.CONSTRUCTORS + " constructors; split it");
    }
    own.add(declaration);
    places.put(new Position(declaration.origin()), name);
    if (own.size() == Limits.TYPES + 1) {
      throw new Rejection(
          name, "this spec declares more than " + Limits.TYPES + " types; split it");
    }
  }

  /** Call once, on a spec without errors whose other axioms and claims are stated. */
  void expand() {
    if (own.isEmpty()) {
      return;
    }
    Generated generated = Generator.generate(own, List.copyOf(imported), reading.form());
    for (Generated.TypeError error : generated.errors()) {
      reading.errors().add(placeOf(error.declaration().origin()), error.message());
    }
    helpers.addAll(generated.helpers());
    abbreviations.addAll(generated.abbreviations());
    generated.axioms().forEach(this::add);
    for (Claim principle : generated.principles()) {
      labels.generated(principle.name(), principle.origin());
      Origin origin = withText(principle.origin(), principle.pattern());
      principles.add(
          new Claim(principle.name(), principle.pattern(), principle.expectsRefutation(), origin));
    }
  }

  private void add(Axiom axiom) {
    if (axioms.has(axiom)) {
      return;
    }
    if (labels.generated(axiom.name(), axiom.origin())) {
      for (Axiom other : axioms.named(axiom.name())) {
        if (other.kind() == Axiom.Kind.WRITTEN) {
          String message =
              String.format(
                  "this type gives an axiom [%s], and spec '%s' has that label on line %d of %s;"
                      + " rename one",
                  axiom.name(),
                  other.origin().spec(),
                  other.origin().line(),
                  other.origin().file());
          reading.errors().add(placeOf(axiom.origin()), message);
        }
      }
    }
    Origin origin = withText(axiom.origin(), axiom.pattern());
    axioms.add(new Axiom(axiom.name(), axiom.pattern(), axiom.kind(), origin));
  }

  private Origin withText(Origin origin, Pattern pattern) {
    reading.budget().spendOnWalk(pattern, placeOf(origin));
    return new Origin(
        origin.spec(), origin.file(), origin.line(), origin.column(), MltPrinter.print(pattern));
  }

  /** The name in the declaration there. For an imported one, the spec's first has to do. */
  private Token placeOf(Origin origin) {
    Token first = Objects.requireNonNull(places.get(new Position(own.get(0).origin())));
    return places.getOrDefault(new Position(origin), first);
  }

  SpecTypes types() {
    return new SpecTypes(ImmutableList.copyOf(own), ImmutableList.copyOf(imported));
  }

  ImmutableList<Symbol> helpers() {
    return ImmutableList.copyOf(helpers);
  }

  ImmutableList<Claim> principles() {
    return ImmutableList.copyOf(principles);
  }

  ImmutableList<Abbreviation> abbreviations() {
    return ImmutableList.copyOf(abbreviations);
  }
}
