package nojunk.check;

/**
 * How far the axioms of one kind got, in a Kore definition whose consistency is unknown.
 *
 * @param kind such as {@code no-confusion} or {@code lemma}
 * @param validated shown to hold together in one model
 * @param searched not validated, but searched for a contradiction
 * @param leftOut neither
 */
public record Coverage(String kind, int validated, int searched, int leftOut) {}
