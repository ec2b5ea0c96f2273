package nojunk.report;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/**
 * What a shard's report says of its place in the whole.
 *
 * @param index counted from 0
 * @param batch a hash of the files and options, the same in all shards of one run
 * @param positions for each spec of the report, where its file stands among all the files
 * @param read a hash of each file that it read, included ones too
 */
public record ShardMark(
    int index,
    int count,
    String batch,
    ImmutableList<Integer> positions,
    ImmutableMap<String, String> read) {}
