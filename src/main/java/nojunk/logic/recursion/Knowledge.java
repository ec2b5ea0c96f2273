package nojunk.logic.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Fun.Tester;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/** Which constructors some terms may have, on one path through a body. */
final class Knowledge {
  /** Beyond so many alternatives a condition is ignored, which only loses knowledge. */
  private static final int MAX_CASES = 24;

  /** Likewise, once so many parts of conditions have been read. */
  private static final int MAX_STEPS = 5_000;

  private final Signature signature;
  private final Map<Declared, Definition> defined;
  private final Map<Expr, List<Constructor>> narrowed;
  private final Steps steps;

  /** Knows nothing yet but the types and the functions that may be unfolded. */
  Knowledge(Signature signature, Map<Declared, Definition> defined) {
    this(signature, defined, Map.of(), new Steps(MAX_STEPS));
  }

  private Knowledge(
      Signature signature,
      Map<Declared, Definition> defined,
      Map<Expr, List<Constructor>> narrowed,
      Steps steps) {
    this.signature = signature;
    this.defined = defined;
    this.narrowed = narrowed;
    this.steps = steps;
  }

  /** The same value, without the outermost selectors that meet their constructor. */
  static Expr reduced(Expr term) {
    if (term instanceof App app && app.function() instanceof Selector selector) {
      Expr whole = reduced(app.argument(0));
      return whole.applies(selector.constructor())
          ? reduced(whole.parts().get(selector.index()))
          : Exprs.app(selector, whole);
    }
    return term;
  }

  /** The constructors that a reduced term may have. */
  List<Constructor> possible(Expr term) {
    return term instanceof App app && app.function() instanceof Constructor constructor
        ? List.of(constructor)
        : narrowed.getOrDefault(term, signature.constructors(term.sort()));
  }

  /** The body of a defined function for the arguments of this call. */
  Optional<Expr> unfolded(App call) {
    Definition definition = call.function() instanceof Declared it ? defined.get(it) : null;
    return Optional.ofNullable(definition).map(it -> it.bodyAt(call.parts()));
  }

  /**
   * Cases of which one holds whenever one of the given ones does and the condition has that truth.
   *
   * @param depth how deeply predicates are unfolded
   */
  static List<Knowledge> assume(List<Knowledge> cases, Expr condition, boolean truth, int depth) {
    List<Knowledge> refined = new ArrayList<>();
    for (Knowledge known : cases) {
      refined.addAll(known.assume(condition, truth, depth));
    }
    return refined.size() > MAX_CASES ? cases : refined;
  }

  List<Knowledge> assume(Expr condition, boolean truth, int depth) {
    List<Knowledge> same = List.of(this);
    if (!steps.take() || !(reduced(condition) instanceof App app)) {
      return same;
    } else if (app.function() instanceof Constructor) {
      return app.equals(Expr.TRUE) == truth ? same : List.of();
    } else if (app.function() instanceof Tester tester) {
      return narrow(app.argument(0), tester.constructor(), truth);
    } else if (app.function() instanceof Builtin builtin) {
      return switch (builtin) {
        case NOT -> assume(app.argument(0), !truth, depth);
        case AND, OR -> junction(app.parts(), truth, truth == (builtin == Builtin.AND), depth);
        case ITE -> branches(app, truth, depth);
        case EQUALS -> equality(reduced(app.argument(0)), reduced(app.argument(1)), truth, depth);
      };
    }
    return depth == 0 ? same : unfolded(app).map(it -> assume(it, truth, depth - 1)).orElse(same);
  }

  /** That all the operands have this truth, or else that some operand is the first to have it. */
  private List<Knowledge> junction(List<Expr> operands, boolean truth, boolean all, int depth) {
    List<Knowledge> sofar = List.of(this);
    List<Knowledge> some = new ArrayList<>();
    for (Expr operand : operands) {
      if (!all) {
        some.addAll(assume(sofar, operand, truth, depth));
      }
      sofar = assume(sofar, operand, all == truth, depth);
    }
    return all ? sofar : some;
  }

  private List<Knowledge> branches(App choice, boolean truth, int depth) {
    Expr test = choice.argument(0);
    List<Knowledge> cases = new ArrayList<>();
    cases.addAll(assume(assume(test, true, depth), choice.argument(1), truth, depth));
    cases.addAll(assume(assume(test, false, depth), choice.argument(2), truth, depth));
    return cases;
  }

  private List<Knowledge> equality(Expr left, Expr right, boolean truth, int depth) {
    Expr subject = Exprs.isConstructed(right) ? left : right;
    Expr value = Exprs.isConstructed(right) ? right : left;
    if (!(value instanceof App app && app.function() instanceof Constructor constructor)) {
      return List.of(this);
    } else if (value.sort().equals(Sort.BOOL)) {
      return assume(subject, truth == value.equals(Expr.TRUE), depth);
    }
    // Differing from a term with fields excludes no constructor.
    return truth || app.parts().isEmpty() ? narrow(subject, constructor, truth) : List.of(this);
  }

  private List<Knowledge> narrow(Expr term, Constructor constructor, boolean has) {
    Expr subject = reduced(term);
    List<Constructor> left =
        possible(subject).stream().filter(it -> it.equals(constructor) == has).toList();
    if (left.isEmpty()) {
      return List.of();
    }
    Map<Expr, List<Constructor>> more = new HashMap<>(narrowed);
    more.put(subject, left);
    return List.of(new Knowledge(signature, defined, more, steps));
  }
}
