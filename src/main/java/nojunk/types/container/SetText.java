package nojunk.types.container;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;
import nojunk.logic.Pattern.App;
import nojunk.types.container.SetExpression.Cases;
import nojunk.types.container.SetExpression.Finite;
import nojunk.types.container.SetExpression.Functions;
import nojunk.types.container.SetExpression.Named;
import nojunk.types.container.SetExpression.Pairs;
import nojunk.types.container.SetExpression.Tuples;
import nojunk.types.container.SetExpression.Union;

/** Writes sets. A union within a union keeps its parentheses, since injections count its parts. */
final class SetText {
  /** Loosest first. */
  private enum Level {
    BINDER,
    UNION,
    TUPLES,
    POWER,
    ATOM
  }

  private SetText() {}

  static String of(SetExpression set) {
    if (set instanceof Named named) {
      return Terms.text(named.sort());
    } else if (set instanceof Finite finite) {
      return String.valueOf(finite.size());
    } else if (set instanceof Union union) {
      return infix(union.parts(), " + ", Level.TUPLES);
    } else if (set instanceof Tuples tuples) {
      return infix(tuples.parts(), " * ", Level.POWER);
    } else if (set instanceof Functions functions) {
      return infix(List.of(functions.values(), functions.domain()), "^", Level.ATOM);
    } else if (set instanceof Pairs pairs) {
      String index = within(pairs.index(), Level.POWER);
      return "sum " + pairs.variable().name() + " : " + index + ". " + of(pairs.body());
    }
    Cases cases = (Cases) set;
    StringJoiner text = new StringJoiner(" | ", "case " + Terms.text(cases.subject()) + " {", "}");
    int number = 0;
    for (SetExpression branch : cases.branches()) {
      String content = branch.mentions(cases.content()) ? " " + cases.content().name() : "";
      text.add("in" + ++number + content + ": " + of(branch));
    }
    return text.toString();
  }

  private static String infix(List<SetExpression> parts, String operator, Level context) {
    return parts.stream().map(part -> within(part, context)).collect(joining(operator));
  }

  private static String within(SetExpression set, Level context) {
    return level(set).compareTo(context) >= 0 ? of(set) : "(" + of(set) + ")";
  }

  private static Level level(SetExpression set) {
    if (set instanceof Pairs) {
      return Level.BINDER;
    } else if (set instanceof Union) {
      return Level.UNION;
    } else if (set instanceof Tuples) {
      return Level.TUPLES;
    }
    boolean applied = set instanceof Named named && named.sort() instanceof App;
    return applied || set instanceof Functions || set instanceof Cases ? Level.POWER : Level.ATOM;
  }
}
