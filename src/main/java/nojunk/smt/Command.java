package nojunk.smt;

import com.google.common.collect.ImmutableList;
import nojunk.smt.Term.Var;

/** A declaration, definition or assertion of an SMT-LIB script. */
public sealed interface Command {
  /** A remark for the reader. Any text is safe in it. */
  record Comment(String text) implements Command {}

  /** Commands that are already SMT-LIB text, such as a prelude. */
  record Verbatim(String text) implements Command {}

  /** An uninterpreted function or constant. */
  record Declare(String name, ImmutableList<String> domain, String range) implements Command {}

  /** A function without recursion. */
  record Define(String name, ImmutableList<Var> parameters, String range, Term body)
      implements Command {}

  /** Mutually recursive functions. Solvers assume that they terminate, and do not check it. */
  record DefineRecursive(ImmutableList<Define> functions) implements Command {}

  /** A datatype whose fields all hold the datatype itself. */
  record Datatype(String name, ImmutableList<Constructor> constructors) implements Command {}

  /** A constructor of a {@link Datatype}, with a selector for each field. */
  record Constructor(String name, ImmutableList<String> selectors) {}

  /** A formula that is assumed. */
  record Assert(Term formula) implements Command {}

  /** A formula that is assumed, and that an unsat core can name. */
  record AssertNamed(String name, Term formula) implements Command {}
}
