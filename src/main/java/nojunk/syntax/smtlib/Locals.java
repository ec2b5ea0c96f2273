package nojunk.syntax.smtlib;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nojunk.syntax.smtlib.Term.Local;

/** The bound variables in scope. */
final class Locals {
  private final Map<String, Deque<Local>> visible = new HashMap<>();
  private int count;
  private int oldestUsed = Integer.MAX_VALUE;

  /** A term, and whether it uses no variable that is bound outside it. */
  record Watched(Term term, boolean isClosed) {}

  Local fresh(String name, Type type) {
    return new Local(name, count++, type);
  }

  /** One variable for each name, which must all differ. */
  ImmutableList<Local> fresh(List<Sexp> names, List<Type> types) {
    Set<String> seen = new HashSet<>();
    ImmutableList.Builder<Local> locals = ImmutableList.builder();
    for (int i = 0; i < names.size(); i++) {
      Sexp name = names.get(i);
      if (!seen.add(name.symbol()) && !name.is("_")) {
        throw name.mistake(name.quoted() + " is bound twice here; rename one of them");
      }
      locals.add(fresh(name.text(), types.get(i)));
    }
    return locals.build();
  }

  Term within(List<Local> bound, Supplier<Term> body) {
    bound.forEach(it -> visible.computeIfAbsent(it.name(), name -> new ArrayDeque<>()).push(it));
    Term term = body.get();
    bound.forEach(it -> requireNonNull(visible.get(it.name())).pop());
    return term;
  }

  Optional<Term> find(String name) {
    Deque<Local> shadowing = visible.get(name);
    if (shadowing == null || shadowing.isEmpty()) {
      return Optional.empty();
    }
    oldestUsed = Math.min(oldestUsed, shadowing.element().number());
    return Optional.of(shadowing.element());
  }

  Watched watch(Supplier<Term> body) {
    int outer = oldestUsed;
    int first = count;
    oldestUsed = Integer.MAX_VALUE;
    Term term = body.get();
    boolean isClosed = oldestUsed >= first;
    oldestUsed = Math.min(outer, oldestUsed);
    return new Watched(term, isClosed);
  }
}
