package nojunk.smt;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** The commands of one query, without options, {@code set-logic} or {@code check-sat}. */
public record Script(ImmutableList<Command> commands) {
  public static Script of(List<? extends Command> commands) {
    return new Script(ImmutableList.copyOf(commands));
  }

  public boolean namesAssertions() {
    return commands.stream().anyMatch(Command.AssertNamed.class::isInstance);
  }

  /** The commands as SMT-LIB 2.6 text, one or more lines each. */
  public String text() {
    return SmtText.of(this);
  }
}
