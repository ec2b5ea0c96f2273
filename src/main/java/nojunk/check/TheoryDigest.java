package nojunk.check;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.function.Consumer;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Definition;

/**
 * Hashes all of a theory. Every text and list comes with its length, so none runs into the next.
 */
final class TheoryDigest {
  private final Hasher hasher = Hashing.sha256().newHasher();

  private TheoryDigest() {}

  static String of(Theory theory) {
    TheoryDigest digest = new TheoryDigest();
    digest.theory(theory);
    return digest.hasher.hash().toString();
  }

  private void theory(Theory theory) {
    text(theory.name());
    origin(theory.origin());
    each(theory.symbols(), this::pattern);
    each(
        theory.axioms(),
        axiom -> {
          text(axiom.name());
          text(axiom.kind().name());
          origin(axiom.origin());
          pattern(axiom.pattern());
        });
    each(theory.claims(), this::claim);
    each(theory.principles(), this::claim);
    theory.definition().ifPresent(this::definition);
    theory
        .program()
        .ifPresent(program -> each(program.partlyKept().asList(), it -> text(it.name())));
    each(
        theory.abbreviations(), it -> each(List.of(it.shorthand(), it.expansion()), this::pattern));
  }

  /** What its encoding leaves out, and warnings or searches go by. */
  private void definition(Definition definition) {
    each(definition.sorts(), sort -> text(sort.toString()));
    each(definition.symbols(), symbol -> text(symbol.toString()));
    each(
        definition.axioms(),
        axiom -> text(axiom.kind() + (axiom.formula().isPresent() ? "" : axiom.fact().toString())));
    each(
        definition.repairs(),
        repair -> {
          text(repair.message());
          each(repair.sentences(), sentence -> text(sentence.name() + sentence.origin()));
        });
  }

  private void claim(Claim claim) {
    text(claim.name());
    hasher.putBoolean(claim.expectsRefutation());
    origin(claim.origin());
    pattern(claim.pattern());
  }

  private void origin(Origin origin) {
    each(List.of(origin.spec(), origin.file(), origin.text(), origin.source()), this::text);
    hasher.putInt(origin.line()).putInt(origin.column()).putInt(origin.lastLine());
  }

  private void pattern(Pattern pattern) {
    text(pattern.getClass().getSimpleName());
    if (pattern instanceof Pattern.Symbol symbol) {
      text(symbol.name());
    } else if (pattern instanceof Pattern.Variable variable) {
      text(variable.name());
    } else if (pattern instanceof Pattern.Binder binder) {
      text(binder.variable().name());
    }
    each(pattern.children(), this::pattern);
  }

  private <T> void each(List<T> items, Consumer<T> put) {
    hasher.putInt(items.size());
    items.forEach(put);
  }

  private void text(String text) {
    hasher.putInt(text.length()).putUnencodedChars(text);
  }
}
