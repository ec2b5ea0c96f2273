package nojunk.check;

/**
 * A stand-alone SMT-LIB script whose opening comment says what its answer means.
 *
 * @param fileName made of ASCII letters, digits, dots and hyphens; unique within its spec
 */
public record SmtScript(String fileName, String text) {}
