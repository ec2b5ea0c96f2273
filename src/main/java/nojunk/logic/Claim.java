package nojunk.logic;

/**
 * A pattern whose entailment is asked.
 *
 * @param expectsRefutation whether its author wants it refuted and not proved
 */
public record Claim(String name, Pattern pattern, boolean expectsRefutation, Origin origin) {}
