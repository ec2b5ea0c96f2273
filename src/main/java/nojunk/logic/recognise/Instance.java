package nojunk.logic.recognise;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sort;

/** A function that is no constructor or destructor, with sorts for its typing's parameters. */
record Instance(Typing typing, ImmutableList<Pattern> arguments) {
  /** With the parameters themselves, which stand for any sorts. */
  static Instance generic(Typing typing) {
    return new Instance(typing, ImmutableList.copyOf(typing.law().parameters()));
  }

  /** Its domain, then its range. */
  ImmutableList<Pattern> sorts() {
    List<Pattern> sorts = new ArrayList<>(typing.domain());
    sorts.add(typing.range());
    return Terms.substitute(sorts, Terms.zip(typing.law().parameters(), arguments));
  }

  /** Its value, which is unspecified where it has none. */
  Declared value(FreeSorts free) {
    ImmutableList<Sort> sorts = sorts().stream().map(free::sort).collect(toImmutableList());
    int arity = sorts.size() - 1;
    return new Declared(typing.symbol().name(), sorts.subList(0, arity), sorts.get(arity));
  }

  /** Whether it has a value, if it is partial. No other function has the range Bool. */
  Optional<Declared> definedness(FreeSorts free) {
    return typing.total()
        ? Optional.empty()
        : Optional.of(
            new Declared(typing.symbol().name() + ".defined", value(free).domain(), Sort.BOOL));
  }

  ImmutableSet<Axiom> grounds(Typings typings) {
    List<Axiom> grounds = new ArrayList<>(typings.grounds(typing));
    Untranslatable.unless(typings.areSorts(arguments, grounds));
    return ImmutableSet.copyOf(grounds);
  }
}
