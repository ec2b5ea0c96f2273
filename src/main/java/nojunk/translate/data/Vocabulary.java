package nojunk.translate.data;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Fun.Tester;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.smt.Command;
import nojunk.smt.Datatypes;
import nojunk.smt.Names;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/**
 * Writes terms for one script, and declares what they mention. Data becomes the solver's datatypes,
 * since its axioms make it free. Codata stays an open sort, which {@link CodataLaws} describes.
 */
final class Vocabulary {
  private static final String INT = "Int";

  /** A larger closed term gets a name, so that one with much sharing stays small. */
  private static final int LARGEST_INLINE = 60;

  private final Signature signature;
  private final Names names = new Names();
  private final Map<Sort, String> sorts = new LinkedHashMap<>();
  private final Map<Object, String> symbols = new HashMap<>();
  private final Set<Declared> declared = new LinkedHashSet<>();
  private final List<Command> declarations = new ArrayList<>();
  private final Map<Expr, Term> closed = new LinkedHashMap<>();

  Vocabulary(Signature signature) {
    this.signature = signature;
  }

  /** All sorts so far but Bool, with those of their fields. */
  List<Sort> sorts() {
    return List.copyOf(sorts.keySet());
  }

  Set<Declared> functions() {
    return declared;
  }

  /** The terms so far that stand under no quantifier. */
  List<Expr> closedTerms() {
    return List.copyOf(closed.keySet());
  }

  String sort(Sort sort) {
    if (sort.equals(Sort.BOOL)) {
      return Terms.BOOL;
    } else if (!sorts.containsKey(sort)) {
      sorts.put(sort, names.fresh(sort.name()));
      signature.constructors(sort).forEach(constructor -> constructor.domain().forEach(this::sort));
    }
    return requireNonNull(sorts.get(sort));
  }

  /** A free variable becomes a constant. */
  Term term(Expr expr) {
    return term(expr, Map.of(), closed);
  }

  Term.Var variable(String hint, Sort sort) {
    return names.variable(hint, sort(sort));
  }

  /** Writes a term in which the given variables are bound. */
  Term term(Expr expr, Map<Var, Term.Var> bound) {
    return bound.isEmpty() ? term(expr) : term(expr, bound, new HashMap<>());
  }

  private Term term(Expr expr, Map<Var, Term.Var> bound, Map<Expr, Term> done) {
    Term result = done.get(expr);
    if (result != null) {
      return result;
    } else if (expr instanceof Var variable) {
      result = bound.get(variable);
      if (result == null) {
        result = Terms.call(function(variable, variable.name(), List.of(), sort(expr.sort())));
      }
    } else if (expr instanceof Quantified quantified) {
      Map<Var, Term.Var> inner = new HashMap<>(bound);
      quantified.variables().forEach(it -> inner.put(it, variable(it.name(), it.sort())));
      result =
          Terms.quantified(
              quantified.universal(),
              quantified.variables().stream().map(inner::get).toList(),
              term(quantified.body(), inner));
    } else {
      List<Term> arguments = new ArrayList<>();
      expr.parts().forEach(part -> arguments.add(term(part, bound, done)));
      result = apply(((App) expr).function(), arguments);
    }
    if (bound.isEmpty() && result.size() > LARGEST_INLINE && !Terms.hasQuantifier(result)) {
      String name = names.fresh("t");
      declarations.add(new Command.Define(name, ImmutableList.of(), sort(expr.sort()), result));
      result = Terms.call(name);
    }
    done.put(expr, result);
    return result;
  }

  Term apply(Fun function, List<? extends Term> arguments) {
    if (function instanceof Builtin builtin) {
      String name = builtin == Builtin.EQUALS ? "=" : builtin.name().toLowerCase(Locale.ROOT);
      return Terms.call(name, arguments);
    } else if (function.equals(Fun.TRUE) || function.equals(Fun.FALSE)) {
      return function.equals(Fun.TRUE) ? Terms.TRUE : Terms.FALSE;
    } else if (function instanceof Tester tester) {
      return test(tester.constructor(), arguments.get(0));
    }
    Fun.Typed typed = (Fun.Typed) function;
    List<String> domain = typed.domain().stream().map(this::sort).toList();
    String range = sort(typed.range());
    if (function instanceof Declared it) {
      declared.add(it);
    } else if (owner(typed).kind() == Sort.Kind.DATA) {
      return Terms.call(name(function), arguments);
    }
    return Terms.call(function(function, function.name(), domain, range), arguments);
  }

  private static Sort owner(Fun.Typed function) {
    return function instanceof Selector it ? it.constructor().range() : function.range();
  }

  private Term test(Constructor constructor, Term value) {
    Sort sort = constructor.range();
    if (sort.equals(Sort.BOOL)) {
      return constructor.equals(Fun.TRUE) ? value : Terms.call("not", value);
    } else if (sort.kind() == Sort.Kind.DATA) {
      sort(sort);
      return Terms.call("(_ is " + name(constructor) + ")", value);
    }
    int index = signature.constructors(sort).indexOf(constructor);
    return Terms.call("=", number("tag", sort, value), Terms.call(Integer.toString(index)));
  }

  /** A function from values of the sort to integers, one for each purpose. */
  Term number(String purpose, Sort sort, Term... arguments) {
    List<String> domain = Collections.nCopies(arguments.length, sort(sort));
    return Terms.call(function(List.of(purpose, sort), purpose, domain, INT), arguments);
  }

  private String name(Fun function) {
    return symbols.computeIfAbsent(function, unused -> names.fresh(function.name()));
  }

  private String function(Object key, String hint, List<String> domain, String range) {
    String name = symbols.get(key);
    if (name == null) {
      name = names.fresh(hint);
      symbols.put(key, name);
      declarations.add(new Command.Declare(name, ImmutableList.copyOf(domain), range));
    }
    return name;
  }

  /** Call last. */
  List<Command> declarations() {
    List<Command> all = new ArrayList<>();
    Map<String, List<Datatypes.Variant>> data = new LinkedHashMap<>();
    for (Sort sort : sorts()) {
      if (sort.kind() == Sort.Kind.DATA) {
        data.put(sort(sort), signature.constructors(sort).stream().map(this::variant).toList());
      } else {
        all.add(Datatypes.opaque(sort(sort)));
      }
    }
    if (!data.isEmpty()) {
      all.add(Datatypes.declare(data));
    }
    all.addAll(declarations);
    return all;
  }

  private Datatypes.Variant variant(Constructor constructor) {
    ImmutableList<String> selectors =
        IntStream.range(0, constructor.domain().size())
            .mapToObj(i -> name(new Selector(constructor, i)))
            .collect(toImmutableList());
    return new Datatypes.Variant(
        new Command.Constructor(name(constructor), selectors),
        constructor.domain().stream().map(this::sort).collect(toImmutableList()));
  }
}
