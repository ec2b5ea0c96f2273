package nojunk.solver;

import com.microsoft.z3.Global;
import com.microsoft.z3.Native;
import com.microsoft.z3.Version;
import com.microsoft.z3.Z3Exception;
import java.util.LinkedHashMap;
import java.util.Map;
import nojunk.solver.Reply.Kind;

/** Z3 in a context of its own, since datatypes and recursive functions outlive a reset. */
final class Z3Session implements Session {
  /** Z3's limits are unsigned 32-bit numbers. */
  private static final long LARGEST_LIMIT = 0xFFFF_FFFEL;

  private static final String END = "end of script";

  /** A bare handle: the class {@code Context} would load dozens more at the start. */
  private final long context;

  Z3Session(int memoryMiB) {
    // Options belong to the process, not to the context.
    Global.resetParameters();
    Global.setParameter("memory_max_size", Integer.toString(memoryMiB));
    Global.setParameter("warning", "false");
    context = Native.mkContextRc(0);
    // The default handler would end the process.
    Native.setInternalErrorHandler(context);
  }

  @Override
  public String version() {
    return Version.getMajor() + "." + Version.getMinor() + "." + Version.getBuild();
  }

  @Override
  public void read(Request request) throws Refusal {
    Map<String, String> options = new LinkedHashMap<>();
    // The plain SMT core. The default tactics cost more, and some choose their course by the clock.
    options.put("combined_solver.ignore_solver1", "true");
    options.putAll(request.options());
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> option : options.entrySet()) {
      // The first way is in time for the solver's creation; only the second reports a wrong option.
      Global.setParameter(option.getKey(), option.getValue());
      text.append("(set-option :" + option.getKey() + " " + option.getValue() + ")");
    }
    if (!request.onUnsat().isEmpty()) {
      text.append("(set-option :produce-unsat-cores true)");
    }
    text.append(request.script()).append("\n(echo \"" + END + "\")");
    // Z3 goes on after an error, and meets some commands with a mere "unsupported".
    String output = run(text.toString());
    if (!output.equals(END)) {
      throw new Refusal("the script was not read to its end in silence: " + output);
    }
  }

  @Override
  public Reply check(long steps, long millis) throws Refusal {
    setLimits(steps, millis);
    long stepsBefore = stepsTaken();
    String result;
    try {
      result = run("(check-sat)");
    } catch (Refusal error) {
      result = String.valueOf(error.getMessage());
    }
    // What Z3 says once it has been cut short varies, from an error to "incomplete quantifiers".
    if (steps > 0 && stepsTaken() - stepsBefore >= Math.min(steps, LARGEST_LIMIT)) {
      return Reply.OUT_OF_STEPS;
    }
    return switch (result) {
      case "sat" -> new Reply(Kind.SAT, "");
      case "unsat" -> new Reply(Kind.UNSAT, "");
      case "unknown" -> unknown(info(":reason-unknown").replace("\"", ""));
      default -> result.contains("memory") ? Reply.OUT_OF_MEMORY : new Reply(Kind.FAILED, result);
    };
  }

  private static Reply unknown(String reason) {
    if (reason.contains("memory") || reason.contains("memout")) {
      return Reply.OUT_OF_MEMORY;
    } else if (reason.contains("timeout")) {
      return Reply.OUT_OF_TIME;
    } else if (reason.contains("canceled") || reason.contains("interrupted")) {
      // Unless the time is up, which the caller checks, this was a signal.
      return new Reply(Kind.FAILED, reason);
    }
    return new Reply(Kind.GAVE_UP, reason);
  }

  @Override
  public String ask(String command) throws Refusal {
    // An evaluation that is cut short would look like a wrong command.
    setLimits(0, LARGEST_LIMIT);
    return run(command);
  }

  private void setLimits(long steps, long millis) throws Refusal {
    run(
        ("(set-option :rlimit " + Math.min(steps, LARGEST_LIMIT) + ")")
            + ("(set-option :timeout " + Math.min(millis, LARGEST_LIMIT) + ")"));
  }

  private long stepsTaken() throws Refusal {
    return Long.parseLong(info(":rlimit"));
  }

  private String info(String keyword) throws Refusal {
    String pair = run("(get-info " + keyword + ")");
    return pair.substring(1 + keyword.length(), pair.length() - 1).strip();
  }

  private String run(String commands) throws Refusal {
    try {
      return Native.evalSmtlib2String(context, commands).strip();
    } catch (Z3Exception error) {
      throw new Refusal(String.valueOf(error.getMessage()).replace(END, "").strip());
    }
  }

  @Override
  public void close() {
    Native.delContext(context);
  }
}
