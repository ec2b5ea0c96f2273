package nojunk.types;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;
import nojunk.types.TypeDeclaration.Fixpoint;

/** The types in scope, in normal form, and how they refer to one another. */
final class Catalogue {
  private static final int MAX_INSTANCES = 2_000;

  private final Map<Symbol, DataType> types = new LinkedHashMap<>();
  private final Map<Symbol, Set<Symbol>> mentioned = new HashMap<>();
  private final MutableGraph<Symbol> mentions =
      GraphBuilder.directed().allowsSelfLoops(true).build();
  private final Map<Pattern, List<Alternative>> instances = new HashMap<>();
  private final Map<Pattern, Set<Pattern>> reached = new HashMap<>();
  private final SetMultimap<Symbol, Symbol> typesOfDestructor = HashMultimap.create();

  /** Add each functor before the types that are its fixpoints. */
  void add(TypeDeclaration declaration) {
    if (declaration instanceof TypeDeclaration.Algebraic type) {
      new Normaliser(type, type.fixpoint(), this::put).algebraic(type);
    } else if (declaration instanceof TypeDeclaration.Functor functor) {
      new Normaliser(functor, Fixpoint.INITIAL, this::put).functor(functor);
    } else {
      TypeDeclaration.OfFunctor type = (TypeDeclaration.OfFunctor) declaration;
      DataType functor = types.get(type.functor());
      if (functor == null || !(functor.source() instanceof TypeDeclaration.Functor)) {
        throw new Rejected(
            "'"
                + type.functor().name()
                + "' is no functor; declare one, as in functor F(X) = 1 + X");
      }
      ImmutableList<Alternative> alternatives = functor.alternatives(List.of(type.name()));
      put(
          new DataType(
              type.name(),
              type.functor(),
              type.fixpoint(),
              ImmutableList.of(),
              alternatives,
              true,
              type));
    }
  }

  private void put(DataType type) {
    boolean isNew = types.putIfAbsent(type.name(), type) == null;
    mentioned.clear();
    mentions.addNode(type.name());
    for (Slot slot : slots(type.alternatives())) {
      symbolsOf(slot.mentions()).forEach(symbol -> mentions.putEdge(type.name(), symbol));
      if (isNew) {
        slot.destructor().ifPresent(destructor -> typesOfDestructor.put(destructor, type.name()));
      }
    }
  }

  static List<Slot> slots(List<Alternative> alternatives) {
    return alternatives.stream().flatMap(alternative -> alternative.slots().stream()).toList();
  }

  static Set<Symbol> symbolsOf(Pattern pattern) {
    return new Arities(List.of(pattern)).symbols();
  }

  List<DataType> all() {
    return List.copyOf(types.values());
  }

  DataType named(Symbol name) {
    return requireNonNull(types.get(name));
  }

  /** The type that the sort is an instance of. */
  Optional<DataType> typeOf(Pattern sort) {
    return Optional.ofNullable(types.get(Patterns.head(sort)))
        .filter(type -> type.parameters().size() == Patterns.arguments(sort).size());
  }

  /** Whether another type has a destructor of this name. */
  boolean isShared(Symbol destructor, DataType owner) {
    return typesOfDestructor.get(destructor).stream().anyMatch(it -> !it.equals(owner.name()));
  }

  boolean isType(Pattern name) {
    return types.containsKey(name);
  }

  List<Alternative> alternatives(Pattern instance) {
    return instances.computeIfAbsent(
        instance, it -> typeOf(it).orElseThrow().alternatives(Patterns.arguments(it)));
  }

  /** The names that the type's declaration leads to, its own included. */
  Set<Symbol> mentionedBy(Symbol type) {
    return mentioned.computeIfAbsent(type, it -> Graphs.reachableNodes(mentions, it));
  }

  /** Whether the two declarations refer to each other, or are one. */
  boolean areMutual(Symbol first, Symbol second) {
    return mentionedBy(first).contains(second) && mentionedBy(second).contains(first);
  }

  /** The instances of types that values of the sort are made of, the sort's own included. */
  Set<Pattern> instancesIn(Pattern sort) {
    return reached.computeIfAbsent(sort, this::findInstances);
  }

  private Set<Pattern> findInstances(Pattern sort) {
    Set<Pattern> found = new LinkedHashSet<>();
    List<Pattern> queue = new ArrayList<>(List.of(sort));
    for (int i = 0; i < queue.size(); i++) {
      Pattern next = queue.get(i);
      if (typeOf(next).isPresent() && found.add(next)) {
        if (found.size() > MAX_INSTANCES) {
          throw new Rejected(
              "the type is made of more than " + MAX_INSTANCES + " others; simplify it");
        }
        for (Slot slot : slots(alternatives(next))) {
          queue.add(slot.sort());
          queue.addAll(slot.domainSorts());
        }
      }
    }
    return found;
  }
}
