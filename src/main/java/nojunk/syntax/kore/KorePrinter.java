package nojunk.syntax.kore;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Wording;

/** Writes formulas for people, on one line and much as K does. What it writes is not read back. */
public final class KorePrinter {
  private static final Pattern BARE_VALUE = Pattern.compile("-?[0-9]+|true|false");
  private static final Pattern MODULE_SUFFIX = Pattern.compile("_[A-Z#][A-Za-z0-9$-]*$");

  private final StringBuilder out = new StringBuilder();

  private KorePrinter() {}

  /** Cut short after a few hundred characters. */
  public static String print(Formula formula) {
    KorePrinter printer = new KorePrinter();
    printer.formula(withMatchesInPlace(formula), false);
    return Wording.cut(printer.out.toString(), Wording.SHOWN);
  }

  static String declaration(Op op) {
    String domain = op.domain().stream().map(Sort::toString).collect(Collectors.joining(", "));
    return Wording.cut(
        "symbol " + label(op) + " : " + (domain.isEmpty() ? "" : domain + " -> ") + op.range(),
        Wording.SHOWN);
  }

  /**
   * K matches each argument of a function in a condition, where its user wrote the pattern in the
   * call. This puts them back, unless the variable of a match is needed elsewhere.
   */
  private static Formula withMatchesInPlace(Formula formula) {
    if (!Formulas.is(Connective.IMPLIES, formula)
        || !Formulas.is(Test.EQUALS, formula.parts().get(1))) {
      return formula;
    }
    Formula conclusion = formula.parts().get(1);
    List<Formula> arguments = conclusion.parts().get(0).parts();
    Map<Var, Formula> patterns = new HashMap<>();
    List<Formula> others = new ArrayList<>();
    for (Formula condition : Formulas.conjuncts(formula.parts().get(0))) {
      if (!(Formulas.is(Test.IN, condition)
          && condition.parts().get(0) instanceof Var variable
          && arguments.contains(variable)
          && patterns.putIfAbsent(variable, condition.parts().get(1)) == null)) {
        others.add(condition);
      }
    }
    return Formulas.substitute(
        Formulas.implies(Formulas.and(formula.sort(), others), conclusion), patterns);
  }

  /** With {@code nested}, whatever has an operator at its top stands in parentheses. */
  private void formula(Formula formula, boolean nested) {
    if (out.length() > Wording.SHOWN) {
      return;
    } else if (formula instanceof Var variable) {
      out.append(variable.isSet() ? "@" : "").append(variable.name());
    } else if (formula instanceof Value value) {
      value(value.text());
    } else if (formula instanceof Apply call) {
      application(call, nested);
    } else if (formula instanceof Connect connect) {
      connection(connect, nested);
    } else if (formula instanceof Predicate predicate) {
      predicate(predicate, nested);
    } else if (formula instanceof Bind bind) {
      out.append(nested ? "(#" : "#").append(word(bind.binder())).append(' ');
      formula(bind.variable(), false);
      out.append(':').append(bind.variable().sort()).append(". ");
      formula(bind.body(), false);
      out.append(nested ? ")" : "");
    }
  }

  private void value(String text) {
    if (BARE_VALUE.matcher(text).matches()) {
      out.append(text);
      return;
    }
    out.append('"');
    text.codePoints()
        .limit(Wording.SHOWN)
        .forEach(
            c -> {
              if (Character.isISOControl(c)) {
                out.append(String.format("\\x%02x", c));
              } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
              }
            });
    out.append('"');
  }

  private void connection(Connect connect, boolean nested) {
    List<Formula> parts = connect.parts();
    String name = "#" + word(connect.connective());
    if (parts.isEmpty()) {
      out.append(KShapes.isTop(connect) ? "#Top" : "#Bottom");
    } else if (connect.connective() == Connective.NOT) {
      call(name, parts);
    } else if (connect.connective() == Connective.IMPLIES && KShapes.isNext(parts.get(1))) {
      infix("=>", List.of(parts.get(0), parts.get(1).parts().get(0)), nested);
    } else if (connect.connective() == Connective.IMPLIES && KShapes.isTop(parts.get(0))) {
      formula(parts.get(1), nested);
    } else {
      infix(name, parts, nested);
    }
  }

  private void predicate(Predicate predicate, boolean nested) {
    String name = "#" + word(predicate.test());
    if (predicate.parts().size() == 1) {
      call(name, predicate.parts());
    } else {
      infix(name, predicate.parts(), nested);
    }
  }

  private void application(Apply call, boolean nested) {
    Op op = call.op();
    String label = label(op);
    List<String> words = Splitter.on('_').splitToList(label);
    if (KShapes.converts(op)) {
      call(op.toString(), call.parts());
    } else if (label.equals(KNames.CONS) && call.parts().size() == 2) {
      infix("~>", call.parts(), nested);
    } else if (call.parts().isEmpty()) {
      out.append(label.equals(KNames.NIL) ? ".K" : label);
    } else if (words.size() == call.parts().size() + 1 && label.length() > 1) {
      mixfix(words, call.parts(), nested);
    } else {
      call(label, call.parts());
    }
  }

  /** Each underscore of a label is the place of an argument. */
  private void mixfix(List<String> words, List<Formula> arguments, boolean nested) {
    boolean open = words.get(0).isEmpty() || words.get(arguments.size()).isEmpty();
    out.append(open && nested ? "(" : "").append(words.get(0));
    for (int i = 0; i < arguments.size(); i++) {
      String before = words.get(i);
      String after = words.get(i + 1);
      boolean opened = before.endsWith("(") || before.endsWith("[");
      boolean closed = after.startsWith(")") || after.startsWith("]") || after.startsWith(",");
      out.append(opened || (i == 0 && before.isEmpty()) ? "" : " ");
      formula(arguments.get(i), open || !closed);
      out.append(closed || after.isEmpty() ? "" : " ").append(after);
    }
    out.append(open && nested ? ")" : "");
  }

  private void call(String name, List<Formula> arguments) {
    out.append(name).append('(');
    separated(", ", arguments, false);
    out.append(')');
  }

  private void infix(String operator, List<Formula> operands, boolean nested) {
    out.append(nested ? "(" : "");
    separated(" " + operator + " ", operands, true);
    out.append(nested ? ")" : "");
  }

  private void separated(String separator, List<Formula> parts, boolean nested) {
    for (int i = 0; i < parts.size() && out.length() <= Wording.SHOWN; i++) {
      out.append(i == 0 ? "" : separator);
      formula(parts.get(i), nested);
    }
  }

  /** The name without the module and the sorts that K adds to make it unique. */
  private static String label(Op op) {
    StringBuilder sorts = new StringBuilder("_").append(op.range().name());
    op.domain().forEach(sort -> sorts.append('_').append(sort.name()));
    String name = op.name();
    if (!name.endsWith(sorts.toString())) {
      return name;
    }
    Matcher module = MODULE_SUFFIX.matcher(name).region(0, name.length() - sorts.length());
    return module.find() && module.start() > 0 ? name.substring(0, module.start()) : name;
  }

  private static String word(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
