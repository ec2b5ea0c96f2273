package nojunk.logic;

/**
 * A term that reports show in place of a longer one, whatever their element variables stand for. No
 * verdict depends on it.
 */
public record Abbreviation(Pattern shorthand, Pattern expansion) {}
