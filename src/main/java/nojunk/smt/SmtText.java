package nojunk.smt;

import java.util.List;
import java.util.function.Consumer;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;

/** Prints terms and scripts as SMT-LIB 2.6. */
final class SmtText {
  private final StringBuilder out = new StringBuilder();

  private SmtText() {}

  static String of(Term term) {
    SmtText text = new SmtText();
    text.term(term);
    return text.out.toString();
  }

  static String of(Script script) {
    SmtText text = new SmtText();
    for (Command command : script.commands()) {
      text.command(command);
      text.out.append('\n');
    }
    return text.out.toString();
  }

  private void command(Command command) {
    if (command instanceof Command.Comment comment) {
      // A line break of any kind would end the comment and let the rest be read as commands.
      out.append(("; " + comment.text().replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ")).strip());
    } else if (command instanceof Command.Verbatim verbatim) {
      out.append(verbatim.text().strip());
    } else if (command instanceof Command.Declare declare) {
      out.append("(declare-fun ").append(declare.name()).append(' ');
      list(declare.domain(), out::append);
      out.append(' ').append(declare.range()).append(')');
    } else if (command instanceof Command.Define define) {
      out.append("(define-fun ");
      signature(define);
      out.append(' ');
      term(define.body());
      out.append(')');
    } else if (command instanceof Command.DefineRecursive group) {
      out.append("(define-funs-rec ");
      list(group.functions(), function -> list(List.of(function), this::signature));
      out.append("\n  ");
      list(group.functions(), function -> term(function.body()));
      out.append(')');
    } else if (command instanceof Command.Datatype datatype) {
      out.append("(declare-datatype ").append(datatype.name()).append(' ');
      list(datatype.constructors(), constructor -> constructor(constructor, datatype.name()));
      out.append(')');
    } else if (command instanceof Command.Assert assertion) {
      out.append("(assert ");
      term(assertion.formula());
      out.append(')');
    } else {
      Command.AssertNamed assertion = (Command.AssertNamed) command;
      out.append("(assert (! ");
      term(assertion.formula());
      out.append(" :named ").append(assertion.name()).append("))");
    }
  }

  private void constructor(Command.Constructor constructor, String sort) {
    out.append('(').append(constructor.name());
    for (String selector : constructor.selectors()) {
      out.append(" (").append(selector).append(' ').append(sort).append(')');
    }
    out.append(')');
  }

  private void signature(Command.Define define) {
    out.append(define.name()).append(' ');
    variables(define.parameters());
    out.append(' ').append(define.range());
  }

  private void variables(List<Var> variables) {
    list(variables, v -> out.append('(').append(v.name()).append(' ').append(v.sort()).append(')'));
  }

  private void term(Term term) {
    if (term instanceof Var variable) {
      out.append(variable.name());
    } else if (term instanceof Call call && call.arguments().isEmpty()) {
      out.append(call.function());
    } else if (term instanceof Call call) {
      out.append('(').append(call.function());
      for (Term argument : call.arguments()) {
        out.append(' ');
        term(argument);
      }
      out.append(')');
    } else {
      quantified((Quantified) term);
    }
  }

  private void quantified(Quantified quantified) {
    out.append(quantified.universal() ? "(forall " : "(exists ");
    variables(quantified.variables());
    out.append(quantified.triggers().isEmpty() ? " " : " (! ");
    term(quantified.body());
    for (List<Term> trigger : quantified.triggers()) {
      out.append(" :pattern ");
      list(trigger, this::term);
    }
    out.append(quantified.weight() == 1 ? "" : " :weight " + quantified.weight());
    out.append(quantified.triggers().isEmpty() ? ")" : "))");
  }

  private <T> void list(List<T> items, Consumer<T> print) {
    out.append('(');
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : " ");
      print.accept(items.get(i));
    }
    out.append(')');
  }
}
