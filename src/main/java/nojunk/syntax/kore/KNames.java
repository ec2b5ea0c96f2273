package nojunk.syntax.kore;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Sort;

/** Turns Kore's identifiers back into the names that a K user wrote. */
final class KNames {
  /** The sorts and constructors that K's prelude declares. */
  static final Sort SEQUENCE = Sort.named("K");

  static final Sort ITEM = Sort.named("KItem");
  static final String CONS = "kseq";
  static final String NIL = "dotk";

  /** K spells each of these signs with the four characters at its place in {@link #CODES}. */
  private static final String SIGNS = " !\"#$%&'()*+,./:;<=>?@[\\]^_`{|}~";

  private static final ImmutableList<String> CODES =
      ImmutableList.copyOf(
          Splitter.fixedLength(4)
              .split(
                  "SpceBangQuotHashDolrPercAnd-AposLParRParStarPlusCommStopSlshColnSCln-LT-Eqls"
                      + "-GT-Ques-AT-LSqBBashRSqBXor-UndsBQuoLBraPipeRBraTild"));

  private KNames() {}

  /**
   * A different name for each identifier. One whose plain name is wanted by another, or is another
   * identifier, keeps its own.
   */
  static Map<String, String> distinct(Collection<String> identifiers, String prefix) {
    Set<String> raw = new HashSet<>(identifiers);
    Map<String, String> names = new HashMap<>();
    raw.forEach(identifier -> names.put(identifier, plain(identifier, prefix)));
    Multiset<String> wanted = HashMultiset.create(names.values());
    names.replaceAll(
        (identifier, name) -> wanted.count(name) > 1 || raw.contains(name) ? identifier : name);
    return names;
  }

  /** An identifier without K's prefix, or with quotes that are no escapes, is left as it is. */
  static String plain(String identifier, String prefix) {
    return identifier.startsWith(prefix) && identifier.length() > prefix.length()
        ? unescaped(identifier.substring(prefix.length())).orElse(identifier)
        : identifier;
  }

  private static Optional<String> unescaped(String text) {
    StringBuilder name = new StringBuilder();
    boolean quoted = false;
    int i = 0;
    while (i < text.length()) {
      if (text.charAt(i) == '\'') {
        quoted = !quoted;
        i++;
      } else if (!quoted) {
        name.append(text.charAt(i++));
      } else {
        Optional<String> sign = sign(text.substring(i, Math.min(text.length(), i + 4)));
        if (sign.isEmpty()) {
          return sign;
        }
        name.append(sign.get());
        i += 4;
      }
    }
    return quoted ? Optional.empty() : Optional.of(name.toString()).filter(KNames::isShowable);
  }

  private static boolean isShowable(String name) {
    return !name.isBlank()
        && name.codePoints()
            .noneMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
  }

  private static Optional<String> sign(String code) {
    int known = CODES.indexOf(code);
    if (known >= 0) {
      return Optional.of(SIGNS.substring(known, known + 1));
    } else if (code.equals("Kywd")) {
      // It marks a name that would be a keyword.
      return Optional.of("");
    }
    return code.length() == 4 && code.chars().allMatch(HexFormat::isHexDigit)
        ? Optional.of(String.valueOf((char) HexFormat.fromHexDigits(code)))
        : Optional.empty();
  }
}
