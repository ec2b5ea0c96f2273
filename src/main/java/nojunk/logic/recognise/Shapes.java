package nojunk.logic.recognise;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;

/** The laws of a list of axioms, with notations folded, sorted by what their shapes say. */
record Shapes(
    List<Law> laws,
    Notations notations,
    Labellings labellings,
    Tables tables,
    Typings typings,
    Families families,
    Destructors destructors,
    ListMultimap<Pattern, Bisimulation> bisimulations) {

  static Shapes of(List<Axiom> axioms) {
    List<Law> split = Law.of(axioms);
    Labellings labellings = new Labellings(axioms);
    Tables tables = new Tables(split);
    FunctionFields fields = new FunctionFields(labellings, tables);
    List<Law> written = fields.restate(split);
    Notations notations = new Notations(written);
    List<Law> laws = written.stream().map(notations::fold).toList();
    Typings typings = new Typings(laws, notations);
    Freeness freeness = new Freeness(laws, notations);
    Families families = new Families(laws, typings, fields, freeness);
    ListMultimap<Pattern, Bisimulation> bisimulations = LinkedListMultimap.create();
    for (Law law : laws) {
      Bisimulation.of(law).ifPresent(it -> bisimulations.put(Patterns.head(it.sort()), it));
    }
    return new Shapes(
        laws,
        notations,
        labellings,
        tables,
        typings,
        families,
        new Destructors(laws, families, freeness),
        bisimulations);
  }
}
