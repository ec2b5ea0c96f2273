package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Binder;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Fixpoint;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Mu;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Or;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/** Writes patterns in the ASCII form of the .mlt language. */
public final class MltPrinter {
  private static final Symbol PAIR = new Symbol("pair");

  /** Loosest first. */
  private enum Level {
    IFF,
    IMPLIES,
    OR,
    AND,
    NOT,
    COMPARISON,
    APPLICATION,
    ATOM
  }

  /** A binder with its sort, if it has one, taken out of its body. */
  private record Sorted(Binder binder, Optional<Pattern> sort, Pattern body) {
    static Sorted of(Binder binder) {
      List<Pattern> parts = binder.body().children();
      boolean guarded =
          binder instanceof Forall
              ? binder.body() instanceof Implies
              : binder.body() instanceof And;
      Optional<Pattern> sort =
          guarded && parts.size() == 2 ? sortOf(binder, parts.get(0)) : Optional.empty();
      return new Sorted(binder, sort, sort.isPresent() ? parts.get(1) : binder.body());
    }

    private static Optional<Pattern> sortOf(Binder binder, Pattern guard) {
      Optional<Pattern> sort = Optional.empty();
      if (binder instanceof Fixpoint) {
        sort = Patterns.inhabitedSort(guard);
      } else if (guard instanceof Subset member && member.left().equals(binder.variable())) {
        sort = Patterns.inhabitedSort(member.right());
      }
      return sort.filter(s -> !(s instanceof Implies) && !occursIn(binder, s));
    }

    /** The {@code p} if this is {@code p : sort}. */
    Optional<Pattern> subject() {
      return binder instanceof Exists
              && sort.isPresent()
              && body instanceof Equals equals
              && equals.right().equals(binder.variable())
              && !occursIn(binder, equals.left())
          ? Optional.of(equals.left())
          : Optional.empty();
    }

    /** The next binder, if it can share this one's keyword and sort. */
    Optional<Sorted> continuation() {
      return body instanceof Binder next
              && !(next instanceof Fixpoint)
              && keyword(next).equals(keyword(binder))
          ? Optional.of(of(next)).filter(n -> n.sort.equals(sort) && n.subject().isEmpty())
          : Optional.empty();
    }

    private static boolean occursIn(Binder binder, Pattern pattern) {
      return Variables.free(pattern).contains(binder.variable());
    }
  }

  private final boolean cornerBrackets;

  /** The parts of the innermost group that is being written. */
  private List<Layout> written = new ArrayList<>();

  private MltPrinter(boolean cornerBrackets) {
    this.cornerBrackets = cornerBrackets;
  }

  /**
   * The pattern on one line. Where its symbols and free variables are declared, it reads back as
   * the same pattern but for the names of bound variables, and with a conjunction or disjunction of
   * one operand as that operand. The names of symbols and free variables are written as they are.
   */
  public static String print(Pattern pattern) {
    return layout(pattern, false).words().map(Layout.Word::text).collect(Collectors.joining());
  }

  /**
   * The text of {@link #print}, ready to be broken into lines.
   *
   * @param cornerBrackets whether to write {@code ceil} and {@code floor} as their Unicode brackets
   */
  public static Layout layout(Pattern pattern, boolean cornerBrackets) {
    MltPrinter printer = new MltPrinter(cornerBrackets);
    printer.write(BinderNames.forPrinting(unwrapped(pattern)), Level.IFF, true);
    return printer.written.size() == 1
        ? printer.written.get(0)
        : new Layout.Group(ImmutableList.copyOf(printer.written), true);
  }

  private void sign(String text) {
    written.add(new Layout.Word(Layout.Kind.SIGN, text));
  }

  private void gap() {
    written.add(new Layout.Gap());
  }

  private void group(boolean filled, Runnable content) {
    List<Layout> outer = written;
    written = new ArrayList<>();
    content.run();
    outer.add(new Layout.Group(ImmutableList.copyOf(written), filled));
    written = outer;
  }

  private static Pattern unwrapped(Pattern pattern) {
    return (pattern instanceof And || pattern instanceof Or) && pattern.children().size() == 1
        ? unwrapped(pattern.children().get(0))
        : pattern.map(MltPrinter::unwrapped);
  }

  /**
   * Writes the pattern, in parentheses if it is looser than the context allows.
   *
   * @param last whether nothing follows that a binder's body would take in
   */
  private void write(Pattern pattern, Level context, boolean last) {
    boolean open = pattern instanceof Binder binder && Sorted.of(binder).subject().isEmpty();
    if (open ? last : level(pattern).compareTo(context) >= 0) {
      writeBare(pattern, last);
    } else {
      enclose("(", pattern, ")");
    }
  }

  private void enclose(String opening, Pattern pattern, String closing) {
    sign(opening);
    writeBare(pattern, true);
    sign(closing);
  }

  private Level level(Pattern pattern) {
    if (pattern.children().isEmpty() || isPair(pattern) || isCornered(pattern)) {
      return Level.ATOM;
    } else if (pattern instanceof App || pattern instanceof Ceil || pattern instanceof Floor) {
      return Level.APPLICATION;
    } else if (pattern instanceof Not not && !(not.operand() instanceof Equals)) {
      return Level.NOT;
    } else if (pattern instanceof And) {
      return Level.AND;
    } else if (pattern instanceof Or) {
      return Level.OR;
    } else if (pattern instanceof Implies) {
      return Level.IMPLIES;
    }
    return pattern instanceof Iff ? Level.IFF : Level.COMPARISON;
  }

