package nojunk.syntax.mlt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Pattern.Variable;
import org.jspecify.annotations.Nullable;

/** The variables and parameters bound around a place in a pattern, innermost first. */
final class Locals {
  static final Locals NONE = new Locals(null);

  private record Link(String name, Variable variable, @Nullable Link outer) {}

  private final @Nullable Link innermost;

  private Locals(@Nullable Link innermost) {
    this.innermost = innermost;
  }

  Locals with(String name, Variable variable) {
    return new Locals(new Link(name, variable, innermost));
  }

  Optional<Variable> find(String name) {
    for (Link link = innermost; link != null; link = link.outer()) {
      if (link.name().equals(name)) {
        return Optional.of(link.variable());
      }
    }
    return Optional.empty();
  }

  /** Hidden ones too. */
  List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    for (Link link = innermost; link != null; link = link.outer()) {
      variables.add(link.variable());
    }
    return variables;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Link link = innermost; link != null; link = link.outer()) {
      names.add(link.name());
    }
    return names;
  }
}
