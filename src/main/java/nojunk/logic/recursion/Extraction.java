package nojunk.logic.recursion;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.recursion.Candidates.Candidate;
import nojunk.logic.recursion.Candidates.Conjunct;

/**
 * Turns equations into definitions. A definition follows from its equations, if the function that
 * stands for missing cases is taken to be the function itself. An equation follows from the
 * definition unless an earlier one overlaps it, and only then does it leave the rest.
 */
final class Extraction {
  private final Signature signature;
  private final List<Sentence> sentences;
  private final Candidates candidates;
  private final Map<Declared, List<Candidate>> chosen = new LinkedHashMap<>();
  private final Map<Declared, Definition> defined = new LinkedHashMap<>();
  private final Map<Declared, ImmutableSet<Axiom>> functions;
  private final Set<Conjunct> absorbed = new HashSet<>();

  Extraction(Signature signature, List<Sentence> sentences) {
    this.signature = signature;
    this.sentences = sentences;
    this.candidates = new Candidates(signature, sentences);
    this.functions = new LinkedHashMap<>(signature.functions());
  }

  Definitions run() {
    candidates.functions().forEach(this::choose);
    while (!chosen.isEmpty()) {
      // After a rejection the calls are others, so what is not yet defined is grouped again.
      for (List<Declared> group : Groups.of(chosen.keySet(), this::openCallees)) {
        if (!settle(group)) {
          break;
        }
      }
    }
    return new Definitions(
        new Signature(signature.opaque(), signature.datatypes(), ImmutableMap.copyOf(functions)),
        ImmutableMap.copyOf(defined),
        sentences.stream().flatMap(this::remainder).collect(toImmutableList()));
  }

  private Set<Declared> openCallees(Declared function) {
    List<Equation> equations = Candidates.equations(requireNonNull(chosen.get(function)));
    return Sets.intersection(Groups.callees(equations), chosen.keySet());
  }

  private void choose(Declared function) {
    List<Candidate> choice = candidates.choose(function);
    if (choice.isEmpty()) {
      chosen.remove(function);
    } else {
      chosen.put(function, choice);
    }
  }

  /** Defines the functions, all of whose other callees are settled, or rejects one equation. */
  private boolean settle(List<Declared> group) {
    List<Candidate> all =
        group.stream().flatMap(it -> requireNonNull(chosen.get(it)).stream()).toList();
    List<Equation> equations = Candidates.equations(all);
    Optional<Call> endless = Termination.offender(signature, defined, equations);
    if (endless.isPresent() && Guardedness.offender(equations).isPresent()) {
      Candidate blamed =
          all.stream()
              .filter(Candidate::reversed)
              .findFirst()
              .orElse(all.get(equations.indexOf(endless.get().equation())));
      candidates.reject(blamed);
      choose(blamed.equation().function());
      return false;
    }
    group.forEach(it -> define(it, requireNonNull(chosen.remove(it)), endless.isPresent()));
    return true;
  }

  private void define(Declared function, List<Candidate> own, boolean corecursive) {
    Declared otherwise =
        new Declared(function.name() + ".otherwise", function.domain(), function.range());
    while (functions.containsKey(otherwise)) {
      otherwise = new Declared(otherwise.name() + "'", function.domain(), function.range());
    }
    CaseTree tree = CaseTree.of(signature, Candidates.equations(own), otherwise).orElseThrow();
    if (tree.missing().isPresent()) {
      functions.put(otherwise, functions.getOrDefault(function, ImmutableSet.of()));
    }
    ImmutableSet.Builder<Axiom> grounds = ImmutableSet.builder();
    Overlaps overlaps = new Overlaps(Candidates.equations(own));
    for (int i = 0; i < own.size(); i++) {
      Candidate candidate = own.get(i);
      grounds.addAll(candidate.source().sentence().grounds());
      if (overlaps.earlier(i).isEmpty()) {
        absorbed.add(candidate.source());
      }
    }
    defined.put(
        function,
        new Definition(function, tree.parameters(), tree.body(), corecursive, grounds.build()));
  }

  private Stream<Sentence> remainder(Sentence sentence) {
    List<Conjunct> conjuncts = Candidates.conjuncts(sentence);
    if (conjuncts.stream().noneMatch(absorbed::contains)) {
      return Stream.of(sentence);
    }
    return conjuncts.stream()
        .filter(it -> !absorbed.contains(it))
        .map(it -> Exprs.quantified(true, Exprs.free(it.formula()), it.formula()))
        .map(formula -> new Sentence(formula, sentence.grounds()));
  }
}
