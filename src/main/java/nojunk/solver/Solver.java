package nojunk.solver;

/** The one boundary to the SMT solvers. */
public interface Solver {
  /**
   * Returns soon after the query's limit at the latest. A crash or hang of the solver is an {@link
   * Answer.Unknown}.
   *
   * @throws IllegalStateException if the solver rejects the script, which is a fault of the caller
   */
  Answer solve(Query query);
}
