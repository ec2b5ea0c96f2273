package nojunk.model;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/** Shared conjunctions over Boolean unknowns. A literal is a node's number, negative if negated. */
final class Circuit {
  static final int TRUE = 1;
  static final int FALSE = -1;

  private static final ImmutableIntArray INPUT = ImmutableIntArray.of();

  private final List<ImmutableIntArray> nodes = new ArrayList<>(List.of(INPUT, INPUT));
  private final Map<ImmutableIntArray, Integer> gates = new HashMap<>();
  private final List<String> unknowns = new ArrayList<>();

  int unknown() {
    nodes.add(INPUT);
    unknowns.add(name(nodes.size() - 1));
    return nodes.size() - 1;
  }

  List<String> unknowns() {
    return unknowns;
  }

  int size() {
    return nodes.size();
  }

  int and(int... literals) {
    int[] kept = new int[literals.length];
    int count = 0;
    for (int literal : literals) {
      if (literal == FALSE) {
        return FALSE;
      } else if (literal != TRUE) {
        kept[count++] = literal;
      }
    }
    Arrays.sort(kept, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || kept[distinct - 1] != kept[i]) {
        kept[distinct++] = kept[i];
      }
    }
    for (int i = 0; i < distinct && kept[i] < 0; i++) {
      if (Arrays.binarySearch(kept, 0, distinct, -kept[i]) >= 0) {
        return FALSE;
      }
    }
    if (distinct < 2) {
      return distinct == 0 ? TRUE : kept[0];
    }
    return gates.computeIfAbsent(
        ImmutableIntArray.copyOf(Arrays.copyOf(kept, distinct)),
        operands -> {
          nodes.add(operands);
          return nodes.size() - 1;
        });
  }

  int or(int... literals) {
    int[] negated = new int[literals.length];
    Arrays.setAll(negated, i -> -literals[i]);
    return -and(negated);
  }

  /** Whether a constant or an unknown is true under the solver's values. */
  static boolean isTrue(int input, Map<String, Term> values) {
    return input == TRUE || (input != FALSE && Terms.TRUE.equals(values.get(name(input))));
  }

  /** A script that asserts the literal. */
  Script asserting(int root) {
    BitSet needed = new BitSet();
    needed.set(Math.abs(root));
    for (int node = Math.abs(root); node > TRUE; node = needed.previousSetBit(node - 1)) {
      nodes.get(node).forEach(literal -> needed.set(Math.abs(literal)));
    }
    List<Command> commands = new ArrayList<>();
    unknowns.forEach(
        name -> commands.add(new Command.Declare(name, ImmutableList.of(), Terms.BOOL)));
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      if (!nodes.get(node).isEmpty()) {
        Term gate = Terms.call("and", nodes.get(node).stream().mapToObj(Circuit::term).toList());
        commands.add(new Command.Define(name(node), ImmutableList.of(), Terms.BOOL, gate));
      }
    }
    commands.add(new Command.Assert(term(root)));
    return Script.of(commands);
  }

  private static Term term(int literal) {
    Term node = Math.abs(literal) == TRUE ? Terms.TRUE : Terms.call(name(Math.abs(literal)));
    return literal > 0 ? node : Terms.not(node);
  }

  private static String name(int node) {
    return "n" + node;
  }
}
