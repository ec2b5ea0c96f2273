package nojunk.model.data;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Row;
import nojunk.logic.eval.Value;
import nojunk.model.Description;
import nojunk.model.Description.Fact;
import nojunk.model.ElementNames;

/** Describes a model by the parts of it that its check has read. */
final class Portrait {
  private final Structure structure;
  private final ElementNames names;
  private final Map<Constructor, Pattern> elements = new HashMap<>();
  private final Set<Sort> labellings = new HashSet<>();
  private final List<Fact> carriers = new ArrayList<>();
  private final Set<SetVar> cycles = new LinkedHashSet<>();

  private Portrait(Signature signature, Structure structure) {
    this.structure = structure;
    List<Symbol> taken = new ArrayList<>();
    signature.functions().keySet().forEach(function -> taken.add(new Symbol(function.name())));
    for (Sort sort : signature.datatypes().keySet()) {
      signature.constructors(sort).forEach(each -> taken.add(new Symbol(each.name())));
    }
    names = new ElementNames(taken);
    signature.functions().keySet().stream()
        .filter(Declared::isApplication)
        .forEach(application -> labellings.add(application.domain().get(0)));
  }

  static Description of(Task task, Candidate model, Examiner.Report report) {
    return new Portrait(task.signature(), model.structure()).describe(task, model, report);
  }

  private Description describe(Task task, Candidate model, Examiner.Report report) {
    ImmutableMap.Builder<String, Pattern> values = ImmutableMap.builder();
    model.values().forEach((variable, value) -> values.put(variable.name(), pattern(value)));
    Set<Fun.Typed> functions = new LinkedHashSet<>(task.signature().functions().keySet());
    report.rows().forEach(row -> functions.add(row.function()));
    functions.addAll(report.defaults());
    List<Fact> facts = new ArrayList<>();
    for (Fun.Typed function : functions) {
      for (Row row : structure.rows().get(function)) {
        if (report.rows().contains(row)) {
          List<Pattern> arguments = row.arguments().stream().map(this::pattern).toList();
          facts.add(new Fact(call(function, arguments), pattern(row.result()), false));
        }
      }
      if (report.defaults().contains(function)) {
        Pattern result = pattern(structure.otherwise(function));
        for (Pattern call : anyCalls(function)) {
          facts.add(new Fact(call, result, !function.domain().isEmpty()));
        }
      }
    }
    List<Expr> formulas = new ArrayList<>(List.of(task.goal()));
    task.axioms().forEach(axiom -> formulas.add(axiom.formula()));
    for (Expr formula : formulas) {
      Exprs.subterms(formula).forEach(term -> nameElements(term.sort()));
    }
    facts.addAll(0, carriers);
    return new Description(
        ImmutableList.copyOf(facts), ImmutableList.of(), values.buildKeepingLast());
  }

  /** The function with blanks for its arguments. An application is shown for each labelling. */
  private List<Pattern> anyCalls(Fun.Typed function) {
    Symbol blank = new Symbol("_");
    if (function instanceof Declared it && it.isApplication()) {
      Sort sort = it.domain().get(0);
      nameElements(sort);
      return structure.domains().constructors(sort).stream()
          .map(element -> requireNonNull(elements.get(element)))
          .<Pattern>map(labelling -> new Pattern.App(labelling, blank))
          .toList();
    }
    return List.of(call(function, Collections.nCopies(function.domain().size(), blank)));
  }

  private static Pattern call(Fun function, List<? extends Pattern> arguments) {
    return function instanceof Declared it && it.isApplication()
        ? new Pattern.App(arguments.get(0), arguments.get(1))
        : Patterns.apply(new Symbol(function.name()), arguments);
  }

  private void nameElements(Sort sort) {
    List<Constructor> all = structure.domains().constructors(sort);
    if (sort.kind() == Sort.Kind.OPAQUE && !elements.containsKey(all.get(0))) {
      if (labellings.contains(sort)) {
        // The standard model has more labellings than these, so no carrier is shown.
        all.forEach(element -> elements.put(element, names.inhabitantOf("function")));
        return;
      }
      all.forEach(element -> elements.put(element, names.inhabitantOf(sort.name())));
      Pattern carrier = Patterns.or(all.stream().map(elements::get).toList());
      carriers.add(new Fact(Patterns.inh(new Symbol(sort.name())), carrier, false));
    }
  }

  private Pattern pattern(Value value) {
    return pattern(value, 0);
  }

  private Pattern pattern(Value value, int depth) {
    if (value instanceof Value.Loop loop) {
      SetVar above = new SetVar("X" + (depth - loop.levels()));
      cycles.add(above);
      return above;
    }
    Value.Built built = (Value.Built) value;
    nameElements(built.constructor().range());
    Pattern element = elements.get(built.constructor());
    if (element != null) {
      return element;
    }
    Pattern term =
        call(
            built.constructor(),
            built.fields().stream().map(it -> pattern(it, depth + 1)).toList());
    SetVar self = new SetVar("X" + depth);
    return cycles.remove(self) ? new Pattern.Nu(self, term) : term;
  }
}
