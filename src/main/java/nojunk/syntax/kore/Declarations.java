package nojunk.syntax.kore;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Origin;
import nojunk.logic.sorted.Definition.SortDeclaration;
import nojunk.logic.sorted.Definition.SymbolDeclaration;
import nojunk.logic.sorted.Definition.Trait;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Source;
import nojunk.syntax.kore.Signature.SortEntry;
import nojunk.syntax.kore.Signature.SymbolEntry;

/** The sorts and symbols of the main module, with what their attributes say. */
final class Declarations {
  private final Map<String, SortDeclaration> sorts = new LinkedHashMap<>();
  private final Map<String, SymbolDeclaration> symbols = new LinkedHashMap<>();
  private final Map<String, String> sortHooks = new HashMap<>();
  private final Map<String, String> symbolHooks = new HashMap<>();

  Declarations(Source source, Signature signature, Set<String> withValues) {
    for (SortEntry entry : signature.mainSorts()) {
      Sort sort = entry.sort();
      Attributes attributes = entry.syntax().attributes();
      Syntax.Head head = entry.syntax().head();
      Origin origin = origin(source, entry.module(), head, "sort " + sort, attributes);
      boolean hasValues = attributes.has("hasDomainValues") || withValues.contains(sort.name());
      sorts.put(
          sort.name(),
          new SortDeclaration(sort, head.hooked() || attributes.has("hook"), hasValues, origin));
      sortHooks.put(sort.name(), sort.arguments().isEmpty() ? entry.hook() : "");
    }
    for (SymbolEntry entry : signature.mainSymbols()) {
      Op op = entry.op();
      Origin origin =
          origin(
              source,
              entry.module(),
              entry.syntax().head(),
              KorePrinter.declaration(op),
              entry.attributes());
      symbols.put(op.name(), new SymbolDeclaration(op, traits(entry), origin));
      symbolHooks.put(op.name(), entry.attributes().get("hook"));
    }
  }

  private static Origin origin(
      Source source, String module, Syntax.Head head, String text, Attributes attributes) {
    return source.origin(module, head.start(), head.start(), text, attributes.place());
  }

  private static ImmutableSet<Trait> traits(SymbolEntry entry) {
    Attributes attributes = entry.attributes();
    return Arrays.stream(Trait.values())
        .filter(
            trait ->
                switch (trait) {
                  case CONSTRUCTOR -> attributes.has("constructor");
                  case FUNCTION -> attributes.has("function");
                  case TOTAL -> attributes.hasAny("functional", "total");
                  case HOOKED -> entry.syntax().head().hooked() || attributes.has("hook");
                  case MACRO -> attributes.hasAny("macro", "macro-rec", "alias'Kywd'", "alias-rec");
                  case ANYWHERE -> attributes.has("anywhere");
                  case INJECTION -> attributes.has("sortInjection") && KShapes.converts(entry.op());
                  case UNINTERPRETED -> attributes.has("no-evaluators");
                })
        .collect(Sets.toImmutableEnumSet());
  }

  ImmutableList<SortDeclaration> sorts() {
    return ImmutableList.copyOf(sorts.values());
  }

  ImmutableList<SymbolDeclaration> symbols() {
    return ImmutableList.copyOf(symbols.values());
  }

  Optional<SortDeclaration> of(Sort sort) {
    return Optional.ofNullable(sort.isParameter() ? null : sorts.get(sort.name()));
  }

  boolean is(Trait trait, Op op) {
    SymbolDeclaration declaration = symbols.get(op.name());
    return declaration != null && declaration.traits().contains(trait);
  }

  /** Empty if it has none. */
  String hook(Op op) {
    return symbolHooks.getOrDefault(op.name(), "");
  }

  boolean isIntegers(Sort sort) {
    return !sort.isParameter() && DomainValues.INTEGERS.equals(sortHooks.get(sort.name()));
  }

  boolean isBooleans(Sort sort) {
    return !sort.isParameter() && DomainValues.BOOLEANS.equals(sortHooks.get(sort.name()));
  }

  /** Whether the intended reading says exactly what the sort's elements are. */
  boolean isFixed(Sort sort) {
    return isIntegers(sort) || isBooleans(sort);
  }

  /** K's backends give these no value where the two sides share a key or an element. */
  boolean joinsDisjoint(Op op) {
    return hook(op).equals("SET.concat") || hook(op).equals("MAP.concat");
  }

  /** Whether K means it as a function that may have no value. */
  boolean isPartial(Op op) {
    return joinsDisjoint(op) || (is(Trait.FUNCTION, op) && !is(Trait.TOTAL, op));
  }
}
