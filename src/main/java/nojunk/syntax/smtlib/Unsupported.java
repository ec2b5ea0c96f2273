package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.syntax.Mistake;

/** Names what belongs to other theories. A script may declare any of these names for itself. */
final class Unsupported {
  /** Each theory with its names. One that ends in a star stands for all that start so. */
  private static final ImmutableMap<String, String> THEORIES =
      ImmutableMap.<String, String>builder()
          .put(
              "arithmetic",
              "Int Real + - * / ^ < <= > >= div mod abs divisible to_real to_int is_int exp sin cos sqrt iand int.* real.*")
          .put("arrays", "Array select store const eqrange")
          .put(
              "bit-vectors",
              "BitVec bv* concat extract repeat zero_extend sign_extend rotate_* int2bv")
          .put("floating point", "Float* RoundingMode fp fp.* to_fp* RNE RNA RTP RTN RTZ NaN")
          .put("strings and sequences", "String RegLan Seq char str.* re.* seq.*")
          .put("sets and bags", "Set Bag Relation Table set.* bag bag.* rel.* table.*")
          .put("built-in tuples", "Tuple UnitTuple Nullable tuple tuple.* nullable.*")
          .put("finite fields", "FiniteField ff.*")
          .put("separation logic", "sep sep.* pto wand")
          .put("higher-order functions", "-> => @ lambda")
          .put("datatype extensions", "update update-field dt.size")
          .put("cardinality constraints", "fmf.*")
          .put("choice", "witness choice")
          .buildOrThrow();

  private Unsupported() {}

  static Mistake construct(Sexp place, String what) {
    return place.mistake("unsupported: " + what);
  }

  static Mistake literal(Sexp literal) {
    char first = literal.text().charAt(0);
    return ofTheory(
        literal, "literal", first == '"' ? "strings" : first == '#' ? "bit-vectors" : "arithmetic");
  }

  /** The mistake of using a sort or function that the script has not declared. */
  static Mistake undeclared(Sexp name, String kind) {
    return theoryOf(name.text())
        .map(theory -> ofTheory(name, kind, theory))
        .orElseGet(
            () ->
                name.mistake(
                    "the "
                        + kind
                        + " "
                        + name.quoted()
                        + " is not declared; declare it before its first use"));
  }

  static Optional<String> theoryOf(String name) {
    return THEORIES.entrySet().stream()
        .filter(
            theory ->
                Stream.of(theory.getValue().split(" ")).anyMatch(known -> covers(known, name)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static boolean covers(String known, String name) {
    return (known.length() > 1 && known.endsWith("*"))
        ? name.startsWith(known.substring(0, known.length() - 1))
        : known.equals(name);
  }

  private static Mistake ofTheory(Sexp place, String kind, String theory) {
    return construct(
        place,
        "the "
            + kind
            + " "
            + place.quoted()
            + " ("
            + theory
            + "); only Bool, uninterpreted sorts and datatypes are read");
  }
}
