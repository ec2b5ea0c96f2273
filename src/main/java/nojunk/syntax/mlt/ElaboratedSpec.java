package nojunk.syntax.mlt;

import java.util.Optional;
import nojunk.logic.Theory;
import org.jspecify.annotations.Nullable;

/** A spec as its importers see it. One with an error has a scope still, to spare them more. */
final class ElaboratedSpec {
  private final Token name;
  private final int importDepth;
  private final boolean isEmpty;
  private final Scope scope;
  private final Roles roles;
  private final SpecTypes types;
  private final Functions functions;
  private final @Nullable Theory theory;

  ElaboratedSpec(
      Token name,
      int importDepth,
      boolean isEmpty,
      Scope scope,
      Roles roles,
      SpecTypes types,
      Functions functions,
      @Nullable Theory theory) {
    this.name = name;
    this.importDepth = importDepth;
    this.isEmpty = isEmpty;
    this.scope = scope;
    this.roles = roles;
    this.types = types;
    this.functions = functions;
    this.theory = theory;
  }

  Token name() {
    return name;
  }

  /** The length of its longest chain of imports. */
  int importDepth() {
    return importDepth;
  }

  /** Whether it declares and states nothing, and neither does any spec that it imports. */
  boolean isEmpty() {
    return isEmpty;
  }

  Scope scope() {
    return scope;
  }

  Roles roles() {
    return roles;
  }

  SpecTypes types() {
    return types;
  }

  Functions functions() {
    return functions;
  }

  /** Empty if the spec, or one that it imports, has an error. */
  Optional<Theory> theory() {
    return Optional.ofNullable(theory);
  }
}
