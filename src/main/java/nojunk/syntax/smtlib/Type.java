package nojunk.syntax.smtlib;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sort as written, which may hold type variables and parts that are not inferred yet. */
sealed interface Type {
  /** The same with the variables replaced all at once, and the filled holes by their content. */
  Type with(Map<Former, ? extends Type> values);

  int size();

  /** Itself and the types within it. */
  Stream<Type> parts();

  default Type resolved() {
    return with(Map.of());
  }

  static ImmutableList<Type> with(List<Type> types, Map<Former, ? extends Type> values) {
    ImmutableList.Builder<Type> changed = ImmutableList.builder();
    types.forEach(type -> changed.add(type.with(values)));
    return changed.build();
  }

  /** As they follow a name. */
  static String spelt(List<Type> arguments) {
    return arguments.stream()
        .map(it -> it.size() == 1 ? " " + it : " (" + it + ")")
        .collect(joining());
  }

  static Map<Former, Type> binding(List<Former> variables, List<Type> values) {
    Map<Former, Type> binding = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      binding.put(variables.get(i), values.get(i));
    }
    return binding;
  }

  /** A type would have more than {@link Limits#SORT_NODES} parts. */
  final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  /** A sort with all its arguments. */
  record Applied(Former former, ImmutableList<Type> arguments) implements Type {
    public Applied {
      if (size(arguments) > Limits.SORT_NODES) {
        throw new TooLarge();
      }
    }

    private static int size(List<Type> arguments) {
      int size = 1;
      for (Type argument : arguments) {
        size += argument.size();
      }
      return size;
    }

    @Override
    public int size() {
      return size(arguments);
    }

    @Override
    public Type with(Map<Former, ? extends Type> values) {
      Type value = values.get(former);
      if (value != null) {
        return value;
      }
      return arguments.isEmpty() ? this : new Applied(former, Type.with(arguments, values));
    }

    @Override
    public Stream<Type> parts() {
      return Stream.concat(Stream.of(this), arguments.stream().flatMap(Type::parts));
    }

    @Override
    public String toString() {
      return former.name() + spelt(arguments);
    }
  }

  /** A type argument that the context has to give. */
  final class Hole implements Type {
    private @Nullable Type content;

    void fill(@Nullable Type type) {
      content = type;
    }

    @Override
    public Type with(Map<Former, ? extends Type> values) {
      return content == null ? this : content.with(values);
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public Stream<Type> parts() {
      return Stream.of(this);
    }

    @Override
    public String toString() {
      return "?";
    }
  }
}
