package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;

/**
 * A spec as written.
 *
 * @param wellFormed whether it was parsed without an error
 */
record SpecSyntax(
    Token keyword, Token name, ImmutableList<Declaration> declarations, boolean wellFormed) {

  /** The least column at which a declaration starts. */
  int margin() {
    return declarations.stream().mapToInt(each -> each.keyword().column()).min().orElse(1);
  }

  boolean onlyImports() {
    return declarations.stream().allMatch(each -> each.keyword().is(TokenKind.IMPORTS));
  }

  /** The names of the specs that it imports. */
  ImmutableList<Token> imports() {
    ImmutableList.Builder<Token> imports = ImmutableList.builder();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Names list && list.keyword().is(TokenKind.IMPORTS)) {
        imports.addAll(list.names());
      }
    }
    return imports.build();
  }
}
