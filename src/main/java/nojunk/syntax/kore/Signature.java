package nojunk.syntax.kore;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Mistake;
import nojunk.syntax.Source;
import nojunk.syntax.Wording;
import nojunk.syntax.kore.Syntax.Head;
import nojunk.syntax.kore.Syntax.ModuleSyntax;
import nojunk.syntax.kore.Syntax.SortName;
import nojunk.syntax.kore.Syntax.SortSentence;
import nojunk.syntax.kore.Syntax.SymbolSentence;

/** The sorts, symbols and aliases of a file, by their identifiers. */
final class Signature {
  /** A declared sort. */
  record SortEntry(String module, SortSentence syntax, Sort sort) {
    String hook() {
      return syntax.attributes().get("hook");
    }
  }

  /** A declared symbol or alias. */
  record SymbolEntry(String module, SymbolSentence syntax, Op op) {
    Attributes attributes() {
      return syntax.attributes();
    }
  }

  /** Where a sentence stands: its module, and its sort parameters by their identifiers. */
  record Scope(String module, Map<String, Sort> parameters) {}

  private final Modules modules;
  private final Map<String, SortEntry> sorts = new LinkedHashMap<>();
  private final Map<String, SymbolEntry> symbols = new LinkedHashMap<>();
  private final Set<String> sortNames;

  /** Reports what is wrong with the declarations, but for the bodies of aliases. */
  Signature(Source source, Modules modules) {
    this.modules = modules;
    Map<String, String> ofSorts =
        KNames.distinct(
            modules.all().stream()
                .flatMap(it -> it.sorts().stream())
                .map(it -> it.head().name())
                .toList(),
            "Sort");
    this.sortNames = new HashSet<>(ofSorts.values());
    // No symbol may come to be named like the one that is built in.
    List<String> identifiers = new ArrayList<>(List.of("\\next"));
    modules
        .all()
        .forEach(module -> module.symbols().forEach(it -> identifiers.add(it.head().name())));
    Map<String, String> ofSymbols = KNames.distinct(identifiers, "Lbl");
    for (ModuleSyntax module : modules.all()) {
      module.sorts().forEach(it -> source.attempt(() -> declare(module.name(), it, ofSorts)));
    }
    for (ModuleSyntax module : modules.all()) {
      module.symbols().forEach(it -> source.attempt(() -> declare(module.name(), it, ofSymbols)));
    }
  }

  private void declare(String module, SortSentence sentence, Map<String, String> names) {
    Head head = sentence.head();
    checkNew(head, sorts);
    Scope scope = scope(module, head.parameters());
    Sort sort =
        new Sort(
            names.getOrDefault(head.name(), head.name()), sorts(head.parameters(), scope), false);
    sorts.put(head.name(), new SortEntry(module, sentence, sort));
  }

  private void declare(String module, SymbolSentence sentence, Map<String, String> names) {
    Head head = sentence.head();
    checkNew(head, symbols);
    Scope scope = scope(module, head.parameters());
    Op op =
        new Op(
            names.getOrDefault(head.name(), head.name()),
            sorts(head.parameters(), scope),
            sorts(sentence.domain(), scope),
            sort(sentence.range(), scope));
    symbols.put(head.name(), new SymbolEntry(module, sentence, op));
  }

  private static void checkNew(Head head, Map<String, ?> declared) {
    if (declared.containsKey(head.name())) {
      throw new Mistake(head.at(), head.name() + " is declared twice; remove or rename one");
    }
  }

  Scope scope(String module, List<SortName> parameters) {
    Map<String, Sort> known = new HashMap<>();
    for (SortName parameter : parameters) {
      String name = parameter.name();
      while (sortNames.contains(name) || known.containsValue(Sort.parameter(name))) {
        name += "'";
      }
      if (known.put(parameter.name(), Sort.parameter(name)) != null) {
        throw new Mistake(
            parameter.at(), "the sort parameter " + parameter.name() + " is listed twice");
      }
    }
    return new Scope(module, known);
  }

  ImmutableList<Sort> sorts(List<SortName> written, Scope scope) {
    return written.isEmpty()
        ? ImmutableList.of()
        : written.stream().map(it -> sort(it, scope)).collect(toImmutableList());
  }

  Sort sort(SortName written, Scope scope) {
    String name = written.name();
    if (written.isParameter()) {
      Sort parameter = scope.parameters().get(name);
      if (parameter == null) {
        String remedy = sorts.containsKey(name) ? "write " + name + "{}" : "list it in the braces";
        throw new Mistake(written.at(), name + " is no sort parameter of this sentence; " + remedy);
      }
      return parameter;
    }
    SortEntry entry = sortEntry(written);
    checkVisible(written.at(), name, entry.module(), scope);
    int wanted = entry.sort().arguments().size();
    if (written.arguments().size() != wanted) {
      throw new Mistake(written.at(), Wording.takes(name, wanted, "sort", written.arguments()));
    }
    return wanted == 0
        ? entry.sort()
        : new Sort(entry.sort().name(), sorts(written.arguments(), scope), false);
  }

  SortEntry sortEntry(SortName written) {
    SortEntry entry = sorts.get(written.name());
    if (entry == null) {
      throw new Mistake(written.at(), "the sort " + written.name() + " is not declared");
    }
    return entry;
  }

  SymbolEntry symbol(Syntax.Call call, Scope scope) {
    SymbolEntry entry = symbols.get(call.name());
    if (entry == null) {
      throw new Mistake(call.at(), "the symbol " + call.name() + " is not declared");
    }
    checkVisible(call.at(), call.name(), entry.module(), scope);
    return entry;
  }

  private void checkVisible(int at, String name, String home, Scope scope) {
    if (!home.equals(scope.module()) && !modules.sees(scope.module(), home)) {
      throw new Mistake(
          at, name + " is declared in " + home + "; import that into " + scope.module());
    }
  }

  /** Those of the main module and its imports. */
  List<SortEntry> mainSorts() {
    return sorts.values().stream().filter(it -> modules.isInMain(it.module())).toList();
  }

  /** Those of the main module and its imports, without aliases. */
  List<SymbolEntry> mainSymbols() {
    return symbols.values().stream()
        .filter(it -> it.syntax().alias().isEmpty() && modules.isInMain(it.module()))
        .toList();
  }

  List<SymbolEntry> aliases() {
    return symbols.values().stream().filter(it -> it.syntax().alias().isPresent()).toList();
  }
}
