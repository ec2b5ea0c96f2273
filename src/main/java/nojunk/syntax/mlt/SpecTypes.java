package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import nojunk.types.TypeDeclaration;

/**
 * The types and functors in a spec's scope.
 *
 * @param own in the order written
 * @param imported those of all specs that it imports, directly or not; each once
 */
public record SpecTypes(
    ImmutableList<TypeDeclaration> own, ImmutableList<TypeDeclaration> imported) {}
