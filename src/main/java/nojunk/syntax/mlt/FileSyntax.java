package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;

/**
 * A file as written.
 *
 * @param includes the paths that it includes, as string tokens
 * @param mayLackSpecs whether an error may have hidden a spec or an include
 */
record FileSyntax(
    ImmutableList<Token> includes, ImmutableList<SpecSyntax> specs, boolean mayLackSpecs) {}
