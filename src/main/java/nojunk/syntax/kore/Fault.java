package nojunk.syntax.kore;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;
import nojunk.logic.sorted.Definition.Repair;
import nojunk.logic.sorted.Sentence;

/** The ways in which what K writes is not what it means. Each is one repair. */
enum Fault {
  INJECTION_AXIOM(
      "K composes injections through all sorts, related or not; they are read as inclusions along the declared subsorts"),
  EMPTY_NO_JUNK(
      "K writes \\bottom as the no-junk axiom of a sort without constructors, though no sort is empty; it is set aside"),
  HOOKED_NO_JUNK(
      "K's no-junk axiom for a hooked sort leaves out the elements that the backend supplies; it is set aside"),
  VALUES_NO_JUNK("K's no-junk axiom leaves out the domain values of its sort; it is set aside"),
  SEQUENCE_NO_JUNK("K's no-junk axiom for the sort K leaves out its sequences; it is set aside"),
  ITEM_NO_JUNK(
      "K's no-junk axiom for KItem leaves out sorts that its rules inject there; they are read as subsorts and added to it"),
  SHARED_CONSTANT(
      "overloads equate constants of sorts that have no subsort in common; one is added for them"),
  TOTAL_CONCATENATION(
      "K calls the concatenation of sets or maps total, though it has no value where they overlap; it is read as partial"),
  SET_IDEMPOTENCE(
      "K calls the concatenation of sets idempotent, though it has no value where they overlap; that is read only where it has one"),
  SET_VARIABLE_LEMMA(
      "a simplification rule over set variables also speaks of sets of several elements; it is read over single elements"),
  PARTIAL_BUILTIN_RULE(
      "a rule of K's own equates a term that may have no value; it is read only where its left side has one"),
  COLLECTION_PATTERN(
      "an equation over a set or map pattern also speaks of parts that overlap; it is read only where the pattern has a value"),
  NON_EXECUTABLE(
      "a non-executable equation takes no part in defining its function; it is set aside"),
  REACHABILITY(
      "K defines the modalities of its claims as their argument; they are read as greatest fixpoints over rewrites"),
  PRIORITY(
      "K leaves priorities out of its equations; each is read only where none that goes before it applies");

  private final String message;

  Fault(String message) {
    this.message = message;
  }

  Repair repair(List<Sentence> sentences) {
    return new Repair(
        name().toLowerCase(Locale.ROOT).replace('_', '-'),
        message,
        ImmutableList.copyOf(sentences));
  }
}
