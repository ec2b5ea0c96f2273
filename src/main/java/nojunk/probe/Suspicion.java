package nojunk.probe;

import com.google.common.collect.ImmutableList;
import nojunk.translate.sorted.Instance;

/**
 * Instances that may contradict each other.
 *
 * @param computed whether evaluation showed a conflict, and did not merely fail to rule one out
 */
public record Suspicion(boolean computed, ImmutableList<Instance> instances) {}
