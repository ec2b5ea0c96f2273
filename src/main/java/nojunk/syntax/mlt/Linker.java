package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import nojunk.syntax.mlt.DependencyOrder.Reference;

/** Resolves the imports of one file's specs, and elaborates each after those that it imports. */
final class Linker {
  private final Reading reading;
  private final Function<String, Optional<ElaboratedSpec>> library;
  private final SetMultimap<String, ElaboratedSpec> visible = LinkedHashMultimap.create();
  private final Map<String, SpecSyntax> written = new LinkedHashMap<>();
  private final Set<String> duplicated = new HashSet<>();
  private boolean mayLackSpecs;

  /** The library is asked only for a name that the file and its includes do not define. */
  Linker(Reading reading, Function<String, Optional<ElaboratedSpec>> library) {
    this.reading = reading;
    this.library = library;
  }

  /** Call once. */
  LinkedFile link(FileSyntax file, List<LinkedFile> included) {
    mayLackSpecs = file.mayLackSpecs() || included.stream().anyMatch(LinkedFile::mayLackSpecs);
    included.forEach(other -> visible.putAll(other.visible()));
    List<SpecSyntax> repeats = new ArrayList<>();
    Map<String, List<Reference>> imports = new LinkedHashMap<>();
    for (SpecSyntax spec : file.specs()) {
      if (register(spec)) {
        imports.put(
            spec.name().value(),
            spec.imports().stream().map(name -> new Reference(name.value(), name)).toList());
      } else {
        repeats.add(spec);
      }
    }
    for (String name : DependencyOrder.of(imports, this::reportCycle)) {
      SpecSyntax spec = written.get(name);
      if (spec != null) {
        visible.put(name, elaborate(spec));
      }
    }
    // A spec with a taken name yields nothing, but its other errors are worth reporting.
    repeats.forEach(this::elaborate);
    ImmutableList<ElaboratedSpec> own =
        written.keySet().stream()
            .flatMap(name -> visible.get(name).stream())
            .collect(ImmutableList.toImmutableList());
    return new LinkedFile(own, ImmutableSetMultimap.copyOf(visible), mayLackSpecs);
  }

  /** Returns false, having reported it, if the spec's name is taken. */
  private boolean register(SpecSyntax spec) {
    Token name = spec.name();
    Optional<Token> earlier =
        Optional.ofNullable(written.get(name.value()))
            .map(SpecSyntax::name)
            .or(() -> visible.get(name.value()).stream().map(ElaboratedSpec::name).findFirst());
    if (earlier.isEmpty()) {
      written.put(name.value(), spec);
      return true;
    }
    duplicated.add(name.value());
    String place = earlier.get().placeSeenFrom(name);
    report(name, "spec " + name.quoted() + " is already defined on " + place + "; rename one");
    return false;
  }

  private ElaboratedSpec elaborate(SpecSyntax spec) {
    Map<Token, Optional<ElaboratedSpec>> imports = new LinkedHashMap<>();
    spec.imports().forEach(name -> imports.put(name, resolve(name)));
    SpecElaborator elaborator = new SpecElaborator(spec, reading);
    imports.forEach(
        (name, found) ->
            found.ifPresentOrElse(
                imported -> elaborator.addImport(name, imported), elaborator::addMissingImport));
    return elaborator.elaborate();
  }

  /** Empty only if an error, here or earlier, says why. */
  private Optional<ElaboratedSpec> resolve(Token name) {
    if (duplicated.contains(name.value())) {
      return Optional.empty();
    }
    Set<ElaboratedSpec> candidates = visible.get(name.value());
    if (candidates.size() > 1) {
      String places =
          candidates.stream()
              .map(spec -> spec.name().placeSeenFrom(name))
              .collect(Collectors.joining(" and "));
      report(name, "spec " + name.quoted() + " is defined on " + places + "; rename one");
      return Optional.empty();
    }
    if (!candidates.isEmpty() || written.containsKey(name.value()) || mayLackSpecs) {
      return candidates.stream().findFirst();
    }
    Optional<ElaboratedSpec> fromLibrary = library.apply(name.value());
    if (fromLibrary.isEmpty()) {
      reading.errors().add(name, () -> unknownSpec(name));
    }
    return fromLibrary;
  }

  private String unknownSpec(Token name) {
    return "there is no spec named "
        + name.quoted()
        + Spelling.suggestion(
            name.value(), Iterables.concat(visible.keySet(), written.keySet(), Library.names()))
        + "; correct the name, or 'include' the file that defines it";
  }

  private void reportCycle(Token place, String cycle) {
    report(place, "these imports form a cycle (" + cycle + "); remove one of them");
  }

  private void report(Token place, String message) {
    reading.errors().add(place, message);
  }
}
