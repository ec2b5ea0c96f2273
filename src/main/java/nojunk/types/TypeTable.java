package nojunk.types;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;

/** The constructors of the declared types, for functions that are defined by cases on them. */
public final class TypeTable {
  /** A declared type, in terms of its parameters. */
  public record Entry(
      Symbol name,
      ImmutableList<ElementVar> parameters,
      boolean isFinal,
      ImmutableList<Case> cases) {
    public Pattern sort() {
      return Patterns.apply(name, parameters);
    }
  }

  /** A constructor and its arguments. */
  public record Case(Symbol constructor, ImmutableList<Field> fields) {}

  /**
   * An argument of a constructor.
   *
   * @param sort empty if it depends on another argument; one of the {@link FunctionSorts} if it
   *     holds a function
   */
  public record Field(Optional<Symbol> destructor, Optional<Pattern> sort) {}

  private final Catalogue catalogue = new Catalogue();
  private final FunctionSorts functions = new FunctionSorts(catalogue);
  private final Map<Pattern, Entry> entries = new LinkedHashMap<>();

  /** Takes declarations that the generator has accepted. */
  public TypeTable(Collection<TypeDeclaration> declarations) {
    declarations.stream()
        .sorted(Comparator.comparing(TypeDeclaration.OfFunctor.class::isInstance))
        .forEach(catalogue::add);
    for (DataType type : catalogue.all()) {
      if (type.declared()) {
        ImmutableList<Case> cases =
            type.alternatives().stream().map(it -> caseOf(type, it)).collect(toImmutableList());
        entries.put(type.name(), new Entry(type.name(), type.parameters(), type.isFinal(), cases));
      }
    }
  }

  private Case caseOf(DataType type, Alternative alternative) {
    ImmutableList.Builder<Field> fields = ImmutableList.builder();
    for (Slot slot : alternative.slots()) {
      boolean plain = type.parameters().containsAll(Variables.free(slot.mentions()));
      fields.add(
          new Field(slot.destructor(), plain ? Optional.of(functions.of(slot)) : Optional.empty()));
    }
    return new Case(alternative.constructor(), fields.build());
  }

  public FunctionSorts functions() {
    return functions;
  }

  public ImmutableList<Entry> all() {
    return ImmutableList.copyOf(entries.values());
  }

  public Optional<Entry> named(Pattern name) {
    return Optional.ofNullable(entries.get(name));
  }

  /** The type that the sort is an instance of. */
  public Optional<Entry> typeOf(Pattern sort) {
    return named(Patterns.head(sort))
        .filter(type -> type.parameters().size() == Patterns.arguments(sort).size());
  }

  /**
   * Whether it recurs in an argument of codata, as in {@code data T = node(Stream T)}. Then its own
   * fixpoint may be the outer one, and a value cannot pass through it endlessly even by way of that
   * codata.
   */
  public boolean recursThroughArgumentOfCodata(Pattern instance) {
    try {
      return catalogue.instancesIn(instance).stream()
          .filter(part -> catalogue.typeOf(part).orElseThrow().isFinal())
          .flatMap(part -> Patterns.arguments(part).stream())
          .anyMatch(argument -> catalogue.instancesIn(argument).contains(instance));
    } catch (Rejected tooManyToTell) {
      return true;
    }
  }
}
