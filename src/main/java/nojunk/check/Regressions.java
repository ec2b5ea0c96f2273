package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.check.Comparison.Status;
import nojunk.check.Direction.Answer;
import nojunk.check.Edits.Item;
import nojunk.logic.Pattern.Symbol;

/**
 * Finds what is wrong with the new version and was not wrong with the old.
 *
 * <p>An {@code unknown} is no loss where the old result carries over by entailment: a model of the
 * old theory is one of a weaker theory too, and a proof stands if its core still follows.
 */
final class Regressions {
  private final Version old;
  private final Version now;
  private final Status status;
  private final List<Change> edits;
  private final Direction forward;
  private final Direction backward;
  private final List<Regression> found = new ArrayList<>();
  private final List<Statement> undecided = new ArrayList<>();

  /** The edits are those of the axioms, and {@code forward} is from the new version to the old. */
  Regressions(
      Version old,
      Version now,
      Status status,
      List<Change> edits,
      Direction forward,
      Direction backward) {
    this.old = old;
    this.now = now;
    this.status = status;
    this.edits = edits;
    this.forward = forward;
    this.backward = backward;
  }

  ImmutableList<Regression> found() {
    return ImmutableList.copyOf(found);
  }

  ImmutableList<Statement> undecided() {
    return ImmutableList.copyOf(undecided);
  }

  void find(List<Edits.Pair> claims, boolean allowRemoved) {
    consistency();
    if (now.isInconsistent()) {
      return;
    }
    for (Edits.Pair pair : claims) {
      int before = found.size();
      pair.after().ifPresent(claim -> presentClaim(pair, claim));
      if (!allowRemoved && !pair.saysTheSame() && found.size() == before) {
        pair.before().ifPresent(claim -> formerClaim(claim, pair.after()));
      }
    }
    now.measuredSorts().forEach(this::sort);
  }

  private void consistency() {
    String name = now.spec().name();
    Consistency verdict = now.findings().consistency();
    if (verdict instanceof Consistency.Inconsistent contradiction && !old.isInconsistent()) {
      String message = name + (status == Status.ADDED ? " is" : " is now") + " inconsistent";
      found.add(blamed(Regression.INCONSISTENT, name, message, contradiction.cores().get(0)));
    } else if (verdict instanceof Consistency.Unknown unknown && !forward.hasCountermodel()) {
      if (status == Status.ADDED || old.isInconsistent()) {
        undecided.add(now.spec());
      } else if (old.isConsistent() && backward.answer() != Answer.YES) {
        found.add(
            new Regression(
                Regression.CONSISTENCY_LOST,
                name,
                name + " is no longer shown consistent",
                edited(unknown.why().obstacles()).or(this::firstNewAxiom).orElse(now.spec()),
                Optional.empty(),
                ImmutableList.of(),
                Optional.empty(),
                Optional.of(unknown.why())));
      }
    }
  }

  private Optional<Statement> firstNewAxiom() {
    return now.axioms().stream()
        .filter(axiom -> !backward.keeps(axiom))
        .map(Item::statement)
        .filter(statement -> !statement.isBundled())
        .findFirst();
  }

  private void presentClaim(Edits.Pair pair, Item claim) {
    ClaimResult result = now.result(claim);
    if (result.passed()) {
      return;
    }
    // A claim that did not pass is forgiven only as it stood.
    Optional<ClaimResult> former =
        pair.before().map(old::result).filter(it -> it.passed() || pair.saysTheSame());
    String label = "[" + claim.statement().name() + "]";
    if (former.filter(ClaimResult::passed).isPresent()) {
      if (!(pair.saysTheSame() && carriesOver(former.get(), result))) {
        found.add(lost(label, former.get(), result, claim.statement()));
      }
    } else if (former.isEmpty() && !result.failed()) {
      undecided.add(claim.statement());
    } else if (result.failed() && !wasFailing(pair, former)) {
      String message =
          label + (result.expectsRefutation() ? " is proved, and meant to fail" : " is refuted");
      found.add(
          ofClaim(Regression.CLAIM_FAILED, message, result, claim.statement(), ImmutableList.of()));
    }
  }

  /** The same claim of an equivalent theory was false before, whether or not that was found. */
  private boolean wasFailing(Edits.Pair pair, Optional<ClaimResult> former) {
    return former.filter(ClaimResult::failed).isPresent()
        || (pair.saysTheSame()
            && forward.answer() == Answer.YES
            && backward.answer() == Answer.YES);
  }

