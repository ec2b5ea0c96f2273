package nojunk.logic.recognise;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Terms.Call;

/** What the laws say are sorts, and the sorts that they give to symbols. */
final class Typings {
  private final Notations notations;
  private final ListMultimap<Symbol, Typing> bySymbol = LinkedListMultimap.create();
  private final Map<Pattern, Law> sorts = new HashMap<>();
  private final Map<Law, Call> sortLaws = new HashMap<>();
  private final Map<Law, Typing> typingLaws = new HashMap<>();

  Typings(List<Law> laws, Notations notations) {
    this.notations = notations;
    for (Law law : laws) {
      Optional<Call> sort =
          Terms.hasSort(law.body())
              .filter(it -> it.sort().equals(Patterns.SORT) && law.guards().isEmpty())
              .map(Terms.Sorted::subject)
              .filter(law::isGeneric)
              .flatMap(Call::of);
      if (sort.isPresent()) {
        sortLaws.put(law, sort.get());
        sorts.putIfAbsent(sort.get().head(), law);
      } else {
        Typing.of(law)
            .ifPresent(
                typing -> {
                  bySymbol.put(typing.symbol(), typing);
                  typingLaws.put(law, typing);
                });
      }
    }
  }

  List<Typing> all() {
    return List.copyOf(bySymbol.values());
  }

  List<Typing> of(Symbol symbol) {
    return bySymbol.get(symbol);
  }

  Optional<Typing> statedBy(Law law) {
    return Optional.ofNullable(typingLaws.get(law));
  }

  /** The term that the law puts in {@code Sort}, if that is what it does. */
  Optional<Call> sortStatedBy(Law law) {
    return Optional.ofNullable(sortLaws.get(law));
  }

  /** The axioms behind a typing: its own, and the definition of the notation that it is about. */
  List<Axiom> grounds(Typing typing) {
    List<Axiom> grounds = new ArrayList<>(List.of(typing.law().axiom()));
    notations
        .named(typing.symbol())
        .flatMap(Notations.Notation::definition)
        .ifPresent(law -> grounds.add(law.axiom()));
    return grounds;
  }

  /**
   * Whether each term is a member of {@code Sort}, so that it can replace a parameter; a variable
   * is. Adds the axioms that say so.
   */
  boolean areSorts(Collection<Pattern> terms, Collection<Axiom> grounds) {
    for (Pattern term : terms) {
      if (!(term instanceof ElementVar)) {
        Law law = sorts.get(Patterns.head(term));
        List<Pattern> arguments = Patterns.arguments(term);
        if (law == null
            || law.parameters().size() != arguments.size()
            || !areSorts(arguments, grounds)) {
          return false;
        }
        grounds.add(law.axiom());
      }
    }
    return true;
  }
}
