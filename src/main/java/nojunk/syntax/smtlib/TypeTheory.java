package nojunk.syntax.smtlib;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nojunk.logic.Axiom;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;
import nojunk.logic.recognise.FreeSorts;
import nojunk.syntax.smtlib.Type.Applied;
import nojunk.types.Form;
import nojunk.types.Generated;
import nojunk.types.Generator;
import nojunk.types.TypeDeclaration;

/** The axioms that the generator gives for Bool and for each instance of a datatype. */
record TypeTheory(
    ImmutableList<Symbol> helpers,
    ImmutableList<Axiom> axioms,
    ImmutableMap<Sort, Datatype> datatypes) {
  /** Throws {@link Mistake} if the generator refuses a type. */
  static TypeTheory of(
      Instances instances, Vocabulary vocabulary, Function<Former, Origin> origins) {
    Map<Symbol, Former> formers = new HashMap<>();
    Map<Sort, TypeDeclaration> declarations = new LinkedHashMap<>();
    long count = 0;
    for (Map.Entry<Applied, Sort> entry : instances.sorts().entrySet()) {
      Sort sort = entry.getValue();
      Former former = entry.getKey().former();
      List<Constructor> constructors = instances.constructors(sort);
      count += constructors.size();
      if (count > Limits.ALL_CONSTRUCTORS) {
        throw former
            .place()
            .mistake(
                "the datatypes have more than "
                    + Limits.ALL_CONSTRUCTORS
                    + " constructors in all; split the file");
      } else if (!constructors.isEmpty()) {
        formers.put(vocabulary.of(sort), former);
        declarations.put(sort, declaration(sort, constructors, vocabulary, origins.apply(former)));
      }
    }
    Generated generated =
        Generator.generate(List.copyOf(declarations.values()), List.of(), Form.CONSTRUCTORS);
    if (!generated.errors().isEmpty()) {
      Generated.TypeError error = generated.errors().get(0);
      throw requireNonNull(formers.get(error.declaration().name()))
          .place()
          .mistake(error.message());
    }
    Map<Origin, Origin> shown = new HashMap<>();
    declarations.values().stream()
        .map(TypeDeclaration::origin)
        .forEach(it -> shown.put(it.endingOn(it.line()).showing(""), it.endingOn(it.line())));
    ImmutableList<Axiom> axioms =
        generated.axioms().stream()
            .map(
                it ->
                    new Axiom(
                        it.name(),
                        it.pattern(),
                        it.kind(),
                        shown.getOrDefault(it.origin(), it.origin())))
            .collect(toImmutableList());
    FreeSorts free = FreeSorts.of(axioms);
    ImmutableMap.Builder<Sort, Datatype> datatypes = ImmutableMap.builder();
    for (Sort sort : declarations.keySet()) {
      if (!sort.equals(Sort.BOOL)) {
        datatypes.put(sort, recognised(sort, instances.constructors(sort), vocabulary, free));
      }
    }
    return new TypeTheory(generated.helpers(), axioms, datatypes.buildOrThrow());
  }

  /** The generator is not trusted: its axioms must show the datatype that was declared. */
  private static Datatype recognised(
      Sort sort, ImmutableList<Constructor> declared, Vocabulary vocabulary, FreeSorts free) {
    Optional<Datatype> found = free.datatype(free.sort(vocabulary.of(sort)));
    checkState(found.isPresent(), "the axioms generated for %s do not make it free", sort);
    List<Pattern> wanted =
        declared.stream()
            .map(
                it ->
                    Patterns.apply(vocabulary.of(it), Lists.transform(it.domain(), vocabulary::of)))
            .toList();
    List<Pattern> shown =
        found.get().constructors().stream()
            .map(
                it ->
                    Patterns.apply(new Symbol(it.name()), Lists.transform(it.domain(), free::term)))
            .toList();
    checkState(
        Set.copyOf(shown).equals(Set.copyOf(wanted)),
        "the axioms generated for %s show other constructors",
        sort);
    // Without recursion there is no fixpoint, and so no difference between data and codata.
    checkState(
        found.get().sort().kind() == sort.kind() || !recurs(found.get(), free),
        "the axioms generated for %s show the other fixpoint",
        sort);
    return new Datatype(sort, declared, found.get().grounds(), found.get().bisimulation());
  }

  private static boolean recurs(Datatype datatype, FreeSorts free) {
    List<Sort> fields =
        datatype.constructors().stream().flatMap(it -> it.domain().stream()).toList();
    return free.signature(fields, Map.of()).datatypes().containsKey(datatype.sort());
  }

  /** The fields have no names, as the generator's destructors are partial. */
  private static TypeDeclaration declaration(
      Sort sort, List<Constructor> constructors, Vocabulary vocabulary, Origin origin) {
    ImmutableList.Builder<TypeDeclaration.Constructor> alternatives = ImmutableList.builder();
    for (Constructor constructor : constructors) {
      alternatives.add(
          new TypeDeclaration.Constructor(
              vocabulary.of(constructor),
              constructor.domain().stream()
                  .map(
                      it ->
                          new TypeDeclaration.Field(
                              Optional.empty(), new nojunk.types.Type.Sort(vocabulary.of(it))))
                  .collect(toImmutableList())));
    }
    return new TypeDeclaration.Algebraic(
        vocabulary.of(sort),
        sort.kind() == Sort.Kind.CODATA
            ? TypeDeclaration.Fixpoint.FINAL
            : TypeDeclaration.Fixpoint.INITIAL,
        ImmutableList.of(),
        alternatives.build(),
        origin);
  }
}