  /** Deleting or rewriting a claim does not hide its loss: the old statement is asked again. */
  private void formerClaim(Item claim, Optional<Item> successor) {
    boolean inOtherWords = successor.isPresent() && !now.entailer().declaresAllOf(claim.pattern());
    if (inOtherWords || old.isPrinciple(claim) || !old.result(claim).passed()) {
      return;
    }
    ClaimResult former = old.result(claim);
    String name = claim.statement().name();
    if (status == Status.REMOVED) {
      found.add(
          new Regression(
              Regression.CLAIM_LOST,
              name,
              "[" + name + "] was removed with its spec",
              claim.statement(),
              Optional.empty(),
              ImmutableList.of(),
              Optional.empty(),
              Optional.empty()));
    } else if (!stillFollows(former)) {
      ClaimResult result =
          new ClaimResult(claim.statement(), claim.expectsRefutation(), now.entailer().ask(claim));
      if (!result.passed()) {
        String label = (successor.isPresent() ? "the old wording of [" : "the removed claim [");
        Statement place = successor.map(Item::statement).orElse(now.spec());
        found.add(lost(label + name + "]", former, result, place));
      }
    }
  }

  private boolean carriesOver(ClaimResult former, ClaimResult result) {
    return result.verdict() instanceof Entailment.Unknown && stillFollows(former);
  }

  private boolean stillFollows(ClaimResult former) {
    return former.verdict() instanceof Entailment.Proved
        ? dropped(former).stream()
            .allMatch(it -> old.axiom(it).filter(forward::insistOn).isPresent())
        : backward.answer() == Answer.YES;
  }

  /** The axioms of the old proof that the new theory was not shown to entail. */
  private ImmutableList<Statement> dropped(ClaimResult former) {
    return former.verdict() instanceof Entailment.Proved proved
        ? proved.core().axioms().stream()
            .filter(axiom -> old.axiom(axiom).filter(forward::keeps).isEmpty())
            .collect(toImmutableList())
        : ImmutableList.of();
  }

  private Regression lost(String label, ClaimResult former, ClaimResult result, Statement claim) {
    String message;
    if (result.failed()) {
      message = result.expectsRefutation() ? " can no longer be refuted" : " no longer follows";
    } else {
      message = " is no longer " + (result.expectsRefutation() ? "refuted" : "proved");
    }
    return ofClaim(Regression.CLAIM_LOST, label + message, result, claim, dropped(former));
  }

  private Regression ofClaim(
      String rule,
      String message,
      ClaimResult result,
      Statement claim,
      ImmutableList<Statement> dropped) {
    Entailment verdict = result.verdict();
    Optional<Core> core =
        verdict instanceof Entailment.Proved proved ? Optional.of(proved.core()) : Optional.empty();
    Optional<Statement> rewritten =
        edits.stream()
            .filter(edit -> edit.before().filter(dropped::contains).isPresent())
            .flatMap(edit -> edit.after().stream())
            .findFirst();
    return new Regression(
        rule,
        result.claim().name(),
        message,
        rewritten.or(() -> core.map(Core::axioms).flatMap(this::edited)).orElse(claim),
        core,
        dropped,
        verdict instanceof Entailment.Refuted refuted
            ? Optional.of(refuted.model())
            : Optional.empty(),
        verdict instanceof Entailment.Unknown unknown
            ? Optional.of(unknown.why())
            : Optional.empty());
  }

  /** An empty sort is collapsed too, so the first fault of the new version is the one to report. */
  private void sort(Symbol sort) {
    boolean existed = old.sorts().all().contains(sort);
    for (SortFault fault : SortFault.values()) {
      Optional<Warning> warning =
          now.findings().warnings().stream().filter(w -> fault.isReportedBy(w, sort)).findFirst();
      // A check takes an outright statement as meant. Of a sort that had room, it is still news.
      if (warning.isEmpty()
          && existed
          && fault.isStated(now.sorts(), sort)
          && now.entailer().ask(fault.of(sort)) instanceof Entailment.Proved proved) {
        warning = Optional.of(fault.warning(sort, proved.core()));
      }
      if (warning.isPresent()) {
        if (!existed || !hadFault(fault, sort)) {
          Warning it = warning.get();
          found.add(blamed(it.rule(), it.subject(), it.message(), it.core()));
        }
        return;
      }
    }
  }

  private boolean hadFault(SortFault fault, Symbol sort) {
    return backward.answer() == Answer.YES
        || old.isInconsistent()
        || old.findings().warnings().stream().anyMatch(w -> fault.isReportedBy(w, sort))
        || old.entailer().ask(fault.of(sort)) instanceof Entailment.Proved;
  }

  private Regression blamed(String rule, String subject, String message, Core core) {
    return new Regression(
        rule,
        subject,
        message,
        edited(core.axioms()).orElse(now.spec()),
        Optional.of(core),
        ImmutableList.of(),
        Optional.empty(),
        Optional.empty());
  }

  /** The last of the axioms that the old version did not entail, and that is in a user's file. */
  private Optional<Statement> edited(List<Statement> axioms) {
    return Lists.reverse(axioms).stream()
        .filter(axiom -> !axiom.isBundled())
        .filter(axiom -> now.axiom(axiom).filter(backward::keeps).isEmpty())
        .findFirst();
  }
}
