package nojunk.logic.data;

import static java.util.stream.Collectors.joining;

import java.util.List;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;

/** Prints terms for reports, in the notation of .mlt. */
final class ExprText {
  /** How tightly a form binds, loosest first. */
  private enum Level {
    BINDER,
    IMPLICATION,
    DISJUNCTION,
    CONJUNCTION,
    NEGATION,
    COMPARISON,
    APPLICATION,
    ATOM
  }

  private record Text(String text, Level level) {
    String at(Level least) {
      return level.compareTo(least) >= 0 ? text : "(" + text + ")";
    }
  }

  private ExprText() {}

  static String of(Expr expr) {
    return print(expr).text();
  }

  private static Text print(Expr expr) {
    if (expr instanceof Quantified quantified) {
      String binder = quantified.universal() ? "forall " : "exists ";
      return new Text(
          quantified.variables().stream()
                  .map(variable -> binder + variable.name() + " : " + variable.sort() + ". ")
                  .collect(joining())
              + of(quantified.body()),
          Level.BINDER);
    } else if (!(expr instanceof App app)) {
      return new Text(expr.toString(), Level.ATOM);
    } else if (app.function() instanceof Builtin builtin) {
      return builtin(builtin, app.parts());
    } else if (app.function() instanceof Declared it && it.isApplication()) {
      return new Text(
          print(app.argument(0)).at(Level.APPLICATION)
              + " "
              + print(app.argument(1)).at(Level.ATOM),
          Level.APPLICATION);
    } else if (app.parts().isEmpty()) {
      return new Text(app.function().name(), Level.ATOM);
    } else {
      return new Text(
          app.function().name() + " " + joined(app.parts(), " ", Level.ATOM), Level.APPLICATION);
    }
  }

  private static Text builtin(Builtin builtin, List<Expr> parts) {
    Expr first = parts.get(0);
    return switch (builtin) {
      case NOT ->
          first.applies(Builtin.EQUALS)
              ? new Text(joined(first.parts(), " != ", Level.APPLICATION), Level.COMPARISON)
              : new Text("not " + print(first).at(Level.APPLICATION), Level.NEGATION);
      case AND -> new Text(joined(parts, " /\\ ", Level.NEGATION), Level.CONJUNCTION);
      case OR ->
          parts.size() == 2 && first.applies(Builtin.NOT)
              ? new Text(
                  joined(List.of(first.parts().get(0), parts.get(1)), " -> ", Level.DISJUNCTION),
                  Level.IMPLICATION)
              : new Text(joined(parts, " \\/ ", Level.CONJUNCTION), Level.DISJUNCTION);
      case EQUALS -> new Text(joined(parts, " = ", Level.APPLICATION), Level.COMPARISON);
      case ITE ->
          new Text(
              "if " + of(first) + " then " + of(parts.get(1)) + " else " + of(parts.get(2)),
              Level.BINDER);
    };
  }

  private static String joined(List<Expr> parts, String separator, Level least) {
    return parts.stream().map(part -> print(part).at(least)).collect(joining(separator));
  }
}
