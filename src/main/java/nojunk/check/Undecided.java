package nojunk.check;

import com.google.common.collect.ImmutableList;

/**
 * Why a question stayed open.
 *
 * @param reason one sentence
 * @param tried a phrase for each search, with how far it went
 * @param obstacles the axioms that the most promising model could not be shown to satisfy
 * @param coverage empty but for the consistency of a Kore definition
 */
public record Undecided(
    String reason,
    ImmutableList<String> tried,
    ImmutableList<Statement> obstacles,
    ImmutableList<Coverage> coverage) {
  public Undecided(String reason, ImmutableList<String> tried, ImmutableList<Statement> obstacles) {
    this(reason, tried, obstacles, ImmutableList.of());
  }
}
