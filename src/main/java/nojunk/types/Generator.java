package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.types.Generated.TypeError;

/** Turns type declarations into axioms, which are then checked like any others. */
public final class Generator {
  private final Catalogue catalogue = new Catalogue();
  private final Labellings labellings;
  private final Constructions constructions;
  private final Output output = new Output();
  private final Map<TypeDeclaration, TypeError> errors = new LinkedHashMap<>();

  private Generator(Form form) {
    constructions = new Constructions(catalogue, form);
    labellings = new Labellings(catalogue, constructions);
  }

  /** The theory of a spec's own declarations, which may refer to the imported ones. */
  public static Generated generate(
      List<TypeDeclaration> own, List<TypeDeclaration> imported, Form form) {
    return new Generator(form).run(own, imported);
  }

  private Generated run(List<TypeDeclaration> own, List<TypeDeclaration> imported) {
    List<TypeDeclaration> all = new ArrayList<>(imported);
    all.addAll(own);
    all.sort(Comparator.comparing(TypeDeclaration.OfFunctor.class::isInstance));
    all.forEach(declaration -> attempt(declaration, () -> catalogue.add(declaration)));
    Set<TypeDeclaration> isOwn = Set.copyOf(own);
    List<DataType> ownTypes =
        catalogue.all().stream().filter(t -> isOwn.contains(t.source())).toList();
    WellFormedness rules = new WellFormedness(catalogue);
    ownTypes.forEach(type -> attempt(type.source(), () -> rules.checkReferences(type)));
    if (errors.isEmpty()) {
      ownTypes.forEach(type -> attempt(type.source(), () -> rules.checkPositivity(type)));
      ownTypes.forEach(type -> attempt(type.source(), () -> rules.checkCycles(type)));
    }
    if (errors.isEmpty()) {
      needed(ownTypes).forEach(type -> attempt(type.source(), laws(type)::state));
    }
    return errors.isEmpty()
        ? output.build()
        : new Generated(
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.copyOf(errors.values()));
  }

  private TypeLaws laws(DataType type) {
    return new TypeLaws(catalogue, labellings, constructions, output, type);
  }

  private void attempt(TypeDeclaration declaration, Runnable step) {
    try {
      step.run();
    } catch (Rejected rejected) {
      errors.putIfAbsent(
          declaration, new TypeError(declaration, String.valueOf(rejected.getMessage())));
    }
  }

  /** The spec's declared types, and the helper types that they are made of. */
  private Set<DataType> needed(List<DataType> own) {
    Set<DataType> needed = new LinkedHashSet<>();
    for (DataType type : own.stream().filter(DataType::declared).toList()) {
      needed.add(type);
      catalogue.all().stream()
          .filter(
              other ->
                  !other.declared() && catalogue.mentionedBy(type.name()).contains(other.name()))
          .forEach(needed::add);
    }
    return needed;
  }
}
