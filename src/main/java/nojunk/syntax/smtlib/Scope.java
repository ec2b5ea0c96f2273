package nojunk.syntax.smtlib;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Sort;
import nojunk.syntax.Wording;
import nojunk.syntax.smtlib.Operator.Role;
import nojunk.syntax.smtlib.Term.Connective;
import nojunk.syntax.smtlib.Type.Applied;

/** The sorts and functions that a script has declared so far. */
final class Scope {
  private record Alias(ImmutableList<Former> variables, Type body) {}

  private final Map<String, Former> formers = new LinkedHashMap<>();
  private final Map<String, Alias> aliases = new HashMap<>();
  private final Map<String, Former> typeVariables = new HashMap<>();
  private final ListMultimap<String, Operator> operators = ArrayListMultimap.create();
  private final Map<String, Optional<Term>> named = new HashMap<>();
  private final Applied bool;

  Scope() {
    Sexp nowhere = new Sexp(Sexp.Kind.SYMBOL, "Bool", ImmutableList.of(), 0, 0);
    bool = declareSort(nowhere, Sort.Kind.BOOL, 0, nowhere).type();
    for (String name : List.of("false", "true")) {
      Operator truth =
          new Operator(
              name,
              Role.CONSTRUCTOR,
              ImmutableList.of(),
              ImmutableList.of(),
              bool,
              bool.former().constructors().size(),
              0,
              ImmutableList.of());
      bool.former().add(truth);
      operators.put(name, truth);
    }
  }

  Applied bool() {
    return bool;
  }

  /** In the order of their declaration, Bool first. */
  Collection<Former> formers() {
    return formers.values();
  }

  Former declareSort(Sexp name, Sort.Kind kind, int arity, Sexp place) {
    Former former = new Former(newSortName(name), kind, arity, place);
    formers.put(former.name(), former);
    return former;
  }

  void defineSort(Sexp name, ImmutableList<Former> variables, Type body) {
    aliases.put(newSortName(name), new Alias(variables, body));
  }

  private String newSortName(Sexp name) {
    if (formers.containsKey(name.symbol()) || aliases.containsKey(name.text())) {
      throw name.mistake("the sort " + name.quoted() + " is already declared; rename one of them");
    }
    return name.text();
  }

  /**
   * The variables of a {@code par}. Those of one name are one opaque sort throughout the script, of
   * which no assertion can speak but one that holds of all sorts.
   */
  ImmutableList<Former> variables(Sexp names) {
    Set<Former> variables = new LinkedHashSet<>();
    for (Sexp name : names.list("type variables")) {
      if (!variables.add(
          typeVariables.computeIfAbsent(
              name.symbol(), it -> new Former(it, Sort.Kind.OPAQUE, 0, name)))) {
        throw name.mistake("the type variable " + name.quoted() + " is bound twice");
      }
    }
    return ImmutableList.copyOf(variables);
  }

  Type sort(Sexp sort, List<Former> variables) {
    return sort(sort, variables, List.of());
  }

  /** As before SMT-LIB 2.6, the sorts of the group may leave out the variables as arguments. */
  Type sort(Sexp sort, List<Former> variables, List<Former> group) {
    if (sort.startsWith("_") && sort.size() > 1) {
      throw Unsupported.undeclared(sort.get(1), "indexed sort");
    }
    Sexp head = sort.isList() ? sort.atLeast(2, "a sort").get(0) : sort;
    if (!head.isSymbol()) {
      throw sort.expected("a sort");
    }
    for (Former variable : variables) {
      if (!sort.isList() && variable.name().equals(head.text())) {
        return variable.type();
      }
    }
    Former former = formers.get(head.text());
    Alias alias = aliases.get(head.text());
    if (former == null && alias == null) {
      throw Unsupported.undeclared(head, "sort");
    }
    ImmutableList.Builder<Type> written = ImmutableList.builder();
    if (sort.isList()) {
      sort.from(1).forEach(argument -> written.add(sort(argument, variables, group)));
    } else if (former != null && group.contains(former)) {
      variables.forEach(variable -> written.add(variable.type()));
    }
    ImmutableList<Type> arguments = written.build();
    int arity = alias != null ? alias.variables().size() : requireNonNull(former).arity();
    if (arguments.size() != arity) {
      throw head.mistake(
          "the sort "
              + head.quoted()
              + " takes "
              + Wording.counted(arity, "argument")
              + ", not "
              + arguments.size());
    }
    return alias != null
        ? alias.body().with(Type.binding(alias.variables(), arguments))
        : new Applied(requireNonNull(former), arguments);
  }

  /** A name may be overloaded, with other sorts. */
  void declare(Sexp name, Operator operator) {
    checkFree(name);
    for (Operator other : operators.get(operator.name())) {
      if (other.variables().size() == operator.variables().size()
          && other.domainAt(operator.generic()).equals(operator.domain())
          && other.rangeAt(operator.generic()).equals(operator.range())) {
        throw name.mistake(
            name.quoted() + " is already declared with these sorts; rename one of them");
      }
    }
    operators.put(operator.name(), operator);
  }

  /** The term is absent if the name cannot stand for it elsewhere. */
  void name(Sexp name, Optional<Term> term) {
    checkFree(name);
    if (operators.containsKey(name.text())) {
      throw name.mistake(name.quoted() + " is already declared; choose another name");
    }
    named.put(name.text(), term);
  }

  private void checkFree(Sexp name) {
    if (Connective.spelt(name.symbol()).isPresent()) {
      throw name.mistake(name.quoted() + " is built in; choose another name");
    } else if (named.containsKey(name.text())) {
      throw name.mistake(name.quoted() + " already names a term; choose another name");
    }
  }

  Optional<Term> named(Sexp name) {
    Optional<Term> term = named.get(name.text());
    if (term != null && term.isEmpty()) {
      throw name.mistake(
          name.quoted() + " names a term with bound variables, so it cannot be used here");
    }
    return term == null ? Optional.empty() : term;
  }

  /** All that the name can mean, one at least. */
  List<Operator> operators(Sexp name) {
    List<Operator> found = operators.get(name.symbol());
    if (found.isEmpty() && name.text().startsWith("is-")) {
      found = testers(name.text().substring("is-".length()));
    }
    if (found.isEmpty()) {
      throw Unsupported.undeclared(name, "function");
    }
    return found;
  }

  List<Operator> testers(String constructor) {
    return operators.get(constructor).stream()
        .filter(it -> it.role() == Role.CONSTRUCTOR)
        .map(it -> it.tester(bool))
        .toList();
  }
}
