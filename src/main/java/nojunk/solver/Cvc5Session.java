package nojunk.solver;

import io.github.cvc5.CVC5ApiException;
import io.github.cvc5.CVC5ParserException;
import io.github.cvc5.Command;
import io.github.cvc5.Context;
import io.github.cvc5.InputParser;
import io.github.cvc5.Result;
import io.github.cvc5.SymbolManager;
import io.github.cvc5.TermManager;
import io.github.cvc5.modes.InputLanguage;
import java.util.Locale;
import java.util.Map;
import nojunk.solver.Reply.Kind;

/** cvc5 with a term manager of its own, so that the order of terms owes nothing to past queries. */
final class Cvc5Session implements Session {
  private final TermManager terms = new TermManager();
  private final io.github.cvc5.Solver solver = new io.github.cvc5.Solver(terms);
  private final SymbolManager symbols = new SymbolManager(terms);

  @Override
  public String version() {
    return solver.getVersion();
  }

  @Override
  public void read(Request request) throws Refusal {
    set("incremental", "false");
    set("produce-models", Boolean.toString(!request.onSat().isEmpty()));
    set("produce-unsat-cores", Boolean.toString(!request.onUnsat().isEmpty()));
    for (Map.Entry<String, String> option : request.options().entrySet()) {
      set(option.getKey(), option.getValue());
    }
    String output = ask("(set-logic ALL)" + request.script());
    if (!output.isEmpty()) {
      throw new Refusal(output);
    }
  }

  @Override
  public Reply check(long steps, long millis) throws Refusal {
    set("reproducible-resource-limit", Long.toString(steps));
    set("tlimit-per", Long.toString(millis));
    Result result;
    try {
      result = solver.checkSat();
    } catch (Exception error) {
      throw refusal(error);
    }
    if (result.isSat() || result.isUnsat()) {
      return new Reply(result.isSat() ? Kind.SAT : Kind.UNSAT, "");
    }
    return switch (result.getUnknownExplanation()) {
      case TIMEOUT -> Reply.OUT_OF_TIME;
      case RESOURCEOUT -> Reply.OUT_OF_STEPS;
      case MEMOUT -> Reply.OUT_OF_MEMORY;
      default ->
          new Reply(Kind.GAVE_UP, result.getUnknownExplanation().name().toLowerCase(Locale.ROOT));
    };
  }

  @Override
  public String ask(String commands) throws Refusal {
    StringBuilder output = new StringBuilder();
    try {
      InputParser parser = new InputParser(solver, symbols);
      parser.setStringInput(InputLanguage.SMT_LIB_2_6, commands, "script");
      for (Command next = parser.nextCommand(); !next.isNull(); next = parser.nextCommand()) {
        output.append(next.invoke(solver, symbols));
      }
    } catch (Exception error) {
      throw refusal(error);
    }
    if (output.indexOf("(error \"") >= 0) {
      throw new Refusal(output.toString().strip());
    }
    return output.toString().strip();
  }

  private void set(String option, String value) throws Refusal {
    try {
      solver.setOption(option, value);
    } catch (Exception error) {
      throw refusal(error);
    }
  }

  /** The bindings throw their checked exceptions without declaring them. */
  private static Refusal refusal(Exception error) {
    if (error instanceof CVC5ApiException || error instanceof CVC5ParserException) {
      return new Refusal(String.valueOf(error.getMessage()));
    }
    throw new IllegalStateException(error);
  }

  @Override
  public void close() {
    Context.deletePointers();
  }
}
