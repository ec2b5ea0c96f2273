package nojunk.syntax.kore;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import nojunk.syntax.Mistake;
import nojunk.syntax.Wording;
import org.jspecify.annotations.Nullable;

/** The forms that Kore builds in, each with its numbers of sorts and of operands. */
enum Primitive {
  TOP(1, 0),
  BOTTOM(1, 0),
  NOT(1, 1),
  AND(1, -1),
  OR(1, -1),
  IMPLIES(1, 2),
  IFF(1, 2),
  EXISTS(1, 2),
  FORALL(1, 2),
  MU(0, 2),
  NU(0, 2),
  CEIL(2, 1),
  FLOOR(2, 1),
  EQUALS(2, 2),
  IN(2, 2),
  NEXT(1, 1),
  REWRITES(1, 2),
  DV(1, 1),
  LEFT_ASSOC(0, 1),
  RIGHT_ASSOC(0, 1);

  private static final ImmutableMap<String, Primitive> BY_NAME =
      Maps.uniqueIndex(
          List.of(values()), it -> "\\" + it.name().toLowerCase(Locale.ROOT).replace('_', '-'));

  private final int sorts;
  private final int operands;

  /** A negative number of operands is any number. */
  Primitive(int sorts, int operands) {
    this.sorts = sorts;
    this.operands = operands;
  }

  static @Nullable Primitive named(String name) {
    return name.charAt(0) == '\\' ? BY_NAME.get(name) : null;
  }

  /** Throws a syntax error unless the call has this form. */
  void check(Syntax.Call call) {
    if (call.sorts().size() != sorts) {
      throw Mistake.ofSyntax(call.at(), Wording.takes(call.name(), sorts, "sort", call.sorts()));
    } else if (operands >= 0 && call.arguments().size() != operands) {
      throw Mistake.ofSyntax(
          call.at(), Wording.takes(call.name(), operands, "operand", call.arguments()));
    } else if (operands > 0) {
      Syntax.Term first = call.arguments().get(0);
      String lacking = lacking(first);
      if (!lacking.isEmpty()) {
        throw Mistake.ofSyntax(first.at(), call.name() + " needs " + lacking + " here");
      }
    }
  }

  private String lacking(Syntax.Term first) {
    return switch (this) {
      case EXISTS, FORALL ->
          first instanceof Syntax.Variable it && !it.isSet() ? "" : "an element variable";
      case MU, NU -> first instanceof Syntax.Variable it && it.isSet() ? "" : "a set variable";
      case DV -> first instanceof Syntax.Text ? "" : "a string";
      case LEFT_ASSOC, RIGHT_ASSOC ->
          first instanceof Syntax.Call it && associates(it)
              ? ""
              : "a symbol, \\or or \\and with operands";
      default -> "";
    };
  }

  private static boolean associates(Syntax.Call call) {
    Primitive inner = named(call.name());
    return !call.arguments().isEmpty() && (inner == null || inner.operands < 0);
  }
}
