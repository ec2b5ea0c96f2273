package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nojunk.model.Oracle;
import nojunk.smt.Command;
import nojunk.smt.Names;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/** A script that is being written, with the terms whose values are wanted. */
final class GroundScript {
  final Names names = new Names();
  final List<Command> commands = new ArrayList<>();
  private final Map<Term, String> wanted = new LinkedHashMap<>();

  String declare(String hint, List<String> domain, String range) {
    String name = names.fresh(hint);
    commands.add(new Command.Declare(name, ImmutableList.copyOf(domain), range));
    return name;
  }

  Term constant(String sort) {
    return Terms.call(declare("t", List.of(), sort));
  }

  void assume(Term formula) {
    commands.add(new Command.Assert(formula));
  }

  /** A constant that equals the term. */
  Term name(Term term, String sort) {
    Term constant = constant(sort);
    assume(Terms.call("=", constant, term));
    return constant;
  }

  /** The same, and the term will have a value in the model. */
  Term want(Term term, String sort) {
    return Terms.call(wanted.computeIfAbsent(term, it -> ((Term.Call) name(it, sort)).function()));
  }

  Answer ask(Oracle oracle) {
    return oracle.ask(Script.of(commands), List.copyOf(wanted.values()));
  }

  /** The values of the wanted terms. */
  Map<Term, Term> model(Answer.Sat answer) {
    Map<Term, Term> model = new HashMap<>();
    wanted.forEach((term, name) -> model.put(term, answer.values().getOrDefault(name, term)));
    return model;
  }
}
