package nojunk.syntax.smtlib;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Prelude;
import nojunk.logic.Theory;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Program;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.recursion.Definitions;
import nojunk.syntax.Source;
import nojunk.syntax.Wording;
import nojunk.syntax.smtlib.Script.Statement;

/**
 * Builds the program of a script, and the theory that encodes it. Every model of the program gives
 * one of the theory. That sorts are disjoint is not stated, as no well-sorted formula can tell.
 */
final class Encoding {
  private final String spec;
  private final Source source;
  private final Script script;
  private final Monomorphic formulas;
  private final Instances instances;
  private final Vocabulary vocabulary;
  private final FormulaEncoder encoder;
  private final TypeTheory types;
  private final Names labels;
  private final List<Axiom> axioms = new ArrayList<>();
  private final List<Sentence> sentences = new ArrayList<>();
  private final ImmutableSet.Builder<Axiom> partlyKept = ImmutableSet.builder();

  private Encoding(String spec, Source source, Script script) {
    this.spec = spec;
    this.source = source;
    this.script = script;
    formulas = Monomorphic.of(script);
    instances = formulas.instances();
    vocabulary = new Vocabulary(instances);
    encoder = new FormulaEncoder(vocabulary);
    instances.sorts().values().forEach(vocabulary::of);
    types = TypeTheory.of(instances, vocabulary, former -> origin(former.place()));
    labels =
        new Names(
            ".",
            Stream.concat(Prelude.AXIOMS.stream(), types.axioms().stream())
                .map(Axiom::name)
                .toList());
  }

  /** Throws {@link Mistake}. */
  static Theory of(String spec, Source source, Script script) {
    return new Encoding(spec, source, script).theory();
  }

  private Theory theory() {
    // What the author has named keeps its name if it can.
    List<String> assertionLabels = script.assertions().stream().map(this::label).toList();
    List<String> claimLabels = script.claims().stream().map(this::label).toList();
    Signature signature = declare();
    define(signature);
    for (int i = 0; i < assertionLabels.size(); i++) {
      Statement statement = script.assertions().get(i);
      String label = assertionLabels.get(i);
      List<Expr> kept = formulas.assertion(i);
      for (int j = 0; j < kept.size(); j++) {
        Axiom axiom = assume(j == 0 ? label : labels.fresh(label), kept.get(j), origin(statement));
        if (!statement.variables().isEmpty()) {
          partlyKept.add(axiom);
        }
      }
    }
    ImmutableList.Builder<Claim> claims = ImmutableList.builder();
    ImmutableMap.Builder<String, Expr> goals = ImmutableMap.builder();
    for (int i = 0; i < claimLabels.size(); i++) {
      goals.put(claimLabels.get(i), formulas.claim(i));
      claims.add(
          new Claim(
              claimLabels.get(i),
              encoder.formula(formulas.claim(i)),
              false,
              origin(script.claims().get(i))));
    }
    return new Theory(
        spec,
        source.origin(spec, 0, 0, spec, ""),
        ImmutableList.copyOf(Iterables.concat(Prelude.SYMBOLS, types.helpers(), vocabulary.all())),
        ImmutableList.copyOf(Iterables.concat(Prelude.AXIOMS, axioms, types.axioms())),
        claims.build(),
        ImmutableList.of(),
        ImmutableList.of(),
        Optional.empty(),
        Optional.of(
            new Program(
                signature,
                ImmutableList.copyOf(sentences),
                goals.buildOrThrow(),
                partlyKept.build())));
  }

  /** In the program it takes no axiom to make a sort inhabited or a function total. */
  private Signature declare() {
    ImmutableList.Builder<Sort> opaque = ImmutableList.builder();
    instances
        .sorts()
        .forEach(
            (type, sort) -> {
              Origin origin = origin(type.former().place());
              Symbol symbol = vocabulary.of(sort);
              if (sort.kind() == Sort.Kind.OPAQUE) {
                opaque.add(sort);
                imply(symbol, "Sort", Patterns.hasSort(symbol, Patterns.SORT), origin);
                imply(symbol, "Inhabited", new Pattern.Ceil(Patterns.inh(symbol)), origin);
              }
              for (Constructor constructor : instances.constructors(sort)) {
                for (int i = 0; i < constructor.fields().size(); i++) {
                  Fun.Selector selector = new Fun.Selector(constructor, i);
                  imply(vocabulary.of(selector), "Functional", encoder.total(selector), origin);
                  imply(vocabulary.of(selector), "Selector", encoder.reads(selector), origin);
                }
              }
            });
    ImmutableMap.Builder<Declared, ImmutableSet<Axiom>> functions = ImmutableMap.builder();
    for (Instances.Use use : instances.uses()) {
      Declared function = instances.declared(use);
      functions.put(function, ImmutableSet.of());
      imply(
          vocabulary.of(function),
          "Functional",
          encoder.total(function),
          origin(requireNonNull(script.functions().get(use.operator()))));
    }
    return new Signature(opaque.build(), types.datatypes(), functions.buildOrThrow());
  }

  private void imply(Symbol subject, String what, Pattern pattern, Origin origin) {
    axioms.add(
        new Axiom(
            labels.fresh(subject.name() + "." + what),
            pattern,
            Axiom.Kind.DECLARED,
            origin.endingOn(origin.line())));
  }

  /**
   * If the recursion of a polymorphic definition is known to end or to be guarded, the instances
   * that are left out have solutions too. Otherwise one of them may be contradictory.
   */
  private void define(Signature signature) {
    ListMultimap<Operator, Instances.Use> uses =
        Multimaps.index(formulas.equations().keySet(), Instances.Use::operator);
    Map<Declared, Axiom> doubtful = new LinkedHashMap<>();
    script
        .bodies()
        .forEach(
            (operator, body) -> {
              for (Instances.Use use : uses.get(operator)) {
                Declared function = instances.declared(use);
                String name =
                    uses.get(operator).size() == 1 ? operator.name() : instances.fullName(function);
                Axiom axiom =
                    assume(
                        labels.fresh(name + ".Definition"),
                        requireNonNull(formulas.equations().get(use)),
                        origin(body.place()));
                if (body.isRecursive() && !operator.variables().isEmpty()) {
                  doubtful.put(function, axiom);
                }
              }
            });
    if (!doubtful.isEmpty()) {
      doubtful.keySet().removeAll(Definitions.of(signature, sentences).defined().keySet());
      partlyKept.addAll(doubtful.values());
    }
  }

  private Axiom assume(String label, Expr formula, Origin origin) {
    Axiom axiom = new Axiom(label, encoder.formula(formula), Axiom.Kind.WRITTEN, origin);
    axioms.add(axiom);
    sentences.add(new Sentence(formula, ImmutableSet.of(axiom)));
    return axiom;
  }

  private String label(Statement statement) {
    return labels.fresh(
        statement.label().orElseGet(() -> spec + ":" + source.lineOf(statement.place().at())));
  }

  private Origin origin(Statement statement) {
    return origin(statement.place(), statement.written());
  }

  private Origin origin(Sexp place) {
    return origin(place, place);
  }

  private Origin origin(Sexp place, Sexp shown) {
    return source.origin(spec, place.at(), place.last(), shown.shown(Wording.SHOWN), "");
  }
}
