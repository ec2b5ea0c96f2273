package nojunk.syntax.kore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.syntax.Mistake;
import nojunk.syntax.Source;
import nojunk.syntax.kore.Syntax.ModuleSyntax;

/** The modules of a file, and which sees which. */
final class Modules {
  private final Source source;
  private final List<ModuleSyntax> all;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<Integer, BitSet> visible = new HashMap<>();
  private final Set<Integer> open = new HashSet<>();

  /** Reports a name used twice, an import of no module, and a cycle. */
  Modules(Source source, List<ModuleSyntax> all) {
    this.source = source;
    this.all = all;
    for (int i = 0; i < all.size(); i++) {
      ModuleSyntax module = all.get(i);
      if (indices.putIfAbsent(module.name(), i) != null) {
        source.report(new Mistake(module.at(), "there is already a module " + module.name()));
      }
    }
    for (int i = 0; i < all.size(); i++) {
      visibleFrom(i);
    }
  }

  private BitSet visibleFrom(int index) {
    BitSet known = visible.get(index);
    if (known != null) {
      return known;
    }
    BitSet seen = new BitSet();
    seen.set(index);
    open.add(index);
    for (Syntax.Import line : all.get(index).imports()) {
      source.attempt(() -> seen.or(visibleFrom(resolve(line))));
    }
    open.remove(index);
    visible.put(index, seen);
    return seen;
  }

  private int resolve(Syntax.Import line) {
    Integer index = indices.get(line.module());
    if (index == null) {
      throw new Mistake(
          line.at(),
          "this file has no module " + line.module() + "; Kore imports only within a file");
    } else if (open.contains(index)) {
      throw new Mistake(
          line.at(), "importing " + line.module() + " here makes a cycle; remove an import");
    } else if (open.size() > Limits.SHALLOW_NESTING) {
      throw new Mistake(
          line.at(), "imports nest too deep; put each module before those that import it");
    }
    return index;
  }

  List<ModuleSyntax> all() {
    return all;
  }

  /** The last module, which is the one that is checked. */
  ModuleSyntax main() {
    return all.get(all.size() - 1);
  }

  /** Whether the first module is the second or imports it, directly or not. */
  boolean sees(String viewer, String viewed) {
    return visibleFrom(indices.getOrDefault(viewer, 0)).get(indices.getOrDefault(viewed, 0));
  }

  boolean isInMain(String module) {
    return sees(main().name(), module);
  }
}