  private void writeBare(Pattern pattern, boolean last) {
    List<Pattern> parts = pattern.children();
    if (pattern instanceof Variable variable) {
      written.add(new Layout.Word(Layout.Kind.VARIABLE, variable.name()));
    } else if (pattern instanceof Symbol symbol) {
      written.add(new Layout.Word(Layout.Kind.SYMBOL, symbol.name()));
    } else if (parts.isEmpty()) {
      sign(pattern instanceof And ? "top" : "bottom");
    } else if (pattern instanceof App app) {
      group(true, () -> writeApplication(app));
    } else if (pattern instanceof Binder binder) {
      writeBinder(Sorted.of(binder), last);
    } else if (isCornered(pattern)) {
      boolean ceil = pattern instanceof Ceil;
      enclose(ceil ? "⌈" : "⌊", parts.get(0), ceil ? "⌉" : "⌋");
    } else if (pattern instanceof Ceil || pattern instanceof Floor) {
      sign(pattern instanceof Ceil ? "ceil " : "floor ");
      write(parts.get(0), Level.ATOM, false);
    } else if (pattern instanceof Not not && not.operand() instanceof Equals equals) {
      writeComparison(equals.children(), "!= ", last);
    } else if (pattern instanceof Not not) {
      sign("not ");
      write(not.operand(), Level.NOT, last);
    } else if (pattern instanceof Equals) {
      writeComparison(parts, "= ", last);
    } else if (pattern instanceof Subset) {
      writeComparison(parts, parts.get(0) instanceof ElementVar ? "in " : "subset ", last);
    } else if (pattern instanceof And) {
      writeInfix(parts, "/\\ ", Level.NOT, Level.NOT, last);
    } else if (pattern instanceof Or) {
      writeInfix(parts, "\\/ ", Level.AND, Level.AND, last);
    } else if (pattern instanceof Implies) {
      writeInfix(parts, "-> ", Level.OR, Level.IMPLIES, last);
    } else {
      writeInfix(parts, "<-> ", Level.IMPLIES, Level.IFF, last);
    }
  }

  private void writeComparison(List<Pattern> sides, String operator, boolean last) {
    writeInfix(sides, operator, Level.APPLICATION, Level.APPLICATION, last);
  }

  private void writeInfix(
      List<Pattern> operands, String operator, Level left, Level right, boolean last) {
    group(
        false,
        () -> {
          for (Pattern operand : operands.subList(0, operands.size() - 1)) {
            write(operand, left, false);
            gap();
            sign(operator);
          }
          write(operands.get(operands.size() - 1), right, last);
        });
  }

  private void writeApplication(App app) {
    if (isPair(app)) {
      sign("<");
      write(Patterns.arguments(app).get(0), Level.IFF, true);
      sign(",");
      gap();
      write(app.argument(), Level.IFF, true);
      sign(">");
      return;
    }
    if (app.function() instanceof App inner) {
      writeApplication(inner);
    } else {
      write(app.function(), Level.ATOM, false);
    }
    gap();
    write(app.argument(), Level.ATOM, false);
  }

  private void writeBinder(Sorted first, boolean last) {
    if (first.subject().isPresent()) {
      writeComparison(List.of(first.subject().get(), first.sort().orElseThrow()), ": ", last);
    } else {
      group(true, () -> writeBinders(first));
    }
  }

  /** A run of binders, which fill their lines, and the body of the last. */
  private void writeBinders(Sorted first) {
    Sorted innermost = first;
    List<Variable> variables = new ArrayList<>(List.of(first.binder().variable()));
    for (Optional<Sorted> next = first.continuation();
        next.isPresent();
        next = innermost.continuation()) {
      innermost = next.get();
      variables.add(innermost.binder().variable());
    }
    group(true, () -> writeHead(first, variables));
    gap();
    if (innermost.body() instanceof Binder next && Sorted.of(next).subject().isEmpty()) {
      writeBinders(Sorted.of(next));
    } else {
      write(innermost.body(), Level.IFF, true);
    }
  }

  private void writeHead(Sorted first, List<Variable> variables) {
    sign(keyword(first.binder()) + " ");
    writeBare(variables.get(0), false);
    for (Variable variable : variables.subList(1, variables.size())) {
      sign(",");
      gap();
      writeBare(variable, false);
    }
    if (first.sort().isPresent()) {
      sign(" ");
      sign(": ");
      write(first.sort().get(), Level.APPLICATION, false);
    }
    sign(".");
  }

  private boolean isCornered(Pattern pattern) {
    return cornerBrackets && (pattern instanceof Ceil || pattern instanceof Floor);
  }

  private static boolean isPair(Pattern pattern) {
    return pattern instanceof App outer
        && outer.function() instanceof App inner
        && inner.function().equals(PAIR);
  }

  private static String keyword(Binder binder) {
    if (binder instanceof Fixpoint) {
      return binder instanceof Mu ? "mu" : "nu";
    }
    return binder instanceof Forall ? "forall" : "exists";
  }
}
